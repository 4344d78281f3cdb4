/** Hosts the report as SeaSketch does. */
import type { SketchCollection } from "@gp/core";
import { type ReactElement, useEffect, useRef } from "react";
import { serviceUrl } from "./api.js";

interface ReportFrameProps {
  client?: string;
  sketch: SketchCollection;
  language: string;
  visibleLayers: readonly string[];
  onToggleLayer(layerId: string, on: boolean): void;
}

const FRAME_NAME = "plan-report-iframe";

function sketchMessage({ client, sketch, language, visibleLayers }: ReportFrameProps): object {
  const childProperties = sketch.features.map(({ properties }) => properties);
  return {
    type: "SeaSketchReportingMessageEventType",
    ...{ client, language, visibleLayers },
    geometryUri: `data:application/json,${encodeURIComponent(JSON.stringify(sketch))}`,
    sketchProperties: { userAttributes: [], ...sketch.properties, childProperties },
  };
}

export function ReportFrame(props: ReportFrameProps): ReactElement {
  const { client, sketch, language, visibleLayers } = props;
  const frame = useRef<HTMLIFrameElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const post = useRef((message: object) =>
    frame.current?.contentWindow?.postMessage(message, location.origin),
  ).current;
  useEffect(() => {
    const hear = ({ source, data }: MessageEvent): void => {
      if (source !== frame.current?.contentWindow) return;
      if (data?.type === "SeaSketchReportingInitEvent" && data.frameId === FRAME_NAME)
        post(sketchMessage(latest.current));
      if (data?.type === "SeaSketchReportingToggleLayerVisibilityEvent")
        latest.current.onToggleLayer(data.layerId, data.on);
    };
    window.addEventListener("message", hear);
    return () => window.removeEventListener("message", hear);
  }, [post]);
  useEffect(
    () => post(sketchMessage({ ...latest.current, client, sketch })),
    [post, client, sketch],
  );
  useEffect(
    () => post({ type: "SeaSketchReportingLanguageChangeEvent", language }),
    [post, language],
  );
  useEffect(
    () => post({ type: "SeaSketchReportingVisibleLayersChangeEvent", visibleLayers }),
    [post, visibleLayers],
  );
  return (
    <iframe
      ref={frame}
      name={FRAME_NAME}
      title="Report"
      src={`client/?service=${encodeURIComponent(serviceUrl())}`}
    />
  );
}

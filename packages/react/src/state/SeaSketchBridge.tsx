/** Speaks with the page that frames the report. */
import type { SketchProperties } from "@gp/core";
import { type ComponentType, type ReactElement, type ReactNode, useEffect, useState } from "react";
import { Loading } from "../components/cards.js";
import type { TranslatorOptions } from "../i18n/Translator.js";
import { ReportProvider } from "./ReportProvider.js";

export interface SeaSketchBridgeProps extends TranslatorOptions {
  /** Reports by the names in the manifest. SeaSketch says which to show. */
  clients?: Record<string, ComponentType>;
  /** Shown if SeaSketch names none of those. */
  children?: ReactNode;
  /** Who may frame the report, besides its own origin. `*.` stands for subdomains. Default: SeaSketch. */
  allowedOrigins?: readonly string[];
  /** Default: the `service` in the page's query. */
  service?: string;
}

interface HostState {
  origin?: string;
  service?: string;
  client?: string;
  geometryUri?: string;
  sketchProperties?: SketchProperties;
  language?: string;
  visibleLayers?: string[];
}

const SEASKETCH = ["https://seasketch.org", "https://*.seasketch.org", "https://*.seasket.ch"];

export function isAllowed(origin: string, patterns: readonly string[]): boolean {
  return patterns.some((pattern) => {
    const [start, end] = pattern.replace(/\/$/, "").split("*");
    return end === undefined ? origin === start : origin.startsWith(start) && origin.endsWith(end);
  });
}

function changeIn(data: HostState & { type?: string }): HostState | undefined {
  const language = typeof data.language === "string" ? { language: data.language } : {};
  const layers = Array.isArray(data.visibleLayers) ? { visibleLayers: data.visibleLayers } : {};
  if (data.type === "SeaSketchReportingLanguageChangeEvent") return language;
  if (data.type === "SeaSketchReportingVisibleLayersChangeEvent") return layers;
  if (data.type !== "SeaSketchReportingMessageEventType") return undefined;
  const { client, geometryUri, sketchProperties } = data;
  return { client, geometryUri, sketchProperties, ...language, ...layers };
}

function isTyping({ target }: KeyboardEvent): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("textarea, select, input:not([type=checkbox])"))
  );
}

/**
 * A `ReportProvider` for a page in SeaSketch's frame, which gives it the sketch, the language and
 * the layers.
 *
 * @example
 * createRoot(root).render(<SeaSketchBridge clients={{ ProjectReport }} />);
 */
export function SeaSketchBridge(props: SeaSketchBridgeProps): ReactElement {
  const { clients = {}, children, allowedOrigins = SEASKETCH, service, ...options } = props;
  const [host, setHost] = useState<HostState>({});
  const allowed = JSON.stringify(allowedOrigins);
  useEffect(() => {
    const query = new URLSearchParams(location.search);
    const hear = ({ source, origin, data }: MessageEvent): void => {
      if (source !== window.parent || !isAllowed(origin, [location.origin, ...JSON.parse(allowed)]))
        return;
      const change = changeIn(Object(data));
      if (change)
        setHost((state) => ({
          ...state,
          ...change,
          origin,
          service: query.get("service") ?? undefined,
        }));
    };
    const passKey = (event: KeyboardEvent): void => {
      if (event.key !== "x" || event.ctrlKey || event.metaKey || isTyping(event)) return;
      window.parent.postMessage({ type: "SeaSketchReportingKeydownEvent", key: "x" }, "*");
    };
    const listening = new AbortController();
    window.addEventListener("message", hear, listening);
    window.addEventListener("keydown", passKey, listening);
    // The host's origin is not known yet, and this tells it only the name that it gave the frame.
    const frameId = query.get("frameId") ?? window.name;
    window.parent.postMessage({ type: "SeaSketchReportingInitEvent", frameId }, "*");
    return () => listening.abort();
  }, [allowed]);
  const toggle = (layerId: string, on: boolean): void =>
    window.parent.postMessage(
      { type: "SeaSketchReportingToggleLayerVisibilityEvent", layerId, on },
      host.origin ?? "/",
    );
  const Client = Object.hasOwn(clients, host.client ?? "")
    ? clients[host.client as string]
    : undefined;
  return (
    <ReportProvider
      {...options}
      service={service ?? host.service}
      sketch={host.geometryUri}
      sketchProperties={host.sketchProperties}
      language={host.language}
      visibleLayers={host.visibleLayers}
      onToggleLayer={toggle}
    >
      {!host.geometryUri ? <Loading /> : Client ? <Client /> : children}
    </ReportProvider>
  );
}

import type { Feature, Manifest, SketchCollection } from "@gp/core";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { LANGUAGE_CODES } from "../i18n/codes.js";
import { ask, service } from "./api.js";
import { Choice } from "./Choice.js";
import type { DrawingMap } from "./DrawingMap.js";
import { ReportFrame } from "./ReportFrame.js";
import { SuitabilityPanel } from "./SuitabilityPanel.js";
import type { LayerInfo, WorkbenchInfo } from "./types.js";
import { usePlan } from "./usePlan.js";

const LEVEL_COLORS = ["#0b6e99", "#e0912f", "#4a9d6e", "#9466b8", "#7d8b96"];

function Desk({ info, manifest }: { info: WorkbenchInfo; manifest: Manifest }): ReactElement {
  const preprocessors = manifest.preprocessingServices.map(({ title }) => title);
  const clients = [...new Set([...manifest.clients.map(({ title }) => title), "ProjectReport"])];
  const [preprocessor, setPreprocessor] = useState(preprocessors[0]);
  const [client, setClient] = useState(clients[0]);
  const [language, setLanguage] = useState("EN");
  const [problem, setProblem] = useState("");
  const [visibleLayers, setVisibleLayers] = useState(
    info.layers.flatMap(({ isVisible, layerIds }) => (isVisible ? layerIds : [])),
  );
  const [map, setMap] = useState<DrawingMap>();
  const plan = usePlan(info, preprocessor);
  const container = useRef<HTMLElement>(null);
  const onShape = useRef(plan.draw);
  onShape.current = plan.draw;
  const loaded = useRef(new Map<string, Promise<void>>()).current;
  const isShown = ({ layerIds }: LayerInfo): boolean =>
    layerIds.some((id) => visibleLayers.includes(id));
  const toggle = (ids: readonly string[], on: boolean): void =>
    setVisibleLayers((shown) => [...shown.filter((id) => !ids.includes(id)), ...(on ? ids : [])]);

  useEffect(() => {
    // MapLibre is loaded only in a browser, so that a server can import this module.
    import("./DrawingMap.js")
      .then(async ({ DrawingMap }) => {
        const created = new DrawingMap(container.current as HTMLElement, info.bbox, (id, shape) =>
          onShape.current(id, shape),
        );
        await created.ready;
        setMap(created);
      })
      .catch((error: Error) => setProblem(error.message));
  }, [info]);
  useEffect(() => {
    const colorOf = (level: string): string =>
      LEVEL_COLORS.at(info.levels.indexOf(level) % LEVEL_COLORS.length) as string;
    map?.showPlan(
      plan.members.flatMap(({ geometry, level }) =>
        geometry ? { type: "Feature", geometry, properties: { color: colorOf(level) } } : [],
      ),
    );
  }, [map, info, plan.members]);
  useEffect(() => {
    for (const layer of map ? info.layers : []) {
      const id = layer.datasourceId;
      const on = layer.layerIds.some((layerId) => visibleLayers.includes(layerId));
      if (on && !loaded.has(id))
        loaded.set(
          id,
          ask<never>(`layers/${encodeURIComponent(id)}`).then((data) => map?.addLayer(layer, data)),
        );
      loaded.get(id)?.then(
        () => map?.setVisible(id, on),
        (error: Error) => setProblem(error.message),
      );
    }
  }, [map, info, loaded, visibleLayers]);

  function add(sketch: Feature | SketchCollection): void {
    for (const { id, geometry } of plan.add(sketch)) if (geometry) map?.addShape(id, geometry);
  }

  async function open(files: FileList | null): Promise<void> {
    setProblem("");
    try {
      for (const file of Array.from(files ?? [])) {
        add(
          await ask(`sketch?name=${encodeURIComponent(file.name)}`, { method: "PUT", body: file }),
        );
      }
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the file input does the same by keyboard
    <div
      className="gp-workbench gp-report"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        void open(event.dataTransfer.files);
      }}
    >
      <div className="panel">
        <h1>{manifest.title}</h1>
        <div className="actions">
          <button
            type="button"
            className="main"
            disabled={!map}
            onClick={() => map?.startDrawing()}
          >
            Draw an area
          </button>
          <label className="button">
            Open a file
            <input
              type="file"
              multiple
              onChange={({ target }) =>
                open(target.files).then(() => {
                  target.value = "";
                })
              }
            />
          </label>
          <a
            className="button"
            download="plan.json"
            href={`data:application/json,${encodeURIComponent(JSON.stringify(plan.sketch))}`}
          >
            Export
          </a>
        </div>
        <p className="gp-note">
          Click each corner, and the first again to finish. Click an area to edit it. You can also
          drop a file here.
        </p>
        {problem && (
          <p className="gp-failure" role="alert">
            {problem}
          </p>
        )}
        {plan.members.map(({ id, name, level, error }) => (
          <div key={id} className="member">
            <input
              aria-label="Name"
              value={name}
              onChange={({ target }) => plan.change(id, { name: target.value })}
            />
            <button
              type="button"
              aria-label={`Remove ${name}`}
              onClick={() => {
                plan.remove(id);
                map?.removeShape(id);
              }}
            >
              ×
            </button>
            <Choice
              label="Protection level"
              isBare
              value={level}
              choices={info.levels}
              onChange={(value) => plan.change(id, { level: value })}
            />
            {error && (
              <p className="gp-failure" role="alert">
                {error}
              </p>
            )}
          </div>
        ))}
        {map && <SuitabilityPanel map={map} version={manifest.version} onTake={add} />}
        <h2>Layers</h2>
        {info.layers.map((layer) => (
          <label key={layer.datasourceId} className="gp-toggle">
            <input
              type="checkbox"
              checked={isShown(layer)}
              onChange={({ target }) => toggle(layer.layerIds, target.checked)}
            />
            {layer.name}
          </label>
        ))}
        <h2>Settings</h2>
        <Choice
          label="Language"
          value={language}
          choices={[...LANGUAGE_CODES, ...info.languages]}
          onChange={setLanguage}
        />
        <Choice
          label="Preprocessor"
          value={preprocessor}
          choices={preprocessors}
          onChange={setPreprocessor}
        />
        {clients.length > 1 && (
          <Choice label="Client" value={client} choices={clients} onChange={setClient} />
        )}
      </div>
      <section ref={container} className="map" />
      <ReportFrame
        {...{ client, language, visibleLayers }}
        sketch={plan.sketch}
        onToggleLayer={(id, on) => toggle([id], on)}
      />
    </div>
  );
}

/**
 * The page of `gp dev`: a map to draw on, beside the report. It asks for `service/`, `workbench/`
 * and `client/` at the page's own address, as `gp dev` serves them.
 *
 * @example
 * import "maplibre-gl/dist/maplibre-gl.css";
 * import "@gp/react/styles.css";
 * import "@gp/react/map.css";
 * createRoot(root).render(<Workbench />);
 */
export function Workbench(): ReactElement | null {
  const [page, setPage] = useState<ReactElement | null>(null);
  useEffect(() => {
    Promise.all([ask<WorkbenchInfo>("project"), service().manifest()]).then(
      ([info, manifest]) => setPage(<Desk info={info} manifest={manifest} />),
      (error: Error) => setPage(<p role="alert">{error.message}</p>),
    );
  }, []);
  return page;
}

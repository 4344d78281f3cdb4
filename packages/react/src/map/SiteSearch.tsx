import type { Feature, Sites } from "@gp/core";
import { type FormEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { askService } from "./api.js";
import type { DrawingMap } from "./DrawingMap.js";

const FIELDS = [
  { name: "xdist", label: "Length (m)", defaultValue: 450, min: 1 },
  { name: "ydist", label: "Width (m)", defaultValue: 50, min: 1 },
  { name: "SuitabilityThreshold", label: "Least score", defaultValue: 80, min: 0, max: 100 },
];
const MAX_LISTED = 10;

interface Props {
  map: DrawingMap;
  /** The route and its criteria. */
  path: string;
  onTake(site: Feature): void;
}

export function SiteSearch({ map, path, onTake }: Props): ReactElement {
  const [outcome, setOutcome] = useState<{ path: string; sites?: Sites; error?: string }>();
  const searching = useRef<AbortController>(undefined);
  // Sites for other criteria would mislead.
  const current = outcome?.path === path ? outcome : undefined;
  const features = current?.sites?.features;
  useEffect(() => {
    map.showSites(features ?? []);
    return () => map.showSites([]);
  }, [map, features]);

  async function search(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const sizes = new URLSearchParams(FIELDS.map(({ name }) => [name, String(form.get(name))]));
    searching.current?.abort();
    searching.current = new AbortController();
    const { signal } = searching.current;
    setOutcome({ path });
    const found = await askService<Sites>(`${path}&${sizes}`, signal).then(
      (sites) => ({ sites }),
      (error: Error) => ({ error: error.message }),
    );
    if (!signal.aborted) setOutcome({ path, ...found });
  }

  return (
    <form className="suitability" onSubmit={search}>
      {FIELDS.map(({ label, ...field }) => (
        <label key={field.name} className="choice">
          {label}
          <input type="number" required {...field} />
        </label>
      ))}
      <button type="submit">Find sites</button>
      <output className={current?.error ? "gp-failure" : "gp-note"}>
        {current &&
          (current.error ?? (features ? `Sites found: ${features.length}` : "Searching…"))}
      </output>
      <ol>
        {features
          ?.slice(0, MAX_LISTED)
          .map(({ geometry, properties: { row_ID: rank, score, orientation } }) => (
            <li key={rank} className="choice">
              {`Site ${rank}: ${Math.floor(score * 100)}%, ${Math.round(orientation)}°`}
              <button
                type="button"
                aria-label={`Add site ${rank} to the plan`}
                onClick={() =>
                  onTake({ type: "Feature", properties: { name: `Site ${rank}` }, geometry })
                }
              >
                Add
              </button>
            </li>
          ))}
      </ol>
    </form>
  );
}

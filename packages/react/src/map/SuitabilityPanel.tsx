import type { Criterion, Feature } from "@gp/core";
import type { CriterionRange, RegionSummary } from "@gp/core/service";
import { type ReactElement, useEffect, useState } from "react";
import { askService, serviceUrl } from "./api.js";
import { Choice } from "./Choice.js";
import { CriterionControl, startingValue } from "./CriterionControl.js";
import type { DrawingMap } from "./DrawingMap.js";
import { SiteSearch } from "./SiteSearch.js";

interface Props {
  map: DrawingMap;
  /** Of the project's data, which keeps the browser from showing tiles of older data. */
  version: string;
  onTake(site: Feature): void;
}

/** A pause in a drag that is long enough to be worth new tiles. */
const SETTLE_MS = 40;

function textOf(criterion: Criterion): string {
  return "classes" in criterion ? criterion.classes.join() : criterion.join(":");
}

function Assessment({
  map,
  version,
  onTake,
  region,
  zone,
}: Props & { region: string; zone: string }): ReactElement {
  const [ranges, setRanges] = useState<CriterionRange[]>();
  const [moved, setMoved] = useState<Record<string, Criterion>>({});
  const [layer, setLayer] = useState("scores");
  const [problem, setProblem] = useState("");
  const valueFor = (range: CriterionRange): Criterion => moved[range.id] ?? startingValue(range);
  const query =
    ranges &&
    String(new URLSearchParams(ranges.map((range) => [range.id, textOf(valueFor(range))])));
  const [regionPart, zonePart] = [region, zone].map(encodeURIComponent);

  useEffect(() => {
    const stop = new AbortController();
    Promise.all([
      askService<Record<string, CriterionRange>>(
        `criteria/${regionPart}/ranges?rtype=${zonePart}`,
        stop.signal,
      ),
      askService<number[][]>(`bounds/${regionPart}?rtype=${zonePart}`, stop.signal),
    ]).then(
      ([byId, [[west, east], [south, north]]]) => {
        map.zoomTo([west, south, east, north]);
        setRanges(Object.values(byId));
      },
      (error: Error) => stop.signal.aborted || setProblem(error.message),
    );
    return () => {
      stop.abort();
      map.showTiles();
    };
  }, [map, regionPart, zonePart]);
  useEffect(() => {
    if (query === undefined) return undefined;
    const template = `${serviceUrl()}tile/{z}/{x}/{y}?region=${regionPart}&rtype=${zonePart}&layer=${layer}&_v=${version}&${query}`;
    const timer = setTimeout(() => map.showTiles(template), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [map, regionPart, zonePart, layer, version, query]);

  if (!ranges)
    return (
      <output className={problem ? "gp-failure" : "gp-note"}>
        {problem || "Reading the region…"}
      </output>
    );
  return (
    <>
      <Choice label="Show" value={layer} choices={["scores", "mask"]} onChange={setLayer} />
      {layer === "scores" && (
        <p className="ramp gp-note">
          <span>1%</span> of nearby cells pass <span>100%</span>
        </p>
      )}
      {ranges.map((range) => (
        <CriterionControl
          key={range.id}
          range={range}
          value={valueFor(range)}
          onChange={(value) => setMoved((all) => ({ ...all, [range.id]: value }))}
        />
      ))}
      <SiteSearch
        map={map}
        path={`suitability/site-suitability/${regionPart}/${zonePart}?${query}`}
        onTake={onTake}
      />
    </>
  );
}

/** It shows nothing in a project with no regions, and asks for no tiles until it is opened. */
export function SuitabilityPanel(props: Props): ReactElement | null {
  const [regions, setRegions] = useState<RegionSummary[]>([]);
  const [chosen, setChosen] = useState<{ display?: string; zone?: string }>({});
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    void askService<RegionSummary[]>("suitability/regions").then(setRegions);
  }, []);
  const region = regions.find(({ display }) => display === chosen.display) ?? regions[0];
  if (!region) return null;
  const zone = chosen.zone ?? region.zones[0];
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Suitability</summary>
      <div className="suitability">
        <Choice
          label="Region"
          value={region.display}
          choices={regions.map(({ display }) => display)}
          onChange={(display) => setChosen({ display })}
        />
        {region.zones.length > 1 && (
          <Choice
            label="Zone"
            value={zone}
            choices={region.zones}
            onChange={(next) => setChosen({ ...chosen, zone: next })}
          />
        )}
        {isOpen && (
          <Assessment key={`${region.id} ${zone}`} {...props} region={region.id} zone={zone} />
        )}
      </div>
    </details>
  );
}

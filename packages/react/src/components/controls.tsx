import type { Geography } from "@gp/core";
import { toCsv } from "@gp/core/present";
import type { ChangeEvent, CSSProperties, ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useVisibleLayers } from "../state/context.js";

export interface LayerToggleProps {
  /** Nothing is shown without one. */
  layerId?: string;
  label?: string;
  /** Leaves out the default label. */
  simple?: boolean;
  size?: "small" | "regular";
  style?: CSSProperties;
}

/** @example <LayerToggle layerId="reefs" label="Show the reefs" /> */
export function LayerToggle({
  layerId,
  label,
  simple,
  size,
  style,
}: LayerToggleProps): ReactElement | null {
  const { t } = useTranslation();
  const [visibleLayers, toggleLayer] = useVisibleLayers();
  if (!layerId) return null;
  const name = label || t("Show on map");
  return (
    <label className={`gp-toggle gp-screen-only gp-${size ?? "regular"}`} style={style}>
      {(label || !simple) && name}
      <input
        type="checkbox"
        aria-label={name}
        checked={visibleLayers.includes(layerId)}
        onChange={() => toggleLayer(layerId)}
      />
    </label>
  );
}

export interface SegmentControlProps {
  segments: readonly { id: string; label: ReactNode }[];
  value: string;
  onClick?(id: string): void;
}

/** @example <SegmentControl segments={[{ id: "size", label: "Size" }]} value={tab} onClick={setTab} /> */
export function SegmentControl({ segments, value, onClick }: SegmentControlProps): ReactElement {
  return (
    <div className="gp-segments gp-screen-only">
      {segments.map(({ id, label }) => (
        <button key={id} type="button" aria-pressed={id === value} onClick={() => onClick?.(id)}>
          {label}
        </button>
      ))}
    </div>
  );
}

export interface GeographySwitcherProps {
  geographies: readonly Pick<Geography, "geographyId" | "display">[];
  curGeographyId?: string;
  changeGeography(event: ChangeEvent<HTMLSelectElement>): void;
}

/** @example <GeographySwitcher geographies={all} curGeographyId={id} changeGeography={(e) => setId(e.target.value)} /> */
export function GeographySwitcher({
  geographies,
  curGeographyId,
  changeGeography,
}: GeographySwitcherProps): ReactElement {
  const { t } = useTranslation();
  return (
    <select aria-label={t("Geography")} value={curGeographyId} onChange={changeGeography}>
      {geographies.map(({ geographyId, display }) => (
        <option key={geographyId} value={geographyId}>
          {t(display)}
        </option>
      ))}
    </select>
  );
}

export interface DataDownloadProps {
  /** For CSV, a list of records. */
  data: object;
  /** Without an ending. Default `"export"`. */
  filename?: string;
  /** Default: both. */
  formats?: readonly ("csv" | "json")[];
  /** Shown before the links. */
  titleElement?: ReactNode;
  /** Accepted for older reports. The links need no menu to place. */
  placement?: string;
}

function csvOf(data: object): string {
  const records: Record<string, unknown>[] = Array.isArray(data) ? data : [data];
  const columns = [...new Set(records.flatMap(Object.keys))];
  // Excel reads a file as UTF-8 only if it starts with a byte-order mark.
  return `\ufeff${toCsv([columns, ...records.map((record) => columns.map((key) => record[key]))])}`;
}

/**
 * Links that save data. They work in a page without scripts.
 *
 * @example <DataDownload data={metrics} filename="reefs" />
 */
export function DataDownload({
  data,
  filename = "export",
  formats = ["csv", "json"],
  titleElement,
}: DataDownloadProps): ReactElement {
  const { t } = useTranslation();
  return (
    <span className="gp-download gp-screen-only">
      {titleElement}
      {formats.map((format) => {
        const text = format === "csv" ? csvOf(data) : JSON.stringify(data);
        // A lone surrogate cannot be encoded.
        const encoded = encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"));
        return (
          <a
            key={format}
            download={`${filename}.${format}`}
            href={`data:${format === "csv" ? "text/csv" : "application/json"};charset=utf-8,${encoded}`}
            aria-label={t("Download {{format}}", { format: format.toUpperCase() })}
          >
            {format.toUpperCase()}
          </a>
        );
      })}
    </span>
  );
}

import type { Geography } from "@gp/core";
import type { ChangeEvent, CSSProperties, ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useVisibleLayers } from "../state/context.js";
import { Icon } from "./Icon.js";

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
    <label
      className={`gp-toggle gp-screen-only gp-${size ?? "regular"}`}
      data-simple={simple || undefined}
      style={style}
    >
      {!simple && <Icon name="layers" />}
      {(label || !simple) && <span>{name}</span>}
      <input
        type="checkbox"
        // biome-ignore lint/a11y/useAriaPropsForRole: a check box states its own
        role="switch"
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

import type { CSSProperties, ReactElement } from "react";
import { useTranslation } from "react-i18next";

interface Label {
  /** One of the diagram's own to change it, or another to add a label. */
  key: string;
  labelText?: string;
  /** In a picture of 500 by 700. */
  x?: string | number;
  y?: string | number;
  style?: CSSProperties;
}

export interface LabelProps {
  labels?: Label[];
}

/** The texts are the keys under which projects keep their translations. */
const LABELS = [
  { key: "land", text: "Land", x: 220, y: 650 },
  { key: "shoreline", text: "Shoreline", x: 400, y: 580 },
  { key: "nearshore", text: "Nearshore\n(0-12 nautical miles)", x: 160, y: 480 },
  { key: "offshore", text: "Offshore\n(12-200 nautical miles)", x: 320, y: 350 },
  { key: "eez", text: "Exclusive Economic Zone\n(0-200 nautical miles)", x: 50, y: 300 },
];

const below = (y: number): string => `M0 ${y}q125 -30 250 0t250 0V700H0z`;

/** The zones from a coast out to 200 nautical miles. */
export function WatersDiagram({ labels = [] }: LabelProps): ReactElement {
  const { t } = useTranslation();
  const all = new Map<string, Label>(
    LABELS.map(({ text, ...label }) => [label.key, { ...label, labelText: t(text) }]),
  );
  for (const label of labels) all.set(label.key, { ...all.get(label.key), ...label });
  return (
    // biome-ignore lint/a11y/noSvgWithoutTitle: its labels are read as text
    <svg viewBox="0 0 500 700" direction="ltr" fill="#17242d">
      <path d={below(90)} fill="#a5cde6" />
      <path d={below(420)} fill="#d3e7f3" />
      <path d={below(580)} fill="#e6dcc0" />
      <path d="M24 84h16m-8 0v488m-8 0h16" fill="none" stroke="#17242d" strokeWidth="2" />
      {[...all.values()].map(({ key, labelText, x, y, style }) => (
        <text {...{ x, y }} key={key} style={{ fontSize: 15, ...style }}>
          {labelText?.split("\n").map((line, i) => (
            <tspan key={line} x={x} dy={i && "1.25em"}>
              {line}
            </tspan>
          ))}
        </text>
      ))}
    </svg>
  );
}

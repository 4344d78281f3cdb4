// biome-ignore-all lint/suspicious/noArrayIndexKey: bars and blocks have only their positions
import type { CSSProperties, ReactElement, ReactNode } from "react";

/** The colour of the nth protection level, or group of blocks. */
export function seriesColor(index: number): string {
  return `var(--gp-series-${(index % 5) + 1})`;
}

/** Keeps a number and its unit in order, and on one line, in a right-to-left page. */
export function Figure({ children }: { children: ReactNode }): ReactElement {
  return (
    <bdi dir="ltr" className="gp-number">
      {children}
    </bdi>
  );
}

export interface BarProps {
  blocks: readonly { value: number; style: CSSProperties }[];
  max: number;
  target?: number;
  height?: number;
  /** Stands by the target's mark. */
  targetLabel?: ReactNode;
}

/** The numbers always stand beside a bar, so it says nothing to screen readers. */
export function Bar({ blocks, max, target, height, targetLabel }: BarProps): ReactElement {
  const percent = (value: number): string =>
    `${Math.max(0, Math.min(100, (100 * value) / max || 0))}%`;
  return (
    <div className="gp-bar" style={{ height }}>
      {blocks.map(({ value, style }, i) => (
        <span key={i} style={{ ...style, width: percent(value) }} />
      ))}
      {target !== undefined && <i style={{ insetInlineStart: percent(target) }} />}
      {target !== undefined && targetLabel && (
        <small style={{ "--gp-at": percent(target) } as object}>
          <bdi>{targetLabel}</bdi>
        </small>
      )}
    </div>
  );
}

export function Legend({
  entries,
}: {
  entries: readonly { name: ReactNode; style: CSSProperties }[];
}): ReactElement {
  return (
    <ul className="gp-legend">
      {entries.map(({ name, style }, i) => (
        <li key={i}>
          <span style={style} />
          {name}
        </li>
      ))}
    </ul>
  );
}

/** For each group, the values of its blocks. */
export type HorizontalStackedBarRow = readonly (readonly number[])[];

export interface HorizontalStackedBarProps {
  rows: readonly HorizontalStackedBarRow[];
  rowConfigs?: readonly { title?: ReactNode | ((total: number) => ReactNode) }[];
  /** The value of a full bar. Default 100. */
  max?: number;
  target?: number;
  blockGroupNames?: readonly string[];
  blockGroupStyles?: readonly CSSProperties[];
  /** Pixels. */
  barHeight?: number;
  /** Percent of the chart that the titles take. Default 30. */
  titleWidth?: number;
  /** Default `"bottom"`. */
  targetLabelPosition?: "top" | "bottom";
  /** `"tight"` leaves less room around the label. */
  targetLabelStyle?: "normal" | "tight";
  /** The colour of a row that reaches the target. */
  targetReachedColor?: string;
  valueFormatter?(total: number): ReactNode;
  targetValueFormatter?(target: number): ReactNode;
  showLegend?: boolean;
  showTitle?: boolean;
  showTotalLabel?: boolean;
  showTargetLabel?: boolean;
}

/** @example <HorizontalStackedBar rows={[[[12, 3], [8]]]} blockGroupNames={["Full", "High"]} target={30} /> */
export function HorizontalStackedBar(props: HorizontalStackedBarProps): ReactElement {
  const { rows, rowConfigs = [], max = 100, target, blockGroupNames = [], barHeight } = props;
  const {
    showLegend = true,
    showTitle = true,
    showTotalLabel = true,
    showTargetLabel = true,
  } = props;
  const {
    valueFormatter = (total) => Number(total.toPrecision(12)),
    targetValueFormatter = String,
  } = props;
  const styleOf = (group: number): CSSProperties => ({
    backgroundColor: seriesColor(group),
    ...props.blockGroupStyles?.[group],
  });
  const { titleWidth = 30, targetLabelPosition = "bottom", targetReachedColor } = props;
  const label = showTargetLabel && target !== undefined && targetValueFormatter(target);
  const labelled = targetLabelPosition === "top" ? 0 : rows.length - 1;
  return (
    <div
      className="gp-chart"
      data-label={label ? targetLabelPosition : undefined}
      data-spacing={props.targetLabelStyle}
    >
      {rows.map((row, i) => {
        const blocks = row.flatMap((values, group) =>
          values.map((value) => ({ value, style: styleOf(group) })),
        );
        const total = blocks.reduce((sum, { value }) => sum + value, 0);
        if (targetReachedColor && target !== undefined && total >= target)
          for (const { style } of blocks) style.backgroundColor = targetReachedColor;
        const { title } = rowConfigs[i] ?? {};
        return (
          <div key={i} className="gp-chart-row">
            {showTitle && title && (
              <div className="gp-chart-title" style={{ width: `${titleWidth}%` }}>
                {typeof title === "function" ? title(total) : title}
              </div>
            )}
            <Bar
              blocks={blocks}
              max={max}
              target={target}
              height={barHeight}
              targetLabel={i === labelled && label}
            />
            {showTotalLabel && <bdi className="gp-number">{valueFormatter(total)}</bdi>}
          </div>
        );
      })}
      {showLegend && blockGroupNames.length > 0 && (
        <Legend entries={blockGroupNames.map((name, group) => ({ name, style: styleOf(group) }))} />
      )}
    </div>
  );
}

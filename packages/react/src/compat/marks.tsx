import type { ObjectiveAnswer } from "@gp/core";
import type { ComponentProps, CSSProperties, ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  HorizontalStackedBar as Chart,
  type HorizontalStackedBarProps,
  Legend,
  seriesColor,
} from "../components/charts.js";
import {
  type GroupProps,
  Circle as MainCircle,
  type CircleProps as MainCircleProps,
  Pill,
  Sign,
  useAnswerLabel,
} from "../components/marks.js";
import type { Box, Parent } from "./boxes.js";

export interface StatusProps extends Parent {
  msg: ReactNode;
  /** The icon's, as is `style`. */
  size?: number;
  style?: CSSProperties | object;
}

export interface ObjectiveStatusProps extends Partial<StatusProps> {
  status: ObjectiveAnswer;
}

function Status({
  msg,
  size = 24,
  children: _,
  ...sign
}: StatusProps & ComponentProps<typeof Sign>): ReactElement {
  return (
    <div className="gp-status gp-centred">
      <Sign {...sign} size={size} />
      <div>{msg}</div>
    </div>
  );
}

export function InfoStatus(props: StatusProps): ReactElement {
  return <Status {...props} kind="info" />;
}

export function ErrorStatus(props: StatusProps): ReactElement {
  return <Status {...props} kind="warning" style={{ color: "var(--gp-no)", ...props.style }} />;
}

export function ObjectiveStatus({ status, ...props }: ObjectiveStatusProps): ReactElement {
  const label = useAnswerLabel(status);
  return <Status {...props} kind={status} label={label} msg={props.msg ?? label} />;
}

export interface PillProps extends Parent {
  color?: string;
}

export const StyledPill: Box<"span", PillProps> = ({ color, className = "", style, ...rest }) => (
  <span
    {...rest}
    className={`gp-pill ${className}`}
    style={{ "--gp-tint": color, ...style } as object}
  />
);

export const LEVEL_COLORS: Record<string, string> = {
  full: "#BEE4BE",
  high: "#FFE1A3",
  low: "#F7A6B4",
};

export function GreenPill({ children }: Parent): ReactElement {
  return <Pill color={LEVEL_COLORS.full}>{children}</Pill>;
}

export function WarningPill({ children }: Parent): ReactElement {
  return <Pill color={LEVEL_COLORS.high}>{children}</Pill>;
}

export interface CircleProps extends MainCircleProps {
  ariaLabel?: string;
}

export const StyledCircle: Box<"span", MainCircleProps> = MainCircle;

export function Circle({ ariaLabel, ...props }: CircleProps): ReactElement {
  return <StyledCircle {...props} title={ariaLabel} />;
}

export function PointyCircle({ className = "", ...props }: CircleProps): ReactElement {
  return <Circle {...props} className={`gp-pointy ${className}`} />;
}

export type GroupCircleProps = GroupProps & Parent;

export function GroupCircle({ group, groupColorMap, children }: GroupCircleProps): ReactElement {
  return <Circle color={groupColorMap[group]}>{children}</Circle>;
}

export interface TwoColorPointyCircleProps extends Omit<CircleProps, "color"> {
  bottomColor?: string;
  topColor?: string;
  /** The percentage of the height that `topColor` fills. As in SeaSketch, it fills from below. */
  perc: number;
}

export function TwoColorPointyCircle(props: TwoColorPointyCircleProps): ReactElement {
  const { topColor = "green", bottomColor = "#aaa", perc, ...circle } = props;
  const style = {
    backgroundImage: `linear-gradient(to top, ${topColor} ${perc}%, ${bottomColor} 0)`,
    color: "white",
    textShadow: "0 0 3px black",
    ...circle.style,
  };
  return <PointyCircle {...circle} style={style} />;
}

export interface StyledTwoColorPointyCircleProps extends Omit<CircleProps, "color" | "size"> {
  $bottomColor?: string;
  $topColor?: string;
  $perc: number;
  $size?: number;
}

export function StyledTwoColorPointyCircle(props: StyledTwoColorPointyCircleProps): ReactElement {
  const {
    $bottomColor: bottomColor,
    $topColor: topColor,
    $perc: perc,
    $size: size,
    ...rest
  } = props;
  return <TwoColorPointyCircle {...rest} {...{ bottomColor, topColor, perc, size }} />;
}

export interface LegendProps {
  blockGroupNames: readonly string[];
  blockGroupStyles?: readonly CSSProperties[];
}

export function ChartLegend({ blockGroupNames, blockGroupStyles }: LegendProps): ReactElement {
  const entries = blockGroupNames.map((name, i) => ({
    name,
    style: { backgroundColor: seriesColor(i), ...blockGroupStyles?.[i] },
  }));
  return <Legend entries={entries} />;
}

export function HorizontalStackedBar(props: HorizontalStackedBarProps): ReactElement {
  const { t } = useTranslation();
  const groups = Math.max(0, ...props.rows.map((row) => row.length));
  return (
    <Chart
      {...props}
      barHeight={props.barHeight ?? 22}
      target={props.target || undefined}
      targetLabelPosition={props.targetLabelPosition ?? "top"}
      targetValueFormatter={props.targetValueFormatter ?? (() => t("Target"))}
      blockGroupNames={props.blockGroupNames?.slice(0, groups)}
    />
  );
}

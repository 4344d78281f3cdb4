/** Small signs of status and of group. */
import type { ObjectiveAnswer } from "@gp/core";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { BoxProps } from "./cards.js";

const SIGNS = {
  yes: "M6 12.5l4 4 8-9",
  no: "M7.5 7.5l9 9m0-9l-9 9",
  maybe: "M8.8 9.2a3.2 3.2 0 1 1 4.6 2.9c-.9.5-1.4 1-1.4 1.9m0 4v.1",
  warning: "M12 6v7m0 4.5v.5",
  info: "M12 11v7m0-11.5v.5",
};

export function Sign({
  kind,
  label,
  size = 22,
  style,
}: {
  kind: keyof typeof SIGNS;
  label?: string;
  size?: number;
  style?: object;
}): ReactElement {
  return (
    <svg
      style={style}
      className={`gp-sign gp-${kind}`}
      width={size}
      height={size}
      viewBox="0 0 24 24"
      role="img"
      aria-label={label}
      aria-hidden={!label}
    >
      <circle cx="12" cy="12" r="12" />
      <path d={SIGNS[kind]} />
    </svg>
  );
}

export function useAnswerLabel(answer: ObjectiveAnswer): string {
  const { t } = useTranslation();
  return { yes: t("Met"), no: t("Not met"), maybe: t("May be met") }[answer];
}

/** @example <ObjectiveStatus status="yes" msg="30% of the sea is protected." /> */
export function ObjectiveStatus({
  status,
  msg,
  size,
  style,
}: BoxProps & { status: ObjectiveAnswer; msg?: ReactNode; size?: number }): ReactElement {
  const label = useAnswerLabel(status);
  return (
    <div className="gp-status" style={style}>
      <Sign kind={status} label={label} size={size} />
      <div>{msg ?? label}</div>
    </div>
  );
}

/** @example <InfoStatus msg="These data are from 2024." /> */
export function InfoStatus({
  msg,
  size,
  style,
}: BoxProps & { msg: ReactNode; size?: number }): ReactElement {
  return (
    <div className="gp-status" style={style}>
      <Sign kind="info" size={size} />
      <div>{msg}</div>
    </div>
  );
}

/** @example <Pill color="#bde">No take</Pill> */
export function Pill({ color, children, style }: BoxProps & { color?: string }): ReactElement {
  return (
    <span className="gp-pill" style={{ "--gp-tint": color, ...style } as object}>
      {children}
    </span>
  );
}

export interface GroupProps {
  group: string;
  /** A CSS colour for each group. */
  groupColorMap: Readonly<Record<string, string>>;
}

/** @example <GroupPill group="full" groupColorMap={colors}>Full</GroupPill> */
export function GroupPill({ group, groupColorMap, children }: GroupProps & BoxProps): ReactElement {
  return <Pill color={groupColorMap[group]}>{children ?? group}</Pill>;
}

export interface CircleProps extends BoxProps {
  color?: string;
  /** Pixels of room for the text. Default 17. */
  size?: number;
  className?: string;
}

export function Circle({
  color,
  size = 17,
  className = "",
  style,
  ...rest
}: CircleProps): ReactElement {
  const variables = { "--gp-tint": color, "--gp-size": `${size}px`, ...style };
  return <span {...rest} className={`gp-circle ${className}`} style={variables as object} />;
}

/** @example <GroupCircleRow group="full" groupColorMap={colors} circleText={2} rowText="Full" /> */
export function GroupCircleRow({
  group,
  groupColorMap,
  circleText,
  rowText,
}: GroupProps & { circleText?: ReactNode; rowText?: ReactNode }): ReactElement {
  return (
    <div className="gp-group-row">
      <Circle color={groupColorMap[group]}>{circleText}</Circle>
      <div>{rowText ?? group}</div>
    </div>
  );
}

/**
 * A score of the Regulation-Based Classification System, from 1 (no take) to 8, coloured by band.
 *
 * @example <RbcsIcon value={2.5} />
 */
export function RbcsIcon({
  value,
  size = 24,
  displayValue = true,
}: {
  value: number;
  size?: number;
  displayValue?: boolean;
}): ReactElement {
  const color =
    value < 3
      ? "#2f9e6e"
      : value < 5
        ? "#8fb83a"
        : value < 6
          ? "#e3b23c"
          : value < 7
            ? "#e2833b"
            : "#d1495b";
  return (
    <Circle className="gp-pointy" color={color} size={size}>
      {displayValue && Math.round(value * 10) / 10}
    </Circle>
  );
}

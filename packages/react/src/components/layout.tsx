import type { ReactElement, ReactNode } from "react";
import type { BoxProps } from "./cards.js";

/** @example <Collapse title="Learn more">…</Collapse> */
export function Collapse({
  title,
  collapsed = true,
  children,
  style,
}: BoxProps & { title: ReactNode; collapsed?: boolean }): ReactElement {
  return (
    <details className="gp-collapse" open={!collapsed} style={style}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

/**
 * A tab's content. It stays mounted while hidden, and is printed.
 *
 * @example <ReportPage hidden={tab !== "size"}>…</ReportPage>
 */
export function ReportPage({
  hidden,
  children,
  style,
}: BoxProps & { hidden?: boolean }): ReactElement {
  return (
    <div className={hidden ? "gp-print-only" : undefined} style={style}>
      {children}
    </div>
  );
}

/** @example <KeySection>This plan covers 30% of the sea.</KeySection> */
export function KeySection({ children, style }: BoxProps): ReactElement {
  return (
    <div className="gp-key" style={style}>
      {children}
    </div>
  );
}

/** @example <VerticalSpacer height="2rem" /> */
export function VerticalSpacer({ height = "1rem" }: { height?: string | number }): ReactElement {
  return <div style={{ height }} />;
}

/** @example <ReportChartFigure><HorizontalStackedBar {...chart} /></ReportChartFigure> */
export function ReportChartFigure({ children, style }: BoxProps): ReactElement {
  return (
    <figure className="gp-figure" style={style}>
      {children}
    </figure>
  );
}

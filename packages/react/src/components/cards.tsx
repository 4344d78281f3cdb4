import type { Progress } from "@gp/core";
import { Component, type CSSProperties, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useFunction } from "../state/useFunction.js";

export interface BoxProps {
  children?: ReactNode;
  style?: CSSProperties | object;
}

export interface CardProps extends BoxProps {
  title?: ReactNode;
  titleStyle?: CSSProperties;
  /** Controls beside the title. */
  items?: ReactNode;
}

/** @example <Card title="Size" items={<LayerToggle layerId="eez" simple />}>…</Card> */
export function Card({ title, titleStyle, items, style, children }: CardProps): ReactElement {
  return (
    <section className="gp-card" style={style}>
      {(title || items) && (
        <div className="gp-card-head">
          {title && <h2 style={titleStyle}>{title}</h2>}
          {items && <div className="gp-tools">{items}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

export function Loading({ progress }: { progress?: Progress }): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="gp-loading" role="status">
      {t("Loading…")}
      <progress aria-label={t("Loading…")} value={progress?.done} max={progress?.total} />
    </div>
  );
}

export function Failure({ message, retry }: { message: string; retry?: () => void }): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="gp-failure" role="alert">
      <strong>{t("This part of the report could not be shown.")}</strong>
      <p dir="auto">{message}</p>
      {retry && (
        <button type="button" onClick={retry}>
          {t("Try again")}
        </button>
      )}
    </div>
  );
}

/**
 * Shows an error in place of children that throw, and spares the rest of the report.
 *
 * @example <ReportError><MyTable /></ReportError>
 */
export class ReportError extends Component<{ children?: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    return <Failure message={message} retry={() => this.setState({ message: undefined })} />;
  }
}

export interface ResultsCardProps<Result> extends Omit<CardProps, "children"> {
  functionName: string;
  extraParams?: object;
  /** Leaves out the frame once there is a result, for children that bring their own. */
  useChildCard?: boolean;
  /** Shown in place of the progress bar. */
  skeleton?: ReactNode;
  children(data: Result): ReactNode;
}

/** Calls `render` inside the error boundary. */
function Rendered<Result>({
  render,
  data,
}: {
  render(data: Result): ReactNode;
  data: Result;
}): ReactNode {
  return render(data);
}

/**
 * Runs a function, and shows its progress, its failure or its result.
 *
 * @example
 * <ResultsCard title="Size" functionName="size">{(data: Analysis) => data.sketch.area}</ResultsCard>
 */
export function ResultsCard<Result>(props: ResultsCardProps<Result>): ReactElement {
  const { functionName, extraParams, useChildCard, skeleton, children, ...card } = props;
  const { task, error, progress, retry } = useFunction<Result>(functionName, extraParams);
  if (!task)
    return (
      <Card {...card}>
        {error === undefined ? (
          (skeleton ?? <Loading progress={progress} />)
        ) : (
          <Failure message={error} retry={retry} />
        )}
      </Card>
    );
  const content = (
    <ReportError>
      <Rendered render={children} data={task.data} />
    </ReportError>
  );
  return useChildCard ? content : <Card {...card}>{content}</Card>;
}

/** The report's context and its stories, by their older names. */
import type { LegacySketchProperties as SketchProperties } from "@gp/core/compat";
import type { ComponentType, Context, CSSProperties, ReactElement } from "react";
import { Card } from "../components/cards.js";
import {
  ReportContext as MainContext,
  useLanguage,
  useSketchProperties as useMain,
} from "../state/context.js";
import type { ReportProviderProps } from "../state/ReportProvider.js";
import {
  type Decorator,
  StoryFrame,
  sampleSketchReportContextValue as sample,
} from "../stories.js";
import type { Parent } from "./boxes.js";

// biome-ignore lint/suspicious/noExplicitAny: older reports use these values without naming their types
type Loose = any;

export interface TestExampleOutput {
  sketchName: string;
  functionName: string;
  results: Loose;
}

export interface ReportContextValue {
  projectUrl: string;
  geometryUri: string;
  sketchProperties: SketchProperties;
  exampleOutputs?: TestExampleOutput[];
  simulateLoading?: boolean;
  simulateError?: string;
  visibleLayers: string[];
  toggleLayerVisibility?(layerId: string): void;
  language: string;
  changeLanguage?(language: string): void;
}

export type PartialReportContextValue = Partial<
  Omit<ReportContextValue, "sketchProperties"> & { sketchProperties: Partial<SketchProperties> }
>;

type StoryContext = ReportProviderProps &
  Pick<
    PartialReportContextValue,
    "projectUrl" | "geometryUri" | "toggleLayerVisibility" | "changeLanguage"
  >;

export const ReportContext = MainContext as Context<ReportContextValue | null>;

export function useSketchProperties(): [
  SketchProperties,
  <T = Loose>(exportId: string, fallback?: NoInfer<T>) => T,
] {
  return useMain() as [SketchProperties, Loose];
}

const SAMPLE_DATE = "2024-01-01T00:00:00.000Z";

export function sampleSketchReportContextValue(
  overrides: StoryContext = {},
): ReportContextValue & StoryContext {
  const dated = {
    createdAt: SAMPLE_DATE,
    updatedAt: SAMPLE_DATE,
    sketchClassId: "1",
    ...overrides.sketchProperties,
  };
  return {
    ...{ projectUrl: "", geometryUri: "", visibleLayers: [], language: "en" },
    ...sample({ ...overrides, sketchProperties: dated }),
  } as ReportContextValue & StoryContext;
}

export const defaultReportContext: ReportContextValue = sampleSketchReportContextValue();

export interface ReportStoryLayoutProps extends Parent {
  value?: StoryContext;
}

export function ReportStoryLayout({ value = {}, children }: ReportStoryLayoutProps): ReactElement {
  return (
    <StoryFrame
      onLanguageChange={value.changeLanguage}
      onToggleLayer={value.toggleLayerVisibility}
      {...sampleSketchReportContextValue(value)}
    >
      {children}
    </StoryFrame>
  );
}

export function createReportDecorator(context?: StoryContext): Decorator {
  return (Story) => (
    <ReportStoryLayout value={context}>
      <Story />
    </ReportStoryLayout>
  );
}

export function CardDecorator(Story: ComponentType): ReactElement {
  return (
    <Card>
      <Story />
    </Card>
  );
}

export function ReportTextDirection({
  style,
  children,
}: Parent & { style?: CSSProperties }): ReactElement {
  const [, , isRightToLeft] = useLanguage();
  return (
    <div style={style} dir={isRightToLeft ? "rtl" : "ltr"}>
      {children}
    </div>
  );
}

export interface GpStoryConfig {
  componentName: string;
  componentPath: string;
  title: string;
  path?: string;
}

/** Types an `*.example-stories.ts` file, from which the project's own script makes stories. */
export function defineGpStories(config: GpStoryConfig): GpStoryConfig {
  return config;
}

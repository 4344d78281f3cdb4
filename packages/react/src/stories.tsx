/** Helpers for Storybook. */
import type { ComponentType, ReactElement } from "react";
import { LANGUAGE_CODES } from "./i18n/codes.js";
import { useLanguage } from "./state/context.js";
import { ReportProvider, type ReportProviderProps } from "./state/ReportProvider.js";

/**
 * A provider's props for a story, with a sample sketch.
 *
 * @example sampleSketchReportContextValue({ simulateLoading: true });
 */
export function sampleSketchReportContextValue(
  overrides: ReportProviderProps = {},
): ReportProviderProps {
  const userAttributes = [
    {
      exportId: "designation",
      label: "Designation",
      fieldType: "ComboBox",
      value: "Fully Protected Area",
    },
  ];
  const sketchProperties = {
    id: "1",
    name: "Sample sketch",
    isCollection: false,
    userAttributes,
    ...overrides.sketchProperties,
  };
  return { ...overrides, sketchProperties };
}

export function LanguageSwitcher(): ReactElement {
  const [language, changeLanguage] = useLanguage();
  return (
    <select
      aria-label="Language"
      value={language}
      onChange={({ target }) => changeLanguage(target.value)}
    >
      {[...new Set([...LANGUAGE_CODES, language])].map((code) => (
        <option key={code}>{code}</option>
      ))}
    </select>
  );
}

export function StoryFrame({ children, ...context }: ReportProviderProps): ReactElement {
  return (
    <div style={{ maxWidth: "32rem" }}>
      <ReportProvider {...context}>
        <p dir="ltr">
          <LanguageSwitcher />
        </p>
        {children}
      </ReportProvider>
    </div>
  );
}

export type Decorator = (Story: ComponentType) => ReactElement;

/**
 * A decorator that frames a story as SeaSketch would, with a language switcher.
 *
 * @example
 * decorators: [createReportDecorator({ exampleOutputs: [{ functionName: "size", results }] })]
 */
export function createReportDecorator(context: ReportProviderProps = {}): Decorator {
  return (Story) => (
    <StoryFrame {...sampleSketchReportContextValue(context)}>
      <Story />
    </StoryFrame>
  );
}

/** @example export default { component: SizeCard, decorators: [ReportDecorator] }; */
export const ReportDecorator: Decorator = (Story) => createReportDecorator()(Story);

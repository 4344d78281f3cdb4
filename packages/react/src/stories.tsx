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

function LanguageSwitcher(): ReactElement {
  const [language, changeLanguage] = useLanguage();
  return (
    <p dir="ltr">
      <select
        aria-label="Language"
        value={language}
        onChange={({ target }) => changeLanguage(target.value)}
      >
        {[...new Set([...LANGUAGE_CODES, language])].map((code) => (
          <option key={code}>{code}</option>
        ))}
      </select>
    </p>
  );
}

type Decorator = (Story: ComponentType) => ReactElement;

/**
 * A decorator that frames a story as SeaSketch would, with a language switcher.
 *
 * @example
 * decorators: [createReportDecorator({ exampleOutputs: [{ functionName: "size", results }] })]
 */
export function createReportDecorator(context: ReportProviderProps = {}): Decorator {
  return (Story) => (
    <div style={{ maxWidth: "32rem" }}>
      <ReportProvider {...sampleSketchReportContextValue(context)}>
        <LanguageSwitcher />
        <Story />
      </ReportProvider>
    </div>
  );
}

/** @example export default { component: SizeCard, decorators: [ReportDecorator] }; */
export const ReportDecorator: Decorator = (Story) => createReportDecorator()(Story);

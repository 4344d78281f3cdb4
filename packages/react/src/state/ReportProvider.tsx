import { createClient, type SketchInput, type SketchProperties } from "@gp/core";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { Translator, type TranslatorOptions } from "../i18n/Translator.js";
import { ReportContext, type ReportState, type Simulation } from "./context.js";
import { Requests } from "./requests.js";

export interface ReportProviderProps extends Simulation, TranslatorOptions {
  /** The service's URL. */
  service?: string;
  /** Sent with every request to it. */
  headers?: Record<string, string>;
  /** The sketch, or the URI from which the service fetches it. */
  sketch?: SketchInput | string;
  /** Default: the sketch's own. */
  sketchProperties?: Partial<SketchProperties>;
  /** Default `"EN"`. */
  language?: string;
  onLanguageChange?(code: string): void;
  visibleLayers?: readonly string[];
  onToggleLayer?(layerId: string, on: boolean): void;
  children?: ReactNode;
}

/** Follows `given`, and can be changed until that next changes. */
function useFollower<T>(given: T): [T, (value: T) => void] {
  const basis = JSON.stringify(given);
  const [own, setOwn] = useState<{ basis: string; value: T }>();
  if (own && own.basis !== basis) setOwn(undefined);
  return [own?.basis === basis ? own.value : given, (value) => setOwn({ basis, value })];
}

/**
 * Gives the components inside it a service, a sketch, a language and the map's layers.
 *
 * @example
 * <ReportProvider service="/gp" sketch={drawn} language="fr"><ProjectReport /></ReportProvider>
 */
export function ReportProvider(props: ReportProviderProps): ReactElement {
  const { service, sketch, exampleOutputs, simulateLoading, simulateError } = props;
  const headers = JSON.stringify(props.headers ?? {});
  const requests = useMemo(
    () =>
      service === undefined
        ? undefined
        : new Requests(createClient(service, { headers: JSON.parse(headers) })),
    [service, headers],
  );
  const [language, setLanguage] = useFollower(props.language ?? "EN");
  const [visibleLayers, setVisibleLayers] = useFollower(props.visibleLayers ?? []);
  const given = props.sketchProperties ?? (sketch as { properties?: SketchProperties })?.properties;
  const state: ReportState = {
    ...{
      requests,
      sketch,
      exampleOutputs,
      simulateLoading,
      simulateError,
      language,
      visibleLayers,
    },
    projectUrl: service ?? "",
    geometryUri: typeof sketch === "string" ? sketch : "",
    // SeaSketch sends the id as a number, and metrics hold it as text.
    sketchProperties: {
      ...given,
      name: given?.name ?? "",
      id: String(given?.id ?? ""),
      userAttributes: given?.userAttributes ?? [],
    },
    changeLanguage(code) {
      setLanguage(code);
      props.onLanguageChange?.(code);
    },
    toggleLayerVisibility(layerId) {
      const on = !visibleLayers.includes(layerId);
      setVisibleLayers(
        on ? [...visibleLayers, layerId] : visibleLayers.filter((id) => id !== layerId),
      );
      props.onToggleLayer?.(layerId, on);
    },
  };
  return (
    <ReportContext.Provider value={state}>
      <Translator {...props} />
    </ReportContext.Provider>
  );
}

import { GpError, getUserAttribute, type SketchInput, type SketchProperties } from "@gp/core";
import { createContext, useContext } from "react";
import { isRightToLeft } from "../i18n/codes.js";
import type { Requests } from "./requests.js";

/** Stand-ins for the service, in stories and tests. */
export interface Simulation {
  exampleOutputs?: readonly { functionName: string; sketchName?: string; results: unknown }[];
  simulateLoading?: boolean;
  simulateError?: string;
}

export interface ReportState extends Simulation {
  requests?: Requests;
  sketch?: SketchInput | string;
  /** The service's URL and the sketch's, or empty. Older reports read them from the context. */
  projectUrl: string;
  geometryUri: string;
  sketchProperties: SketchProperties;
  language: string;
  changeLanguage?(code: string): void;
  visibleLayers: readonly string[];
  toggleLayerVisibility?(layerId: string): void;
}

export const ReportContext = createContext<ReportState | null>(null);

export function useReport(): ReportState {
  const state = useContext(ReportContext);
  if (state) return state;
  throw new GpError(
    "INVALID_ARGUMENT",
    "Put this component inside a ReportProvider or a SeaSketchBridge.",
  );
}

/**
 * The sketch's properties, and a function that reads one of its form's answers.
 *
 * @example
 * const [{ name }, getAttribute] = useSketchProperties();
 * const level = getAttribute("designation", "None");
 */
export function useSketchProperties(): [
  SketchProperties,
  <T = unknown>(exportId: string, fallback?: T) => T,
] {
  const { sketchProperties } = useReport();
  return [
    sketchProperties,
    <T>(exportId: string, fallback?: T) =>
      getUserAttribute(sketchProperties, exportId, fallback as T),
  ];
}

/**
 * The language's code, a function that changes it, and whether it runs right to left.
 *
 * @example
 * const [code, changeLanguage, isRtl] = useLanguage();
 */
export function useLanguage(): [string, (code: string) => void, boolean] {
  const { language, changeLanguage } = useReport();
  return [language, (code) => changeLanguage?.(code), isRightToLeft(language)];
}

/**
 * The ids of the map's visible layers, and a function that shows or hides one.
 *
 * @example
 * const [visibleLayers, toggleLayer] = useVisibleLayers();
 */
export function useVisibleLayers(): [readonly string[], (layerId: string) => void] {
  const { visibleLayers, toggleLayerVisibility } = useReport();
  return [visibleLayers, (layerId) => toggleLayerVisibility?.(layerId)];
}

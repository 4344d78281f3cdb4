/** The functions that a project has with no code written. */
import * as z from "zod/mini";
import type { AnalyzeOptions } from "../../analysis/analyze.js";
import { validatePolygon } from "../../preprocess/drawn.js";
import { clipToLand, clipToOcean, clipToOceanEez, landOf } from "../../project/preprocessors.js";
import type { Project } from "../../project/project.js";
import { projectReport } from "../../project/report.js";
import type { SketchInput } from "../../sketch/types.js";
import { suitabilityFunctions } from "../suitability/functions.js";
import {
  type FunctionDefinition,
  GeoprocessingHandler,
  PreprocessingHandler,
} from "./definitions.js";

/** Room for the largest sketch that the limits allow. */
const ROOM = { timeout: 120, memory: 2048 };

const PART_TITLE = "analysis:part";

type Analyzer = (project: Project, sketch: SketchInput, options: AnalyzeOptions) => Promise<object>;

const analyze: Analyzer = (project, sketch, options) => project.analyze(sketch, options);

function analysis(
  title: string,
  description: string,
  run: Analyzer,
  { metricIds, spreads }: { metricIds?: string[]; spreads?: boolean },
): FunctionDefinition {
  const names = z.union([z.string(), z.array(z.string())], "Give an id, or a list of one");
  const extraParams = z.looseObject({
    geographyIds: z.optional(names),
    metricIds: z.optional(z.array(z.string("Give an id"), "Give a list of ids")),
  });
  return new GeoprocessingHandler(
    (sketch, params, context) => {
      const { project, signal, onProgress } = context;
      const options = {
        geographyId: [params.geographyIds].flat()[0],
        metricIds: metricIds ?? params.metricIds,
      };
      const measureElsewhere: AnalyzeOptions["measureElsewhere"] = (datasourceIds) =>
        context.run(PART_TITLE, sketch, { ...options, datasourceIds });
      return run(project, sketch, {
        ...options,
        signal,
        onProgress,
        ...(spreads && { measureElsewhere }),
      });
    },
    { title, description, extraParams, ...ROOM },
  );
}

function analysisPart(): FunctionDefinition {
  const handler = new GeoprocessingHandler(
    (
      sketch,
      { datasourceIds, ...options }: AnalyzeOptions & { datasourceIds: string[] },
      { project, signal },
    ) => project.analyzePart(sketch, { ...options, signal }, datasourceIds),
    { title: PART_TITLE, ...ROOM },
  );
  return { ...handler, kind: "part" };
}

function preprocessors(project: Project): FunctionDefinition[] {
  const { earth, preprocessing } = project.basic;
  const sizes = { minSize: preprocessing?.minSize, maxSize: preprocessing?.maxSize };
  const validator = new PreprocessingHandler(
    (drawn) => validatePolygon(drawn, { earth, ...sizes }),
    { title: "validatePolygon", description: "Checks a drawn polygon", ...ROOM },
  );
  if (!landOf(project)) return [validator];
  const clippers = [
    [clipToOceanEez, "clipToOceanEez", "Keeps the part at sea and within the boundary"],
    [clipToOcean, "clipToOcean", "Keeps the part at sea"],
    [clipToLand, "clipToLand", "Keeps the part on land"],
  ] as const;
  return [
    ...clippers.map(
      ([clip, title, description]) =>
        new PreprocessingHandler(
          (drawn, extraParams, { signal }) => clip(project, drawn, { signal, extraParams }),
          { title, description, ...ROOM },
        ),
    ),
    validator,
  ];
}

/** Of two with one title, the later is used. */
export function builtInFunctions(project: Project, spreads: boolean): FunctionDefinition[] {
  return [
    ...preprocessors(project),
    ...suitabilityFunctions(project),
    analysis("analyze", "Measures every metric group, and judges the objectives", analyze, {
      spreads,
    }),
    analysis("projectReport", "The same, with all else that a report shows", projectReport, {
      spreads,
    }),
    analysisPart(),
    ...project.metricGroups.map(({ metricId, display }) =>
      analysis(metricId, display ?? `Measures the metric group ${metricId}`, analyze, {
        metricIds: [metricId],
      }),
    ),
  ];
}

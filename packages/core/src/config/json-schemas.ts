/** The project files as JSON Schemas, with which an editor completes and explains them. */
import * as z from "zod/mini";
import { descriptions } from "./fields.js";
import { metricGroupsSchema, objectivesSchema } from "./metric-schemas.js";
import { basicSchema, datasourcesSchema, geographiesSchema } from "./schemas.js";
import { serviceSchema } from "./service.js";
import { suitabilitySchema } from "./suitability.js";

/** The one transform in the files lets a datasource's id stand for an object, which zod cannot see. */
function allowId({
  zodSchema,
  jsonSchema,
}: {
  zodSchema: z.core.$ZodTypes;
  jsonSchema: z.core.JSONSchema.BaseSchema;
}): void {
  if (zodSchema._zod.def.type === "pipe") Object.assign(jsonSchema, { type: ["string", "object"] });
}

/** By the name of the file in `project/`. */
export function jsonSchemas(): Record<string, object> {
  const schemas = {
    "basic.json": basicSchema,
    "datasources.json": datasourcesSchema,
    "geographies.json": geographiesSchema,
    "metrics.json": metricGroupsSchema,
    "objectives.json": objectivesSchema,
    "suitability.json": suitabilitySchema,
    "geoprocessing.json": serviceSchema,
  };
  const options = {
    target: "draft-7",
    io: "input",
    metadata: descriptions,
    override: allowId,
  } as const;
  return Object.fromEntries(
    Object.entries(schemas).map(([file, schema]) => [
      file,
      { title: `project/${file}`, ...z.toJSONSchema(schema, options) },
    ]),
  );
}

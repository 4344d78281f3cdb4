import { type DatasourceEntry, listData } from "@gp/data";
import { type Command, Option } from "commander";
import { printWarnings } from "../output/status.js";
import { alignColumns } from "../output/text.js";
import { type ProjectFlags, projectOption } from "./options.js";

function formatBytes(bytes: number): string {
  const [value, unit] =
    bytes < 1e6 ? [bytes / 1e3, "kB"] : bytes < 1e9 ? [bytes / 1e6, "MB"] : [bytes / 1e9, "GB"];
  return `${value.toLocaleString("en", { maximumSignificantDigits: 3 })} ${unit}`;
}

function rowOf(datasource: DatasourceEntry): string[] {
  const { datasourceId, url, src, formats = [], bytes } = datasource;
  const kind =
    datasource.geo_type === "raster"
      ? `${datasource.measurementType ?? "quantitative"} raster`
      : "vector";
  const classKeys = datasource.geo_type === "vector" ? (datasource.classKeys ?? []) : [];
  const size = url ? "external" : bytes === null ? "missing" : formatBytes(bytes);
  // A URL's query may hold a token.
  return [
    datasourceId,
    kind,
    formats.join(", "),
    classKeys.join(", "),
    url?.split("?")[0] ?? src ?? "",
    size,
  ];
}

async function list(flags: ProjectFlags & { format: "table" | "json" }): Promise<void> {
  const datasources = await listData(flags.project, { onWarning: (text) => printWarnings([text]) });
  const table = alignColumns(
    [["Id", "Kind", "Formats", "Class keys", "Source", "Size"], ...datasources.map(rowOf)],
    5,
  );
  process.stdout.write(
    `${flags.format === "json" ? JSON.stringify(datasources, null, 2) : table}\n`,
  );
}

export function addDataList(program: Command): void {
  program
    .command("data:list")
    .description("list the datasources")
    .addOption(projectOption())
    .addOption(new Option("--format <format>").choices(["table", "json"]).default("table"))
    .action(list);
}

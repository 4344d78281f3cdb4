/** What gp data:inspect prints. */
import type { LayerReport } from "@gp/data";
import { countOf } from "gp-internal/words";
import { flagOf, withFlags } from "./flags.js";
import { oneLine } from "./text.js";

/** One word for a shell, whatever it holds. */
function quoted(word: string): string {
  if (/^[\p{L}\p{N}_./:=,@+-]+$/u.test(word)) return word;
  return /["$`\\!%]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

function commandFor(
  { kind, options, question }: LayerReport,
  files: readonly string[],
  id: string,
): string {
  const flags = Object.entries(options).flatMap(([option, value]) => {
    if (typeof value === "boolean") return flagOf(option, String(value));
    const values =
      option === "select" ? Object.entries(value).map((pair) => pair.join("=")) : [value].flat();
    return values.map((one) => `${flagOf(option)} ${quoted(String(one))}`);
  });
  const open =
    question &&
    flagOf(
      question.option,
      question.choices === "yes/no" ? undefined : question.option.toUpperCase(),
    );
  const words = [
    "gp data:import",
    ...files.map(quoted),
    "--id",
    id,
    ...flags,
    open,
    // Only the user knows whether a raster's values add up.
    kind === "vector" && "--metric-group",
  ];
  return oneLine(words.filter(Boolean).join(" "));
}

const shortened = (value: unknown, length: number): string =>
  String(value).length > length ? `${String(value).slice(0, length - 1)}…` : String(value);
const numbers = (values?: readonly number[]): string | undefined =>
  values?.map((value) => Number(value.toPrecision(8))).join(", ");

function factsOf(layer: LayerReport): (string | undefined)[][] {
  const { width, height, geometries, crs, axes = [], bands = [], fields = [] } = layer;
  const kinds = Object.entries(geometries ?? {}).map(
    ([type, count]) =>
      `${count.toLocaleString("en")} ${type === "none" ? "with no geometry" : type}`,
  );
  return [
    ["About", layer.description],
    ["Features", geometries && (kinds.join(", ") || "none")],
    [
      "Cells",
      width && height
        ? `${width.toLocaleString("en")} × ${height.toLocaleString("en")}`
        : undefined,
    ],
    ["Unit", layer.unit],
    ["CRS", crs && (/^\w+\["([^"]+)"/.exec(crs)?.[1] ?? crs)],
    ["Extent", layer.bbox ? `${numbers(layer.bbox)} (degrees)` : numbers(layer.extent)],
    ...axes.map(({ name, size, first, last, unit }) => [
      `Axis ${name}`,
      `${countOf(size, "value")}, ${first} to ${last} ${unit ?? ""}`,
    ]),
    ...bands.map(({ band, description, type, noData }) => [
      `Band ${band}`,
      [description, type, noData === undefined ? "no nodata" : `nodata ${noData}`]
        .filter(Boolean)
        .join(", "),
    ]),
    ...fields.map(({ name, type, distinct, samples }) => [
      `Field ${name}`,
      `${type}, ${countOf(distinct, "value")}${distinct > 0 ? ": " : ""}${samples.map((sample) => shortened(sample, 24)).join(", ")}${distinct > samples.length ? ", …" : ""}`,
    ]),
    ["Problem", layer.problem && withFlags(layer.problem)],
  ];
}

export function formatInspection(
  layers: readonly LayerReport[],
  files: readonly string[],
  idOf: (name?: string) => string,
): string {
  const sections = layers.map((layer) => {
    const about = [layer.format, layer.kind].filter(Boolean).join(" ");
    const title = oneLine(`${layer.name ?? files[0].split("?")[0]}${about && ` (${about})`}`);
    const rows = factsOf(layer).flatMap(([label, text]) =>
      text ? [[oneLine(`${label}`), oneLine(text)]] : [],
    );
    const width = Math.max(...rows.map(([label]) => label.length));
    const isHopeless = layer.problem && !layer.question;
    return [
      title,
      ...rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text.trimEnd()}`),
      ...(isHopeless
        ? []
        : [`  To import it:\n    ${commandFor(layer, files, idOf(layer.options.layer))}`]),
    ].join("\n");
  });
  return `${sections.join("\n\n")}\n`;
}

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { GpError } from "@gp/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { checkId } from "gp-internal/files";
import { say } from "../output/status.js";
import { addFiles } from "../scaffold/add-files.js";
import { addCode } from "../scaffold/register.js";
import { drawSketch, type SketchRecipe } from "../scaffold/sketches.js";
import { capitalised, jsonText, template } from "../scaffold/templates.js";
import { openProject, type ProjectFlags, projectOption, toNumber } from "./options.js";
import { ask, canPrompt, choose } from "./prompts.js";

interface Flags extends ProjectFlags {
  description?: string;
  mode?: string;
  type?: string;
  metricGroup?: string;
}

const MODES = ["sync", "async"];
const TYPES = ["geoprocessing", "preprocessing"];
/** Names that the generated code imports, and so cannot also define. */
const RESERVED = /^(ProjectReport|ReportPage|ReportProvider|Example|Results?|Analysis)$/;

/** Any words, as one identifier in camelCase. */
function identifierOf(text: string): string {
  const words = text.normalize("NFC").match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? [];
  const name = words
    .map((word, i) => (i === 0 ? word[0].toLowerCase() + word.slice(1) : capitalised(word)))
    .join("");
  if (/^\p{L}/u.test(name) && !RESERVED.test(capitalised(name))) return name;
  throw new GpError(
    "INVALID_ARGUMENT",
    `${JSON.stringify(text)} cannot be a title. Give another name that starts with a letter, such as reefArea.`,
  );
}

async function titleFrom(
  given: string | undefined,
  command: Command,
  fallback = "",
): Promise<string> {
  const text = given ?? (canPrompt() ? await ask("Title", fallback) : fallback);
  return identifierOf(text || command.error(`give a title, such as gp ${command.name()} reefArea`));
}

async function textsFrom(
  flags: Flags,
  fallback: string,
  hasMode: boolean,
): Promise<Record<string, string>> {
  return {
    DESCRIPTION: flags.description ?? (canPrompt() ? await ask("Description", fallback) : fallback),
    MODE:
      flags.mode ??
      (hasMode && canPrompt()
        ? await choose("Mode; async suits over 5 s", MODES, MODES[0])
        : MODES[0]),
  };
}

function tell(paths: readonly string[], next: string): void {
  for (const path of paths) say(`Wrote ${path}`);
  say(next);
}

async function createFunction(
  given: string | undefined,
  flags: Flags,
  command: Command,
): Promise<void> {
  await openProject(flags);
  const title = await titleFrom(given, command);
  const type = flags.type ?? (canPrompt() ? await choose("Type", TYPES, TYPES[0]) : TYPES[0]);
  const measures = type === TYPES[0];
  const code = template(measures ? "function" : "preprocessor", {
    title,
    texts: await textsFrom(flags, "", measures),
  });
  const list = measures ? "geoprocessingFunctions" : "preprocessingFunctions";
  tell(
    await addCode(flags.project, code, { list, value: `src/functions/${title}.ts` }),
    "npm test runs it on the examples.",
  );
}

async function createReport(
  given: string | undefined,
  flags: Flags,
  command: Command,
): Promise<void> {
  const project = await openProject(flags);
  const ids = project.metricGroups.map(({ metricId }) => metricId);
  if (ids.length === 0)
    throw new GpError(
      "INVALID_CONFIG",
      "The project has no metric group to report on. Run gp data:import with --metric-group.",
    );
  const named = flags.metricGroup ?? ids.find((id) => id === given);
  const { metricId, display = metricId } = project.getMetricGroup(
    named ??
      (canPrompt()
        ? await choose("Metric group", ids)
        : command.error(`give --metric-group, as one of: ${ids.join(", ")}`)),
  );
  const title = await titleFrom(given, command, metricId);
  const texts = {
    ...(await textsFrom(flags, display, true)),
    METRIC_ID: metricId,
    DISPLAY: display,
  };
  const paths = await addCode(flags.project, template("report", { title, texts }), {
    list: "geoprocessingFunctions",
    value: `src/functions/${title}.ts`,
  });
  tell(
    paths,
    `Put <${capitalised(title)}Card /> in a client, or make one that has it with gp create:client.`,
  );
}

async function createClient(
  given: string | undefined,
  flags: Flags,
  command: Command,
): Promise<void> {
  await openProject(flags);
  const title = await titleFrom(given, command);
  const [name, folder] = [capitalised(title), join(flags.project, "src/components")];
  const cards = (existsSync(folder) ? readdirSync(folder).sort() : [])
    .flatMap((file) => /^([\p{L}\p{M}\p{Nd}]+Card)\.tsx$/u.exec(file)?.[1] ?? [])
    .filter((card) => card !== name);
  const lines = {
    IMPORTS: cards.map((card) => `import { ${card} } from "../components/${card}.js";`),
    CARDS: cards.map((card) => `<${card} />`),
  };
  const value = {
    name,
    description: (await textsFrom(flags, "", false)).DESCRIPTION || undefined,
    source: `src/clients/${name}.tsx`,
  };
  tell(
    await addCode(flags.project, template("client", { title, lines }), { list: "clients", value }),
    "gp dev shows it, under Client.",
  );
}

async function createSketch(
  given: string | undefined,
  flags: ProjectFlags & Partial<SketchRecipe>,
): Promise<void> {
  const project = await openProject(flags);
  const { seed = 1 } = flags;
  const name = given ?? (canPrompt() ? await ask("Name", `random-${seed}`) : `random-${seed}`);
  checkId(name);
  const ids = project.geographies.map(({ geographyId }) => geographyId);
  const isOpen = !flags.bbox && !flags.geography && ids.length > 1 && canPrompt();
  const geography = isOpen ? await choose("Geography", ids, ids[0]) : flags.geography;
  if (!flags.bbox && ids.length === 0)
    throw new GpError("INVALID_ARGUMENT", "The project has no geography to draw in. Give --bbox.");
  const sketch = await drawSketch(project, { count: 1, ...flags, name, geography, seed });
  const path = `examples/sketches/${name}.json`;
  await addFiles(flags.project, new Map([[path, jsonText(sketch)]]), "Choose another name");
  say(`Wrote ${path}`);
}

function toBox(text: string): number[] {
  const remedy = "Give west,south,east,north in degrees.";
  const box = text
    .replace(/^\[|\]$/g, "")
    .split(",")
    .map(toNumber(Number.isFinite, remedy));
  if (box.length !== 4) throw new InvalidArgumentError(remedy);
  return box;
}

export function addCreate(program: Command): void {
  const add = (name: string, description: string): Command =>
    program.command(`create:${name}`).description(description).addOption(projectOption());
  const addCoded = (name: string, description: string): Command =>
    add(name, description)
      .argument("[title]", "such as reefArea")
      .option("--description <text>", "for the manifest");
  const mode = (): Option =>
    new Option("--mode <mode>", "async suits work of over 5 s (default: sync)").choices(MODES);
  const whole = (least: number, most: number): ((text: string) => number) =>
    toNumber(
      (value) => Number.isInteger(value) && value >= least && value <= most,
      `Give a whole number from ${least} to ${most}.`,
    );
  addCoded("function", "write a function, with a smoke test and a story")
    .addOption(new Option("--type <type>", "default: geoprocessing").choices(TYPES))
    .addOption(mode())
    .action(createFunction);
  addCoded("report", "write a function and a card for a metric group")
    .option("--metric-group <id>", "default: the title")
    .addOption(mode())
    .action(createReport);
  addCoded("client", "write a report page that has each of the project's cards").action(
    createClient,
  );
  add("sketch", "draw seeded random sketches, in examples/sketches")
    .argument("[name]", "default: random-SEED")
    .option("--bbox <box>", "draw inside west,south,east,north", toBox)
    .option("--geography <id>", "draw inside this (default: the project's boundary)")
    .option("--count <n>", "more than 1 makes a collection (default: 1)", whole(1, 10_000))
    .option(
      "--radius <km>",
      "the furthest vertex from a centre (default: a tenth of the area)",
      toNumber((km) => km > 0, "Give kilometres above 0."),
    )
    .option("--vertices <n>", "default: 10", whole(3, 100_000))
    .option("--seed <n>", "default: 1", whole(0, 2 ** 31))
    .action(createSketch);
}

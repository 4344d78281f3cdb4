/** Puts a new project together in a scratch folder, so that a failure leaves nothing behind. */
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { boundingBox, type Datasource, type Geography } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { extractStrings, installBase } from "@gp/i18n-poeditor";
import { ListFile } from "gp-internal/json-file";
import { manifestFor, vendoredPackages } from "./manifest.js";
import { drawSketch } from "./sketches.js";
import { type Files, filesUnder, jsonText, ownPath, template } from "./templates.js";

export interface ProjectRecipe {
  /** Where it will be. */
  folder: string;
  title: string;
  example?: string;
  /** Imports the planning area into the draft, as the datasource with this id. */
  boundary?: { file: string; importAs(id: string, draft: string): Promise<void> };
}

const PREPROCESSORS = ["clipToOceanEez", "clipToOcean", "clipToLand", "validatePolygon"];
/** Around the Azores: mostly sea, with some land. */
const WORLD_SKETCHES = [-31.5, 36.5, -24.5, 40];

function write(draft: string, files: Iterable<[string, unknown]>): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(draft, path)), { recursive: true });
    writeFileSync(
      join(draft, path),
      typeof content === "string" || content instanceof Uint8Array ? content : jsonText(content),
    );
  }
}

const readJson = (draft: string, path: string) =>
  JSON.parse(readFileSync(join(draft, path), "utf8"));

async function addBoundary(
  draft: string,
  { folder, title, boundary }: ProjectRecipe,
): Promise<void> {
  if (!boundary) return;
  await boundary.importAs("boundary", draft);
  const datasources = new ListFile<Datasource>(join(draft, "project/datasources.json"));
  const imported = datasources.items.at(-1);
  if (imported?.src)
    datasources.update(datasources.items.length - 1, {
      src: relative(folder, boundary.file).replaceAll(sep, "/"),
    });
  const [world, own]: Geography[] = readJson(draft, "project/geographies.json");
  const box = boundingBox(
    await (await (await loadProject(draft)).openVector("boundary")).features(),
  ) as number[];
  const bbox = [box[0], box[1], box[2] < box[0] ? box[2] + 360 : box[2], box[3]];
  write(
    draft,
    Object.entries({
      "project/datasources.json": datasources.text,
      "project/geographies.json": [
        { ...own, display: title, groups: world.groups },
        { ...world, groups: [], precalc: false },
      ],
      "project/basic.json": { bbox, ...readJson(draft, "project/basic.json") },
    }),
  );
}

async function startFromWorld(draft: string, recipe: ProjectRecipe): Promise<void> {
  const { title, boundary } = recipe;
  cpSync(ownPath("dist/starters/world"), draft, { recursive: true });
  write(draft, [
    ["project/basic.json", { languages: ["EN"], planningAreaName: title, earth: "wgs84" }],
  ]);
  await addBoundary(draft, recipe);
  const classes = [
    { classId: "area", display: "Planning area", datasourceId: boundary ? "boundary" : "world" },
  ];
  write(
    draft,
    Object.entries({
      "project/metrics.json": [
        {
          metricId: "size",
          display: "Size",
          type: "areaOverlap",
          objectiveId: "30-percent",
          classes,
        },
      ],
      "project/objectives.json": [
        {
          objectiveId: "30-percent",
          shortDesc: "Protect 30% of the planning area",
          target: 0.3,
          countsToward: { "Fully Protected Area": "yes", "Highly Protected Area": "maybe" },
        },
      ],
    }),
  );
  const project = await loadProject(draft);
  await project.precalculate();
  for (const [name, count] of [
    ["area", 1],
    ["network", 5],
  ] as const)
    write(draft, [
      [
        `examples/sketches/${name}.json`,
        await drawSketch(project, {
          name,
          count,
          seed: count,
          bbox: boundary ? undefined : WORLD_SKETCHES,
        }),
      ],
    ]);
}

/** A name that npm and CloudFormation both accept. */
function slugOf(title: string): string {
  const plain = title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-");
  return (
    plain
      .replace(/^[^a-z]+/, "")
      .slice(0, 100)
      .replace(/-$/, "") || "reports"
  );
}

export async function newProject(recipe: ProjectRecipe, scratch: string): Promise<Files> {
  const { title, example } = recipe;
  const [draft, name] = [join(scratch, "draft"), slugOf(title)];
  mkdirSync(draft);
  if (example) cpSync(ownPath(`dist/starters/${example}`), draft, { recursive: true });
  else await startFromWorld(draft, recipe);
  const drawn = await drawSketch(await loadProject(draft), {
    name: "drawn",
    count: 1,
    seed: 2,
    bbox: example || recipe.boundary ? undefined : WORLD_SKETCHES,
  });
  const ownFunctions: string[] = example
    ? readJson(draft, "project/geoprocessing.json").geoprocessingFunctions
    : [];
  write(draft, [
    ...template("project", { texts: { STACK: name } }),
    ...template("stories"),
    ...template("client", { title: "report", lines: { IMPORTS: [], CARDS: [] } }),
    ...Object.entries({
      "package.json": manifestFor(name),
      "examples/features/drawn.json": drawn,
      "project/i18n.json": { localNamespace: "translation", remoteContext: name },
      "project/geoprocessing.json": {
        title,
        geoprocessingFunctions: [...ownFunctions, "src/functions/markers.ts"],
        preprocessingFunctions: PREPROCESSORS.map(
          (preprocessor) => `src/functions/${preprocessor}.ts`,
        ),
        clients: [{ name: "Report", source: "src/clients/Report.tsx" }],
      },
    }),
  ]);
  await installBase(draft, (await import("@gp/react/languages")).baseTranslations);
  await extractStrings(draft);
  rmSync(join(draft, ".gp"), { recursive: true, force: true });
  return new Map([...filesUnder(draft), ...vendoredPackages(scratch)]);
}

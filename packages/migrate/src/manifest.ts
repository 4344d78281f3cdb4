/** `package.json`: gp in place of SeaSketch, with the packages that came along with that undeclared. */
import { isBuiltin } from "node:module";
import type { JSONPath } from "jsonc-parser";
import type { Draft } from "./draft.js";
import { UPSTREAM } from "./entries.js";
import { editJson, readJson } from "./json.js";
import { type Dependent, LISTS, Lock } from "./lock.js";
import { moveScripts } from "./scripts.js";

const FILE = "package.json";

type Ranges = Record<string, string>;

export type Manifest = Dependent & {
  scripts?: Ranges;
  keywords?: string[];
};

/** Where a package is first needed, and whether only for development. */
export type Needs = Map<string, { file: string; isForTools: boolean }>;

/** The oldest that gp works with. A project on an older major version is raised to it. */
const FLOORS: Ranges = {
  react: "^18.3.1",
  "react-dom": "^18.3.1",
  i18next: "^23.14.0",
  "react-i18next": "^15.7.4",
  geoblaze: "^2.8.0",
  typescript: "^5.5.4",
  "@types/node": "^20.19.0",
  "@types/react": "^18.3.5",
  "@types/react-dom": "^18.3.0",
};

/** For what the lock file lacks: the ranges of SeaSketch 7.0.2, and current tools. */
const DEFAULTS: Ranges = Object.fromEntries(
  `@aws-sdk/client-lambda@^3.637.0 @popperjs/core@^2.11.8 @storybook/manager-api@^8.2.9
   @storybook/theming@^8.2.9 @styled-icons/bootstrap@^10.47.0 @testing-library/react@^16.0.1
   @turf/turf@^7.1.0 @types/fs-extra@^11.0.4 @types/geobuf@^3.0.4 @types/geojson@^7946.0.14
   @types/lodash@^4.17.7 @types/pbf@^3.0.5 @types/react-table@^7.7.20 @types/uuid@^10.0.0
   @vitejs/plugin-react@^4.3.1 aws-sdk@^2.1399.0 classnames@^2.5.1 commander@^12.1.0 flatbush@^3.3.0
   flatgeobuf@^3.36.0 fs-extra@^11.2.0 geobuf@^3.0.2 geojson-antimeridian-cut@^0.1.0 georaster@^1.6.0
   globby@^14.0.2 http-server@^14.1.1 jsdom@^25.0.0 lodash@^4.17.21 node-fetch@^3.3.2 pbf@^3.2.1
   polygon-clipping@^0.15.7 proj4@^2.12.0 rbush@^3.0.1 react-error-boundary@^4.0.13
   react-popper@^2.3.0 react-table@^7.8.0 request@^2.88.2 start-server-and-test@^2.0.5
   styled-components@^6.1.13 threads@^1.7.0 ts-node@^10.9.1 tsx@^4.19.0 type-fest@^4.26.0
   union-subdivided-polygons@^0.9.1 uuid@^10.0.0 vite-plugin-node-polyfills@^0.22.0 zod@^3.23.8
   zx@^8.1.5 vitest@^3.2.4`
    .split(/\s+/)
    .map((one) => one.split(/(?<=.)@/)),
);

const NEW_STORYBOOK: Ranges = { storybook: "^9.1.21", "@storybook/react-vite": "^9.1.21" };
const FOR_PAGES = ["react", "react-dom", "i18next", "react-i18next"];
const FOR_TOOLS = ["typescript", "vitest", "@types/node", "@types/geojson"];
const COMMAND = /(?<![\w/-])(tsx|ts-node|http-server|start-server-and-test|zx)(?= )/g;

const majorOf = (range: string): number => Number(/^[\^~>=v\s]*(\d+)/.exec(range)?.[1]);

export function packageOf(path: string): string | undefined {
  if (isBuiltin(path) || /^(@gp\/|geojson$)/.test(path)) return undefined;
  const name = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(path)?.[0];
  return name === UPSTREAM ? undefined : name;
}

/** The major version of SeaSketch that the project declares, if any. One that cannot be told counts as 7. */
export function upstreamMajor(manifest: Manifest): number | undefined {
  const range = LISTS.map((list) => manifest[list]?.[UPSTREAM]).find(Boolean);
  if (range === undefined) return undefined;
  return Number.isNaN(majorOf(range)) ? 7 : majorOf(range);
}

export interface ManifestPlan {
  major: number;
  needs: Needs;
  /** The ranges of gp's own packages. */
  own: Ranges;
  hasNewStorybook: boolean;
}

function dependencyEdits(
  draft: Draft,
  lock: Lock,
  manifest: Manifest,
  { major, needs, own, hasNewStorybook }: ManifestPlan,
  scripts: string[],
): [JSONPath, unknown][] {
  const listOf = (name: string): (typeof LISTS)[number] | undefined =>
    LISTS.find((list) => manifest[list]?.[name]);
  const turf = major < 7 ? "^6.5.0" : "^7.1.0";
  const rangeOf = (name: string): string | undefined =>
    lock.rangeOf(name) ?? FLOORS[name] ?? (name.startsWith("@turf/") ? turf : DEFAULTS[name]);
  const isTooOld = (name: string, range: string): boolean =>
    Object.hasOwn(FLOORS, name) && majorOf(range) < majorOf(FLOORS[name]);

  const wanted: Needs = new Map(needs);
  for (const name of FOR_PAGES) wanted.set(name, { file: FILE, isForTools: false });
  const types = [...wanted.keys()].map((name) => `@types/${name.replace(/^@(.*)\//, "$1__")}`);
  const commands = scripts.flatMap((script) => script.match(COMMAND) ?? []);
  for (const name of [...FOR_TOOLS, ...commands, ...types.filter(rangeOf)])
    if (!wanted.has(name)) wanted.set(name, { file: FILE, isForTools: true });

  const edits = new Map<string, [JSONPath, unknown]>();
  const set = (name: string, range: string, isForTools = false): void => {
    const list = listOf(name) ?? (isForTools ? "devDependencies" : "dependencies");
    edits.set(name, [[list, name], range]);
  };
  for (const [name, { file, isForTools }] of wanted) {
    if (listOf(name)) continue;
    const range = rangeOf(name);
    const isBelow = range?.localeCompare(FLOORS[name] ?? "", "en", { numeric: true }) === -1;
    if (range) set(name, isBelow ? FLOORS[name] : range, isForTools);
    else draft.note(file, name, `package.json lacks ${name}. If this file is used, install it.`);
  }
  for (const list of LISTS) {
    for (const [name, range] of Object.entries(manifest[list] ?? {}))
      if (isTooOld(name, range)) set(name, FLOORS[name]);
    if (manifest[list]?.[UPSTREAM]) edits.set(list, [[list, UPSTREAM], undefined]);
  }
  for (const [name, range] of Object.entries(own)) set(name, range);
  for (const [name, range] of Object.entries(hasNewStorybook ? NEW_STORYBOOK : {}))
    set(name, range, true);
  return [...edits.values()];
}

export function moveManifest(draft: Draft, manifest: Manifest, plan: ManifestPlan): void {
  const moved = moveScripts(manifest.scripts ?? {});
  const scripts = Object.values({ ...manifest.scripts, ...Object.fromEntries(moved) });
  const lock = new Lock(draft);
  const edits = dependencyEdits(
    draft,
    lock,
    manifest,
    plan,
    scripts.map((text) => text ?? ""),
  );
  const replaced = edits.flatMap(([[, name], range]) =>
    range === lock.rangeOf(`${name}`) && range ? [] : `${name}`,
  );
  if (manifest.keywords?.includes(UPSTREAM))
    edits.push([["keywords"], manifest.keywords.filter((word) => word !== UPSTREAM)]);
  editJson(draft, FILE, edits, "packages");
  editJson(
    draft,
    FILE,
    [...moved].map(([name, text]) => [["scripts", name], text]),
    "scripts",
  );
  lock.prune(readJson<Manifest>(draft, FILE) ?? {}, replaced);
  const gone = [...moved].flatMap(([name, text]) => (text ? [] : name));
  const hosting = gone.includes("deploy")
    ? " To deploy, choose a server or AWS, as docs/service.md tells."
    : "";
  if (gone.length > 0)
    draft.note(FILE, '"scripts"', `These scripts are gone: ${gone.join(", ")}.${hosting}`);
}

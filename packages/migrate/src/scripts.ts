/** A project's npm scripts, with gp's commands in place of SeaSketch's. */
import { UPSTREAM } from "./entries.js";

const COMMANDS: Record<string, string> = {
  test: "vitest run",
  "build:client": "gp build:client",
  "build:lambda": "gp build:lambda",
  "start:client": "gp dev",
  "create:client": "gp create:client",
  "create:function": "gp create:function",
  "create:report": "gp create:report",
  "import:data": "gp data:import",
  "reimport:data": "gp data:reimport",
  "publish:data": "gp data:publish",
  "precalc:data": "gp precalc",
  "precalc:data:clean": "gp precalc",
  storybook: "storybook dev",
  "start-storybook": "storybook dev",
};

/** Whole scripts that ran code which was copied into the project, by what they mention. */
const COPIED: [RegExp, string][] = [
  [/translationExtract|extractExtraTerms/, "gp translation:extract"],
  [/publishTerms/, "gp translation:publish"],
  [/importTerms/, "gp translation:import"],
  [/translationInstall|i18n\/baseLang/, "gp translation:install"],
];

const CALL = /(?:TEST_ROOT=\S+ )?(?:npx )?(?<![\w/@.-])geoprocessing ([\w:-]+)/g;
const WORD = String.raw`'[^']*'|"[^"]*"|[^\s'"]+`;
/** A server for `data/dist`, which gp's commands do not need, around a command or a script's name. */
const WITH_DATA = new RegExp(
  String.raw`start-server-and-test (?:start[:-]data|["']http-server data/dist[^"']*["']) \S+ (${WORD})`,
  "g",
);

/** Undefined if gp has nothing like it. */
function moveScript(script: string): string | undefined {
  const copied = COPIED.find(([pattern]) => pattern.test(script));
  if (copied) return copied[1];
  const isGone = [...script.matchAll(CALL)].some(([, name]) => !Object.hasOwn(COMMANDS, name));
  if (isGone || script.includes(UPSTREAM) || /storybookInstall/.test(script)) return undefined;
  return script
    .replace(WITH_DATA, (_all, inner) =>
      /^["']/.test(inner) ? inner.slice(1, -1) : `npm run ${inner} --`,
    )
    .replace(CALL, (_all, name) => COMMANDS[name])
    .replace(/ --runInBand\b/g, "")
    .replace(/--group=smoke\b/g, "Smoke")
    .replace(/--group=unit\b/g, '--exclude "**/*Smoke.test.*"');
}

/** The new text of each script that changes, or undefined for one that goes. */
export function moveScripts(scripts: Record<string, string>): Map<string, string | undefined> {
  const moved = new Map(Object.entries(scripts).map(([name, text]) => [name, moveScript(text)]));
  // Installing must not rewrite the project's translations.
  if (/^npm run \S*translation\S*$/.test(scripts.prepare ?? "")) moved.set("prepare", undefined);
  const runsRemoved = (text = ""): boolean =>
    [...text.matchAll(/npm run ([\w:-]+)/g)].some(
      ([, name]) => name in scripts && !moved.get(name),
    );
  for (let size = 0; size < moved.size; size++)
    for (const [name, text] of moved) if (runsRemoved(text)) moved.set(name, undefined);
  return new Map([...moved].filter(([name, text]) => text !== scripts[name]));
}

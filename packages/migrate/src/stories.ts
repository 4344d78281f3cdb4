/** Stories, and the Storybook that shows them. */
import { posix } from "node:path";
import type { Draft } from "./draft.js";
import { isUpstream } from "./entries.js";
import type { Source } from "./source.js";

const STEP = "stories";
const HELPER = "src/exampleStory";
const STYLES = 'import "@gp/react/styles.css";\n';

const HELPER_CODE = `import { createReportDecorator } from "@gp/react/compat";

const sketches = import.meta.glob<any>("../examples/sketches/*.json", { eager: true, import: "default" });
const outputs = import.meta.glob("../examples/output/*/*.json", { eager: true, import: "default" });

/** A story of the example sketch with this name, from its results in examples/output. */
export function exampleStory(name: string) {
  const sketch = Object.values(sketches).find((one) => one.properties?.name === name);
  const childProperties = sketch?.features?.map((member: any) => member.properties);
  const exampleOutputs = Object.entries(outputs)
    .map(([path, results]) => ({ path: path.slice(0, -".json".length).split("/"), results }))
    .filter(({ path }) => path[3] === name)
    .map(({ path, results }) => ({ functionName: path[4], sketchName: name, results }));
  const sketchProperties = { ...sketch?.properties, childProperties };
  return { name, decorators: [createReportDecorator({ sketchProperties, exampleOutputs })] };
}
`;

const MAIN = `export default {
  framework: "@storybook/react-vite",
  stories: ["../src/**/*.stories.@(js|jsx|ts|tsx)"],
  core: { disableTelemetry: true },
};
`;

/** The names of the example sketches that have recorded results. */
function exampleNames(draft: Draft): string[] {
  const recorded = new Set(draft.list("examples/output").map((file) => file.split("/")[2]));
  const sketches = draft.list("examples/sketches").map((file) => draft.read(file) ?? "");
  return [...recorded].filter((name) =>
    sketches.some((text) => text.includes(JSON.stringify(name))),
  );
}

/** Turns a lone call of `registerExampleStories`, which Storybook can no longer follow, into stories. */
export function rewriteExampleStories(source: Source, draft: Draft): void {
  const [call, ...others] = source
    .all("CallExpression")
    .filter(({ callee }) => source.textOf(callee) === "registerExampleStories");
  const statement = call && source.parents.get(call);
  const imported = source
    .all("ImportDeclaration")
    .find(
      ({ source: from, specifiers }) =>
        isUpstream(from.value) &&
        specifiers.map(({ local }) => local.name).join() === "registerExampleStories",
    );
  const isPlain =
    statement?.type === "ExpressionStatement" &&
    source.parents.get(statement) === source.program &&
    others.length === 0 &&
    source.all("ExportDefaultDeclaration").length === 0;
  if (!imported || !isPlain || call.arguments.length !== 2) return;
  const [title, component] = call.arguments.map((one) => source.textOf(one));
  const helper = posix.relative(posix.dirname(source.file), HELPER).replace(/^(?!\.)/, "./");
  const stories = exampleNames(draft).map(
    (name, i) => `export const Example${i + 1} = exampleStory(${JSON.stringify(name)});`,
  );
  const meta = `export default { title: ${title}, component: ${component} };`;
  source.replace(imported, `import { exampleStory } from "${helper}.js";`, STEP);
  source.replace(statement, [meta, "", ...stories].join("\n"), STEP);
  draft.write(`${HELPER}.ts`, HELPER_CODE, STEP);
}

/** Gives Storybook gp's styles, and a configuration if the project had SeaSketch's. Says if it did that. */
export function configureStorybook(draft: Draft, files: readonly string[]): boolean {
  if (!files.some((file) => /[.-]stories\.[jt]sx?$/.test(file))) return false;
  const find = (name: string): string | undefined =>
    files.find((file) => file.startsWith(`.storybook/${name}.`));
  const preview = find("preview") ?? ".storybook/preview.js";
  const text = draft.read(preview) ?? "";
  const styles = text.includes("\r\n") ? STYLES.replace("\n", "\r\n") : STYLES;
  if (!text.includes("@gp/react/styles.css"))
    draft.write(preview, text.replace(/^\ufeff?/, `$&${styles}`), STEP);
  if (find("main")) return false;
  draft.write(".storybook/main.mjs", MAIN, STEP);
  return true;
}

// The packages of the workspace. Importing this makes its root the current folder.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { pnpm } from "./pnpm.mjs";
import { runIfChanged } from "./stamps.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const siblingsOf = ({ manifest }) =>
  Object.keys(manifest.dependencies).filter((name) => name.startsWith("@gp/")).length;

/** Each comes after those that it depends on: core, the libraries, then the CLI. */
export const packages = readdirSync("packages")
  .map((name) => {
    const folder = join("packages", name);
    return { name, folder, manifest: JSON.parse(readFileSync(join(folder, "package.json"))) };
  })
  .sort((a, b) => siblingsOf(a) - siblingsOf(b));

export const within = (name) => packages.map(({ folder }) => join(folder, name));

export function install() {
  runIfChanged("install", ["pnpm-lock.yaml", "pnpm-workspace.yaml"], within("node_modules"), () => {
    console.error("Setting up: install");
    pnpm(
      "install",
      "--frozen-lockfile",
      "--config.confirmModulesPurge=false",
      "--prod=false",
      "--loglevel=error",
    );
  });
}

/** Calls `build` for each package that has changed since the last such call. */
export function forEachChanged(build) {
  for (const one of packages) {
    const inputs = ["internal", one.folder, ...(one.name === "cli" ? ["examples/fiji"] : [])];
    runIfChanged(`quick-${one.name}`, inputs, [join(one.folder, "dist")], () => build(one));
  }
}

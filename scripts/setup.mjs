// Installs and builds the workspace, doing only what is out of date. It needs only Node and npm.
import { pnpm } from "./pnpm.mjs";
import { runIfChanged } from "./stamps.mjs";
import { forEachChanged, install, packages, within } from "./workspace.mjs";

const shared = ["pnpm-lock.yaml", "tsconfig.json", "scripts", "internal", "examples/fiji"];

install();
runIfChanged("build", [...shared, ...packages.map(({ folder }) => folder)], within("dist"), () => {
  console.error("Setting up: build");
  pnpm("--recursive", "--filter=./packages/*", "--loglevel=error", "run", "build");
  // A quick build now has nothing to do.
  forEachChanged(() => undefined);
});

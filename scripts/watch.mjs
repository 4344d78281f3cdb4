// Builds the ES modules of each package that changes, without types or CommonJS. --once does not wait for more.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { stampOf } from "./stamps.mjs";
import { forEachChanged, install } from "./workspace.mjs";

const POLL_MS = 500;
const isOnce = process.argv.includes("--once");

function build({ name, folder, manifest }) {
  // The next full build must not take these files for its own.
  rmSync(stampOf("build"), { force: true });
  const PATH = [resolve("node_modules/.bin"), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH, GP_BUILD: "quick" };
  try {
    execSync(manifest.scripts.build, { cwd: folder, env, stdio: ["ignore", "ignore", 2] });
    console.error(`Built ${name}`);
  } catch {
    console.error(`${name} does not build`);
    if (isOnce) process.exit(1);
  }
}

do {
  install();
  forEachChanged(build);
} while (!isOnce && (await setTimeout(POLL_MS, true)));

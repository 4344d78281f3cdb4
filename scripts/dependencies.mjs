// Writes every package's dependencies into the root's list, which is all that an install from git reads.
import { readFileSync, writeFileSync } from "node:fs";
import { pnpm } from "./pnpm.mjs";
import { packages } from "./workspace.mjs";

const needed = packages
  .flatMap(({ manifest }) => Object.entries(manifest.dependencies))
  .filter(([name]) => !name.startsWith("@gp/"))
  .sort(([a], [b]) => (a < b ? -1 : Number(a > b)));
const root = JSON.parse(readFileSync("package.json", "utf8"));
root.dependencies = Object.fromEntries(needed);
writeFileSync("package.json", `${JSON.stringify(root, null, 2)}\n`);
pnpm("install", "--no-frozen-lockfile", "--config.confirmModulesPurge=false", "--loglevel=error");

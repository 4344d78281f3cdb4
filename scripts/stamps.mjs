// Tells whether a step's inputs have changed since it last ran.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const NOT_INPUTS = ["node_modules", "dist", "test", "storybook-static", ".gp", "derived"];

function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !NOT_INPUTS.includes(name) && !/\.(test|generated)\.ts$/.test(name))
    .flatMap((name) => filesUnder(join(path, name)));
}

export const stampOf = (step) => join("node_modules", `.gp-${step}`);

/** Calls `run` unless the outputs exist and came from these inputs. A step that throws is not stamped. */
export function runIfChanged(step, inputs, outputs, run) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder).sort())
    hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = stampOf(step);
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === digest) return;
  run();
  writeFileSync(stamp, digest);
}

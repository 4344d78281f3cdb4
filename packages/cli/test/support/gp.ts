import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { loadProject } from "@gp/core/node";
import { zipSync } from "fflate";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "../../../core/test/support/files.js";

export const GP = join(ROOT, "packages/cli/bin/gp.js");

/** Runs the built command. The promise also has the `child`, for tests that signal it. */
export function gp(cwd, ...args) {
  const child = spawn(process.execPath, [GP, ...args.flat(2).map(String)], { cwd });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  return Object.assign(
    once(child, "close").then(([status]) => ({ ...output, status })),
    { child },
  );
}

export async function succeed(cwd, ...args) {
  const result = await gp(cwd, ...args);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

/** The command must end with one line that matches, and leave its folder as it was. */
export async function refuse(cwd, args, message) {
  const before = snapshot(cwd);
  const { status, stderr, stdout } = await gp(cwd, args);
  expect(stderr).toMatch(message);
  expect(stderr.replace(/^(warning:| *\d+%) .*\n/gm, "")).toMatch(/^gp: .*\n$/);
  expect([status, stdout]).toEqual([1, ""]);
  expect(snapshot(cwd)).toEqual(before);
}

export function emptyFolder(scratch, name = "côte nord") {
  const folder = scratch.path(name);
  mkdirSync(folder);
  return folder;
}

/** Every file and folder, with a digest of each file. */
export const snapshot = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => {
      const path = join(folder, name);
      return statSync(path).isFile()
        ? `${name} ${createHash("sha1").update(readFileSync(path)).digest("hex")}`
        : name;
    });

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

export const zipFolder = (folder, prefix = "", more = {}) =>
  zipSync({
    ...Object.fromEntries(
      readdirSync(folder).map((name) => [prefix + name, readFileSync(join(folder, name))]),
    ),
    ...more,
  });

/** The value of each class of a metric group in a sketch. */
export async function valuesIn(folder, metricId, sketch) {
  const { metrics } = await (await loadProject(folder)).analyze(sketch, { metricIds: [metricId] });
  return Object.fromEntries(
    metrics
      .filter((metric) => metric.metricId === metricId && !metric.groupId)
      .map(({ classId, value }) => [classId, value]),
  );
}

/** Starts a command that runs until it is stopped, and waits for its first line. */
export async function start(project, ...args) {
  const ended = gp(project, args);
  onTestFinished(async () => {
    ended.child.kill(args[0] === "dev" ? "SIGTERM" : "SIGKILL");
    await ended;
  });
  const [line] = await Promise.race([
    once(ended.child.stdout, "data"),
    ended.then(({ stderr }) => Promise.reject(new Error(stderr))),
  ]);
  const stop = (signal) => {
    ended.child.kill(signal);
    return ended;
  };
  return { url: /http\S+/.exec(line)?.[0], pid: ended.child.pid, stop };
}

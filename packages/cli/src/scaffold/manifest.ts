/** A project's `package.json`, and the packages that it needs. */
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { GpError } from "@gp/core";
import own from "../../package.json" with { type: "json" };
import { type Files, jsonText, ownPath } from "./templates.js";

const PACKAGES = [
  "core",
  "data",
  "react",
  "adapter-express",
  "adapter-lambda",
  "i18n-poeditor",
  "migrate",
  "cli",
];
const SHARED = ["@turf/turf", "express", "i18next", "react", "react-dom", "react-i18next"] as const;
/** Such a version is on no registry, so the project gets its own copy of each package. */
const IS_UNPUBLISHED = own.version === "0.0.0";

const tarballOf = (name: string): string => `gp-${name}-${own.version}.tgz`;

/** gp's packages, as a project depends on them. */
export const ownRanges = (): Record<string, string> =>
  Object.fromEntries(
    PACKAGES.map((name) => [
      `@gp/${name}`,
      IS_UNPUBLISHED ? `file:vendor/${tarballOf(name)}` : `^${own.version}`,
    ]),
  );

export function manifestFor(name: string): object {
  // The CLI also accepts older releases, for the sake of projects that have moved.
  const shared = SHARED.map((one) => [one, own.dependencies[one].replace(/.*\|\| /, "")]);
  return {
    name,
    private: true,
    type: "module",
    scripts: {
      dev: "gp dev",
      start: "gp build:client && node deploy/express.mjs",
      test: "vitest run",
      typecheck: "tsc",
      storybook: "storybook dev",
      deploy: "gp build:lambda && cdk deploy --outputs-file .gp/outputs.json",
    },
    dependencies: { ...ownRanges(), ...Object.fromEntries(shared) },
    devDependencies: {
      "@storybook/react-vite": "^9.1.21",
      "@types/node": "^20.19.0",
      "@types/react": own.devDependencies["@types/react"],
      "@types/react-dom": own.devDependencies["@types/react-dom"],
      storybook: "^9.1.21",
      typescript: "~5.9.3",
      vite: "^7.3.0",
      vitest: "^4.1.0",
    },
  };
}

function stagePackage(name: string, scratch: string): void {
  const folder =
    name === "cli"
      ? ownPath(".")
      : dirname(createRequire(import.meta.url).resolve(`@gp/${name}/package.json`));
  const text = readFileSync(join(folder, "package.json"), "utf8").replaceAll(
    '"workspace:^"',
    `"^${own.version}"`,
  );
  const { scripts: _scripts, devDependencies: _tools, ...manifest } = JSON.parse(text);
  mkdirSync(join(scratch, name));
  writeFileSync(join(scratch, name, "package.json"), jsonText(manifest));
  for (const path of [...manifest.files, "README.md", "LICENSE"])
    if (existsSync(join(folder, path)))
      cpSync(join(folder, path), join(scratch, name, path), { recursive: true });
}

/** The running packages as tarballs in `vendor/`, unless a registry has them. */
export function vendoredPackages(scratch: string): Files {
  if (!IS_UNPUBLISHED) return new Map();
  for (const name of PACKAGES) stagePackage(name, scratch);
  try {
    // npm is a batch file on Windows.
    const options = { cwd: scratch, stdio: "pipe", shell: process.platform === "win32" } as const;
    execFileSync(
      "npm",
      [
        "pack",
        "--offline",
        "--silent",
        "--no-update-notifier",
        ...PACKAGES.map((name) => `./${name}`),
      ],
      options,
    );
  } catch (cause) {
    throw new GpError(
      "WRITE_FAILED",
      "npm could not pack gp's packages for the project. Check that npm is installed.",
      { cause },
    );
  }
  return new Map(
    PACKAGES.map((name) => [
      `vendor/${tarballOf(name)}`,
      readFileSync(join(scratch, tarballOf(name))),
    ]),
  );
}

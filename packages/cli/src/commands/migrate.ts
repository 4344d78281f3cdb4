import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { createClient, GpError, type ServiceClient } from "@gp/core";
import type { Comparison, Difference } from "@gp/migrate";
import { type Command, Option } from "commander";
import { withScratch } from "gp-internal/files";
import { countOf } from "gp-internal/words";
import { printError, say, withProgress } from "../output/status.js";
import { alignColumns } from "../output/text.js";
import { ownRanges, vendoredPackages } from "../scaffold/manifest.js";
import type { Files } from "../scaffold/templates.js";
import { type ProjectFlags, projectOption } from "./options.js";
import { enterProject } from "./serve.js";

interface MigrateFlags extends ProjectFlags {
  dryRun?: boolean;
  force?: boolean;
  compare?: boolean;
}

async function move({ project, dryRun, force }: MigrateFlags): Promise<void> {
  const { migrateProject } = await import("@gp/migrate");
  const files = (): Promise<Files> => withScratch(async (scratch) => vendoredPackages(scratch));
  const packages = { ranges: ownRanges(), files };
  const { changes, notes } = await migrateProject(project, { dryRun, force, packages }).catch(
    (error: Error) => {
      error.message = error.message.replace(/or force it\.$/, "or pass --force.");
      throw error;
    },
  );
  for (const { file, steps } of changes) say(`${file}: ${steps.join(", ")}`);
  const count = countOf(changes.length, "file");
  if (changes.length === 0) say("Nothing to change.");
  else if (dryRun) say(`Would change ${count}. Nothing was written.`);
  else say(`Changed ${count}. Next: npm install, then npx gp migrate --compare.`);
  process.stdout.write(notes.length > 0 ? "\nLeft for you:\n" : "Nothing is left for you.\n");
  for (const { file, line, message } of notes) say(`${file}:${line}: ${message}`);
}

function sizeOf({ recorded, now }: Difference): number {
  if (typeof recorded !== "number" || typeof now !== "number") return Infinity;
  return Math.abs(now - recorded) / Math.max(Math.abs(now), Math.abs(recorded));
}

function cellsOf({ title, example, verdict, reasons, differences }: Comparison): string[] {
  const [largest] = differences.toSorted((a, b) => sizeOf(b) - sizeOf(a) || 0);
  const [was, is] = [largest?.recorded, largest?.now].map(
    (value) => JSON.stringify(value)?.slice(0, 60) ?? "absent",
  );
  const more = differences.length > 1 ? `, and ${differences.length - 1} more` : "";
  const change = largest ? [`${largest.path || "the result"} was ${was}, is ${is}${more}`] : [];
  const details = verdict === "changed" ? change : [...reasons, ...change];
  const words = verdict === "explained" ? "changed for a documented reason" : verdict;
  return [title, example, words, details.join("; ")];
}

async function compare(given: MigrateFlags): Promise<void> {
  const { project } = enterProject(given);
  const [{ compareOutputs }, { createRouter }, { default: express }] = await Promise.all([
    import("@gp/migrate"),
    import("@gp/adapter-express"),
    import("express"),
  ]);
  let loads = true;
  const rows = await withScratch(async (scratch) => {
    const stops: (() => unknown)[] = [];
    const start = async (coverage: string): Promise<ServiceClient<unknown>> => {
      process.env.GP_COVERAGE = coverage;
      const router = await createRouter({
        project,
        tasksFolder: join(scratch, coverage),
        corsOrigins: [],
        onError: () => undefined,
        onLoadError(error) {
          if (loads) printError(error.message);
          loads = false;
        },
      });
      const server = express().use(router).listen(0, "127.0.0.1");
      stops.push(
        () => router.close({ graceSeconds: 0 }),
        () => server.close().closeAllConnections(),
      );
      await once(server, "listening");
      return createClient(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    };
    try {
      const service = await start("exact");
      let second: Promise<ServiceClient<unknown>> | undefined;
      const withWholeCells = (): Promise<ServiceClient<unknown>> => (second ??= start("center"));
      return await withProgress((onProgress) =>
        compareOutputs(project, { service, withWholeCells, onProgress }),
      );
    } finally {
      for (const stop of stops) await stop();
    }
  });
  const heading = ["Function", "Example", "Result", "Detail"];
  process.stdout.write(`${alignColumns([heading, ...rows.map(cellsOf)], heading.length)}\n\n`);
  const [equal, explained, changed, failed, skipped] = (
    ["equal", "explained", "changed", "failed", "skipped"] as const
  ).map((verdict) => rows.filter((row) => row.verdict === verdict).length);
  say(
    `${equal} equal, ${explained} changed for a documented reason, ${changed} changed, ${failed} failed, ${skipped} skipped.`,
  );
  if (changed + failed > 0 || skipped === rows.length || !loads)
    throw new GpError(
      "FUNCTION_FAILED",
      "Not every result is shown to hold. Look into those above.",
    );
}

export function addMigrate(program: Command): void {
  program
    .command("migrate")
    .description("move a SeaSketch geoprocessing project to gp")
    .addOption(projectOption())
    .option("--dry-run", "list the changes, and write nothing")
    .option("--force", "go ahead though there are uncommitted changes")
    .addOption(
      new Option(
        "--compare",
        "after the move, set each function's results beside examples/output",
      ).conflicts(["dryRun", "force"]),
    )
    .action((flags: MigrateFlags) => (flags.compare ? compare(flags) : move(flags)));
}

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { GpError } from "@gp/core";
import type { Command } from "commander";
import { buildClient, clientFolder } from "../client/build.js";
import { printWarnings, say, withProgress } from "../output/status.js";
import { hostOriginOption } from "./dev.js";
import { type ProjectFlags, projectOption } from "./options.js";

const OUTPUTS_FILE = ".gp/outputs.json";

async function build(flags: ProjectFlags & { hostOrigin?: string[] }): Promise<void> {
  const { buildLambda } = await import("@gp/adapter-lambda/build");
  const { functions, warnings } = await buildLambda(flags);
  await buildClient(flags.project, clientFolder(flags.project), flags.hostOrigin);
  printWarnings(warnings);
  for (const { name, memory, timeout, titles, bytes } of functions) {
    const runs = titles.length > 0 ? `; runs ${titles.join(", ")}` : "";
    say(`${name}: ${memory} MB, ${timeout} s, ${(bytes / 1e6).toFixed(1)} MB of code${runs}`);
  }
  process.stdout.write("Built .gp/lambda and .gp/client, which the CDK construct deploys.\n");
}

/** From the file that `cdk deploy --outputs-file` writes. */
function deployedBucket(project: string): string {
  const path = join(project, OUTPUTS_FILE);
  const outputs = existsSync(path) ? readFileSync(path, "utf8") : "";
  const buckets = [...outputs.matchAll(/"\w*DataBucketName\w*": *"([^"]+)"/g)];
  if (buckets.length === 1) return buckets[0][1];
  throw new GpError(
    "INVALID_ARGUMENT",
    `${OUTPUTS_FILE} names ${buckets.length} data buckets. Give --bucket, or deploy with --outputs-file ${OUTPUTS_FILE}.`,
  );
}

async function publish(
  flags: ProjectFlags & { bucket?: string; region?: string; endpoint?: string },
): Promise<void> {
  const { project, bucket = deployedBucket(project), region, endpoint } = flags;
  const { publishData } = await import("@gp/adapter-lambda/build");
  const client = { ...(region && { region }), ...(endpoint && { endpoint, forcePathStyle: true }) };
  const { uploaded, unchanged } = await withProgress((onProgress) =>
    publishData({ project, bucket, client, onProgress }),
  );
  for (const path of uploaded) say(`Uploaded ${path}`);
  process.stdout.write(
    `${uploaded.length} uploaded, ${unchanged.length} unchanged. A stack reads the data that it was last built with.\n`,
  );
}

export function addLambda(program: Command): void {
  program
    .command("build:lambda")
    .description("bundle the project's functions and its report page for AWS")
    .addOption(projectOption())
    .addOption(hostOriginOption())
    .action(build);
  program
    .command("data:publish")
    .alias("publish:data")
    .description("upload the data files that the stack's bucket lacks")
    .addOption(projectOption())
    .option("--bucket <name>", `default: the one in ${OUTPUTS_FILE}`)
    .option("--region <name>", "default: that of your AWS profile")
    .option("--endpoint <url>", "for storage other than AWS's own")
    .action(publish);
}

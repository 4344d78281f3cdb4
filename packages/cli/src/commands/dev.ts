import { type Command, Option } from "commander";
import { withScratch } from "gp-internal/files";
import { buildClient, clientFolder } from "../client/build.js";
import { collect, openProject, type ProjectFlags, projectOption } from "./options.js";
import { enterProject, listenUntilStopped, portOption } from "./serve.js";

async function dev(given: ProjectFlags & { port: number }): Promise<void> {
  const flags = enterProject(given);
  const { createWorkbench } = await import("../workbench/server.js");
  await withScratch(async (scratch) => {
    const { app, router } = await createWorkbench(flags.project, scratch);
    await listenUntilStopped(app, router, { ...flags, host: "127.0.0.1", grace: 0 });
  });
}

async function build(flags: ProjectFlags & { hostOrigin?: string[] }): Promise<void> {
  await openProject(flags);
  await buildClient(flags.project, clientFolder(flags.project), flags.hostOrigin);
  process.stdout.write("Built .gp/client, which gp serve serves and lists in its manifest.\n");
}

export function hostOriginOption(): Option {
  return new Option(
    "--host-origin <origin>",
    "who may frame the report; can be repeated (default: SeaSketch)",
  ).argParser(collect);
}

export function addDev(program: Command): void {
  program
    .command("dev")
    .description("draw on a map of the project, and see its report follow")
    .addOption(projectOption())
    .addOption(portOption())
    .action(dev);
  program
    .command("build:client")
    .description("bundle the report page that SeaSketch shows")
    .addOption(projectOption())
    .addOption(hostOriginOption())
    .action(build);
}

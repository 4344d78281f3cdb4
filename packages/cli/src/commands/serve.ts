import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import type { CloseOptions, GpRouter } from "@gp/adapter-express";
import { GpError } from "@gp/core";
import { type Command, Option } from "commander";
import type { Express } from "express";
import { clientFolder } from "../client/build.js";
import { collect, type ProjectFlags, projectOption, toNumber } from "./options.js";

interface WorkerFlags extends ProjectFlags {
  redis?: string;
  queue?: string;
  threads?: number;
  grace?: number;
  warm?: boolean;
}

interface ServeFlags extends WorkerFlags {
  port: number;
  host: string;
  baseUrl?: string;
  reportUrl?: string;
  tasksFolder?: string;
  allowOriginUri?: string[];
  corsOrigin?: string[];
  jwksUrl?: string;
  issuer?: string;
  audience?: string;
}

/** Waits for a signal, and then for `close`. A second signal ends the process at once. */
async function untilStopped(
  flags: WorkerFlags,
  close: (options: CloseOptions) => Promise<void>,
): Promise<void> {
  const heard = new AbortController();
  await Promise.race(
    ["SIGINT", "SIGTERM"].map((name) => once(process, name, { signal: heard.signal })),
  );
  heard.abort();
  process.stderr.write("Finishing the work in progress.\n");
  await close({ graceSeconds: flags.grace });
}

/** Functions read their own files by paths from the project's folder, and threads share the current one. */
export function enterProject<F extends ProjectFlags & { tasksFolder?: string }>(flags: F): F {
  if (!statSync(flags.project, { throwIfNoEntry: false })?.isDirectory()) return flags;
  const tasksFolder = flags.tasksFolder && resolve(flags.tasksFolder);
  process.chdir(flags.project);
  return { ...flags, project: process.cwd(), tasksFolder };
}

async function serve(given: ServeFlags): Promise<void> {
  const flags = enterProject(given);
  const [{ bearerJwt, createRouter }, { default: express }] = await Promise.all([
    import("@gp/adapter-express"),
    import("express"),
  ]);
  const { jwksUrl = "", issuer = "", audience } = flags;
  const client = clientFolder(flags.project);
  const hasClient = existsSync(client);
  const router = await createRouter({
    ...flags,
    reportUrl: flags.reportUrl ?? (hasClient ? "client/" : undefined),
    allowOriginUris: flags.allowOriginUri,
    corsOrigins: flags.corsOrigin,
    authorize: jwksUrl || issuer || audience ? bearerJwt({ jwksUrl, issuer, audience }) : undefined,
  });
  const app = express().disable("x-powered-by");
  if (hasClient) app.use("/client", express.static(client, { redirect: false }));
  await listenUntilStopped(app.use(router), router, flags);
}

/** Prints the URL, and serves until a signal comes. */
export async function listenUntilStopped(
  app: Express,
  router: GpRouter,
  flags: WorkerFlags & Pick<ServeFlags, "port" | "host">,
): Promise<void> {
  const { port, host } = flags;
  const server = app.listen(port, host);
  await once(server, "listening").catch(async (cause: NodeJS.ErrnoException) => {
    await router.close();
    const reason = cause.code === "EADDRINUSE" ? "it is in use" : cause.code;
    throw new GpError(
      "INVALID_ARGUMENT",
      `Cannot listen on port ${port} of ${host}: ${reason}. Choose another.`,
    );
  });
  const stopped = untilStopped(flags, async (options) => {
    await router.close(options);
    server.close().closeAllConnections();
  });
  const name = host.includes(":") ? `[${host}]` : host;
  process.stdout.write(`Serving at http://${name}:${(server.address() as AddressInfo).port}/\n`);
  await stopped;
}

export function portOption(): Option {
  const isPort = (port: number): boolean => Number.isInteger(port) && port >= 0 && port < 65_536;
  return new Option("--port <n>", "0 takes a free one")
    .argParser(toNumber(isPort, "Ports run from 0 to 65535."))
    .default(8080);
}

async function work(flags: WorkerFlags & { redis: string }): Promise<void> {
  const worker = await (await import("@gp/adapter-express")).startWorker(enterProject(flags));
  const stopped = untilStopped(flags, worker.close);
  process.stdout.write("Waiting for tasks.\n");
  await stopped;
}

function addWorkerOptions(command: Command, needsRedis: boolean): Command {
  const redis = new Option("--redis <url>", "queue tasks in this Redis, for gp worker to run");
  return command
    .addOption(projectOption())
    .addOption(redis.env("GP_REDIS_URL").makeOptionMandatory(needsRedis))
    .option("--warm", "read the suitability regions before taking work")
    .option("--queue <name>", "keeps projects apart in one Redis (default: gp)")
    .option(
      "--threads <n>",
      "how many functions run at once (default: the cores)",
      toNumber((count) => Number.isInteger(count) && count > 0, "Give a whole number above 0."),
    )
    .option(
      "--grace <seconds>",
      "how long work may go on after a signal to stop (default: 25)",
      toNumber((seconds) => seconds >= 0 && seconds <= 86_400, "Give seconds."),
    );
}

export function addServe(program: Command): void {
  const command = program
    .command("serve")
    .description("run the project's functions as a service that SeaSketch can call")
    .addOption(portOption())
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--base-url <url>", "the service's public URL (default: from each request)")
    .option("--report-url <url>", "the report's page (default: the one from gp build:client)")
    .option("--tasks-folder <dir>", "where tasks are kept (default: .gp/tasks in the project)");
  addWorkerOptions(command, false)
    .optionsGroup("Guards:")
    .option(
      "--allow-origin-uri <origin>",
      "fetch sketches from here, though it is not public HTTPS; can be repeated",
      collect,
    )
    .option("--cors-origin <origin>", "let only these sites' pages call; can be repeated", collect)
    .option("--jwks-url <url>", "require a bearer JWT signed by one of these keys")
    .option("--issuer <issuer>", "the JWT's issuer")
    .option("--audience <audience>", "the JWT's audience")
    .action(serve);
  const worker = program
    .command("worker")
    .description("run the tasks that gp serve queues in Redis");
  addWorkerOptions(worker, true).action(work);
}

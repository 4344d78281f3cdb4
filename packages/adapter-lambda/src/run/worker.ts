/** Runs the project's functions. The project stays loaded, so a warm call finds its data cached. */
import { GpError } from "@gp/core";
import { loadProject } from "@gp/core/node";
import {
  type Call,
  type CallOptions,
  definitionsIn,
  type FunctionHost,
  failureOf,
  logFault,
  Program,
  runJob,
} from "@gp/core/service";
import pLimit from "p-limit";
import { lazy } from "../aws/resources.js";
import type { HandlerOptions, InvocationContext } from "../settings.js";
import { type CallReply, MAX_REPLY_PARCEL, type Message, Parcels } from "./messages.js";
import { projectFiles, serveDataLinks } from "./project-files.js";
import type { Stack } from "./stack.js";

type Work = Exclude<Message, { kind: "socket" }>;

/** Kept back from Lambda's limit, to store the failure of a function that runs out of time. */
const MS_TO_REPORT = 300;

export function createWorker(
  stack: Stack,
  options: HandlerOptions & { fanOut: number },
): (message: Work, context: InvocationContext) => Promise<CallReply | undefined> {
  const { deployment, resources, store, leases, onError } = stack;
  const { fanOut, limits, folder } = options;
  const loadProgram = lazy(async () => {
    if (deployment.usesCompat) process.env.GP_DATA_URL ??= await serveDataLinks(stack);
    const project = await loadProject(projectFiles(stack, folder), { limits });
    const own = options.functions ? definitionsIn([["The bundle", await options.functions()]]) : [];
    const elsewhere = deployment.catalog.functions.map(({ title }) => title);
    return new Program(project, own, { elsewhere, spreads: fanOut > 1 });
  });

  function hostFor(context: InvocationContext, parcels: Parcels): FunctionHost {
    const inTurn = pLimit(fanOut);
    const invoke = async (call: Call, callOptions: CallOptions = {}): Promise<string> => {
      if (call.version !== deployment.catalog.version)
        throw new GpError("UNAVAILABLE", "The service is being updated. Try again shortly.");
      const program = await loadProgram();
      const milliseconds = context.getRemainingTimeInMillis() - MS_TO_REPORT;
      return program.callInTime(call, { ...callOptions, milliseconds }, (next, signal) =>
        inTurn(() => {
          signal.throwIfAborted();
          return stack.invoke(next, signal, parcels);
        }),
      );
    };
    return { catalog: async () => deployment.catalog, invoke };
  }

  return async (message, context) => {
    const parcels = new Parcels(resources.tasks);
    const host = hostFor(context, parcels);
    if (message.kind === "call") {
      try {
        const result = await host.invoke(await parcels.unpackCall(message.call));
        return { result: await parcels.pack(result, MAX_REPLY_PARCEL) };
      } catch (error) {
        logFault(onError, message.call.title, error);
        return { failure: failureOf(error) };
      }
    }
    const { job } = message;
    if (!(await leases.take(job, context.getRemainingTimeInMillis()))) return undefined;
    await runJob(
      { ...job, call: await parcels.unpackCall(message.call) },
      { store, host, onError },
    );
    await leases.end(job);
    return undefined;
  };
}

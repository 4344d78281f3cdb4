/** Reading and converting run here, so that the command can show progress and be interrupted. */
import { parentPort, workerData } from "node:worker_threads";
import { GpError } from "@gp/core";
import { Ambiguity, type Workplace } from "../read/options.js";
import { readSketchFile } from "../read/sketch.js";
import { convert } from "./convert.js";
import type { JobMessage, JobRequest } from "./job.js";

export const JOBS = { convert, readSketchFile };

const send = (message: JobMessage): void => parentPort?.postMessage(message);
const { name, args, scratch, projectBox } = workerData as JobRequest;
const work: Workplace = {
  scratch,
  projectBox,
  warn: (warning) => send({ warning }),
  report: (progress) => send({ progress }),
};

try {
  send({ result: await (JOBS[name] as (...all: unknown[]) => Promise<unknown>)(...args, work) });
} catch (error) {
  // A system error, such as a full disk or a file that may not be read, names its own cause.
  const isSystem = typeof (error as NodeJS.ErrnoException).syscall === "string";
  if (!(error instanceof GpError) && !isSystem) throw error;
  const { code, message } =
    error instanceof GpError ? error : new GpError("READ_FAILED", `${(error as Error).message}.`);
  send({
    failure: { code, message, question: error instanceof Ambiguity ? error.question : undefined },
  });
}

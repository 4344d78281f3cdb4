/** Reading and converting run here, so that the caller stays responsive and can stop them. */
import { parentPort, workerData } from "node:worker_threads";
import { GpError } from "@gp/core";
import { AmbiguityError } from "../ambiguity.js";
import type { Workplace } from "../source/source.js";
import { JOBS, type JobMessage, type JobRequest } from "./jobs.js";

const send = (message: JobMessage): void => parentPort?.postMessage(message);
const { name, args, ...place } = workerData as JobRequest;
const work: Workplace = {
  ...place,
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
    failure: {
      code,
      message,
      question: error instanceof AmbiguityError ? error.question : undefined,
    },
  });
}

// The same analyses with no service: each thread takes the next sketch and calls the library.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { loadProject } from "@gp/core/node";

export function directCalls(project, threads) {
  const workers = Array.from(
    { length: threads },
    () => new Worker(new URL(import.meta.url), { workerData: project }),
  );
  return {
    async run(sketches) {
      const counter = new Int32Array(new SharedArrayBuffer(4));
      const results = [];
      const share = async (worker) => {
        worker.postMessage({ sketches, counter });
        for (const [i, json] of (await once(worker, "message"))[0]) results[i] = json;
      };
      await Promise.all(workers.map(share));
      return results;
    },
    close: () => Promise.all(workers.map((worker) => worker.terminate())),
  };
}

if (!isMainThread) {
  const project = await loadProject(workerData);
  parentPort.on("message", async ({ sketches, counter }) => {
    const results = [];
    for (let i = Atomics.add(counter, 0, 1); i < sketches.length; i = Atomics.add(counter, 0, 1))
      results.push([i, JSON.stringify(await project.analyze(sketches[i]))]);
    parentPort.postMessage(results);
  });
}

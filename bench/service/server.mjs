// The service under load. It reports its memory when its parent asks.
import { fileURLToPath } from "node:url";
import { createRouter } from "@gp/adapter-express";
import express from "express";

const [project, tasksFolder, threads] = process.argv.slice(2);
const functions = [fileURLToPath(new URL("functions.mjs", import.meta.url))];
const router = await createRouter({ project, tasksFolder, functions, threads: Number(threads) });
const server = express()
  .use(router)
  .listen(0, "127.0.0.1", () => process.send(server.address().port));

process.on("message", () => {
  globalThis.gc();
  process.send(process.memoryUsage());
});
process.on("disconnect", () => router.close().then(() => server.close().closeAllConnections()));

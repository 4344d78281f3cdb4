import { join } from "node:path";
import { createRouter, type GpRouter } from "@gp/adapter-express";
import { loadProject } from "@gp/core/node";
import { readSketchFile } from "@gp/data";
import { describeProject, readLayer } from "@gp/react/internal";
import express, { type ErrorRequestHandler, type Express } from "express";
import { buildClient } from "../client/build.js";
import { bundlePage, OWN_FOLDER } from "../client/bundle.js";
import { translationFiles } from "../client/translations.js";
import { printError, printWarnings } from "../output/status.js";

const PAGE = `
  import "@gp/react/styles.css";
  import "maplibre-gl/dist/maplibre-gl.css";
  import "@gp/react/map.css";
  import { Workbench } from "@gp/react/map";
  import { createRoot } from "react-dom/client";
  createRoot(document.getElementById("root")).render(<Workbench />);`;

const sendError: ErrorRequestHandler = (error: Error, _request, response, _next) =>
  void response.status(400).type("text").send(error.message);

/** The map, the report's page and the service, in one app. Its pages are built in `scratch`. */
export async function createWorkbench(
  project: string,
  scratch: string,
): Promise<{ app: Express; router: GpRouter }> {
  const [page, client] = ["page", "client"].map((name) => join(scratch, name));
  await bundlePage("Workbench", PAGE, OWN_FOLDER, page);
  const router = await createRouter({
    project,
    corsOrigins: [],
    onLoadError: (error) => printError(error.message),
  });
  const app = express().use("/service", router);
  app.get("/workbench/project", async (_request, response) => {
    const languages = translationFiles(project).map(([code]) => code);
    response.json(await describeProject(await loadProject(project), languages));
  });
  app.get("/workbench/layers/:id", async (request, response) => {
    response.json(await readLayer(await loadProject(project), request.params.id));
  });
  // Another site's page cannot send a PUT without asking first, and is then refused.
  app.put(
    "/workbench/sketch",
    express.raw({ type: () => true, limit: "50mb" }),
    async (request, response) => {
      const onWarning = (text: string): void => printWarnings([text]);
      const name = String(request.query.name);
      response.json(await readSketchFile(request.body ?? new Uint8Array(), { name, onWarning }));
    },
  );
  // Built for each visit, so that a reload shows an edit.
  app.get("/client/", (_request, _response, next) =>
    buildClient(project, client).then(() => next()),
  );
  app.use("/client", express.static(client)).use(express.static(page)).use(sendError);
  return { app, router };
}

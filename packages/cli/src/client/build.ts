import { resolve } from "node:path";
import { readServiceConfig } from "@gp/core/service";
import { bundlePage } from "./bundle.js";
import { translationFiles } from "./translations.js";

export function clientFolder(project: string): string {
  return resolve(project, ".gp/client");
}

/** The page that SeaSketch frames: the project's own clients, and `ProjectReport` for any other name. */
export async function buildClient(
  project: string,
  folder: string,
  hostOrigins?: readonly string[],
): Promise<void> {
  const clients = Object.entries((await readServiceConfig(project)).clientSources);
  const quote = JSON.stringify;
  const code = `
    import "@gp/react/styles.css";
    import { ProjectReport, ReportError, SeaSketchBridge } from "@gp/react";
    import { createRoot } from "react-dom/client";
    ${clients.map(([, path], i) => `import * as client${i} from ${quote(path)};`).join("\n")}
    const guarded = (module, name) => {
      const Client = module.default ?? module[name];
      return () => <ReportError><Client /></ReportError>;
    };
    const clients = { ${clients.map(([name], i) => `${quote(name)}: guarded(client${i}, ${quote(name)})`)} };
    const translations = { ${translationFiles(project).map(([language, path]) => `${quote(language)}: () => import(${quote(path)})`)} };
    createRoot(document.getElementById("root")).render(
      <SeaSketchBridge clients={clients} translations={translations} allowedOrigins={${quote(hostOrigins)}}>
        <ProjectReport />
      </SeaSketchBridge>,
    );`;
  await bundlePage("Report", code, resolve(project), folder);
}

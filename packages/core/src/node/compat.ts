/** `@gp/core/compat` under Node, where SeaSketch projects read local data while they are tested. */
import { ProjectClientBase as PortableClient } from "../compat/client.js";

export * from "../compat/index.js";

/** Internal data is read from `GP_DATA_URL`, which adapters set, or in tests from `serveProjectData`. */
export class ProjectClientBase extends PortableClient {
  override dataBucketUrl(local = false, port = Number(process.env.GP_DATA_PORT) || 8080): string {
    if (process.env.GP_DATA_URL) return process.env.GP_DATA_URL;
    return super.dataBucketUrl(local || process.env.NODE_ENV === "test", port);
  }
}

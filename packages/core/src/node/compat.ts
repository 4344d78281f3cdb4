/** `@gp/core/compat` under Node, where SeaSketch projects read local data while they are tested. */
import { ProjectClientBase as PortableClient } from "../compat/client.js";

export * from "../compat/index.js";

/** With `NODE_ENV=test`, internal data is read from this machine, as `serveProjectData` serves it. */
export class ProjectClientBase extends PortableClient {
  override dataBucketUrl(local = false, port = Number(process.env.GP_DATA_PORT) || 8080): string {
    return super.dataBucketUrl(local || process.env.NODE_ENV === "test", port);
  }
}

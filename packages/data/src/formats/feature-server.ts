/** ArcGIS and OGC API Features servers, whose layers are copied page by page. */
import { isUrl } from "gp-internal/files";
import type { Format } from "./format.js";

const ARCGIS = /^(.*\/(?:Feature|Map)Server)(?:\/(\d+)(?:\/query)?)?\/?$/i;
const OGC = /^(.*)\/collections(?:\/([^/]+)(\/items(?:\.\w+)?)?)?\/?$|^(.*\/OGCFeatureServer)\/?$/;
/** A site may keep plain files in a folder named "collections". */
const FILE = /\.(fgb|(geo|topo)?json|tiff?|cog)$/i;

function copies({ pathname }: URL): boolean {
  const [isOgc, , id = "", items] = OGC.exec(pathname) ?? [];
  return ARCGIS.test(pathname) || (isOgc !== undefined && (items !== undefined || !FILE.test(id)));
}

export const featureServer: Format = {
  name: "Feature server",
  endings: [],
  recognises: ({ path }) => isUrl(path) && copies(new URL(path)),
  copies,
  async layers(source, work) {
    const { pathname } = new URL(source.path);
    const [, service, layer] = ARCGIS.exec(pathname) ?? [];
    if (service)
      return (await import("../servers/arcgis.js")).arcGisLayers(service, layer, source, work);
    const [, root, id, , landing] = OGC.exec(pathname) ?? [];
    return (await import("../servers/ogc.js")).ogcLayers(root ?? landing, id, source, work);
  },
};

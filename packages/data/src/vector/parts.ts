/** A layer that a download has split into several files. */
import { listNames } from "gp-internal/words";
import { chooseLayer } from "../ambiguity.js";
import type { Format, VectorData, VectorLayer } from "../formats/format.js";
import type { Source, Workplace } from "../source/source.js";
import { readVector } from "./read.js";

interface Part {
  source: Source;
  format: Format;
}

/** Each part is placed by its own coordinate system. */
async function readParts(parts: [VectorLayer, Source][], work: Workplace): Promise<VectorData> {
  const read: VectorData[] = [];
  for (const [layer, source] of parts) read.push(await readVector(layer, source, work));
  return {
    features: read.flatMap(({ features }) => features),
    skipped: read.reduce((total, { skipped = 0 }) => total + skipped, 0),
    isPlaced: true,
  };
}

/** The parts as one source. `labels` are the names by which `layer` takes each alone. */
export function joinParts(parts: readonly Part[], labels: readonly string[], name: string): Part {
  async function layers(_: Source, work: Workplace): Promise<VectorLayer[]> {
    const found: [VectorLayer, Source][] = [];
    for (const { source, format } of parts)
      for (const layer of await format.layers(source, work))
        if (layer.kind === "vector") found.push([layer, source]);
    if (found.length === 0) chooseLayer(name, labels, undefined);
    return [...new Set(found.map(([layer]) => layer.name))].map((layerName) => {
      const alike = found.filter(([layer]) => layer.name === layerName);
      return {
        kind: "vector",
        name: layerName,
        details: async () => ({ ...(await alike[0][0].details?.()), extent: undefined }),
        read() {
          work.warn(
            `${name} was joined from ${parts.length} parts: ${listNames(labels)}. Give one of these as \`layer\` to take it alone.`,
          );
          return readParts(alike, work);
        },
      };
    });
  }
  const [{ source, format }] = parts;
  const bytes = parts.reduce((total, part) => total + part.source.bytes, 0);
  // With no ending, the first part is never taken as it is, in place of them all.
  return { source: { ...source, name, ending: "", bytes }, format: { ...format, layers } };
}

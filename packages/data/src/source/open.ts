import { chooseLayer } from "../ambiguity.js";
import type { Layer } from "../formats/format.js";
import type { ReadOptions } from "../options.js";
import { type Located, locate, type Staged } from "./locate.js";
import type { Workplace } from "./source.js";

export interface Opened extends Located {
  layer: Layer;
}

/** The layer that the options name, or else the file's only or default one. */
export function layerOf(layers: readonly Layer[], { source, prefix = "" }: Located): Layer {
  const wanted = source.options.layer;
  const whole = layers.find(({ name }) => name === undefined);
  if (whole && (wanted === undefined || layers.length === 1)) return whole;
  const chosen = chooseLayer(
    source.name,
    layers.flatMap(({ name }) => (name === undefined ? [] : prefix + name)),
    wanted === undefined ? wanted : prefix + wanted,
  );
  return layers.find(({ name }) => name === chosen.slice(prefix.length)) as Layer;
}

export async function openLayer(
  input: Staged,
  options: ReadOptions,
  work: Workplace,
): Promise<Opened> {
  const located = await locate(input, options, work);
  return { ...located, layer: layerOf(await located.format.layers(located.source, work), located) };
}

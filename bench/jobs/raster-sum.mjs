import { once } from "node:events";
import { createReadStream, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { densify, readSketch, zonesOf } from "./inputs.mjs";

const EASE_GRID = "+proj=cea +lat_ts=30 +datum=WGS84";

/** geoblaze reads only the blocks that it needs from a URL, but decodes all of a buffer. */
async function serve(path) {
  const { size } = statSync(path);
  const server = createServer((request, response) => {
    const [, from, to] = /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? "") ?? [0, 0, size];
    if (request.url !== "/raster.tif") return response.writeHead(404).end();
    const [start, end] = [Number(from), Math.min(Number(to), size - 1)];
    response.writeHead(206, { "Content-Range": `bytes ${start}-${end}/${size}` });
    return createReadStream(path, { start, end }).pipe(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}/raster.tif`;
}

/** The sum of a raster in each member and in the collection, from opening the file. */
export function rasterSum(raster, sketchName) {
  const pathIn = (folder) => join(folder, "rasters", `${raster}.tif`);
  return {
    id: `sum-${sketchName}`,
    title: `Exact sum, \`${raster}\` in \`${sketchName}\``,
    peerName: "`geoblaze.sum`",
    // geoblaze counts whole cells, so it is compared with our sum by centres, taken afterwards.
    tolerance: 5e-3,
    async ours(folder) {
      const { rasterMetrics } = await import("@gp/core");
      const { openRaster } = await import("@gp/core/node");
      const feature = readSketch(folder, sketchName);
      const sums = async (coverage) =>
        (await rasterMetrics(await openRaster(pathIn(folder)), { feature, coverage })).map(
          ({ value }) => value,
        );
      return {
        timed: () => sums("exact"),
        async answer(exact) {
          const byCentre = await sums("center");
          if (Math.abs(exact.at(-1) / byCentre.at(-1) - 1) > 0.01)
            throw new Error("The exact sum is far from the sum by centres");
          return byCentre;
        },
      };
    },
    async peer(folder) {
      const { default: geoblaze } = await import("geoblaze");
      const { default: clipping } = await import("polygon-clipping");
      const { default: proj4 } = await import("proj4");
      const sketch = readSketch(folder, sketchName);
      const url = await serve(pathIn(folder));
      const { forward } = proj4(EASE_GRID);
      const project = (zone) =>
        densify(zone, 0.05).map((rings) =>
          rings.map((ring) => ring.map((point) => forward(point))),
        );
      return {
        async timed() {
          const georaster = await geoblaze.parse(url);
          const sums = [];
          for (const zone of zonesOf(sketch, clipping)) {
            sums.push(
              (
                await geoblaze.sum(georaster, { type: "MultiPolygon", coordinates: project(zone) })
              )[0],
            );
          }
          return sums;
        },
      };
    },
  };
}

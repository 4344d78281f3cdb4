import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, it } from "vitest";
import manifest from "../package.json";

const OPTIONAL = Object.keys(manifest.peerDependenciesMeta);

async function optionalPeersOf(entry) {
  const { metafile } = await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: [`dist/${entry}.js`],
    ...{ bundle: true, write: false, metafile: true, packages: "external", format: "esm" },
    logLevel: "error",
  });
  const paths = Object.values(metafile.inputs).flatMap(({ imports }) => imports);
  return OPTIONAL.filter((name) => paths.some(({ path }) => path === name));
}

it("bundles without the map's libraries, but for the map itself", async () => {
  for (const entry of ["index", "compat", "languages"])
    expect(await optionalPeersOf(entry), entry).toEqual([]);
  expect(await optionalPeersOf("map")).toEqual([
    "maplibre-gl",
    "terra-draw",
    "terra-draw-maplibre-gl-adapter",
  ]);
});

it("lets a server import the map", async () => {
  expect(Object.keys(await import("@gp/react/map"))).toEqual(["Workbench"]);
});

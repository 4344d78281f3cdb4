// Compiles the kernels into src/base/kernels.generated.ts, which is not committed.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const target = new URL("../src/base/kernels.generated.ts", import.meta.url);
const sources = createHash("sha256").update(import.meta.resolve("assemblyscript/asc"));
for (const name of readdirSync(new URL(".", import.meta.url), { recursive: true }))
  if (name.includes(".")) sources.update(readFileSync(new URL(name, import.meta.url)));
const stamp = `// ${sources.digest("hex")}\n`;
if (existsSync(target) && readFileSync(target, "utf8").startsWith(stamp)) process.exit();

const { default: asc } = await import("assemblyscript/asc");
// Warning 112 is about passing SIMD values to JavaScript, which no kernel does.
const flags =
  "index.ts -O3 --enable simd --runtime stub --noAssert --initialMemory 1 --disableWarning 112 --outFile kernels.wasm";
let binary;
const { error } = await asc.main(
  [...flags.split(" "), "--baseDir", fileURLToPath(new URL(".", import.meta.url))],
  {
    stderr: process.stderr,
    writeFile(_name, contents) {
      binary = contents;
    },
  },
);
if (error) throw error;
writeFileSync(
  target,
  `${stamp}export const KERNELS_BASE64 = "${Buffer.from(binary).toString("base64")}";\n`,
);

// Copies the fonts of the PDF report into dist/fonts, with their licences.
import { copyFileSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";

const FAMILIES = {
  "noto-sans": ["latin", "latin-ext", "vietnamese", "greek", "cyrillic", "cyrillic-ext"],
  "noto-sans-arabic": ["arabic"],
  "noto-sans-devanagari": ["devanagari"],
  "noto-sans-sc": ["chinese-simplified"],
};

const { resolve } = createRequire(import.meta.url);
const folder = new URL("../dist/fonts/", import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [family, subsets] of Object.entries(FAMILIES)) {
  copyFileSync(resolve(`@fontsource/${family}/LICENSE`), new URL(`${family}.LICENSE.txt`, folder));
  // A second weight of Chinese would add 1.5 MB.
  for (const weight of family === "noto-sans-sc" ? [400] : [400, 600])
    for (const subset of subsets)
      copyFileSync(
        resolve(`@fontsource/${family}/files/${family}-${subset}-${weight}-normal.woff`),
        new URL(`${subset}-${weight}.woff`, folder),
      );
}

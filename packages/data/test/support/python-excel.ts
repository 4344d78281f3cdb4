import { spawnSync } from "node:child_process";
import { GDAL_PYTHON } from "../../../core/test/support/files.js";

export const hasOpenpyxl =
  Boolean(process.env.GP_REQUIRE_REFERENCES) ||
  spawnSync(GDAL_PYTHON, ["-c", "import openpyxl"]).status === 0;

import { withScratch } from "gp-internal/files";
import { withFlags } from "../../../cli/src/output/flags.js";
import { JOBS } from "../../src/thread/jobs.js";

/** Reads in this thread, so it is for formats that need no GDAL. Errors name flags, as the command's do. */
export const readHere = (path, options = {}, more = {}) =>
  withScratch(async (scratch) => {
    const work = { scratch, warn: () => undefined, report: () => undefined, ...more };
    return (await JOBS.read({ paths: [path], name: path }, options, work)).features;
  }).catch((error) => {
    error.message = withFlags(error.message);
    throw error;
  });

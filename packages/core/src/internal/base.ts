export { getOrCreate, isRecord } from "../base/collections.js";
export { messageOf, oneOf, show, withContext } from "../base/errors.js";
export { MEGABYTE } from "../base/limits.js";
export { checkpoints, sleep } from "../base/work.js";

export { STEPS_PER_DEGREE } from "./kernel.js";

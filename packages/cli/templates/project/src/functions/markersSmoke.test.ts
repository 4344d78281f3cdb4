import { callFunction, polygonSmokeTest } from "@gp/core/testing";
import { test } from "vitest";
import handler from "./markers.js";

polygonSmokeTest((sketch) => callFunction(handler, sketch), "markers", undefined, { test });

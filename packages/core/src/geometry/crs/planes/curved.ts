/** World maps with curved parallels, whose inverse has no closed form. */
import { WORLD } from "../../box.js";
import type { Point } from "../projection.js";
import { clamp, HALF_PI, NOWHERE, type Plane, solve } from "./plane.js";

const STEP = 1e-6;
const CLOSE_ENOUGH = 1e-13;

export function curvedMap(forward: (lambda: number, phi: number) => Point): Plane {
  const [[right], [, top]] = [forward(Math.PI, 0), forward(0, HALF_PI)];

  /** Newton's method, kept on the map. Quick, but it may stall by a pole or the rim. */
  const byNewton = (x: number, y: number): Point | undefined => {
    let [lambda, phi] = [clamp(x / right, 1) * Math.PI, clamp(y / top, 0.99) * HALF_PI];
    for (let step = 0; step < 12; step++) {
      const [atX, atY] = forward(lambda, phi);
      const [missX, missY] = [x - atX, y - atY];
      if (Math.abs(missX) + Math.abs(missY) < CLOSE_ENOUGH) return [lambda, phi];
      const [east, north] = [lambda > 0 ? -STEP : STEP, phi > 0 ? -STEP : STEP];
      const [u, v] = [forward(lambda + east, phi), forward(lambda, phi + north)];
      const [ux, uy, vx, vy] = [u[0] - atX, u[1] - atY, v[0] - atX, v[1] - atY];
      const determinant = ux * vy - uy * vx;
      lambda = clamp(lambda + (east * (missX * vy - missY * vx)) / determinant, Math.PI);
      phi = clamp(phi + (north * (missY * ux - missX * uy)) / determinant, HALF_PI);
    }
    return undefined;
  };

  /** Each meridian rises from pole to pole, and at one height they lie in order from west to east. */
  const bySearch = (x: number, y: number): Point => {
    const latitudeOn = (lambda: number): number => solve((phi) => forward(lambda, phi)[1], y);
    const lambda = solve((guess) => forward(guess, latitudeOn(guess))[0], x, Math.PI);
    return [lambda, latitudeOn(lambda)];
  };

  return {
    lobes: [[...WORLD]],
    forward,
    inverse(x, y, slack) {
      if (!(Math.abs(x) <= 1.2 * right && Math.abs(y) <= 1.4 * top)) return NOWHERE;
      const quick = byNewton(x, y);
      if (quick) return quick;
      const found = bySearch(x, y);
      const [atX, atY] = forward(...found);
      return Math.hypot(x - atX, y - atY) <= slack ? found : NOWHERE;
    },
  };
}

/** A plan and its boundary as a small drawing. */
import { narrowestBox } from "../geometry/box.js";
import { boxOfShape, type Shape } from "../geometry/shape.js";

/** SVG paths, in a box of `width` by `height` units with y downwards. */
export interface Thumbnail {
  width: number;
  height: number;
  boundary: string;
  /** One for each member of the plan, in order. */
  members: string[];
  /** The same for members' lines, which are to be stroked and not filled, and for their points. */
  memberLines?: string[];
  memberPoints?: [x: number, y: number][][];
  /** The shortest line from each member to each class of a `distance` group, unless they meet. */
  distances?: { metricId: string; classId: string; member: number; meters: number; path: string }[];
  /** A round distance, and its length in the drawing's units at the middle latitude. */
  scaleBar?: { meters: number; length: number };
}

const SIZE = 600;

export function thumbnailOf(boundary: Shape, members: readonly Shape[]): Thumbnail {
  const parts = [boundary, ...members].flat();
  const [west, south, edge, north] = narrowestBox(parts.map((part) => boxOfShape([part])));
  const east = edge < west ? edge + 360 : edge;
  if (!(east > west && north > south))
    return { width: SIZE, height: 0, boundary: "", members: members.map(() => "") };
  const squeeze = Math.cos(((south + north) * Math.PI) / 360);
  const scale = SIZE / Math.max((east - west) * squeeze, north - south);
  const draw = (shape: Shape): string =>
    shape
      .flatMap((part) => {
        const shift = 360 * Math.ceil((west - boxOfShape([part])[0] - 1e-9) / 360);
        return part.map(({ xy }) => {
          const points: string[] = [];
          for (let i = 0; i < xy.length; i += 2) {
            const point = `${Math.round((xy[i] + shift - west) * squeeze * scale)} ${Math.round((north - xy[i + 1]) * scale)}`;
            if (point !== points.at(-1)) points.push(point);
          }
          // A speck of an island is left out, but a tiny member is still drawn by its stroke.
          return points.length > 3 || shape !== boundary ? `M${points.join(" ")}Z` : "";
        });
      })
      .join("");
  return {
    width: Math.ceil((east - west) * squeeze * scale),
    height: Math.ceil((north - south) * scale),
    boundary: draw(boundary),
    members: members.map(draw),
  };
}

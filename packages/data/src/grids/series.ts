/** One variable in one or several files, as one grid with one set of axes. */
import { GpError } from "@gp/core";
import { type Axis, axesOf, type Step, timeOfFile } from "./axes.js";
import { baseName, type Found, textOf } from "./dataset.js";
import { type Line, NoCellsInRange } from "./place/line.js";
import { type Placement, type PlacementInput, placementOf } from "./place/placement.js";

export interface Member extends Found {
  placement: Placement;
  /** In the order of the series' axes. */
  axes: Axis[];
}

export interface Series {
  members: Member[];
  /** Each has the steps of all the members. */
  axes: Axis[];
  /** The position among them of the axis that the files follow each other along, or of time; or -1. */
  along: number;
}

/** In cells: one file may have in float32 the coordinates that another has in float64. */
const SAME_PLACE = 0.01;

function isSameLine(a: Line, b: Line): boolean {
  const isSame = (edge: number, i: number): boolean =>
    Math.abs(edge - b.lower[i]) + Math.abs(a.upper[i] - b.upper[i]) <=
    SAME_PLACE * (a.upper[i] - edge);
  return a.lower.length === b.lower.length && a.lower.every(isSame);
}

function isSamePlace(a: Placement, b: Placement): boolean {
  if (a.crs !== b.crs) return false;
  if (!a.mesh && !b.mesh) return isSameLine(a.x, b.x) && isSameLine(a.y, b.y);
  if (!a.mesh || !b.mesh || a.mesh.width !== b.mesh.width || a.mesh.height !== b.mesh.height)
    return false;
  return (["lon", "lat"] as const).every((key) =>
    a.mesh[key].every((degrees, i) => !(Math.abs(degrees - b.mesh[key][i]) > 1e-4)),
  );
}

/** Shares the first file's coordinates where it can, so that thousands of files fit in memory. */
function sharing(first: Placement, own: Placement): Placement {
  if (first.mesh || own.mesh) return { ...first, columns: own.columns, rows: own.rows };
  const share = (a: Line, { indices }: Line): Line =>
    a.indices.every((index, i) => index === indices[i]) ? a : { ...a, indices };
  return { ...own, x: share(first.x, own.x), y: share(first.y, own.y) };
}

export function mismatch(a: Found, b: Found, what: string): GpError {
  return new GpError(
    "GRID_MISMATCH",
    `${a.dataset.name} and ${b.dataset.name} are not one series: ${JSON.stringify(a.variable.path)} has ${what} in them. Give only files that belong together, or name one with \`layer\`.`,
  );
}

/** "Deg C", "degC" and "degrees_Celsius" are one unit. */
const plainUnit = (unit = ""): string =>
  unit
    .toLowerCase()
    .replace(/deg(rees?)?|°|[\s_.*^]/g, "")
    .replace(/^(c)elsius$|^(k)elvins?$|^(m)et(?:er|re)s?$/, "$1$2$3")
    .replace(/\/([a-z]+)(\d?)/g, (_, name, power) => `${name}-${power || 1}`);

const isOtherUnit = (a?: string, b?: string): boolean =>
  Boolean(a && b) && plainUnit(a) !== plainUnit(b);

export const keyOf = (steps: readonly Step[]): string =>
  steps
    .map(({ value }) => (typeof value === "number" ? value.toPrecision(12) : value))
    .sort()
    .join();

/** A member's axes, in the order of the first member's. Time is time, whatever its name. */
function alignAxes(first: Member, member: Member): Axis[] {
  const aligned = first.axes.map(({ name, kind }) => {
    const alike = member.axes.filter((axis) => axis.kind === kind);
    return alike.find((axis) => axis.name === name) ?? (alike.length === 1 ? alike[0] : undefined);
  });
  if (aligned.includes(undefined) || new Set(aligned).size !== member.axes.length)
    throw mismatch(first, member, "different axes");
  for (const [i, { name, unit }] of (aligned as Axis[]).entries())
    if (isOtherUnit(unit, first.axes[i].unit))
      throw mismatch(first, member, `different units of ${JSON.stringify(name)}`);
  return aligned as Axis[];
}

/** The axis that differs from file to file. Files with nothing to order them get one of their names. */
function joiningAxis(members: Member[]): number {
  const [{ axes }] = members;
  const differs = (i: number): boolean => {
    const key = keyOf(axes[i].steps);
    return members.some((member) => keyOf(member.axes[i].steps) !== key);
  };
  const times = [...axes.keys()]
    .filter((i) => axes[i].kind === "time")
    .sort((a, b) => axes[b].steps.length - axes[a].steps.length);
  const along =
    members.length === 1
      ? (times[0] ?? -1)
      : ([...times, ...axes.keys()].find(differs) ?? times[0]);
  if (along !== undefined) return along;
  for (const member of members)
    member.axes.push({
      name: "file",
      aliases: [],
      kind: "text",
      steps: [{ value: baseName(member.dataset.name) }],
    });
  return axes.length - 1;
}

/** True for even grids that lie apart, or share no more than a row or a column at their edge. */
function areTiles(a: Placement, b: Placement): boolean {
  if (a.mesh || b.mesh || a.irregularity || b.irregularity || a.crs !== b.crs) return false;
  const isApart = (one: Line, other: Line): boolean => {
    const [end, start] = [
      Math.min(one.upper.at(-1) as number, other.upper.at(-1) as number),
      Math.max(one.lower[0], other.lower[0]),
    ];
    return end - start < (one.step as number) * (1 + SAME_PLACE);
  };
  return isApart(a.x, b.x) || isApart(a.y, b.y);
}

async function memberOf(input: PlacementInput, isOneOfSeveral: boolean): Promise<Member> {
  const { dataset, variable } = input;
  const placement = await placementOf(input);
  const axes = await axesOf(dataset, variable, [placement.columns, placement.rows]);
  const lacksTime = isOneOfSeveral && !axes.some(({ kind }) => kind === "time");
  const time = lacksTime ? await timeOfFile(dataset) : undefined;
  return { dataset, variable, placement, axes: time ? [...axes, time] : axes };
}

/** Puts a member with those that lie where it does, or else starts a new tile. */
function addMember(tiles: Member[][], member: Member): void {
  const units = [tiles[0]?.[0] ?? member, member].map((one) => textOf(one.variable, "units"));
  if (isOtherUnit(...units))
    throw mismatch(tiles[0][0], member, `different units (${units.join(" and ")})`);
  const tile = tiles.find(
    ([first]) =>
      !areTiles(first.placement, member.placement) ||
      isSamePlace(first.placement, member.placement),
  );
  if (!tile) {
    tiles.push([member]);
    return;
  }
  const [first] = tile;
  if (!isSamePlace(first.placement, member.placement))
    throw mismatch(first, member, "different grids");
  tile.push({
    ...member,
    placement: sharing(first.placement, member.placement),
    axes: alignAxes(first, member),
  });
}

/** One series, or one for each tile if the files lie side by side. */
export async function seriesOf(
  found: readonly Found[],
  input: Omit<PlacementInput, keyof Found>,
  onFile: (done: number) => void = () => undefined,
): Promise<Series[]> {
  const tiles: Member[][] = [];
  let outside: unknown;
  for (const [done, one] of found.entries()) {
    onFile(done);
    try {
      addMember(tiles, await memberOf({ ...input, ...one }, found.length > 1));
    } catch (error) {
      if (!(error instanceof NoCellsInRange)) throw error;
      outside = error;
    }
  }
  if (tiles.length === 0) throw outside;
  return tiles.map((members) => {
    const along = joiningAxis(members);
    const axes = members[0].axes.map((axis, i) => ({
      ...axis,
      steps: members.flatMap((member) => member.axes[i].steps),
    }));
    return { members, axes, along };
  });
}

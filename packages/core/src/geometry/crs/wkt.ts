/** Reads a coordinate system from WKT: versions 1 and 2, and Esri's dialect. */
import { RADIANS } from "../earth.js";
import {
  type Datum,
  type Definition,
  type Parameters,
  plainName,
  withStatedShift,
} from "./definition.js";
import { parameterNamed, parametersOf, type Values } from "./methods.js";
import { readProjString } from "./proj-string.js";
import { constantOf, datumNamed, geographicSystem } from "./registry.js";

/** `KEYWORD["text", 1, word, CHILD[…]]` */
interface Node {
  keyword: string;
  values: string[];
  children: Node[];
}

const GEOGRAPHIC = /^(BASE)?GEO(G|D|GRAPHIC|DETIC)CR?S$/;
const PROJECTED = /^PROJ(ECTED)?CR?S$/;
const UNIT = /UNIT$/;
const ID = /^(ID|AUTHORITY)$/;

function parse(text: string): Node {
  const open: Node[] = [{ keyword: "", values: [], children: [] }];
  const tokens = /(\w+)\s*[[(]|"((?:[^"]|"")*)"|([\])])|[^\s,[\]()"]+/g;
  for (const [token, keyword, quoted, end] of text.matchAll(tokens)) {
    const node = open[open.length - 1];
    if (keyword) {
      open.push({ keyword: keyword.toUpperCase(), values: [], children: [] });
      node.children.push(open[open.length - 1]);
    } else if (!end) node.values.push(quoted ?? token);
    else if (open.length === 2) return node;
    else if (open.length > 2) open.pop();
  }
  throw new Error("its WKT is cut short");
}

function childrenOf(node: Node | undefined, keyword: RegExp): Node[] {
  return node?.children.filter((child) => keyword.test(child.keyword)) ?? [];
}

function childOf(node: Node | undefined, keyword: RegExp): Node | undefined {
  return childrenOf(node, keyword)[0];
}

function numberAt(node: Node | undefined, position: number): number {
  const value = Number(node?.values[position]);
  if (Number.isFinite(value)) return value;
  throw new Error(`its WKT lacks ${node ? `a number in ${node.keyword}` : "an ellipsoid"}`);
}

/** Metres or radians in the unit that the node or its axes state. */
function unitOf(node: Node | undefined): number | undefined {
  const unit = childOf(node, UNIT) ?? childOf(childOf(node, /^AXIS$/), UNIT);
  return unit && numberAt(unit, 1);
}

/** Files round the size of a degree or a grad. */
function degreesIn(radians = RADIANS): number {
  return Number((radians / RADIANS).toPrecision(8));
}

function codeOf(node: Node | undefined): string {
  return childOf(node, ID)?.values.slice(0, 2).join(":").toUpperCase() ?? "";
}

function primeMeridianOf(system: Node): number {
  const meridian = childOf(system, /^PRIMEM/);
  if (!meridian) return 0;
  const value = numberAt(meridian, 1);
  if (system.keyword !== "GEOGCS") return value * degreesIn(unitOf(meridian) ?? unitOf(system));
  // Writers of version 1 disagree on whether it is in degrees or in the system's unit.
  const [listed = value] = constantOf("meridian", plainName(meridian.values[0])) ?? [];
  return Math.abs(value * degreesIn(unitOf(system)) - listed) < 1e-6 ? listed : value;
}

function datumOf(system: Node | undefined): Datum {
  const datum = childOf(system, /^(DATUM|GEODETICDATUM|TRF|ENSEMBLE)$/);
  const ellipsoid = childOf(datum, /^(SPHEROID|ELLIPSOID)$/);
  const a = numberAt(ellipsoid, 1) * (unitOf(ellipsoid) ?? 1);
  if (!system || !datum || Math.abs(a - 6.37e6) > 1e5) throw new Error("it is not of the Earth");
  // A file may keep a datum's name or code and change its ellipsoid.
  const listed = [
    geographicSystem(codeOf(system))?.datum,
    ...[codeOf(datum), datum.values[0], system.values[0].replace(/^GCS_/, "")].map(datumNamed),
  ].find((candidate) => candidate && Math.abs(candidate.a - a) < 1);
  const own = {
    name: datum.values[0].replace(/^D_/, ""),
    shifts: [],
    ...listed,
    a,
    inverseFlattening: numberAt(ellipsoid, 2),
    primeMeridian: primeMeridianOf(system),
  };
  return withStatedShift(own, childOf(datum, /^TOWGS84$/)?.values.map(Number));
}

/** As `+axis`. North before east is only an order, and polar maps' axes point along meridians. */
function axisOf(system: Node): string | undefined {
  const axes = childrenOf(system, /^AXIS$/).slice(0, 2);
  const letters = axes.map(({ values }) => values[1]?.[0].toLowerCase()).join("");
  return /^(w[ns]|[ns]w|es|se)$/.test(letters) ? `${letters}u` : undefined;
}

function conversionOf(system: Node, base: Node | undefined, datum: Datum): Parameters {
  const conversion = childOf(system, /^CONVERSION$/) ?? system;
  let name = childOf(conversion, /^(PROJECTION|METHOD)$/)?.values[0] ?? "unnamed";
  if (/pseudo.?mercator|popular.?visualisation|google.?maps/i.test(system.values[0]))
    name = "Mercator_Auxiliary_Sphere";
  if (name === "Orthographic" && base?.values[0].startsWith("GCS_")) name += " (Spherical)";
  const values: Values = { a: datum.a };
  let stranger: string | undefined;
  for (const node of childrenOf(conversion, /^PARAMETER$/)) {
    const [parameter, value] = [parameterNamed(node.values[0]), numberAt(node, 1)];
    if (parameter?.kind === "angle")
      values[parameter.key] = value * degreesIn(unitOf(node) ?? unitOf(base));
    else if (parameter?.kind === "length")
      values[parameter.key] = value * (unitOf(node) ?? unitOf(system) ?? 1);
    else if (parameter) values[parameter.key] = value * (unitOf(node) ?? 1);
    else if (value !== 0) stranger = node.values[0];
  }
  const parameters = parametersOf(name, values, datum.inverseFlattening === 0);
  if (stranger) throw new Error(`gp does not know its parameter ${stranger}`);
  return { ...parameters, axis: axisOf(system) ?? parameters.axis };
}

/** GDAL adds a PROJ string where WKT cannot say it all. */
function extensionOf(system: Node): Definition | undefined {
  const text = childrenOf(system, /^(EXTENSION|REMARK)$/)
    .map(({ values }) => /^(?:PROJ4 |PROJ CRS string: )(.*proj=.*)/.exec(values.join(" "))?.[1])
    .find(Boolean);
  return text ? readProjString(text) : undefined;
}

function readSystem(system: Node): Definition {
  const isProjected = PROJECTED.test(system.keyword);
  const base = isProjected ? childOf(system, GEOGRAPHIC) : system;
  const extension = extensionOf(system);
  // A listed datum has a shift for each area, where the extension can state only one.
  const isOutranked = geographicSystem(codeOf(base))?.datum.shifts.some(
    ({ values }) => values.length,
  );
  if (extension?.datum.shifts.length && !isOutranked) return extension;
  if (!isProjected) {
    if (/^cartesian$/i.test(childOf(system, /^CS$/)?.values[0] ?? ""))
      throw new Error("it is geocentric");
    if (childOf(system, /^DERIVINGCONVERSION$/)) throw new Error("its pole is rotated");
    const unit = degreesIn(unitOf(system));
    return { parameters: { proj: "longlat" }, unit, datum: datumOf(system) };
  }
  const datum = datumOf(base);
  if (!extension)
    return { parameters: conversionOf(system, base, datum), unit: unitOf(system) ?? 1, datum };
  const R = extension.datum.inverseFlattening === 0 ? extension.datum.a : undefined;
  return { ...extension, parameters: { ...extension.parameters, R }, datum };
}

/** The shift of version 2's BOUNDCRS, in the order and signs of `+towgs84`. */
function boundShift(bound: Node): number[] | undefined {
  const transformation = childOf(bound, /^ABRIDGEDTRANSFORMATION$/);
  const method = childOf(transformation, /^METHOD$/)?.values[0] ?? "";
  const target = childOf(bound, /^TARGETCRS$/)?.children[0]?.values[0] ?? "";
  if (!/^wgs(19)?84$/.test(plainName(target))) return undefined;
  if (!/^(geocentric translations|position vector|coordinate frame)/i.test(method))
    return undefined;
  const turn = /^coordinate frame/i.test(method) ? -1 : 1;
  return childrenOf(transformation, /^PARAMETER$/).map((node, i) => {
    const value = numberAt(node, 1);
    return i < 3 ? value : i < 6 ? value * turn : (value - 1) * 1e6;
  });
}

function readNode(node: Node | undefined): Definition {
  if (node && (PROJECTED.test(node.keyword) || GEOGRAPHIC.test(node.keyword)))
    return readSystem(node);
  if (node && /^(COMPD_CS|COMPOUNDCRS|SOURCECRS)$/.test(node.keyword))
    return readNode(node.children[0]);
  if (node?.keyword !== "BOUNDCRS") throw new Error("it is neither geographic nor projected");
  const source = readNode(childOf(node, /^SOURCECRS$/));
  return { ...source, datum: withStatedShift(source.datum, boundShift(node)) };
}

export function readWkt(text: string): Definition {
  return readNode(parse(text));
}

import type { Geometry, Position } from "geojson";
import { type AnyFeature, type Field, fieldsOf } from "./rows.js";

const TYPES: Record<Field["type"], string> = {
  text: "string",
  integer: "int",
  real: "double",
  boolean: "bool",
};
/** KML's colours are alpha, blue, green, red. Its default fill is solid white, which hides the sea. */
const STYLE =
  "<LineStyle><color>ffb27200</color><width>2</width></LineStyle><PolyStyle><color>55b27200</color></PolyStyle>";

/** XML cannot hold most control characters, and would turn a line break in an attribute into a space. */
function escaped(value: unknown): string {
  return String(value)
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
}

const tag = (name: string, content: string): string => `<${name}>${content}</${name}>`;
const coordinates = (path: readonly Position[]): string =>
  tag("coordinates", path.map((position) => position.slice(0, 3).join()).join(" "));

function geometryOf(geometry: Geometry): string {
  switch (geometry.type) {
    case "Point":
      return tag("Point", coordinates([geometry.coordinates]));
    case "LineString":
      return tag("LineString", tag("tessellate", "1") + coordinates(geometry.coordinates));
    case "Polygon": {
      const rings = geometry.coordinates.map((ring, i) =>
        tag(i === 0 ? "outerBoundaryIs" : "innerBoundaryIs", tag("LinearRing", coordinates(ring))),
      );
      return tag("Polygon", tag("tessellate", "1") + rings.join(""));
    }
    case "GeometryCollection":
      return tag("MultiGeometry", geometry.geometries.map(geometryOf).join(""));
    default: {
      const type = geometry.type.slice("Multi".length);
      return tag(
        "MultiGeometry",
        geometry.coordinates
          .map((part) => geometryOf({ type, coordinates: part } as Geometry))
          .join(""),
      );
    }
  }
}

function typeOf({ type, values }: Field): string {
  const isWide = type === "integer" && values.some((value) => Math.abs(value as number) >= 2 ** 31);
  return isWide ? "double" : TYPES[type];
}

export function kmlOf(features: readonly AnyFeature[], layer: string): string {
  const all = fieldsOf(features);
  const title =
    all.find(({ name }) => name === "name") ?? all.find(({ name }) => /^name$/i.test(name));
  const fields = all.filter((field) => !(field.name === "name" && field.type === "text"));
  const placemarks = features.map(({ geometry }, i) => {
    const data = fields
      .filter(({ values }) => values[i] !== null)
      .map(
        ({ name, values, type }) =>
          `<SimpleData name="${escaped(name)}">${escaped(type === "boolean" ? Number(values[i]) : values[i])}</SimpleData>`,
      );
    const parts = [
      title?.values[i] != null && tag("name", escaped(title.values[i])),
      tag("styleUrl", "#area"),
      data.length > 0 &&
        tag("ExtendedData", `<SchemaData schemaUrl="#fields">${data.join("")}</SchemaData>`),
      geometry && geometryOf(geometry),
    ];
    return tag("Placemark", parts.filter(Boolean).join(""));
  });
  const schema = fields.map(
    (field) => `<SimpleField name="${escaped(field.name)}" type="${typeOf(field)}"/>`,
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>',
    tag("name", escaped(layer)),
    `<Style id="area">${STYLE}</Style>`,
    `<Schema name="${escaped(layer)}" id="fields">${schema.join("")}</Schema>`,
    ...placemarks,
    "</Document></kml>\n",
  ].join("\n");
}

/**
 * The map. Drawing tools stop at 180°, so a project that crosses it is shown turned away, and every
 * geometry and tile is turned on its way in and out. There is no base map to disagree.
 */
import type { Feature, FeatureCollection, Geometry, Polygon } from "geojson";
import maplibre, {
  type ExpressionSpecification,
  type GeoJSONSource,
  type LngLatBoundsLike,
  type RasterTileSource,
} from "maplibre-gl";
import { TerraDraw, TerraDrawPolygonMode, TerraDrawSelectMode } from "terra-draw";
import { TerraDrawMapLibreGLAdapter } from "terra-draw-maplibre-gl-adapter";
import type { LayerInfo, LayerPicture } from "./types.js";

const SITE_COLOR = "#00b894";
const CLASS_COLORS = ["#e4f7dc", "#b4e2d2", "#93c8e0", "#a3b1e3", "#b59fd6", "#e8b4c8", "#e9d59a"];
const DIGITS = 8;
const TILE_PATH = /\/tile\/(\d+)\/(\d+)\//;
const NOTHING: FeatureCollection = { type: "FeatureCollection", features: [] };

function turn<G extends Geometry>(geometry: G, move: (lon: number) => number): G {
  if (geometry.type === "GeometryCollection")
    return { ...geometry, geometries: geometry.geometries.map((part) => turn(part, move)) };
  const visit = (value: unknown[]): unknown[] =>
    typeof value[0] === "number"
      ? [move(value[0]), value[1] as number].map((number) => Number(number.toFixed(DIGITS)))
      : value.map((item) => visit(item as unknown[]));
  return { ...geometry, coordinates: visit(geometry.coordinates) };
}

function paint({ size, values }: LayerPicture): HTMLCanvasElement {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  const [low, high] = [0.02, 0.98].map((share) => sorted[Math.floor(share * sorted.length)]);
  const image = new ImageData(size, size);
  values.forEach((value, i) => {
    const t = Math.max(0, Math.min(1, ((value ?? 0) - low) / (high - low) || 0));
    if (value !== null) image.data.set([250 - 140 * t, 225 - 185 * t, 140 + 10 * t, 170], 4 * i);
  });
  const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

export class DrawingMap {
  readonly #map: maplibre.Map;
  readonly #draw: TerraDraw;
  readonly #centre: number;
  readonly #view: [number, number, number, number];
  readonly ready: Promise<void>;

  /** `onShape` is told of a finished shape, and of every later edit to it. */
  constructor(
    container: HTMLElement,
    [west, south, east, north]: number[],
    onShape: (id: string, shape: Polygon) => void,
  ) {
    // A quarter turn is a whole number of tiles from zoom 2.
    this.#centre = west >= -180 && east <= 180 ? 0 : 90 * Math.round((west + east) / 180);
    this.#view = [west - this.#centre, south, east - this.#centre, north];
    const map = new maplibre.Map({
      container,
      style: { version: 8, sources: {}, layers: [] },
      bounds: this.#view,
      renderWorldCopies: false,
      attributionControl: false,
      dragRotate: false,
      transformRequest: (url) => ({
        url: url.replace(
          TILE_PATH,
          (_, z, x) => `/tile/${z}/${this.#trueTile(Number(z), Number(x))}/`,
        ),
      }),
    });
    map
      .addControl(new maplibre.NavigationControl({ showCompass: false }))
      .addControl(new maplibre.ScaleControl());
    const feature = {
      draggable: true,
      coordinates: { midpoints: true, draggable: true, deletable: true },
    };
    const draw = new TerraDraw({
      adapter: new TerraDrawMapLibreGLAdapter({ map }),
      modes: [
        new TerraDrawPolygonMode({
          pointerDistance: 12,
          styles: { fillOpacity: 0.05, outlineWidth: 1 },
        }),
        new TerraDrawSelectMode({
          pointerDistance: 12,
          flags: { polygon: { feature } },
          keyEvents: { deselect: "Escape", delete: null, rotate: null, scale: null },
        }),
      ],
    });
    const tell = (id: string | number): void => {
      const { geometry } = draw.getSnapshotFeature(id) ?? {};
      if (geometry?.type === "Polygon")
        onShape(
          String(id),
          turn(geometry, (lon) => lon + this.#centre),
        );
    };
    draw.on("finish", (id) => {
      tell(id);
      if (draw.getMode() === "polygon") setTimeout(() => draw.setMode("select"));
    });
    draw.on(
      "change",
      (ids, type) => type === "update" && draw.getMode() === "select" && ids.forEach(tell),
    );
    [this.#map, this.#draw] = [map, draw];
    this.ready = Promise.resolve(map.once("load")).then(() => {
      map.addSource("plan", { type: "geojson", data: NOTHING });
      map.addLayer({
        id: "plan",
        source: "plan",
        type: "fill",
        paint: { "fill-color": ["get", "color"], "fill-opacity": 0.65 },
      });
      map.addSource("sites", { type: "geojson", data: NOTHING, tolerance: 0 });
      map.addLayer({
        id: "sites",
        source: "sites",
        type: "line",
        paint: { "line-color": SITE_COLOR, "line-width": 2 },
      });
      draw.start();
      draw.setMode("select");
    });
  }

  startDrawing(): void {
    this.#draw.setMode("polygon");
  }

  /** The shape can then be edited, if it is one ring. */
  addShape(id: string, geometry: Geometry): void {
    if (geometry.type === "Polygon")
      this.#draw.addFeatures([
        { type: "Feature", id, geometry: this.#shown(geometry), properties: { mode: "polygon" } },
      ]);
  }

  removeShape(id: string): void {
    if (this.#draw.hasFeature(id)) this.#draw.removeFeatures([id]);
  }

  showPlan(features: readonly Feature[]): void {
    this.#map.getSource<GeoJSONSource>("plan")?.setData(this.#collection(features));
  }

  showSites(features: readonly Feature[]): void {
    this.#map.getSource<GeoJSONSource>("sites")?.setData(this.#collection(features));
  }

  /** `template` is a URL with `{z}`, `{x}` and `{y}`. Without one, the tiles are taken away. */
  showTiles(template?: string): void {
    const map = this.#map;
    const source = map.getSource<RasterTileSource>("tiles");
    if (source && template) source.setTiles([template]);
    else if (source) map.removeLayer("tiles").removeSource("tiles");
    else if (template) {
      map.addSource("tiles", {
        type: "raster",
        tiles: [template],
        tileSize: 256,
        minzoom: this.#centre ? 2 : 0,
      });
      const paint = {
        "raster-opacity": 0.8,
        "raster-resampling": "nearest",
        "raster-fade-duration": 0,
      } as const;
      map.addLayer({ id: "tiles", source: "tiles", type: "raster", paint }, "plan");
    }
  }

  zoomTo([west, south, east, north]: readonly number[]): void {
    const left = this.#shownLon(west);
    const bounds: LngLatBoundsLike = [
      left,
      Math.max(-85, south),
      left + east - west,
      Math.min(85, north),
    ];
    this.#map.fitBounds(bounds, { padding: 20, animate: false });
  }

  addLayer(
    { datasourceId, classKey, classIds }: LayerInfo,
    data: FeatureCollection | LayerPicture,
  ): void {
    const [map, source] = [this.#map, `data-${datasourceId}`];
    if ("values" in data) {
      const [w, s, e, n] = this.#view;
      map.addSource(source, {
        type: "image",
        url: paint(data).toDataURL(),
        coordinates: [
          [w, n],
          [e, n],
          [e, s],
          [w, s],
        ],
      });
      map.addLayer(
        { id: source, source, type: "raster", paint: { "raster-resampling": "nearest" } },
        "plan",
      );
      return;
    }
    const classOf = ({ properties }: Feature): string => String(properties?.[classKey ?? ""]);
    const classes = [...new Set([...classIds, ...data.features.map(classOf)])];
    const plain = /land/i.test(datasourceId) ? "#b9ae8e" : "#8ec1e0";
    const colored = data.features.map((one) => ({
      ...one,
      properties: {
        color: classKey ? CLASS_COLORS[classes.indexOf(classOf(one)) % CLASS_COLORS.length] : plain,
      },
    }));
    const color: ExpressionSpecification = ["get", "color"];
    const only = (type: string): ExpressionSpecification => ["in", type, ["geometry-type"]];
    map.addSource(source, { type: "geojson", data: this.#collection(colored), tolerance: 0 });
    map.addLayer(
      {
        id: `${source}-fill`,
        source,
        type: "fill",
        filter: only("Polygon"),
        paint: { "fill-color": color, "fill-opacity": 0.6, "fill-antialias": false },
      },
      "plan",
    );
    map.addLayer(
      {
        id: `${source}-line`,
        source,
        type: "line",
        filter: only("Line"),
        paint: { "line-color": color },
      },
      "plan",
    );
    map.addLayer(
      {
        id: `${source}-point`,
        source,
        type: "circle",
        filter: only("Point"),
        paint: { "circle-color": color },
      },
      "plan",
    );
  }

  setVisible(datasourceId: string, isVisible: boolean): void {
    for (const id of this.#map.getLayersOrder()) {
      if (this.#map.getLayer(id)?.source === `data-${datasourceId}`)
        this.#map.setLayoutProperty(id, "visibility", isVisible ? "visible" : "none");
    }
  }

  #shown<G extends Geometry>(geometry: G): G {
    return turn(geometry, (lon) => this.#shownLon(lon));
  }

  #shownLon(lon: number): number {
    const turned = lon - this.#centre;
    return Math.abs(turned) <= 180 ? turned : turned - 360 * Math.round(turned / 360);
  }

  #trueTile(z: number, x: number): number {
    return (x + 2 ** z * (1 + this.#centre / 360)) % 2 ** z;
  }

  #collection(features: readonly Feature[]): FeatureCollection {
    return {
      type: "FeatureCollection",
      features: features.map((one) => ({ ...one, geometry: this.#shown(one.geometry) })),
    };
  }
}

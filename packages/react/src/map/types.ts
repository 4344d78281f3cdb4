/** What the workbench's page is told of the project. */
export interface WorkbenchInfo {
  /** `[west, south, east, north]`. East passes 180° if the area crosses it. */
  bbox: number[];
  layers: LayerInfo[];
  /** The attribute that holds a protection level, and the levels, highest first. */
  attribute: string;
  levels: string[];
  languages: string[];
}

export interface LayerInfo {
  datasourceId: string;
  name: string;
  /** The ids by which a report shows or hides it. */
  layerIds: string[];
  classKey?: string;
  /** In the order of the metric groups, which the colours follow. */
  classIds: string[];
  isVisible: boolean;
}

/** A raster's cells over the `bbox`, in rows that are evenly spaced in Web Mercator. */
export interface LayerPicture {
  size: number;
  values: (number | null)[];
}

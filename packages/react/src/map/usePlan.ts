import {
  type Feature,
  type Geometry,
  getUserAttribute,
  type Sketch,
  type SketchCollection,
  toSketchArray,
} from "@gp/core";
import { useMemo, useRef, useState } from "react";
import { service } from "./api.js";
import type { WorkbenchInfo } from "./types.js";

export interface Member {
  id: string;
  name: string;
  level: string;
  /** After preprocessing. Absent if it was rejected. */
  geometry?: Geometry;
  error?: string;
}

export interface PlanState {
  members: Member[];
  sketch: SketchCollection;
  change(id: string, fields: Partial<Member>): void;
  remove(id: string): void;
  /** Preprocesses a drawn shape, and adds or updates its member. */
  draw(id: string, geometry: Geometry): void;
  /** Adds the features of a file as they are, and returns them. */
  add(file: Feature | SketchCollection): Member[];
}

/** A pause in a drag that is long enough to be worth a new result. */
const SETTLE_MS = 80;

export function usePlan({ attribute, levels }: WorkbenchInfo, preprocessor: string): PlanState {
  const [members, setMembers] = useState<Member[]>([]);
  const pending = useRef(new Map<string, { stop: AbortController; drawn: string }>()).current;
  const change = (id: string, fields: Partial<Member>): void =>
    setMembers((all) =>
      all.some((member) => member.id === id)
        ? all.map((member) => (member.id === id ? { ...member, ...fields } : member))
        : [...all, { id, name: `Area ${all.length + 1}`, level: levels[0], ...fields }],
    );
  const sketch = useMemo((): SketchCollection => {
    const features = members.flatMap(({ id, name, level, geometry }) => {
      const userAttributes = [
        { exportId: attribute, label: "Protection level", fieldType: "ComboBox", value: level },
      ];
      return geometry
        ? ({ type: "Feature", properties: { id, name, userAttributes }, geometry } as Sketch)
        : [];
    });
    return {
      type: "FeatureCollection",
      properties: { id: "plan", name: "Plan", isCollection: true },
      features,
    };
  }, [members, attribute]);
  return {
    members,
    sketch,
    change,
    remove(id) {
      pending.get(id)?.stop.abort();
      setMembers((all) => all.filter((member) => member.id !== id));
    },
    draw(id, geometry) {
      const drawn = JSON.stringify(geometry);
      if (pending.get(id)?.drawn === drawn) return;
      pending.get(id)?.stop.abort();
      const stop = new AbortController();
      pending.set(id, { stop, drawn });
      setTimeout(async () => {
        const fields = await service()
          .preprocess(
            preprocessor,
            { type: "Feature", properties: {}, geometry },
            { signal: stop.signal },
          )
          .then(
            (feature) => ({ geometry: feature.geometry, error: undefined }),
            (error: Error) => ({ geometry: undefined, error: error.message }),
          );
        if (!stop.signal.aborted) change(id, fields);
      }, SETTLE_MS);
    },
    add(file) {
      const features =
        "coordinates" in file
          ? [{ type: "Feature", properties: {}, geometry: file }]
          : toSketchArray(file as SketchCollection);
      const added = (features as Sketch[]).map((feature, i) => ({
        id: crypto.randomUUID(),
        name: String(feature.properties?.name ?? `Area ${members.length + i + 1}`),
        level: String([getUserAttribute(feature, attribute, levels[0])].flat()[0]),
        geometry: feature.geometry ?? undefined,
      }));
      setMembers((all) => [...all, ...added]);
      return added;
    },
  };
}

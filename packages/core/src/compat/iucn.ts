/** IUCN's categories of protected area, from its guidelines for marine areas (Day and others, 2019). */
import { getJsonUserAttribute } from "./members.js";
import {
  OBJECTIVE_GREEN as fullColor,
  OBJECTIVE_YELLOW as highColor,
  OBJECTIVE_RED as lowColor,
} from "./objectives.js";
import type { LegacyNullSketch, LegacySketch } from "./sketch-types.js";

export { fullColor, highColor, lowColor };

export interface IucnCategory {
  category: string;
  name: string;
  level: string;
}

export interface IucnCategoryCombined extends IucnCategory {
  allowedActivities: string[];
  categories?: { category: string; name: string }[];
}

export interface IucnActivity {
  id: string;
  name: string;
}

export type IucnActivityRankId = "yes" | "yesbut" | "no" | "nobut" | "variable";

export interface IucnActivityRank {
  id: IucnActivityRankId;
  desc: string;
  display: string;
}

export const iucnLevels = ["full", "high", "low"];

export const activityRanks: Record<IucnActivityRankId, IucnActivityRank> = {
  no: { id: "no", display: "N", desc: "No" },
  nobut: { id: "nobut", display: "N*", desc: "Generally no, unless special circumstances apply" },
  yes: { id: "yes", display: "Y", desc: "Yes" },
  yesbut: {
    id: "yesbut",
    display: "Y*",
    desc: "Yes, with special approval, where there is no alternative",
  },
  variable: {
    id: "variable",
    display: "*",
    desc: "Only if it can be managed to suit the area's objectives",
  },
};

/** Each activity's rank in the categories 1a, 1b and 2 to 6, then its name. */
const ACTIVITIES = {
  RESEARCH_NE: ["Y* Y Y Y Y Y Y", "Research: non-extractive"],
  TRAD_USE_NE: ["Y* Y Y Y Y Y Y", "Traditional use: non-extractive"],
  RESTORE_CON: ["Y Y Y Y Y Y Y", "Restoration/enhancement for conservation"],
  TRAD_FISH_COLLECT: ["N Y* Y Y Y Y Y", "Traditional fishing/collection"],
  RECREATE_NE: ["N Y Y Y Y Y Y", "Non-extractive recreation"],
  TOURISM: ["N N Y Y Y Y Y", "Large scale high intensity tourism"],
  SHIPPING: ["N N N* N* Y Y Y", "Shipping"],
  RESEARCH: ["N* N* N* N* Y Y Y", "Research: extractive"],
  RENEWABLE_ENERGY: ["N N N N Y Y Y", "Renewable energy generation"],
  RESTORE_OTH: ["N N N* N* Y Y Y", "Restoration/enhancement for other reasons"],
  FISH_COLLECT_REC: ["N N N N * Y Y", "Fishing/collection: recreational (sustainable)"],
  FISH_COLLECT_LOCAL: ["N N N N * Y Y", "Fishing/collection: local fishing (sustainable)"],
  FISH_AQUA_INDUSTRIAL: ["N N N N N N N", "Industrial fishing, industrial scale aquaculture"],
  AQUA_SMALL: ["N N N N * Y Y", "Aquaculture - small scale"],
  WORKS: ["N N N N * Y Y", "Works (harbors, ports, dredging)"],
  UNTREATED_WATER: ["N N N N N N* N*", "Untreated water discharge"],
  MINING_OIL_GAS: ["N N N N N N N", "Mining, oil and gas extraction"],
  HABITATION: ["N N N N N Y N", "Habitation"],
};

const activities = Object.entries(ACTIVITIES);

export const iucnActivities = Object.fromEntries(
  activities.map(([id, [, display]]) => [id, { id, display }]),
) as Record<keyof typeof ACTIVITIES, { id: string; display: string }>;

const rankOfMark = Object.fromEntries(
  Object.values(activityRanks).map(({ id, display }) => [display, id]),
);

export const iucnActivityCategories: Record<string, IucnActivityRankId[]> = Object.fromEntries(
  activities.map(([id, [marks]]) => [id, marks.split(" ").map((mark) => rankOfMark[mark])]),
);

const CATEGORIES: IucnCategory[] = [
  { category: "1a", level: "full", name: "Strict Nature Reserve" },
  { category: "1b", level: "full", name: "Wilderness Area" },
  { category: "2", level: "full", name: "National Park" },
  { category: "3", level: "full", name: "Natural Monument/Feature" },
  { category: "4", level: "high", name: "Habitat/Species Management Area" },
  { category: "5", level: "high", name: "Protected Landscape/Seascape" },
  { category: "6", level: "high", name: "Protected area with sustainable use" },
];

export const iucnCategoriesList: Record<string, IucnCategory> = Object.fromEntries(
  CATEGORIES.map((one) => [one.category, one]),
);

/** Categories that allow the same activities are one, such as "2/3". */
function combine(category: string): IucnCategoryCombined {
  const members = category.split("/").map((id) => iucnCategoriesList[id]);
  const column = CATEGORIES.indexOf(members[0]);
  return {
    category,
    level: members[0].level,
    name: members.map(({ name }) => name).join(" or "),
    allowedActivities: Object.keys(ACTIVITIES).filter(
      (id) => !iucnActivityCategories[id][column].startsWith("no"),
    ),
    ...(members.length > 1 && {
      categories: members.map((one) => ({ category: one.category, name: one.name })),
    }),
  };
}

const NONE = {
  category: "None",
  level: "low",
  name: "None",
  allowedActivities: Object.keys(ACTIVITIES),
};
const STRICTEST_FIRST = [...["1a", "1b", "2/3", "4/6", "5"].map(combine), NONE];

export const iucnCategoriesMap: Record<string, IucnCategoryCombined> = Object.fromEntries(
  STRICTEST_FIRST.map((one) => [one.category, one]),
);
export const iucnCategoryNames = Object.keys(iucnCategoriesMap);

/** The strictest category that allows all the activities. */
export function getIucnCategoryForActivities(ids: string[]): IucnCategoryCombined {
  return (
    STRICTEST_FIRST.find((one) => ids.every((id) => one.allowedActivities.includes(id))) ?? NONE
  );
}

type Sketches = readonly (LegacySketch | LegacyNullSketch)[];

function bySketch<T>(
  sketches: Sketches,
  pick: (one: IucnCategoryCombined) => T,
): Record<string, T> {
  return Object.fromEntries(
    sketches.map(({ properties }) => [
      properties.id,
      pick(getIucnCategoryForActivities(getJsonUserAttribute(properties, "ACTIVITIES", []))),
    ]),
  );
}

/** By sketch id, from each sketch's `ACTIVITIES` attribute. */
export function getIucnCategoryForSketches(
  sketches: Sketches,
): Record<string, IucnCategoryCombined> {
  return bySketch(sketches, (one) => one);
}

export function getIucnCategoryNameForSketches(sketches: Sketches): Record<string, string> {
  return bySketch(sketches, ({ category }) => category);
}

export function getIucnLevelNameForSketches(sketches: Sketches): Record<string, string> {
  return bySketch(sketches, ({ level }) => level);
}

import type { ObjectiveAnswer } from "../config/schemas.js";

export const OBJECTIVE_YES = "yes" satisfies ObjectiveAnswer;
export const OBJECTIVE_MAYBE = "maybe" satisfies ObjectiveAnswer;
export const OBJECTIVE_NO = "no" satisfies ObjectiveAnswer;

export type Nullable<T> = T | null;

export interface GeogProp {
  geographyId?: string;
}

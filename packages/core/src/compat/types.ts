import type { ObjectiveAnswer } from "../project/schemas.js";

export const OBJECTIVE_YES = "yes" satisfies ObjectiveAnswer;
export const OBJECTIVE_MAYBE = "maybe" satisfies ObjectiveAnswer;
export const OBJECTIVE_NO = "no" satisfies ObjectiveAnswer;

export type Nullable<T> = T | null;

export interface GeogProp {
  geographyId?: string;
}

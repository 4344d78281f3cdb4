/** The IUCN's categories of protected area. */
import type { ReactElement, ReactNode } from "react";
import { GroupCircleRow, GroupPill } from "../components/marks.js";
import type { Parent } from "./boxes.js";
import { GroupCircle, LEVEL_COLORS } from "./marks.js";

export interface IucnLevelProps extends Parent {
  /** `"full"`, `"high"` or `"low"`. */
  level: string;
}

export function IucnLevelPill({ level, children }: IucnLevelProps): ReactElement {
  return (
    <GroupPill group={level} groupColorMap={LEVEL_COLORS}>
      {children}
    </GroupPill>
  );
}

export function IucnLevelCircle({ level, children }: IucnLevelProps): ReactElement {
  return (
    <GroupCircle group={level} groupColorMap={LEVEL_COLORS}>
      {children}
    </GroupCircle>
  );
}

export interface IucnLevelCircleRowProps {
  level: string;
  circleText?: ReactNode;
  rowText?: ReactNode;
}

export function IucnLevelCircleRow({
  level,
  circleText,
  rowText = "",
}: IucnLevelCircleRowProps): ReactElement {
  return <GroupCircleRow group={level} groupColorMap={LEVEL_COLORS} {...{ circleText, rowText }} />;
}

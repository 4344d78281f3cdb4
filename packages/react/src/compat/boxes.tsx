/** Plain elements with a look. Reports extend them with `styled()`, which gives each a class. */
import {
  type ComponentPropsWithoutRef,
  type ComponentType,
  createElement,
  forwardRef,
  type ReactElement,
  type ReactNode,
} from "react";

type Tag = "div" | "span" | "button";
export type Box<Name extends Tag = "div", Own = unknown> = ComponentType<
  ComponentPropsWithoutRef<Name> & Own
>;

function box<Name extends Tag>(tag: Name, own: string): Box<Name> {
  return forwardRef(({ className, ...rest }: { className?: string }, ref) =>
    createElement(tag, { ...rest, ref, className: [own, className].filter(Boolean).join(" ") }),
  ) as Box<Name>;
}

export const ReportTableStyled: Box = box("div", "");
export const SmallReportTableStyled: Box = box("div", "gp-small");
export const TableStyled: Box = box("div", "gp-table gp-loose");
export const ClassTableStyled: Box = box("div", "gp-small");
export const SketchClassTableStyled: Box = box("div", "gp-small gp-sticky");
export const FilterSelectTableStyled: Box = box("div", "");
export const Skeleton: Box = box("div", "gp-skeleton");
export const ProgressBar: Box = box("div", "gp-skeleton gp-thin");
export const ProgressBarWrapper: Box = box("div", "gp-foot");
export const EstimateLabel: Box = box("div", "gp-hidden");
export const ToolbarStyled: Box = box("div", "gp-toolbar");
export const CollapseGroup: Box = box("div", "");
export const PillColumn: Box<"span"> = box("span", "gp-row");
export const DropdownItem: Box = box("div", "gp-item");
export const TooltipItem: Box = box("div", "");
export const SimpleButtonStyled: Box<"button"> = box("button", "gp-bare");
export const SimpleButton: Box<"button"> = SimpleButtonStyled;
export const DropdownTrigger: Box<"button"> = SimpleButtonStyled;
export const TooltipTrigger: Box<"button"> = SimpleButtonStyled;

const Popup = box("div", "gp-popup");

export interface DropdownContainerProps {
  open: boolean;
}

export function DropdownContainer({
  open,
  ...rest
}: DropdownContainerProps & ComponentPropsWithoutRef<"div">): ReactElement {
  return <Popup {...rest} hidden={!open} />;
}

export interface TooltipContainerProps {
  $visible: boolean;
}

export function TooltipContainer({
  $visible,
  ...rest
}: TooltipContainerProps & ComponentPropsWithoutRef<"div">): ReactElement {
  return <Popup {...rest} hidden={$visible === false} />;
}

export interface Parent {
  children?: ReactNode;
}

import { Children, type CSSProperties, type ReactElement, type ReactNode, useContext } from "react";
import { useTranslation } from "react-i18next";
import { Card, type CardProps } from "../components/cards.js";
import { Downloads, type DataDownloadProps as MainProps } from "../components/DataDownload.js";
import { Menu, type Placed } from "../components/popups.js";
import { SketchAttributesCard as Attributes, unpack } from "../components/SketchAttributesCard.js";
import { ReportContext, useReport } from "../state/context.js";
import { DropdownItem, type Parent, ToolbarStyled } from "./boxes.js";

export interface ToolbarCardProps extends CardProps {
  toolbarStyle?: object;
  itemsStyle?: CSSProperties;
}

export function ToolbarCard({
  toolbarStyle,
  itemsStyle,
  items,
  style,
  ...card
}: ToolbarCardProps): ReactElement {
  const tools = items && (
    <div className="gp-tools" style={itemsStyle}>
      {items}
    </div>
  );
  return <Card {...card} style={{ ...style, ...toolbarStyle }} items={tools} />;
}

export interface ToolbarProps extends Parent {
  variant?: "regular" | "dense" | "min";
  useGutters?: boolean;
  toolbarCls?: string;
  titleAlign?: "flex-start" | "flex-end" | "center" | "baseline" | "stretch";
  style?: CSSProperties;
}

export function Toolbar(props: ToolbarProps): ReactElement {
  const { variant = "regular", useGutters = true, titleAlign = "baseline" } = props;
  const style = {
    minHeight: { regular: 42, dense: 30, min: 0 }[variant],
    paddingInline: useGutters ? 16 : 0,
    alignItems: titleAlign,
    ...props.style,
  };
  return (
    <ToolbarStyled className={props.toolbarCls} style={style}>
      {props.children}
    </ToolbarStyled>
  );
}

export interface DropdownProps extends Placed, Parent {
  titleElement?: ReactNode;
}

export function Dropdown({ titleElement, children, ...placed }: DropdownProps): ReactElement {
  return (
    <Menu trigger={titleElement} {...placed}>
      {Children.map(children, (child) => child && <DropdownItem>{child}</DropdownItem>)}
    </Menu>
  );
}

export type SUPPORTED_FORMAT = "json" | "csv";

export interface DataDownloadProps extends MainProps {
  /** Each adds to the file's name. Default true. */
  addSketchName?: boolean;
  addTimestamp?: boolean;
}

/** A cell for each value at any depth, named by its path: `extra.sketchName`. */
function cellsOf(record: object, path = ""): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]) =>
    typeof value === "object" && value !== null && !(value instanceof Date)
      ? cellsOf(value, `${path}${key}.`)
      : [[path + key, value instanceof Date ? value.toJSON() : value]],
  );
}

export function DataDownload(props: DataDownloadProps): ReactElement {
  const { filename = "export", addSketchName = true, addTimestamp = true, data = [] } = props;
  const name = useContext(ReportContext)?.sketchProperties.name;
  const parts = [
    filename,
    addSketchName && name?.replace(/\s/g, "_"),
    addTimestamp && `${new Date().toISOString().slice(0, 19)}Z`,
  ];
  const records = [data].flat().map((record) => Object.fromEntries(cellsOf(Object(record))));
  return (
    <Downloads {...props} {...{ data, records }} filename={parts.filter(Boolean).join("__")} />
  );
}

export interface DataDownloadToolbarProps
  extends DataDownloadProps,
    Omit<ToolbarProps, "toolbarCls" | "children"> {
  title: ReactNode;
}

export function DataDownloadToolbar(props: DataDownloadToolbarProps): ReactElement {
  const { title, variant = "dense", useGutters = false, titleAlign = "center", style } = props;
  return (
    <Toolbar {...{ variant, useGutters, titleAlign, style }}>
      {typeof title === "string" ? <h3>{title}</h3> : <div>{title}</div>}
      <DataDownload {...props} />
    </Toolbar>
  );
}

export interface SketchAttributesCardProps {
  title?: string;
  autoHide?: boolean;
  /** For each `exportId`, the label of each value, for forms that send none. */
  mappings?: Record<string, Record<string, string>>;
}

export function SketchAttributesCard({
  mappings,
  ...card
}: SketchAttributesCardProps): ReactElement {
  const { t } = useTranslation();
  const report = useReport();
  const userAttributes = report.sketchProperties.userAttributes?.map((attribute) => {
    const labels = attribute.valueLabel ? undefined : mappings?.[attribute.exportId];
    const answers = [attribute.valueLabel || unpack(attribute.value)].flat();
    return answers.every((answer) => typeof answer === "string")
      ? {
          ...attribute,
          valueLabel: answers.map((answer) => answer && t(labels?.[answer] ?? answer)),
        }
      : attribute;
  });
  const sketchProperties = { ...report.sketchProperties, userAttributes };
  return (
    <ReportContext.Provider value={{ ...report, sketchProperties }}>
      <Attributes {...card} />
    </ReportContext.Provider>
  );
}

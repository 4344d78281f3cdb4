import { toCsv } from "@gp/core/present";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Icon } from "./Icon.js";
import { Menu, type Placed } from "./popups.js";

export interface DataDownloadProps extends Placed {
  /** For CSV, a list of records. */
  data: object;
  /** Without an ending. Default `"export"`. */
  filename?: string;
  /** Default: both. */
  formats?: readonly ("csv" | "json")[];
  /** Opens the menu, in place of the icon. */
  titleElement?: ReactNode;
}

function csvOf(data: object): string {
  const records: Record<string, unknown>[] = Array.isArray(data) ? data : [data];
  const columns = [...new Set(records.flatMap(Object.keys))];
  // Excel reads a file as UTF-8 only if it starts with a byte-order mark.
  return `\ufeff${toCsv([columns, ...records.map((record) => columns.map((key) => record[key]))])}`;
}

/** `records` replaces `data` in the CSV. */
export function Downloads(props: DataDownloadProps & { records?: object }): ReactElement {
  const { t } = useTranslation();
  const {
    data,
    records = data,
    filename = "export",
    formats = ["csv", "json"],
    titleElement,
  } = props;
  const isMenu = formats.length > 1 || Boolean(titleElement);
  const labelOf = (format: string): string =>
    t("Download {{format}}", { format: format.toUpperCase() });
  const links = formats.map((format) => {
    const text = format === "csv" ? csvOf(records) : JSON.stringify(data);
    // A lone surrogate cannot be encoded.
    const encoded = encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"));
    return (
      <a
        key={format}
        className="gp-download gp-screen-only"
        download={`${filename}.${format}`}
        href={`data:${format === "csv" ? "text/csv" : "application/json"};charset=utf-8,${encoded}`}
        aria-label={labelOf(format)}
      >
        <Icon name="download" />
        {isMenu ? labelOf(format) : format.toUpperCase()}
      </a>
    );
  });
  if (!isMenu) return links[0];
  return (
    <Menu
      trigger={titleElement ?? <Icon name="download" />}
      label={labelOf(formats.join(", "))}
      placement={props.placement ?? "bottom-end"}
      offset={props.offset}
    >
      {links}
    </Menu>
  );
}

/**
 * A link that saves data, or a menu of them for several formats. It works in a page without scripts.
 *
 * @example <DataDownload data={metrics} filename="reefs" />
 */
export function DataDownload(props: DataDownloadProps): ReactElement {
  return <Downloads {...props} />;
}

// biome-ignore-all lint/suspicious/noArrayIndexKey: rows and columns have only their positions
import {
  type CSSProperties,
  type HTMLAttributes,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useState,
} from "react";
import { useTranslation } from "react-i18next";

export interface Column<Row extends object = Record<string, unknown>> {
  Header?: ReactNode;
  /** A key of the row, with dots for nested ones, or a function of the row. */
  accessor?: string | ((row: Row, index: number) => unknown);
  Cell?(cell: { value: never; row: { original: Row; index: number } }): ReactNode;
  /** What to sort by. Default: the accessor's value. */
  sortBy?(row: Row): unknown;
  disableSortBy?: boolean;
  /** Columns under this heading. */
  columns?: readonly Column<Row>[];
  id?: string;
  style?: CSSProperties;
}

export interface TableProps<Row extends object> {
  columns: readonly Column<Row>[];
  data: readonly Row[];
  className?: string;
  /** Shows every row. Otherwise there are 20 to a page, though all are printed. */
  manualPagination?: boolean;
  disableSortBy?: boolean;
}

type Attributes = Pick<HTMLAttributes<HTMLElement>, "className" | "style" | "role">;

/** What older reports can set besides. A column's place is among those that hold cells. */
export interface TableDetails<Row extends object> {
  pageRows?: number;
  firstPage?: number;
  firstOrder?: { by: number; sign: number };
  frameClass?: string;
  headingAttributes?(place: number): Attributes;
  rowAttributes?(row: Row, index: number): Attributes;
  cellAttributes?(place: number, row: Row, index: number): Attributes;
}

export function valueIn<Row extends object>(
  { accessor }: Column<Row>,
  row: Row,
  index: number,
): unknown {
  if (typeof accessor === "function") return accessor(row, index);
  if (accessor === undefined || accessor in row) return row[accessor as keyof Row];
  return accessor.split(".").reduce<unknown>((value, key) => Object(value)[key], row);
}

function compare(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  const text = (value: unknown): string =>
    isValidElement<{ children?: unknown }>(value)
      ? text(value.props.children)
      : String(value ?? "");
  return text(a).localeCompare(text(b), undefined, { numeric: true });
}

/**
 * A table that sorts by a click on a heading.
 *
 * @example <Table columns={[{ Header: "Name", accessor: "name" }]} data={rows} />
 */
export function Table<Row extends object>(props: TableProps<Row>): ReactElement {
  return <DetailedTable {...props} />;
}

export function DetailedTable<Row extends object>(
  props: TableProps<Row> & TableDetails<Row>,
): ReactElement {
  const { t } = useTranslation();
  const { pageRows = 20, frameClass = "" } = props;
  const [order, setOrder] = useState(props.firstOrder ?? { by: -1, sign: 1 });
  const [chosenPage, setPage] = useState(props.firstPage ?? 0);
  const columns = props.columns.flatMap((column) => column.columns ?? [column]);
  const rows = props.data.map((original, index) => ({ original, index }));
  const sorted = columns[order.by];
  const keyOf = ({ original, index }: (typeof rows)[number]): unknown =>
    sorted.sortBy?.(original) ?? valueIn(sorted, original, index);
  if (sorted) rows.sort((a, b) => order.sign * compare(keyOf(a), keyOf(b)));
  const pages = props.manualPagination ? 1 : Math.max(1, Math.ceil(rows.length / pageRows));
  const page = Math.min(chosenPage, pages - 1);
  const heading = ({ Header, style, disableSortBy }: Column<Row>, i: number): ReactElement => {
    const attributes = { style, ...props.headingAttributes?.(i) };
    if (!Header) return <td key={i} {...attributes} />;
    const sort = (): void => setOrder({ by: i, sign: order.by === i ? -order.sign : 1 });
    return (
      <th
        key={i}
        scope="col"
        {...attributes}
        aria-sort={order.by !== i ? undefined : order.sign > 0 ? "ascending" : "descending"}
      >
        {props.disableSortBy || disableSortBy ? (
          Header
        ) : (
          <button type="button" onClick={sort}>
            {Header}
          </button>
        )}
      </th>
    );
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table must scroll by keyboard
    <div className={`gp-table ${frameClass}`} tabIndex={0}>
      <table className={props.className}>
        <thead>
          {props.columns.some((column) => column.columns) && (
            <tr>
              {props.columns.map((group, i) =>
                group.columns ? (
                  <th key={i} scope="colgroup" colSpan={group.columns.length}>
                    {group.Header}
                  </th>
                ) : (
                  <td key={i} />
                ),
              )}
            </tr>
          )}
          <tr>{columns.map(heading)}</tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr
              key={row.index}
              {...props.rowAttributes?.(row.original, row.index)}
              {...(pages > 1 &&
                Math.floor(at / pageRows) !== page && { className: "gp-print-only" })}
            >
              {columns.map((column, i) => {
                const value = valueIn(column, row.original, row.index);
                return (
                  <td
                    key={i}
                    style={column.style}
                    {...props.cellAttributes?.(i, row.original, row.index)}
                  >
                    {column.Cell
                      ? column.Cell({ value: value as never, row })
                      : (value as ReactNode)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {pages > 1 && (
        <div className="gp-pages gp-screen-only">
          <button
            type="button"
            aria-label={t("Previous page")}
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          >
            ‹
          </button>
          {t("Page {{page}} of {{pages}}", { page: page + 1, pages })}
          <button
            type="button"
            aria-label={t("Next page")}
            disabled={page === pages - 1}
            onClick={() => setPage(page + 1)}
          >
            ›
          </button>
        </div>
      )}
    </div>
  );
}

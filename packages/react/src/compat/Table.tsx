/** The options of react-table 7 that reports use, on our own table. */
import {
  type CSSProperties,
  createElement,
  type ReactElement,
  type ReactNode,
  useState,
} from "react";
import {
  DetailedTable,
  type Column as MainColumn,
  type TableProps,
  valueIn,
} from "../components/Table.js";
import { DataDownloadToolbar, type SUPPORTED_FORMAT } from "./frames.js";

interface Attributes {
  className?: string;
  style?: CSSProperties;
  role?: string;
}

// biome-ignore lint/suspicious/noExplicitAny: older reports read cells without naming their types
type Loose = any;

export interface Column<D extends object = Loose>
  extends Omit<MainColumn<D>, "Header" | "columns">,
    Attributes {
  Header?: ReactNode | (() => ReactNode);
  columns?: readonly Column<D>[];
  /** Accepted, and without effect, as in SeaSketch. */
  width?: number | string;
  minWidth?: number;
  maxWidth?: number;
  /** Accepted. Numbers sort as numbers, also within text. */
  sortType?: string;
}

export interface Row<D extends object = Loose> {
  id: string;
  index: number;
  original: D;
  /** By the id of each column. */
  values: Record<string, Loose>;
}

export interface TableOptions<D extends object = Loose> extends Omit<TableProps<D>, "columns"> {
  columns: readonly Column<D>[];
  initialState?: {
    pageSize?: number;
    pageIndex?: number;
    sortBy?: readonly { id: string; desc?: boolean }[];
    hiddenColumns?: readonly string[];
  };
  title?: ReactNode;
  downloadEnabled?: boolean;
  downloadFilename?: string;
  downloadFormats?: SUPPORTED_FORMAT[];
  headerProps?(column: Column<D>): Attributes;
  columnProps?(column: Column<D>): Attributes;
  rowProps?(row: Row<D>): Attributes;
  cellProps?(cell: { column: Column<D>; row: Row<D>; value: Loose }): Attributes;
}

function merged(...all: (Attributes | undefined)[]): Attributes {
  return {
    className: all.flatMap((one) => one?.className ?? []).join(" ") || undefined,
    style: Object.assign({}, ...all.map((one) => one?.style)),
    role: all.flatMap((one) => one?.role ?? []).pop(),
  };
}

type Prepared<D extends object> = MainColumn<D> & { id: string };

/** Each column gets its id and its heading, and the hidden ones go. */
function prepare<D extends object>(
  columns: readonly Column<D>[],
  hidden: readonly string[],
): Prepared<D>[] {
  return columns
    .map(({ Header, ...column }) => ({
      ...column,
      id: String([column.id, column.accessor, Header].find((one) => typeof one === "string")),
      Header:
        typeof Header === "function"
          ? createElement(Header)
          : typeof Header === "string"
            ? Header.trim()
            : Header,
      columns: column.columns && prepare(column.columns, hidden),
    }))
    .filter(({ id, columns }) => !hidden.includes(id) && columns?.length !== 0);
}

export function Table<D extends object>(props: TableOptions<D>): ReactElement {
  const {
    data,
    title,
    downloadEnabled,
    initialState = {},
    columnProps,
    rowProps,
    cellProps,
  } = props;
  const columns = prepare(props.columns, initialState.hiddenColumns ?? []);
  const leaves = columns.flatMap((column) => column.columns ?? column) as Prepared<D>[];
  const [order] = initialState.sortBy ?? [];
  const rowOf = (original: D, index: number): Row<D> => ({
    ...{ id: String(index), index, original },
    values: Object.fromEntries(
      leaves.map((column) => [column.id, valueIn(column, original, index)]),
    ),
  });
  const cellAttributes = (place: number, original: D, index: number): Attributes => {
    const column = leaves[place];
    const row = cellProps && rowOf(original, index);
    return merged(
      column,
      columnProps?.(column),
      row && cellProps({ column, row, value: row.values[column.id] }),
    );
  };
  return (
    <>
      {(title || downloadEnabled) && (
        <DataDownloadToolbar
          {...{ title, data }}
          filename={props.downloadFilename}
          formats={downloadEnabled ? props.downloadFormats : []}
        />
      )}
      <DetailedTable
        {...props}
        {...{ columns, cellAttributes }}
        frameClass="gp-loose"
        pageRows={initialState.pageSize}
        firstPage={initialState.pageIndex}
        firstOrder={
          order && { by: leaves.findIndex(({ id }) => id === order.id), sign: order.desc ? -1 : 1 }
        }
        headingAttributes={(place) =>
          merged(leaves[place], columnProps?.(leaves[place]), props.headerProps?.(leaves[place]))
        }
        rowAttributes={rowProps && ((original, index) => rowProps(rowOf(original, index)))}
      />
    </>
  );
}

interface Checkboxes {
  checkboxes: { name: string; checked: boolean }[];
  setCheckbox(index: number, checked: boolean): void;
}

export function useCheckboxes(first: Checkboxes["checkboxes"]): Checkboxes {
  const [checkboxes, set] = useState(first);
  return {
    checkboxes,
    setCheckbox: (index, checked) =>
      set((all) => all.map((one, i) => (i === index ? { ...one, checked } : one))),
  };
}

export function CheckboxGroup({ checkboxes, setCheckbox }: Checkboxes): ReactElement {
  return (
    <div className="checkbox-group gp-checks">
      {checkboxes.map(({ name, checked }, i) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={checked}
            onChange={({ target }) => setCheckbox(i, target.checked)}
          />{" "}
          {name}
        </label>
      ))}
    </div>
  );
}

export interface FilterSelectOption<D extends object = Loose> {
  name: string;
  defaultValue: boolean;
  filterFn(row: D): boolean;
}

export interface FilterSelect<D extends object = Loose> {
  /** How many of the chosen filters a row must pass. Default `"some"`. */
  type?: "every" | "some";
  filters: FilterSelectOption<D>[];
  filterPosition?: "top" | "bottom";
}

export interface FilterSelectTableOptions<D extends object = Loose> extends TableOptions<D> {
  filterSelect: FilterSelect<D>;
}

export function FilterSelectTable<D extends object>({
  filterSelect,
  data,
  ...table
}: FilterSelectTableOptions<D>): ReactElement {
  const { type = "some", filterPosition = "bottom", filters } = filterSelect;
  const state = useCheckboxes(
    filters.map(({ name, defaultValue }) => ({ name, checked: defaultValue })),
  );
  const chosen = filters.filter((_, i) => state.checkboxes[i]?.checked);
  const rows = data.filter(
    (row) => chosen.length === 0 || chosen[type]((one) => one.filterFn(row)),
  );
  return (
    <div className="filter-select-table">
      {filterPosition === "top" && <CheckboxGroup {...state} />}
      <Table {...table} data={rows} />
      {filterPosition === "bottom" && <CheckboxGroup {...state} />}
    </div>
  );
}

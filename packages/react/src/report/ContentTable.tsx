import type { ReactElement } from "react";
import { Bar, Figure, seriesColor } from "../components/charts.js";
import { LayerToggle } from "../components/controls.js";
import { Collapse } from "../components/layout.js";
import { type Column, Table } from "../components/Table.js";
import type { Cell, Detail, TextTable } from "../content/types.js";

export function CellView({ text, isNumber, hint, bar }: Cell): ReactElement {
  const value = isNumber ? <Figure>{text}</Figure> : <bdi title={hint}>{text}</bdi>;
  if (!bar) return value;
  const blocks = bar.map((share, level) => ({
    value: share,
    style: { backgroundColor: seriesColor(level) },
  }));
  return (
    <div className="gp-chart-row">
      <Bar blocks={blocks} max={1} />
      {value}
    </div>
  );
}

export function ContentTable({
  table,
  layerIds = [],
}: {
  table: TextTable;
  layerIds?: readonly (string | undefined)[];
}): ReactElement {
  const hasBar = table.columns.map((_, i) => table.rows.some((cells) => cells[i].bar));
  const barWidth = `${26 / hasBar.filter(Boolean).length + 8}%`;
  const columns: (Omit<Column<Cell[]>, "columns"> & { columns?: Column<Cell[]>[] })[] = [];
  table.columns.forEach(({ title, isText, plan, planIndex }, i) => {
    const column: (typeof columns)[number] = {
      Header: title && <bdi>{title}</bdi>,
      accessor: (cells) => <CellView {...cells[i]} />,
      style: {
        ...(isText && { textAlign: "start", paddingInlineStart: i > 0 ? "1.2em" : undefined }),
        width: hasBar[i] ? barWidth : undefined,
      },
    };
    if (plan === undefined) columns.push(column);
    else if (planIndex === table.columns[i - 1]?.planIndex) columns.at(-1)?.columns?.push(column);
    else columns.push({ Header: <bdi>{plan}</bdi>, columns: [column] });
  });
  if (layerIds.some(Boolean))
    columns.push({
      accessor: (_, row) => <LayerToggle layerId={layerIds[row]} simple size="small" />,
      style: { width: 0 },
    });
  return <Table columns={columns} data={table.rows} manualPagination disableSortBy />;
}

export function DetailView({ title, table, isOpen, note }: Detail): ReactElement {
  return (
    <Collapse title={<bdi>{title}</bdi>} collapsed={!isOpen}>
      <ContentTable table={table} />
      {note && <p className="gp-note">{note}</p>}
    </Collapse>
  );
}

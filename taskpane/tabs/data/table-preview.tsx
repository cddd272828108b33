import { useMemo, useState, type ReactElement } from "react";
import type { SourcedTable } from "../../../src/tables/import/import-table";
import type { ImportedCell } from "../../../src/tables/import/imported";
import { importPlan, isRangeName, ultimateName } from "../../../src/workbook/builder/import-plan";
import { useCatalogue } from "../../catalogue";
import { Chart, DataTable, Group, Note, Notice } from "../../components";
import { formatNumber, formatPlain } from "../../format";
import { useWorkbook, type ResultCells } from "../../hooks";
import { NameField } from "./name-field";
import { useOffer } from "./offers";
import { tableChart } from "./table-chart";
import { USES } from "./uses";

const ROWS_SHOWN = 4;
const COLUMNS_SHOWN = 4;

interface TablePreviewProps {
  readonly table: SourcedTable;
  /** What INSPECT says of it. */
  readonly inspection: ResultCells;
  readonly suggestedName: string;
}

/** The table that the picks lead to: what it is, its chart, its first rows, and the way to insert it. */
export function TablePreview({ table, inspection, suggestedName }: TablePreviewProps): ReactElement {
  const workbook = useWorkbook();
  const { addTable } = useCatalogue();
  const [typedName, setTypedName] = useState<string>();
  const name = typedName?.trim() ?? suggestedName;
  const chart = useMemo(() => tableChart(table), [table]);
  const { holds, grid, title, source, notes, warnings = [] } = table;
  const said = (kind: string): string[] => inspection.filter(([its]) => its === kind).map(([, text]) => String(text));
  const size = `${formatNumber(grid.length - 1)} rows by ${formatNumber(grid[0].length)} columns`;

  async function insert(): Promise<string> {
    const added = await workbook.addSheet(importPlan(table, name));
    addTable({ name: added.names[name], holds, title, source, warnings });
    const formula = USES[holds].formula?.(added.names[name], added.names[ultimateName(name)]);
    const use = formula ? ` Use it as in =${formula}.` : "";
    return `Added the sheet “${added.name}”, with the range ${added.names[name]}.${use}`;
  }

  useOffer({ needs: isRangeName(name) ? undefined : "needs another name", insert });

  return (
    <Group title={USES[holds].title}>
      <Note>{[title, said("summary")[0] ?? size].filter(Boolean).join(" · ")}</Note>
      {said("refusal").map((sentence) => (
        <Notice key={sentence} intent="error">
          {sentence} You can insert the table and mend it there.
        </Notice>
      ))}
      {[...new Set([...warnings, ...said("warning")])].map((sentence) => (
        <Notice key={sentence} intent="warning">
          {sentence}
        </Notice>
      ))}
      {chart && <Chart {...chart} />}
      {!chart && (
        <DataTable label="First rows" header={shown(grid[0])} rows={grid.slice(1, 1 + ROWS_SHOWN).map(shown)} />
      )}
      {notes.map((note) => (
        <Note key={note}>{note}</Note>
      ))}
      {table.ultimate && <Note>The ultimate table is inserted beside them.</Note>}
      <NameField label="Name for the range" value={typedName ?? suggestedName} onChange={setTypedName} />
    </Group>
  );
}

function shown(row: readonly ImportedCell[]): string[] {
  const cells = row.slice(0, COLUMNS_SHOWN).map((cell) => formatPlain(cell ?? "").slice(0, 30));
  return row.length > COLUMNS_SHOWN ? [...cells, "…"] : cells;
}

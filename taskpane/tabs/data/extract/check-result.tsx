import { Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { columnHeaded, readExtract } from "../../../../src/tables/extracts/extract";
import { DataTable, Note, Notice } from "../../../components";
import { type Records, useWorkbook } from "../../../hooks";
import { sentenceOf } from "../../../sentence";
import { referenceTo } from "../../../workbook/reference";

type DataCheckRecord = Records["dataCheck"];

interface CheckResultProps {
  /** From DATA_CHECK. */
  readonly rows: readonly DataCheckRecord[];
  /** The extract's cells, once they are in the workbook. */
  readonly reference?: string;
}

const TOTAL = /^(.*): ([-\d,.]+)$/;

/** An extract's problems, each with the way to its cell, and its control totals. */
export function CheckResult({ rows, reference }: CheckResultProps): ReactElement {
  const workbook = useWorkbook();
  const [failure, setFailure] = useState<string>();
  const isTotal = ({ severity, row, message }: DataCheckRecord): boolean =>
    severity === "note" && !row && TOTAL.test(message);

  async function show({ row, column }: DataCheckRecord): Promise<void> {
    const { values, cells } = await workbook.read(reference!);
    const extract = readExtract(values);
    const across = columnHeaded(extract, String(column))?.index;
    const { area } = cells;
    const place = { row: area.row + (row ? row - 1 : extract.header), column: area.column + (across ?? 0) };
    await workbook.show(
      referenceTo({ ...cells, area: { ...place, rows: 1, columns: across === undefined ? area.columns : 1 } }),
    );
  }

  const said = (problem: DataCheckRecord): ReactElement => (
    <>
      {problem.message}{" "}
      {reference && Boolean(problem.row || problem.column) && (
        <Link
          as="button"
          inline
          style={{ font: "inherit" }}
          onClick={() => show(problem).catch((error) => setFailure(sentenceOf(error)))}
        >
          {problem.row ? `Go to row ${problem.row}` : "Go to column"}
        </Link>
      )}
    </>
  );
  const totals = rows.filter(isTotal).map(({ message }) => TOTAL.exec(message)!.slice(1));
  return (
    <>
      {rows
        .filter((row) => !isTotal(row))
        .map((problem, at) =>
          problem.severity === "note" ? (
            <Note key={at}>{said(problem)}</Note>
          ) : (
            <Notice key={at} intent={problem.severity}>
              {said(problem)}
            </Notice>
          ),
        )}
      {failure && <Notice intent="error">{failure}</Notice>}
      {totals.length > 0 && <DataTable label="Control totals" header={["Control total", "Figure"]} rows={totals} />}
    </>
  );
}

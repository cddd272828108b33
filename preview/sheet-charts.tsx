// Univer draws no charts, so those of the active sheet are shown under the grid.
import { FluentProvider } from "@fluentui/react-components";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { ReactElement } from "react";
import { parseArea, placesIn } from "../src/workbook/address";
import type { PlanChart } from "../src/workbook/builder/plan";
import { Chart } from "../taskpane/chart/chart";
import type { ChartSpec } from "../taskpane/chart/spec";
import { formatNumber, formatPercent } from "../taskpane/format";
import { ThemeContext } from "../taskpane/shell/context";
import { type ThemeName, THEMES } from "../taskpane/shell/theme";
import { cellsOf } from "../taskpane/workbook/reference";
import { chartsOn } from "./pins";
import { SheetCells } from "./sheet-cells";

function toSpec(
  sheet: FWorksheet,
  { kind, title, categories, series, categoryTitle, valueTitle, legend }: PlanChart,
): ChartSpec {
  const cells = new SheetCells(sheet);
  const formatOf = (range: string): ChartSpec["formatY"] =>
    sheet.getRange(range).getNumberFormat().includes("%") ? (value) => formatPercent(value) : undefined;
  const read = (range: string): unknown[] => [...placesIn(parseArea(range))].map((place) => cells.value(place));
  const x = read(categories).map((cell) => (typeof cell === "number" || typeof cell === "string" ? cell : ""));
  const isCurve = (kind === "line" || kind === "scatter") && x.some((cell) => typeof cell === "number");
  return {
    kind: isCurve ? kind : "bar",
    title,
    x,
    series: series.map(({ name, values, colour }) => ({
      name,
      colour,
      values: read(values).map((cell) => (typeof cell === "number" ? cell : NaN)),
      line: kind === "line" && !isCurve,
    })),
    formatX: formatOf(categories) ?? (kind === "scatter" ? formatNumber : undefined),
    formatY: formatOf(series[0].values),
    xTitle: categoryTitle,
    yTitle: valueTitle,
    horizontal: kind === "bar",
    stacked: kind === "stacked column",
    legend,
    height: 170,
  };
}

export function SheetCharts({ book, theme }: { book: FWorkbook; theme: ThemeName }): ReactElement | null {
  const sheet = book.getActiveSheet();
  const charts = chartsOn(book, sheet.getSheetName());
  if (charts.length === 0) return null;
  const dataOf = ({ dataSheet }: PlanChart): FWorksheet =>
    (dataSheet && book.getSheetByName(cellsOf(`${dataSheet}A1`)!.sheet)) || sheet;
  return (
    <details open>
      <summary>This sheet’s charts. In Excel, and in a saved copy, they are native charts on the sheet.</summary>
      <FluentProvider theme={THEMES[theme]}>
        <ThemeContext.Provider value={theme}>
          <div className="row">
            {charts.map((chart) => (
              <Chart key={chart.place} {...toSpec(dataOf(chart), chart)} />
            ))}
          </div>
        </ThemeContext.Provider>
      </FluentProvider>
    </details>
  );
}

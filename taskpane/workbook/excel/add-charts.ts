import type { PlanChart } from "../../../src/workbook/builder/plan";
import { CHART_COLOURS } from "../../../src/workbook/builder/styles";
import { cellsOf } from "../reference";

const CHART_TYPES = {
  line: "Line",
  scatter: "XYScatter",
  column: "ColumnClustered",
  "stacked column": "ColumnStacked",
  bar: "BarClustered",
} as const;

function describe(chart: Excel.Chart, sheet: Excel.Worksheet, data: Excel.Worksheet, plan: PlanChart): void {
  for (const { name, values, colour } of plan.series) {
    const series = chart.series.add(name);
    series.setValues(data.getRange(values));
    series.setXAxisValues(data.getRange(plan.categories));
    if (colour === "none") series.format.fill.clear();
    else if (colour !== undefined) series.format.fill.setSolidColor(`#${CHART_COLOURS[colour]}`);
  }
  const [first, last = first] = plan.place.split(":");
  chart.setPosition(sheet.getRange(first), sheet.getRange(last));
  chart.title.text = plan.title;
  chart.legend.position = "Bottom";
  chart.legend.visible = plan.legend ?? plan.series.length > 1;
  const { categoryAxis, valueAxis } = chart.axes;
  if (plan.categoryTitle) categoryAxis.title.text = plan.categoryTitle;
  if (plan.valueTitle) valueAxis.title.text = plan.valueTitle;
  // Labels stay clear of negative values, and bars keep the order of their table.
  categoryAxis.tickLabelPosition = "Low";
  if (plan.kind === "bar") categoryAxis.reversePlotOrder = true;
}

/** Adds native charts that follow their cells. */
export async function addCharts(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  plans: readonly PlanChart[],
): Promise<void> {
  const sources = plans.map(({ dataSheet }) =>
    dataSheet ? context.workbook.worksheets.getItem(cellsOf(`${dataSheet}A1`)!.sheet) : sheet,
  );
  const charts = plans.map(({ kind, series }, index) =>
    sheet.charts.add(CHART_TYPES[kind], sources[index].getRange(series[0].values)),
  );
  // Excel guesses series from the cells, which are still being calculated. Its guesses make way for the plan's.
  const guesses = charts.map((chart) => chart.series.getCount());
  await context.sync();
  charts.forEach((chart, index) => {
    for (let at = guesses[index].value - 1; at >= 0; at--) chart.series.getItemAt(at).delete();
    describe(chart, sheet, sources[index], plans[index]);
  });
}

export async function removeCharts(sheet: Excel.Worksheet, context: Excel.RequestContext): Promise<void> {
  const count = sheet.charts.getCount();
  await context.sync();
  // eslint-disable-next-line office-addins/load-object-before-read -- a count needs no load
  for (let at = count.value - 1; at >= 0; at--) sheet.charts.getItemAt(at).delete();
}

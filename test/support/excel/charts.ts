import { type Chart, check, type Sheet } from "./model";
import { type Range, settable } from "./range";

const TYPES = ["Line", "XYScatter", "ColumnClustered", "ColumnStacked", "BarClustered"];

function seriesObject(chart: Chart, series: Chart["series"][number]) {
  check(series, "InvalidArgument");
  return {
    SetValues: (range: Range) => void (series.values = range.Address),
    SetXAxisValues: (range: Range) => void (series.categories = range.Address),
    Format: {
      Fill: { Clear: () => void (series.fill = null), SetSolidColor: (colour: string) => void (series.fill = colour) },
    },
    Delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
  };
}

function chartObject(sheet: Sheet, chart: Chart) {
  const part = (path: string, properties: string[], members = {}) =>
    settable(properties, (property, value) => (chart.settings[`${path}.${property}`] = value), members);
  const axis = (name: string) =>
    part(name, ["TickLabelPosition", "ReversePlotOrder"], { Title: part(`${name}.Title`, ["Text"]) });
  return {
    Id: String(sheet.charts.indexOf(chart)),
    Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
    Name: `Chart ${sheet.charts.indexOf(chart) + 1}`,
    Title: part("Title", ["Text"]),
    Legend: part("Legend", ["Position", "Visible"]),
    Axes: { CategoryAxis: axis("CategoryAxis"), ValueAxis: axis("ValueAxis") },
    SetPosition: (first: Range, last: Range) => void (chart.settings.Position = [first.Address, last.Address]),
    Series: {
      items: () => chart.series.map(({ name }) => ({ Name: name })),
      GetCount: () => chart.series.length,
      GetItemAt: (index: number) => seriesObject(chart, chart.series[index]),
      Add: (name: string) => seriesObject(chart, chart.series[chart.series.push({ name }) - 1]),
    },
  };
}

/** A sheet's charts, as office.js addresses them. */
export function chartCollection(sheet: Sheet) {
  const item = (id: string) => chartObject(sheet, sheet.charts[Number(id)]);
  return {
    items: () => sheet.charts.map((_, index) => item(String(index))),
    GetItem: item,
    _GetItem: item,
    GetItemAt: item,
    GetCount: () => sheet.charts.length,
    Add(type: string, source: Range) {
      check(TYPES.includes(type), "InvalidArgument");
      sheet.charts.push({ type, series: [{ name: "Series1", values: source.Address }], settings: {} });
      return item(String(sheet.charts.length - 1));
    },
  };
}

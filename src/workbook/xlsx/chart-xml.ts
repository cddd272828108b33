import { areaAddress, parseArea, sheetPrefix } from "../address";
import type { PlanChart } from "../builder/plan";
import { CHART_COLOURS } from "../builder/styles";
import { DRAWING, element, escapeCellText, escapeXml, RELATIONSHIPS } from "./xml-text";

const GRID_LINES = `<c:majorGridlines><c:spPr><a:ln>${solid("E0E0E0")}</a:ln></c:spPr></c:majorGridlines>`;

/** The number formats of a chart's cells. A file holds no copy of those cells for the axes to take them from. */
export interface AxisFormats {
  readonly categories?: string;
  readonly values?: string;
}

function setting(name: string, val: string | number): string {
  return element(`c:${name}`, { val });
}

function solid(colour: string): string {
  return `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>`;
}

function titleXml(text: string | undefined, size: number): string {
  if (text === undefined) return "";
  const run = `<a:r><a:rPr sz="${size * 100}" b="0"/><a:t>${escapeCellText(text)}</a:t></a:r>`;
  return `<c:title><c:tx><c:rich><a:bodyPr/><a:p>${run}</a:p></c:rich></c:tx>${setting("overlay", 0)}</c:title>`;
}

function seriesXml(
  { kind, categories, series, dataSheet }: PlanChart,
  index: number,
  sheet: string,
  formats: AxisFormats,
): string {
  const source = (name: string, range: string, type = "numRef"): string => {
    const reference = escapeXml((dataSheet ?? sheetPrefix(sheet)) + areaAddress(parseArea(range), "$"));
    return `<c:${name}><c:${type}><c:f>${reference}</c:f></c:${type}></c:${name}>`;
  };
  const { name, values, colour = index } = series[index];
  // The file has no theme, so each series states its colour.
  const paint = colour === "none" ? "<a:noFill/>" : solid(CHART_COLOURS[colour % CHART_COLOURS.length]);
  const head = `${setting("idx", index)}${setting("order", index)}<c:tx><c:v>${escapeCellText(name)}</c:v></c:tx>`;
  const marker = `<c:marker>${setting("symbol", "circle")}${setting("size", 4)}<c:spPr>${paint}</c:spPr></c:marker>`;
  const points = source("cat", categories, formats.categories ? "numRef" : "strRef") + source("val", values);
  let body = `<c:spPr>${paint}</c:spPr>${setting("invertIfNegative", 0)}${points}`;
  if (kind === "line") {
    body = `<c:spPr><a:ln w="22225">${paint}</a:ln></c:spPr><c:marker>${setting("symbol", "none")}</c:marker>`;
    body += points + setting("smooth", 0);
  } else if (kind === "scatter") {
    body = `<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>${marker}${source("xVal", categories)}${source("yVal", values)}`;
  }
  return `<c:ser>${head}${body}</c:ser>`;
}

function plotXml(chart: PlanChart, sheet: string, formats: AxisFormats): string {
  const { kind } = chart;
  const series =
    setting("varyColors", 0) + chart.series.map((_, index) => seriesXml(chart, index, sheet, formats)).join("");
  const axes = setting("axId", 1) + setting("axId", 2);
  if (kind === "line") return element("c:lineChart", {}, setting("grouping", "standard"), series, axes);
  if (kind === "scatter") return element("c:scatterChart", {}, setting("scatterStyle", "lineMarker"), series, axes);
  const isStacked = kind === "stacked column";
  return element(
    "c:barChart",
    {},
    setting("barDir", kind === "bar" ? "bar" : "col"),
    setting("grouping", isStacked ? "stacked" : "clustered"),
    series,
    setting("gapWidth", 60),
    isStacked ? setting("overlap", 100) : "",
    axes,
  );
}

function axisXml({ kind, categoryTitle, valueTitle }: PlanChart, isValues: boolean, format?: string): string {
  return element(
    isValues || kind === "scatter" ? "c:valAx" : "c:catAx",
    {},
    setting("axId", isValues ? 2 : 1),
    `<c:scaling>${setting("orientation", kind === "bar" && !isValues ? "maxMin" : "minMax")}</c:scaling>`,
    setting("delete", 0),
    setting("axPos", isValues === (kind === "bar") ? "b" : "l"),
    isValues ? GRID_LINES : "",
    titleXml(isValues ? valueTitle : categoryTitle, 10),
    element("c:numFmt", { formatCode: format ?? "General", sourceLinked: format ? 0 : 1 }),
    setting("majorTickMark", "out"),
    setting("minorTickMark", "none"),
    setting("tickLblPos", "low"),
    setting("crossAx", isValues ? 1 : 2),
    setting("crosses", "autoZero"),
    isValues ? setting("crossBetween", kind === "scatter" ? "midCat" : "between") : "",
  );
}

/** The part for a chart of ranges on `sheet`. */
export function chartXml(chart: PlanChart, sheet: string, formats: AxisFormats): string {
  const legend = `<c:legend>${setting("legendPos", "b")}${setting("overlay", 0)}</c:legend>`;
  return element(
    "c:chartSpace",
    { "xmlns:c": `${DRAWING}/chart`, "xmlns:a": `${DRAWING}/main` },
    setting("roundedCorners", 0),
    element(
      "c:chart",
      {},
      titleXml(chart.title, 12),
      setting("autoTitleDeleted", 0),
      element(
        "c:plotArea",
        {},
        plotXml(chart, sheet, formats),
        axisXml(chart, false, formats.categories),
        axisXml(chart, true, formats.values),
      ),
      (chart.legend ?? chart.series.length > 1) ? legend : "",
      setting("plotVisOnly", 1),
    ),
    `<c:spPr>${solid("FFFFFF")}</c:spPr>`,
  );
}

/** The part that places a sheet's charts, given the id by which it refers to each. */
export function drawingXml(charts: readonly PlanChart[], ids: readonly string[]): string {
  const corner = (name: string, row: number, column: number): string =>
    `<xdr:${name}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff>` +
    `<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${name}>`;
  const anchors = charts.map(({ place, title }, index) => {
    const { row, column, rows, columns } = parseArea(place);
    const label = element("xdr:cNvPr", { id: index + 2, name: `Chart ${index + 1}`, descr: title });
    const chart = element("c:chart", { "xmlns:c": `${DRAWING}/chart`, "xmlns:r": RELATIONSHIPS, "r:id": ids[index] });
    const frame = element(
      "xdr:graphicFrame",
      { macro: "" },
      `<xdr:nvGraphicFramePr>${label}<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>`,
      '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
      `<a:graphic><a:graphicData uri="${DRAWING}/chart">${chart}</a:graphicData></a:graphic>`,
    );
    const corners = corner("from", row, column) + corner("to", row + rows, column + columns);
    return element("xdr:twoCellAnchor", {}, corners, frame, "<xdr:clientData/>");
  });
  return element(
    "xdr:wsDr",
    { "xmlns:xdr": `${DRAWING}/spreadsheetDrawing`, "xmlns:a": `${DRAWING}/main` },
    ...anchors,
  );
}

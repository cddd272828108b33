import type { ChartConfiguration, TooltipItem } from "chart.js";
import { formatNumber } from "../format";
import { SERIES_COLOURS, THEMES, type ThemeName } from "../shell/theme";
import { annotations } from "./annotations";
import { datasetsOf, isContinuous, waterfallBars, type Dataset } from "./datasets";
import { labelOf, valueOf } from "./figures";
import type { ChartSpec } from "./spec";

type ChartType = "line" | "bar";

// A name that is left out cannot be told from its neighbours, as a year can; up to this many are all shown.
const MOST_NAMES = 16;

/** A spec as Chart.js wants it. */
export function configuration(spec: ChartSpec, themeName: ThemeName): ChartConfiguration<ChartType> {
  const theme = THEMES[themeName];
  const { formatY = formatNumber, horizontal, stacked } = spec;
  const datasets = datasetsOf(spec, SERIES_COLOURS[themeName]);
  const continuous = isContinuous(spec);
  const text = { color: theme.colorNeutralForeground2, font: { family: theme.fontFamilyBase, size: 11 } };
  const axis = (title?: string): object => ({
    // Left undefined, Chart.js stacks whatever names a stack.
    stacked: Boolean(stacked),
    border: { display: false },
    title: { ...text, display: Boolean(title), text: title, padding: 2 },
  });

  const positions = {
    ...axis(horizontal ? undefined : spec.xTitle),
    type: continuous ? "linear" : "category",
    ...(continuous && spec.kind === "line" && positionRange(spec)),
    grid: { display: false },
    ticks: continuous
      ? {
          ...text,
          maxRotation: 0,
          maxTicksLimit: 7,
          includeBounds: false,
          precision: spec.kind === "line" && spec.x.length > 0 && spec.x.every(Number.isInteger) ? 0 : undefined,
          callback: (x: number) => labelOf(spec, x),
        }
      : {
          ...text,
          autoSkip: !horizontal && (typeof spec.x[0] === "number" || spec.x.length > MOST_NAMES),
          maxRotation: typeof spec.x[0] === "number" ? 0 : 50,
          autoSkipPadding: 10,
        },
  };
  const range = valueRange(spec);
  const values = {
    // Bars that are cut short must say so, or their lengths would be compared.
    ...axis(spec.yTitle ?? ("beginAtZero" in range ? "The axis does not start at 0" : undefined)),
    ...range,
    type: spec.logarithmic ? "logarithmic" : "linear",
    grid: {
      tickLength: 4,
      color: ({ tick }: { tick?: { value: number } }) =>
        tick?.value === 0 ? theme.colorNeutralStrokeAccessible : theme.colorNeutralStroke2,
    },
    ticks: { ...text, maxRotation: 0, maxTicksLimit: 6, includeBounds: false, callback: (y: number) => formatY(y) },
  };
  const seriesOf = (index = 0): Dataset["series"] => datasets[index].series;
  const shared = spec.kind !== "scatter" && spec.series.every(({ x }) => !x);

  return {
    type: spec.kind === "bar" || spec.kind === "waterfall" ? "bar" : "line",
    data: { labels: continuous ? undefined : spec.x.map((x) => labelOf(spec, x)), datasets },
    plugins: [annotations(spec, datasets, text)],
    options: {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: horizontal ? "y" : "x",
      interaction: { mode: shared ? "index" : "nearest", intersect: false, axis: horizontal ? "y" : undefined },
      scales: (horizontal ? { x: values, y: positions } : { x: positions, y: values }) as object,
      plugins: {
        legend: {
          display: spec.legend ?? spec.series.length > 1,
          position: "bottom",
          // Hiding a line would leave its band behind.
          onClick: () => {},
          labels: {
            ...text,
            boxWidth: 12,
            boxHeight: 2,
            padding: 8,
            filter: ({ datasetIndex }) => Boolean(seriesOf(datasetIndex)),
            sort: (first, second) => (first.datasetIndex ?? 0) - (second.datasetIndex ?? 0),
          },
        },
        tooltip: {
          boxWidth: 8,
          boxHeight: 8,
          boxPadding: 4,
          filter: ({ datasetIndex }) => Boolean(seriesOf(datasetIndex)),
          callbacks: {
            title: ([item]: TooltipItem<ChartType>[]) =>
              item ? labelOf(spec, (seriesOf(item.datasetIndex)?.x ?? spec.x)[item.dataIndex]) : "",
            label: ({ datasetIndex, dataIndex }: TooltipItem<ChartType>) => {
              const series = seriesOf(datasetIndex);
              return series && `${series.name}: ${valueOf(spec, series, dataIndex)}`;
            },
          },
        },
      },
    },
  };
}

/** Lines run from edge to edge, leaving out positions at either end where none of them has a value. */
function positionRange({ x, series }: ChartSpec): object {
  const drawn = series.flatMap((one) => ((one.x ?? x) as number[]).filter((_, at) => Number.isFinite(one.values[at])));
  const [min, max] = span(drawn);
  return min < max ? { min, max } : {};
}

function span(numbers: readonly number[]): number[] {
  return numbers.reduce(([low, high], each) => [Math.min(low, each), Math.max(high, each)], [Infinity, -Infinity]);
}

/** Room for marks and whiskers. A waterfall closes in on its steps, which would vanish beside totals drawn from 0. */
function valueRange({ kind, series, marks = [] }: ChartSpec): object {
  if (kind === "waterfall") {
    const [low, high] = span(waterfallBars(series[0].values).map(([, end]) => end));
    const margin = (high - low) / 2;
    if (margin > 0 && low - margin > 0) return { min: low - margin, beginAtZero: false };
    return margin > 0 && high + margin < 0 ? { max: high + margin, beginAtZero: false } : {};
  }
  const whiskers = kind === "bar" ? series.flatMap(({ low = [], high = [] }) => [...low, ...high]) : [];
  const extras = [...whiskers, ...marks.map(({ y }) => y ?? NaN)].filter(Number.isFinite);
  if (extras.length === 0) return {};
  const [suggestedMin, suggestedMax] = span(extras);
  return { suggestedMin, suggestedMax };
}

import type { ChartDataset } from "chart.js";
import type { ChartSpec, PlotSeries } from "./spec";

/** A dataset with the series that it draws. The edges of a band draw none of their own. */
export type Dataset = ChartDataset<"line" | "bar"> & { series?: PlotSeries };

/** Whether the x axis is a number line, and not a list of categories. */
export function isContinuous({ kind, x }: ChartSpec): boolean {
  return (kind === "line" || kind === "scatter") && x.every((position) => typeof position === "number");
}

/** Where each bar of a waterfall starts and ends. */
export function waterfallBars(values: readonly number[]): [number, number][] {
  let level = 0;
  return values.map((value, index) =>
    index === 0 || index === values.length - 1 ? [0, (level = value)] : [level, (level += value)],
  );
}

export function datasetsOf(spec: ChartSpec, palette: readonly string[]): Dataset[] {
  return spec.series.flatMap((series, index): Dataset[] => {
    const colour = series.colour === "none" ? "transparent" : palette[(series.colour ?? index) % palette.length];
    const common = { series, label: series.name, borderColor: colour, backgroundColor: colour };
    const points = (values: readonly number[]): (number | { x: number; y: number })[] =>
      isContinuous(spec) ? values.map((y, at) => ({ x: (series.x ?? spec.x)[at] as number, y })) : [...values];

    if (spec.kind === "line" || series.line) {
      const line = { type: "line", pointRadius: series.values.length === 1 ? 3 : 0, stack: `line ${index}` } as const;
      const borderDash = series.dashed ? [5, 4] : [];
      const main = { ...common, ...line, data: points(series.values), borderWidth: 2, borderDash, order: -1 };
      if (!series.low || !series.high) return [main];
      const edge = { ...line, borderWidth: 0, pointHoverRadius: 0, backgroundColor: `${colour}33` };
      return [
        main,
        { ...edge, data: points(series.low), stack: `low ${index}` },
        { ...edge, data: points(series.high), stack: `high ${index}`, fill: "-1" },
      ];
    }
    if (spec.kind === "scatter") {
      const crowded = series.values.length > 100;
      const dots = { pointRadius: crowded ? 1.5 : 3, borderWidth: 0, backgroundColor: colour + (crowded ? "80" : "") };
      return [{ ...common, ...dots, type: "line", showLine: false, data: points(series.values) }];
    }
    const bar = { ...common, type: "bar", maxBarThickness: 40 } as const;
    if (spec.kind === "bar") return [{ ...bar, data: [...series.values] }];
    const last = series.values.length - 1;
    const colours = series.values.map((value, at) => palette[at === 0 || at === last ? 0 : value < 0 ? 1 : 2]);
    return [{ ...bar, data: waterfallBars(series.values), backgroundColor: colours, minBarLength: 1 }];
  });
}

/** One line, set of bars or cloud of points. NaN leaves a gap. */
export interface PlotSeries {
  readonly name: string;
  readonly values: readonly number[];
  /** Its own positions, in place of the chart's `x`. */
  readonly x?: readonly number[];
  /** A shaded band round a line, or whiskers on bars. */
  readonly low?: readonly number[];
  readonly high?: readonly number[];
  /** Draws it as a line in a chart of bars or points. */
  readonly line?: boolean;
  readonly dashed?: boolean;
  /** Its place in the palette; by default its place among the series. Bars of "none" only hold up others. */
  readonly colour?: number | "none";
}

/** What to draw, as plain data. */
export interface ChartSpec {
  /** A waterfall has one series: its first and last values are totals, and those between are steps. */
  readonly kind: "line" | "bar" | "waterfall" | "scatter";
  readonly title: string;
  /** Positions for lines and points; categories for bars. */
  readonly x: readonly (number | string)[];
  readonly series: readonly PlotSeries[];
  readonly xTitle?: string;
  readonly yTitle?: string;
  readonly formatX?: (value: number) => string;
  readonly formatY?: (value: number) => string;
  /** Bars run across, which suits long labels. */
  readonly horizontal?: boolean;
  readonly stacked?: boolean;
  readonly logarithmic?: boolean;
  /** Labelled rules across the plot, at a position (`x`) or at a value (`y`). `before` puts the label on the left. */
  readonly marks?: readonly {
    readonly x?: number;
    readonly y?: number;
    readonly label?: string;
    readonly before?: boolean;
  }[];
  /** By default there is a legend for two or more series. */
  readonly legend?: boolean;
  /** In pixels. */
  readonly height?: number;
}

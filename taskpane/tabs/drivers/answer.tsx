import type { ReactElement } from "react";
import { deviation, mean } from "../../../src/core/numerics/statistics";
import { AnswerCard, Chart, Note, type PlotSeries, StandInNote } from "../../components";
import { formatNumber, formatPercent, withSign } from "../../format";
import { type LifeCaller, numberIn, type Records, type ResultTable } from "../../hooks";
import { argumentsOf, drawCount, type DriversStudy } from "./study";
import { verdictOf } from "./verdict";

/** The results of TORNADO, SOBOL and FACTOR_SAMPLE. */
export interface Drivers {
  readonly tornado: ResultTable<Records["tornado"]>;
  readonly sobol: ResultTable<Records["sobol"]>;
  readonly draws: ResultTable<Records["factorSample"]>;
}

export async function findDrivers(life: LifeCaller, study: DriversStudy): Promise<Drivers> {
  const shared = argumentsOf(study);
  // On a large block the first and the last each make a stand-in, which is most of the work.
  return {
    sobol: await life.part(0, 2.5).sobol(...shared, study.samples, study.seed),
    tornado: await life.part(2, 5).tornado(...shared),
    draws: await life.part(1.5, 2.5).factorSample(...shared, drawCount(study), study.seed),
  };
}

/** The value in each draw. */
export function valuesOf(draws: Drivers["draws"]): number[] {
  return draws.records.map(({ value }) => value);
}

/** The rows that have a `size`, the largest first. */
export function ranked<Row>(rows: readonly Row[], size: (row: Row) => number): Row[] {
  return rows.filter((row) => !Number.isNaN(size(row))).sort((one, other) => size(other) - size(one));
}

/** The rows for single factors, ranked by their whole share of the variance. */
export function rankedShares({ sobol }: Drivers): Records["sobol"][] {
  return ranked(sobol.records, ({ total }) => numberIn(total));
}

/** Which risk dominates, each factor's share of the variance, and the tornado. */
export function Answer({ drivers }: { drivers: Drivers }): ReactElement {
  const { headline, sentence } = verdictOf(drivers.sobol.records);
  const values = valuesOf(drivers.draws);
  const figures = [
    { label: "Mean value", value: formatNumber(mean(values)) },
    { label: "Standard deviation", value: formatNumber(deviation(values)) },
  ];
  return (
    <>
      <AnswerCard label="Dominant risk" value={headline} figures={figures}>
        {sentence}
      </AnswerCard>
      <StandInNote of={[drivers.sobol, drivers.draws]} change="change in value" />
      <Shares sobol={rankedShares(drivers)} />
      <Tornado swings={ranked(drivers.tornado.records, spanOf)} />
    </>
  );
}

function spanOf({ low, high }: Records["tornado"]): number {
  return Math.max(0, low, high) - Math.min(0, low, high);
}

function Shares({ sobol }: { sobol: readonly Records["sobol"][] }): ReactElement {
  const bars = (name: string, share: "first" | "total"): PlotSeries => {
    const values = sobol.map((row) => numberIn(row[share]));
    const errors = sobol.map((row) => numberIn(row[`${share}_error`]));
    const [low, high] = [-2, 2].map((sign) => values.map((value, row) => Math.max(0, value + sign * errors[row])));
    return { name, values, low, high };
  };
  return (
    <>
      <Chart
        kind="bar"
        horizontal
        title="Share of the variance"
        x={sobol.map(({ factor }) => factor)}
        series={[bars("Alone", "first"), bars("With its interactions", "total")]}
        formatY={(share) => formatPercent(Number(share.toFixed(3)))}
      />
      <Note>
        Each bar is one factor, and a risk above adds up its factors. These are Sobol&apos; indices, for independent
        factors. Whiskers span two standard errors each way.
      </Note>
    </>
  );
}

function Tornado({ swings }: { swings: readonly Records["tornado"][] }): ReactElement {
  const [lows, highs] = [swings.map(({ low }) => low), swings.map(({ high }) => high)];
  return (
    <Chart
      kind="bar"
      horizontal
      // Two changes of one sign would add up if they shared a line.
      stacked={lows.every((low, row) => low * highs[row] <= 0)}
      title="Tornado: change in value, one factor at a time"
      x={swings.map(({ factor }) => factor)}
      series={[
        { name: "At its low", values: lows },
        { name: "At its high", values: highs },
      ]}
      formatY={(change) => withSign(formatNumber(change))}
    />
  );
}

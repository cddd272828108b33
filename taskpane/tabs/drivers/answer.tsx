import type { ReactElement } from "react";
import { deviation, mean } from "../../../src/core/numerics/statistics";
import { AnswerCard, Chart, Note, type Series } from "../../components";
import { formatNumber, formatPercent, withSign } from "../../format";
import { column, labels, type Life, type Result } from "../../hooks";
import { analyse, drawCount, type Study } from "./study";
import { verdictOf } from "./verdict";

/** The results of TORNADO, SOBOL and FACTOR_SAMPLE. */
export interface Drivers {
  readonly tornado: Result;
  readonly sobol: Result;
  readonly draws: Result;
}

export async function findDrivers(life: Life, study: Study): Promise<Drivers> {
  // SOBOL is most of the work. It goes first, so that a block too large for it is refused at once.
  const sobol = await analyse(life.part(0, 1.2), "SOBOL", study, study.samples, study.seed);
  return {
    sobol,
    tornado: await analyse(life.part(5, 6), "TORNADO", study),
    draws: await analyse(life.part(5, 6), "FACTOR_SAMPLE", study, drawCount(study), study.seed),
  };
}

/** A table's rows for single factors, the largest by `size` first. */
export function ranked([header, ...rows]: Result, size: (table: Result) => number[]): Result {
  const sizes = size([header, ...rows]);
  const order = rows.map((_, row) => row).filter((row) => !Number.isNaN(sizes[row]));
  return [header, ...order.sort((one, other) => sizes[other] - sizes[one]).map((row) => rows[row])];
}

/** Which risk dominates, each factor's share of the variance, and the tornado. */
export function Answer({ drivers }: { drivers: Drivers }): ReactElement {
  const { headline, sentence } = verdictOf(drivers.sobol);
  const values = column(drivers.draws, "value");
  const figures = [
    { label: "Mean value", value: formatNumber(mean(values)) },
    { label: "Standard deviation", value: formatNumber(deviation(values)) },
  ];
  return (
    <>
      <AnswerCard label="Dominant risk" value={headline} figures={figures}>
        {sentence}
      </AnswerCard>
      <Shares sobol={ranked(drivers.sobol, (table) => column(table, "total"))} />
      <Tornado swings={ranked(drivers.tornado, spanOf)} />
    </>
  );
}

function spanOf(swings: Result): number[] {
  const highs = column(swings, "high");
  return column(swings, "low").map((low, row) => Math.max(0, low, highs[row]) - Math.min(0, low, highs[row]));
}

function Shares({ sobol }: { sobol: Result }): ReactElement {
  const bars = (name: string, heading: string): Series => {
    const [values, errors] = [column(sobol, heading), column(sobol, `${heading}_error`)];
    const [low, high] = [-2, 2].map((sign) => values.map((value, row) => Math.max(0, value + sign * errors[row])));
    return { name, values, low, high };
  };
  return (
    <>
      <Chart
        kind="bar"
        horizontal
        title="Share of the variance"
        x={labels(sobol, "factor")}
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

function Tornado({ swings }: { swings: Result }): ReactElement {
  const [lows, highs] = [column(swings, "low"), column(swings, "high")];
  return (
    <Chart
      kind="bar"
      horizontal
      // Two changes of one sign would add up if they shared a line.
      stacked={lows.every((low, row) => low * highs[row] <= 0)}
      title="Tornado: change in value, one factor at a time"
      x={labels(swings, "factor")}
      series={[
        { name: "At its low", values: lows },
        { name: "At its high", values: highs },
      ]}
      formatY={(change) => withSign(formatNumber(change))}
    />
  );
}

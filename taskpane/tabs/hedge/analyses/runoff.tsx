import type { ReactElement } from "react";
import type { Sizing } from "../../../../src/core/hedge/sizing";
import { Chart, Note, Notice, Outcome } from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import { numberIn, useCalculation, type Records } from "../../../hooks";
import { driftYearsOf, parametersOf } from "../hedge";
import type { HedgeEditing } from "../setup";
import type { Sized } from "../sizing";
import { LookAhead, toleranceMarks, yearOfNote } from "./look-ahead";

/** When a full hedge, bought today and left alone, first strays past the tolerance, in words. */
export function rebalancing(
  runoff: readonly Records["hedgeRunoff"][],
  tolerance: number,
  { ratio, scale }: Pick<Sizing, "ratio" | "scale">,
): { isDue: boolean; sentence: string } {
  const shares = runoff.map(({ unhedged_share }) => numberIn(unhedged_share));
  const { year, isPast } = yearOfNote(shares, tolerance);
  const size = formatPercent(Math.abs(shares[year]), 1);
  const state =
    shares[year] < 0 ? `overshoots the annuities' risk by ${size}` : `leaves ${size} of the annuities' risk unhedged`;
  if (!isPast) {
    return { isDue: false, sentence: `No rebalancing is needed up to year ${year}, when a full hedge ${state}.` };
  }
  const needed = scale * numberIn(runoff[year].ratio);
  const mend =
    needed > 0
      ? `It then needs ${formatPercent(Math.abs(needed / ratio - 1), 1)} ${needed > ratio ? "more" : "less"} cover ` +
        `than is left: a ratio of ${formatNumber(needed)}, against ${formatNumber(ratio)} today.`
      : "What is left of the cover then offsets nothing, so new cover is needed.";
  return { isDue: true, sentence: `Rebalance in year ${year}, when a full hedge ${state}. ${mend}` };
}

export function Runoff({ hedge, sizing, setup, change }: Sized & HedgeEditing): ReactElement {
  const tolerance = setup.runoffTolerance;
  const years = driftYearsOf(hedge, setup.driftYears);
  const runoff = useCalculation([hedge, years], (life) => life.hedgeRunoff(...parametersOf(hedge), years));
  return (
    <>
      <LookAhead label="Risk tolerated" tolerance="runoffTolerance" setup={setup} change={change} />
      <Outcome of={runoff}>
        {({ records }) => {
          const { isDue, sentence } = rebalancing(records, tolerance, sizing);
          const shares = records.map(({ unhedged_share }) => numberIn(unhedged_share));
          const axis = { kind: "line", x: records.map(({ year }) => year), xTitle: "Year" } as const;
          return (
            <>
              {tolerance > 0 && <Notice intent={isDue ? "warning" : "info"}>{sentence}</Notice>}
              <Chart
                {...axis}
                title="Risk left unhedged"
                description={sentence}
                formatY={(share) => formatPercent(Number(share.toFixed(3)))}
                marks={toleranceMarks(shares, tolerance)}
                series={[{ name: "Unhedged", values: shares, colour: 2 }]}
              />
              <Chart
                {...axis}
                title="Ratio needed as the blocks run off"
                height={170}
                series={[{ name: "Ratio", values: records.map(({ ratio }) => sizing.scale * numberIn(ratio)) }]}
              />
              <Note>
                The cover needed is bought today and left alone. Both blocks then run off by deaths and lapses as
                priced, with no new business. Below 0, the cover overshoots. A yearly stress keeps building from today,
                so a hedge that is sized afresh in a later year can need a different ratio.
              </Note>
            </>
          );
        }}
      </Outcome>
    </>
  );
}

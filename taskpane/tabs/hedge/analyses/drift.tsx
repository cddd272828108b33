import type { ReactElement } from "react";
import { Chart, Note, Notice, Outcome } from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import { numberIn, useCalculation, type Records } from "../../../hooks";
import { driftYearsOf, inMoney, parametersOf } from "../hedge";
import type { HedgeEditing } from "../setup";
import type { Sized } from "../sizing";
import { LookAhead, yearOfNote } from "./look-ahead";

/** When the drift first passes the tolerance, in money first: the error's own sign flips on a negative value. */
export function driftInWords(drift: readonly Records["hedgeDrift"][], tolerance: number): string {
  const errors = drift.map(({ hedged_error }) => numberIn(hedged_error));
  const { year, isPast } = yearOfNote(errors, tolerance);
  const { priced, stressed } = drift[year];
  const figures =
    `the stress ${stressed > priced ? "costs" : "saves"} the hedged position ` +
    `${formatNumber(Math.abs(stressed - priced))}, or ${formatPercent(Math.abs(errors[year]), 2)} of its value`;
  return `The drift ${isPast ? "passes the tolerance in" : "is within the tolerance up to"} year ${year}, when ${figures}.`;
}

export function Drift({ hedge, sizing, setup, change }: Sized & HedgeEditing): ReactElement {
  const years = driftYearsOf(hedge, setup.driftYears);
  const drift = useCalculation([hedge, years], (life) => life.hedgeDrift(...parametersOf(inMoney(hedge)), years));
  return (
    <>
      <LookAhead label="Tolerance" tolerance="tolerance" setup={setup} change={change} />
      <Outcome of={drift}>
        {({ records }) => {
          const sentence = driftInWords(records, setup.tolerance);
          const axis = { kind: "line", x: records.map(({ year }) => year), xTitle: "Year" } as const;
          // Today's loss is 0 by the ratio's definition, and its rounding would show.
          const losses = records.map(({ year, priced, stressed }) => (year === 0 ? 0 : stressed - priced));
          const ratios = records.map(({ ratio }) => (numberIn(ratio) * sizing.ratio) / sizing.multiple);
          return (
            <>
              {setup.tolerance > 0 && <Notice>{sentence}</Notice>}
              <Chart
                {...axis}
                title="Loss on the hedged position under the stress"
                description={sentence}
                series={[{ name: "Loss", values: losses, colour: 2 }]}
              />
              <Chart {...axis} title="Ratio needed by then" height={170} series={[{ name: "Ratio", values: ratios }]} />
              <Note>
                As in the paper, every policy is taken to be still in force. Deaths and lapses can reverse the drift, so
                rebalance by the run-off.
              </Note>
            </>
          );
        }}
      </Outcome>
    </>
  );
}

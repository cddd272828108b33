import type { ReactElement } from "react";
import { gainsWith } from "../../../../src/core/hedge/effectiveness";
import { Chart, Note, Outcome } from "../../../components";
import { formatPercent } from "../../../format";
import { onlyNumber, useCalculation } from "../../../hooks";
import { actualImprovements, blockOf, down, inMoney, parametersOf, withSide } from "../hedge";
import type { Sized } from "../sizing";

export function Profit({ hedge, sizing }: Sized): ReactElement {
  const improvements = actualImprovements(hedge, 4);
  const profit = useCalculation([hedge], (life) =>
    life.hedgeProfit(...parametersOf(inMoney(hedge)), down(improvements)),
  );
  const { stress, priced } = hedge;
  const marks = [{ x: priced, label: "Priced" }];
  if (stress.kind === "yearly") marks.push({ x: priced + stress.rate, label: "Hedged" });
  const axis = { kind: "line", x: improvements, xTitle: "Actual improvement a year", formatX: formatPercent } as const;

  return (
    <Outcome of={profit}>
      {({ records }) => {
        const unhedged = gainsWith(records, 0);
        const hedged = { name: "Fully hedged", values: gainsWith(records, 1), colour: 2 };
        const asHeld = gainsWith(records, sizing.share);
        return (
          <>
            <Chart
              {...axis}
              title="Profit against pricing"
              marks={marks}
              series={[
                { name: "Unhedged", values: unhedged },
                ...(sizing.held > 0 ? [{ name: "With cover held", values: asHeld, dashed: true }] : []),
                hedged,
              ]}
            />
            <Chart {...axis} title="Fully hedged, close up" height={170} series={[hedged]} />
            {sizing.held > 0 && <Capacity hedge={hedge} sizing={sizing} />}
          </>
        );
      }}
    </Outcome>
  );
}

function Capacity({ hedge, sizing }: Sized): ReactElement {
  const capacity = useCalculation([hedge], async (life) => {
    const asHeld = withSide(inMoney(hedge), "assurances", blockOf(hedge, "assurances", sizing.held));
    return onlyNumber(await life.hedgeCapacity(...parametersOf(asHeld)));
  });
  return (
    <Outcome of={capacity}>
      {(rate) => (
        <Note>
          Under the stress, the cover held would pay for a further {formatPercent(rate, 2)} a year of improvement among
          the annuitants.
        </Note>
      )}
    </Outcome>
  );
}

import type { ReactElement } from "react";
import { Chart, Note, Outcome } from "../../../components";
import { formatPercent } from "../../../format";
import { column, onlyNumber, useCalculation, useLife } from "../../../hooks";
import { actualImprovements, blockOf, down, inMoney, parametersOf, withSide } from "../hedge";
import type { Sized } from "../sizing";

export function Profit({ hedge, sizing }: Sized): ReactElement {
  const improvements = actualImprovements(hedge, 4);
  const profit = useLife("HEDGE_PROFIT", [...parametersOf(inMoney(hedge)), down(improvements)]);
  const { stress, priced } = hedge;
  const marks = [{ x: priced, label: "Priced" }];
  if (stress.kind === "yearly") marks.push({ x: priced + stress.rate, label: "Hedged" });
  const axis = { kind: "line", x: improvements, xTitle: "Actual improvement a year", formatX: formatPercent } as const;

  return (
    <Outcome of={profit}>
      {(table) => {
        const unhedged = column(table, "annuities");
        const hedged = { name: "Fully hedged", values: column(table, "total"), colour: 2 };
        const asHeld = column(table, "assurances").map((gain, index) => unhedged[index] + sizing.share * gain);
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

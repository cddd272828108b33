import type { ReactElement } from "react";
import { Chart, Outcome } from "../../../components";
import { formatPercent } from "../../../format";
import { numberIn, useCalculation, type LifeCaller } from "../../../hooks";
import { actualImprovements, down, inMoney, parametersOf, type HedgeInputs } from "../hedge";
import type { Sized } from "../sizing";

interface SideValues {
  readonly improvements: number[];
  readonly annuities: number[];
  readonly assurances: number[];
}

/** Each side's value over the horizon, the assurances sized by the ratio, at several total improvements. */
async function valuesOf(life: LifeCaller, hedge: HedgeInputs): Promise<SideValues> {
  const improvements = actualImprovements(hedge, 2);
  const { records: gains } = await life.part(0, 2).hedgeProfit(...parametersOf(inMoney(hedge)), down(improvements));
  // No function gives one side's value over a horizon, but under any one stress they give its change both in money and
  // as a share. The last case serves as that stress.
  const last = improvements.length - 1;
  const probe = inMoney({ ...hedge, stress: { kind: "yearly", rate: improvements[last] - hedge.priced } });
  const [today] = (await life.part(1, 2).hedgeDrift(...parametersOf(probe), 0)).records;
  const loss = -gains[last].annuities;
  const annuities = loss / numberIn(today.unhedged_error);
  // The drift's assurances are sized to repay that loss; resize them to the hedge's own ratio.
  const assurances = ((today.priced - annuities) * gains[last].assurances) / loss;
  return {
    improvements,
    annuities: gains.map((gain) => annuities - gain.annuities),
    assurances: gains.map((gain) => assurances - gain.assurances),
  };
}

export function Values({ hedge }: Sized): ReactElement {
  const values = useCalculation([hedge], (life) => valuesOf(life, hedge));
  return (
    <Outcome of={values} height={250}>
      {({ improvements, annuities, assurances }) => (
        <Chart
          kind="line"
          title="Value of each side against improvement"
          description="As mortality improves the annuities rise in value and the cover falls, so together they hardly move."
          height={200}
          x={improvements}
          xTitle="Improvement a year"
          formatX={formatPercent}
          series={[
            { name: "Annuities", values: annuities },
            { name: "Assurances needed", values: assurances },
            { name: "Together", values: annuities.map((value, index) => value + assurances[index]) },
          ]}
        />
      )}
    </Outcome>
  );
}

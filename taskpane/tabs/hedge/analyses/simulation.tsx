import type { ReactElement } from "react";
import { Chart, FieldRow, Note, NumberField, Outcome, type PlotSeries } from "../../../components";
import { useCalculation, type Records } from "../../../hooks";
import { blockOf, parametersOf, withSide } from "../hedge";
import type { HedgeEditing } from "../setup";
import type { Sized } from "../sizing";

type Simulated = Records["hedgeSimulate"];

function band(records: readonly Simulated[], wanted: Simulated["series"], name: string, colour: number): PlotSeries {
  const rows = records.filter(({ series }) => series === wanted);
  const points = (point: "mean" | "low" | "high"): number[] => rows.map((row) => row[point]);
  return { name, colour, values: points("mean"), low: points("low"), high: points("high") };
}

/** A side's cash flows as pricing expects them, and as drawn under the stress. */
function scenarios(records: readonly Simulated[], side: "annuities" | "assurances", colour: number): PlotSeries[] {
  const { name, values } = band(records, `priced ${side}`, "As priced", 0);
  return [{ name, values, colour: 3, dashed: true }, band(records, side, "Under the stress", colour)];
}

export function Simulation({ hedge, sizing, setup, change }: Sized & HedgeEditing): ReactElement {
  const bare = hedge.annuities.contract !== null || hedge.assurances.contract !== null;
  const lives = bare ? setup.lives : 1;
  const simulation = useCalculation([hedge, lives, setup.runs], (life) => {
    const annuitants = withSide(hedge, "annuities", blockOf(hedge, "annuities", sizing.annuities.amount, lives));
    const both = withSide(annuitants, "assurances", blockOf(hedge, "assurances", 1, lives));
    return life.hedgeSimulate(...parametersOf(both), setup.runs, null, "both");
  });
  return (
    <>
      <FieldRow>
        <NumberField label="Runs" whole min={2} value={setup.runs} onChange={(runs) => change({ runs })} />
        {bare && (
          <NumberField
            label="Lives of a single age"
            whole
            min={1}
            value={setup.lives}
            onChange={(value) => change({ lives: value })}
          />
        )}
      </FieldRow>
      <Outcome of={simulation}>
        {({ records }) => {
          const years = records.filter(({ series }) => series === "hedged").map(({ year }) => year);
          const axis = { kind: "line", x: years, xTitle: "Year" } as const;
          return (
            <>
              <Chart
                {...axis}
                title="Net outgo on the assurances needed"
                series={scenarios(records, "assurances", 1)}
              />
              <Chart {...axis} title="Net outgo on the annuities" series={scenarios(records, "annuities", 0)} />
              <Chart
                {...axis}
                title="Discounted gain against pricing"
                series={[band(records, "unhedged", "Unhedged", 0), band(records, "hedged", "Fully hedged", 2)]}
              />
              <Note>
                Deaths are drawn at random under the stress. Solid lines are means, bands run from 5% to 95%, and dashed
                lines are what pricing expects. The hedge offsets the trend and not chance: the assurances bring chance
                of their own, so the hedged band may be the wider.
                {bare && " A single age's amount is spread over its lives."}
              </Note>
            </>
          );
        }}
      </Outcome>
    </>
  );
}

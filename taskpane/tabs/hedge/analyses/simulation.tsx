import type { ReactElement } from "react";
import { Chart, FieldRow, Note, NumberField, Outcome, type Series } from "../../../components";
import { column, rowsWhere, useCalculation, type Result } from "../../../hooks";
import { blockOf, parametersOf, withSide } from "../hedge";
import type { Editing } from "../setup";
import type { Sized } from "../sizing";

function band(table: Result, series: string, name: string, colour: number): Series {
  const rows = rowsWhere(table, "series", series);
  return { name, colour, values: column(rows, "mean"), low: column(rows, "low"), high: column(rows, "high") };
}

export function Simulation({ hedge, sizing, setup, change }: Sized & Editing): ReactElement {
  const bare = hedge.annuities.contract !== null || hedge.assurances.contract !== null;
  const lives = bare ? setup.lives : 1;
  const simulation = useCalculation([hedge, lives, setup.runs], (life) => {
    const annuitants = withSide(hedge, "annuities", blockOf(hedge, "annuities", sizing.annuities.amount, lives));
    const both = withSide(annuitants, "assurances", blockOf(hedge, "assurances", 1, lives));
    return life.hedgeSimulate(...parametersOf(both), setup.runs);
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
        {(table) => {
          const axis = {
            kind: "line",
            x: column(rowsWhere(table, "series", "hedged"), "year"),
            xTitle: "Year",
          } as const;
          return (
            <>
              <Chart
                {...axis}
                title="Discounted gain against pricing"
                series={[band(table, "unhedged", "Unhedged", 0), band(table, "hedged", "Fully hedged", 2)]}
              />
              <Chart
                {...axis}
                title="Cash flows as paid"
                series={[band(table, "annuities", "Annuities", 0), band(table, "assurances", "Assurances needed", 1)]}
              />
              <Note>
                Deaths are drawn at random under the stress. Lines are means, and bands run from 5% to 95%. The hedge
                offsets the trend and not chance: the assurances bring chance of their own, so the hedged band may be
                the wider.{bare && " A single age's amount is spread over its lives."}
              </Note>
            </>
          );
        }}
      </Outcome>
    </>
  );
}

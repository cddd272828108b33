import type { ReactElement } from "react";
import { Chart, DataTable, Note, Notice, Warnings } from "../../components";
import { formatNumber, formatPercent } from "../../format";
import type { AnswerProps } from "./answer";
import { capitalFor, shockFigure, valueAtRiskOf } from "./assess";

/** The model's figure beside the standard formula's, and beside a plain fall in mortality. */
export function AgainstCapital({
  setup,
  assessment: { risk, shock, capital, capitalWarnings },
}: AnswerProps): ReactElement {
  const [modelled, exact] = [valueAtRiskOf(risk, "Longevity"), shockFigure(shock, "exact")];
  const table = Array.isArray(capital) ? capital : undefined;
  const bars = Object.entries({
    "Model, value at risk": modelled,
    ...(table && {
      "Capital, longevity": capitalFor(table, "longevity"),
      "Capital, mortality": capitalFor(table, "mortality"),
    }),
    "Every q 20% lower": exact,
  });
  return (
    <>
      <Chart
        kind="bar"
        horizontal
        title="Loss from a change in mortality"
        x={bars.map(([name]) => name)}
        series={[{ name: "Loss", values: bars.map(([, loss]) => loss) }]}
      />
      <Note>
        If every q fell by 20% at once, the block would{" "}
        {exact < 0
          ? `gain ${formatNumber(-exact)}: its risk lies in heavier mortality.`
          : `lose ${formatNumber(exact)}.`}
        {exact > 0 && ` The model's longevity value at risk is ${formatPercent(modelled / exact, 0)} of that.`} The
        model leaves out doubt about{" "}
        {setup.uncertainty === "drift" ? "the level of mortality" : "its own drift and level"}, and chance deaths in a
        small block.
      </Note>
      {table && (
        <>
          <DataTable
            label="Solvency II life underwriting capital"
            header={["Solvency II life risk", "Capital"]}
            rows={table.records.map((row) => [row.risk, formatNumber(row.capital)])}
          />
          <Warnings of={capitalWarnings} />
          <Note>
            The standard formula is set at 99.5% over one year. It counts only the policies that a stress harms, and
            leaves interest to its market module.
          </Note>
        </>
      )}
      {typeof capital === "string" && <Notice intent="warning">There is no Solvency II capital. {capital}</Notice>}
      {capital === undefined && (
        <Note>Give mortality and interest under Your basis to see Solvency II capital too.</Note>
      )}
    </>
  );
}

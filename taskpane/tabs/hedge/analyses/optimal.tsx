import type { ReactElement } from "react";
import { sheetPrefix } from "../../../../src/workbook/address";
import { DataTable, EmptyState, InsertExample, Notice, NumberField, Outcome, RangeField } from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import { column, labels, useCalculation, useRange, type RangeInput } from "../../../hooks";
import { mortalityModel } from "../../risk/assess";
import { useForm, type MortalityInputs } from "../../risk/setup";
import { policiesOf } from "../hedge";
import type { Editing } from "../setup";
import type { Sized } from "../sizing";

interface RatiosProps extends Sized {
  readonly secondModel: RangeInput;
  readonly correlation: number | null;
  readonly empty?: ReactElement;
}

export function Optimal({ hedge, sizing, setup, change }: Sized & Editing): ReactElement {
  const model = useRange(setup.model, "model");
  const secondModel = useRange(setup.secondModel, "model", { optional: true });
  const common = { hedge, sizing, secondModel, correlation: setup.correlation };
  return (
    <>
      <RangeField
        label="Mortality model"
        placeholder="The Risk tab's"
        hint="A result of LIFE.LEE_CARTER or LIFE.CBD that covers both sides' ages."
        range={model}
        onChange={(text) => change({ model: text })}
      />
      <RangeField
        label="Assured lives' own model"
        placeholder="The same"
        range={secondModel}
        onChange={(text) => change({ secondModel: text })}
      />
      <NumberField
        label="Correlation between the two populations"
        placeholder={secondModel.status === "empty" ? "1" : "As in their history"}
        optional
        min={-1}
        max={1}
        value={setup.correlation}
        onChange={(correlation) => change({ correlation })}
      />
      {model.status === "empty" ? (
        <OnRiskModel {...common} empty={<NoModel change={change} />} />
      ) : (
        <Ratios {...common} model={{ source: "given", model }} />
      )}
    </>
  );
}

function NoModel({ change }: Pick<Editing, "change">): ReactElement {
  const example = (
    <InsertExample
      label="Insert example model"
      primary={false}
      plan={async () => (await import("../../../../src/workbook/examples/model")).modelPlan()}
      onAdded={({ name }) => change({ model: `${sheetPrefix(name)}A3#` })}
    />
  );
  return (
    <EmptyState title="This needs a mortality model" action={example}>
      Give one above, fit one in the Risk tab and open this again, or try one fitted to a synthetic history.
    </EmptyState>
  );
}

function OnRiskModel(props: RatiosProps): ReactElement {
  return <Ratios {...props} model={useForm().setup.mortality} />;
}

function Ratios({
  hedge,
  sizing,
  model,
  secondModel,
  correlation,
  empty,
}: RatiosProps & { model: MortalityInputs }): ReactElement {
  const rest = [
    policiesOf(hedge, "annuities"),
    policiesOf(hedge, "assurances"),
    hedge.interest,
    secondModel,
    correlation,
  ];
  const optimal = useCalculation([hedge, model, rest], async (life) =>
    life("HEDGE_OPTIMAL", await mortalityModel(life, model), ...rest),
  );
  return (
    <Outcome of={optimal} empty={empty}>
      {(table) => (
        <>
          <DataTable
            label="The ratio of least variance"
            header={["Method", "Ratio", "Variance removed"]}
            rows={labels(table, "method").map((method, row) => [
              table.length > 3 ? `${method}: ${labels(table, "block")[row]}` : method,
              formatNumber(column(table, "ratio")[row] * sizing.scale),
              formatPercent(column(table, "variance_removed")[row], 1),
            ])}
          />
          <Notice>
            Compare these ratios with each other, and not with the one above. They use the model's mortality in place of
            your tables, all years and the annuities' interest; this LHR hedges a further 1% a year.
          </Notice>
        </>
      )}
    </Outcome>
  );
}

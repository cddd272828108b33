import type { ReactElement } from "react";
import { sheetPrefix } from "../../../../src/workbook/address";
import {
  DataTable,
  EmptyState,
  InsertExample,
  Note,
  Notice,
  NumberField,
  Outcome,
  RangeField,
  StandInNote,
} from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import {
  useCalculation,
  useRange,
  type CallArgument,
  type LifeCaller,
  type RangeInput,
  type Records,
  type ResultTable,
} from "../../../hooks";
import { mortalityModel } from "../../risk/assess";
import { useForm, type MortalityInputs } from "../../risk/setup";
import { policiesOf, type HedgeInputs, type SideInputs } from "../hedge";
import { remembering } from "../remember";
import type { HedgeEditing, HedgeSetup } from "../setup";
import type { Sized } from "../sizing";

export const VARIANCE_CAVEAT =
  "The model moves every age with one or two factors, so it overstates the variance that a hedge removes. Real ages " +
  "move apart: trust the back-test's share over the model's.";

export const SYNTHETIC_MODEL =
  "The model is fitted to a synthetic history, so its ratio of least variance says nothing about real mortality.";

interface ModelFields {
  /** The model field. While it is empty, `model` is the Risk tab's. */
  readonly given: RangeInput;
  readonly inputs: { model: MortalityInputs; secondModel: RangeInput; correlation: number | null };
  readonly isSynthetic: boolean;
}

export function useModels(setup: HedgeSetup): ModelFields {
  const given = useRange(setup.model, "model");
  const secondModel = useRange(setup.secondModel, "model", { optional: true });
  const {
    setup: { mortality: fitted },
    settings: { syntheticDeaths },
  } = useForm();
  const model: MortalityInputs = given.status === "empty" ? fitted : { source: "given", model: given };
  const [source, example] =
    model.source === "given" ? [model.model, setup.syntheticModel] : [model.deaths, syntheticDeaths];
  const isSynthetic = example !== "" && source.text === example;
  return { given, inputs: { model, secondModel, correlation: setup.correlation }, isSynthetic };
}

export const optimalOf = remembering(
  async (
    life: LifeCaller,
    hedge: HedgeInputs,
    inputs: ModelFields["inputs"],
  ): Promise<ResultTable<Records["hedgeOptimal"]>> => {
    const priced = async ({ mortality }: SideInputs): Promise<CallArgument> =>
      hedge.priced === 0 ? mortality : life.improve(mortality, hedge.priced, 0, 1);
    return life.hedgeOptimal(
      await mortalityModel(life, inputs.model),
      policiesOf(hedge, "annuities"),
      policiesOf(hedge, "assurances"),
      hedge.interest,
      inputs.secondModel,
      inputs.correlation,
      null,
      null,
      await priced(hedge.annuities),
      await priced(hedge.assurances),
    );
  },
);

export function Optimal({ hedge, sizing, setup, change }: Sized & HedgeEditing): ReactElement {
  const { given, inputs, isSynthetic } = useModels(setup);
  const optimal = useCalculation([hedge, inputs], (life) => optimalOf(life, hedge, inputs), { asks: true });
  return (
    <>
      <RangeField
        label="Mortality model"
        placeholder="The Risk tab's"
        hint="A result of LIFE.LEE_CARTER or LIFE.CBD that covers both sides' ages."
        range={given}
        onChange={(text) => change({ model: text })}
      />
      <RangeField
        label="Assured lives' own model"
        placeholder="The same"
        range={inputs.secondModel}
        onChange={(text) => change({ secondModel: text })}
      />
      <NumberField
        label="Correlation between the two populations"
        placeholder={inputs.secondModel.status === "empty" ? "1" : "As in their history"}
        optional
        min={-1}
        max={1}
        value={setup.correlation}
        onChange={(correlation) => change({ correlation })}
      />
      <Outcome of={optimal} empty={given.status === "empty" && <NoModel change={change} />}>
        {(table) => (
          <>
            <DataTable
              label="The ratio of least variance"
              header={["Method", "Ratio", "Variance removed in the model"]}
              rows={table.records.map(({ method, block, ratio, variance_removed }) => [
                table.records.length > 2 ? `${method}: ${block}` : method,
                formatNumber(ratio * sizing.scale),
                formatPercent(variance_removed, 1),
              ])}
            />
            {isSynthetic && <Notice>{SYNTHETIC_MODEL}</Notice>}
            <Notice intent="warning">{VARIANCE_CAVEAT}</Notice>
            <Note>
              The model moves your tables. These figures count all years, at the annuities' interest, and this LHR
              hedges a further 1% a year.
            </Note>
            <StandInNote of={[table]} change="change in value" />
          </>
        )}
      </Outcome>
    </>
  );
}

function NoModel({ change }: Pick<HedgeEditing, "change">): ReactElement {
  const example = (
    <InsertExample
      label="Insert example model"
      primary={false}
      plan={async () => (await import("../../../../src/workbook/examples/model")).modelPlan()}
      onAdded={({ name }) => {
        const model = `${sheetPrefix(name)}A3#`;
        change({ model, syntheticModel: model });
      }}
    />
  );
  return (
    <EmptyState title="This needs a mortality model" action={example}>
      Give one above, fit one in the Risk tab and open this again, or try one fitted to a synthetic history.
    </EmptyState>
  );
}

import type { ReactElement } from "react";
import { LIMITS } from "../../../src/core/limits";
import {
  BreakFields,
  ChoiceField,
  ColumnField,
  FieldRow,
  Group,
  InterestField,
  MortalityField,
  NumberField,
  PercentField,
  Picker,
  PoliciesField,
  RangeField,
} from "../../components";
import {
  type RiskForm,
  INTEREST_RANGES,
  INTEREST_SOURCES,
  MORTALITY_SOURCES,
  NAMED,
  SPANS,
  UNCERTAINTIES,
} from "./setup";

const MODELLED_INTEREST = {
  interestHistory: { label: "Interest history", hint: "Years beside a column headed i or delta." },
  interestModel: { label: "Interest model", hint: "A result of LIFE.INTEREST_MODEL, or one typed like it." },
};

export function Inputs({ form }: { form: RiskForm }): ReactElement {
  const { setup, settings, update } = form;
  const [interestKey] = INTEREST_RANGES[setup.interest.source];
  return (
    <>
      <Picker keys={NAMED} settings={settings} onChange={update} />
      <PoliciesField range={setup.policies} onChange={(policies) => update({ policies })} />
      <Group title="Your basis">
        <MortalityField
          label="Mortality tables"
          hint="The model then only moves them. Leave it empty to value on the model's own rates."
          range={setup.own[0]}
          onChange={(tables) => update({ tables })}
        />
        <InterestField
          label="Today's interest"
          placeholder="Optional: 4%, or a range"
          range={setup.own[1]}
          onChange={(curve) => update({ curve })}
        />
      </Group>
      <Group title="Mortality">
        <ChoiceField
          label="Model of mortality"
          value={setup.mortality.source}
          options={MORTALITY_SOURCES}
          hint={setup.mortality.source === "CBD" ? "CBD suits ages from about 50." : undefined}
          onChange={(mortalitySource) => update({ mortalitySource })}
        />
        <MortalityFields form={form} />
        <ChoiceField
          label="Trend"
          value={setup.uncertainty}
          options={UNCERTAINTIES}
          hint="An uncertain drift may be wrong, and is estimated again after the horizon."
          onChange={(uncertainty) => update({ uncertainty })}
        />
      </Group>
      <Group title="Interest">
        <ChoiceField
          label="Model of interest"
          value={setup.interest.source}
          options={INTEREST_SOURCES}
          hint={interestKey === "interest" ? "There is then no financial risk." : undefined}
          onChange={(interestSource) => update({ interestSource })}
        />
        {interestKey === "interest" ? (
          setup.interest.range !== setup.own[1] && (
            <InterestField range={setup.interest.range} onChange={(interest) => update({ interest })} />
          )
        ) : (
          <RangeField
            key={interestKey}
            {...MODELLED_INTEREST[interestKey]}
            range={setup.interest.range}
            onChange={(text) => update({ [interestKey]: text })}
          />
        )}
      </Group>
      <SimulationFields form={form} />
      <Group title="Bands">
        <BreakFields ages={setup.breaks[0]} terms={setup.breaks[1]} onChange={update} />
      </Group>
    </>
  );
}

function MortalityFields({ form: { setup, settings, update } }: { form: RiskForm }): ReactElement {
  const { mortality } = setup;
  if (mortality.source === "given") {
    return (
      <RangeField
        label="Mortality model"
        hint="A result of LIFE.LEE_CARTER or LIFE.CBD, or one typed like it."
        range={mortality.model}
        onChange={(model) => update({ model })}
      />
    );
  }
  const end = (key: "firstAge" | "lastAge" | "firstYear" | "lastYear", label: string): ReactElement => (
    <NumberField
      label={label}
      placeholder="Automatic"
      optional
      min={0}
      value={settings[key]}
      onChange={(value) => update({ [key]: value })}
    />
  );
  return (
    <>
      <RangeField
        label="Deaths"
        hint="By age and year. Rates will do, with no exposures."
        range={mortality.deaths}
        onChange={(deaths) => update({ deaths })}
      />
      <RangeField label="Exposures" range={mortality.exposures} onChange={(exposures) => update({ exposures })} />
      <ColumnField value={settings.column} onChange={(column) => update({ column })} />
      <ChoiceField
        label="Fit to"
        value={mortality.span}
        options={SPANS}
        hint="Any end entered below comes first."
        onChange={(span) => update({ span })}
      />
      <FieldRow>
        {end("firstAge", "First age")}
        {end("lastAge", "Last age")}
      </FieldRow>
      <FieldRow>
        {end("firstYear", "First year")}
        {end("lastYear", "Last year")}
      </FieldRow>
    </>
  );
}

function SimulationFields({ form: { settings, update } }: { form: RiskForm }): ReactElement {
  return (
    <Group title="Simulation">
      <FieldRow>
        <NumberField
          label="Horizon"
          unit="years"
          whole
          min={1}
          max={LIMITS.projectionYears}
          value={settings.horizon}
          onChange={(horizon) => update({ horizon })}
        />
        <PercentField
          label="Confidence level"
          above={0}
          max={0.99999}
          value={settings.level}
          onChange={(level) => update({ level })}
        />
      </FieldRow>
      <FieldRow>
        <NumberField
          label="Scenarios"
          whole
          min={20}
          max={LIMITS.scenarios}
          value={settings.scenarios}
          onChange={(scenarios) => update({ scenarios })}
        />
        <NumberField label="Seed" whole min={0} value={settings.seed} onChange={(seed) => update({ seed })} />
      </FieldRow>
      <NumberField
        label="Correlation"
        hint="Above 0, lighter mortality comes with lower interest."
        min={-1}
        max={1}
        value={settings.correlation}
        onChange={(correlation) => update({ correlation })}
      />
    </Group>
  );
}

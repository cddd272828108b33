import type { ReactElement } from "react";
import {
  ChoiceField,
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
import type { HedgeInputs } from "./hedge";
import { SIDE_KEYS, STRESSES, TIMINGS, type HedgeEditing } from "./setup";

const POLICIES_HINT = "One age, or a block: age, amount, timing, term.";
const TERM = { unit: "years", placeholder: "Life", whole: true, min: 1 };
const RATE = { min: -0.99, max: 0.99 };

export function Inputs({ hedge, setup, change }: HedgeEditing & { hedge: HedgeInputs }): ReactElement {
  const { annuities, assurances, stress } = hedge;
  return (
    <>
      <Group title="Annuities">
        <Picker title="Annuities" holds="annuities" keys={SIDE_KEYS.annuities} settings={setup} onChange={change} />
        <MortalityField
          label="Annuitants' mortality"
          range={annuities.mortality}
          onChange={(annuityMortality) => change({ annuityMortality })}
        />
        <PoliciesField
          label="Annuities: age or block"
          hint={POLICIES_HINT}
          range={annuities.policies}
          onChange={(text) => change({ annuities: text })}
        />
        {annuities.contract && (
          <>
            <FieldRow>
              <NumberField
                label="Annuity"
                unit="a year"
                above={0}
                value={setup.annuityAmount}
                onChange={(annuityAmount) => change({ annuityAmount })}
              />
              <NumberField
                label="Annuity's term"
                optional
                {...TERM}
                value={setup.annuityTerm}
                onChange={(annuityTerm) => change({ annuityTerm })}
              />
            </FieldRow>
            <ChoiceField
              label="Annuity paid"
              options={TIMINGS.annuities}
              value={setup.annuityTiming}
              onChange={(annuityTiming) => change({ annuityTiming })}
            />
          </>
        )}
      </Group>
      <Group title="Assurances">
        <Picker title="Assurances" holds="assurances" keys={SIDE_KEYS.assurances} settings={setup} onChange={change} />
        <MortalityField
          label="Assured lives' mortality"
          range={assurances.mortality}
          onChange={(assuranceMortality) => change({ assuranceMortality })}
        />
        <PoliciesField
          label="Assurances: age or block"
          hint={POLICIES_HINT}
          placeholder="25, or a range"
          range={assurances.policies}
          onChange={(text) => change({ assurances: text })}
        />
        {assurances.contract && (
          <>
            <FieldRow>
              <NumberField
                label="Sum assured held"
                min={0}
                value={setup.coverHeld}
                onChange={(coverHeld) => change({ coverHeld })}
              />
              <NumberField
                label="Cover's term"
                optional
                {...TERM}
                value={setup.coverTerm}
                onChange={(coverTerm) => change({ coverTerm })}
              />
            </FieldRow>
            <ChoiceField
              label="Sum assured paid"
              options={TIMINGS.assurances}
              value={setup.coverTiming}
              onChange={(coverTiming) => change({ coverTiming })}
            />
          </>
        )}
      </Group>
      <Group title="Basis">
        <InterestField range={hedge.interest} onChange={(interest) => change({ interest })} />
        <InterestField
          label="Assurances' own interest"
          hint={undefined}
          placeholder="The same"
          range={hedge.assuranceInterest}
          onChange={(assuranceInterest) => change({ assuranceInterest })}
        />
        <FieldRow>
          <PercentField
            label="Improvement priced"
            unit="a year"
            {...RATE}
            value={setup.priced}
            onChange={(priced) => change({ priced })}
          />
          <NumberField
            label="Horizon"
            unit="years"
            placeholder="All"
            optional
            above={0}
            value={setup.horizon}
            onChange={(horizon) => change({ horizon })}
          />
        </FieldRow>
      </Group>
      <Group title="Stress">
        <ChoiceField
          label="Hedge against"
          options={STRESSES}
          value={setup.stress}
          onChange={(kind) => change({ stress: kind })}
        />
        {stress.kind === "yearly" && (
          <PercentField
            label="Further improvement"
            unit="a year"
            {...RATE}
            value={setup.improvement}
            onChange={(improvement) => change({ improvement })}
          />
        )}
        {stress.kind === "level" && (
          <PercentField
            label="Fall in mortality"
            hint="Solvency II takes 20%."
            {...RATE}
            value={setup.level}
            onChange={(level) => change({ level })}
          />
        )}
        {stress.kind === "table" && (
          <RangeField
            label="Stress by age"
            hint="Ages beside a column headed improvement (yearly) or level (one-off)."
            range={stress.range}
            onChange={(stressTable) => change({ stressTable })}
          />
        )}
      </Group>
    </>
  );
}

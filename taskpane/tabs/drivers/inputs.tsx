import { Button, Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { LIMITS } from "../../../src/core/limits";
import {
  Actions,
  ChoiceField,
  FieldRow,
  Group,
  InterestField,
  MortalityField,
  Note,
  NumberField,
  PercentField,
  Picker,
  PoliciesField,
} from "../../components";
import { type FactorSetting, FACTORS } from "./factors";
import type { DriversForm } from "./study";

const MODELS = { block: "My block of policies", gompertz: "A Gompertz annuity" };
const LEVELS = { low: "Low", base: "Base", high: "High" } as const;

/** The model, and the block's three ranges. */
export function ModelInputs({ form: { study, settings, update } }: { form: DriversForm }): ReactElement {
  return (
    <>
      <ChoiceField label="Model" value={study.model} options={MODELS} onChange={(model) => update({ model })} />
      {study.block ? (
        <>
          <Picker
            keys={{ policies: "policies", mortality: "mortality", interest: "interest" }}
            settings={settings}
            onChange={update}
          />
          <MortalityField range={study.block[0]} onChange={(mortality) => update({ mortality })} />
          <InterestField range={study.block[1]} onChange={(interest) => update({ interest })} />
          <PoliciesField range={study.block[2]} onChange={(policies) => update({ policies })} />
        </>
      ) : (
        <Note>1 a year for life, paid continuously, with a force of mortality of mu × exp((c − alpha) × years).</Note>
      )}
      <FieldRow>
        <NumberField
          label="Samples"
          hint="Best a power of 2."
          value={study.samples}
          whole
          min={16}
          max={LIMITS.factorSamples}
          onChange={(samples) => update({ [`${study.model}Samples`]: samples })}
        />
        <NumberField label="Seed" value={study.seed} whole min={0} onChange={(seed) => update({ seed })} />
      </FieldRow>
    </>
  );
}

/** Each factor's low, base and high. */
export function RangeInputs({ form: { settings, update, ranges } }: { form: DriversForm }): ReactElement {
  const others = Object.entries(settings.ranges).filter(([name]) => !ranges.some(([own]) => own === name));
  return (
    <>
      <Note>Each factor is drawn evenly between its low and high. The ranking is only as good as these ranges.</Note>
      {ranges.map(([name, range]) => (
        <RangeRow
          key={name}
          name={name}
          range={range}
          onChange={(changes) => update({ ranges: { ...settings.ranges, [name]: { ...range, ...changes } } })}
        />
      ))}
      <Actions>
        <Button
          size="small"
          disabledFocusable={!ranges.some(([name]) => name in settings.ranges)}
          onClick={() => update({ ranges: Object.fromEntries(others) })}
        >
          Reset ranges
        </Button>
      </Actions>
    </>
  );
}

interface RangeRowProps {
  readonly name: string;
  readonly range: FactorSetting;
  readonly onChange: (changes: Partial<FactorSetting>) => void;
}

function RangeRow({ name, range, onChange }: RangeRowProps): ReactElement {
  const { model, meaning, percent } = FACTORS[name];
  const LevelField = percent ? PercentField : NumberField;
  const words = (
    <span style={{ fontWeight: "normal" }}>
      <strong>{name}</strong>: {meaning}
    </span>
  );
  // The Gompertz annuity needs all its factors.
  const title =
    model === "gompertz" ? (
      words
    ) : (
      <Checkbox
        label={words}
        checked={range.used}
        style={{ margin: "-6px 0 -6px -8px" }}
        onChange={(_, { checked }) => onChange({ used: checked === true })}
      />
    );
  return (
    <Group title={title}>
      {range.used && (
        <FieldRow>
          {(["low", "base", "high"] as const).map((level) => (
            <LevelField
              key={level}
              label={LEVELS[level]}
              value={range[level]}
              onChange={(value: number) => onChange({ [level]: value })}
            />
          ))}
        </FieldRow>
      )}
    </Group>
  );
}

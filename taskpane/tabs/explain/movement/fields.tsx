import type { ReactElement } from "react";
import { useCatalogue } from "../../../catalogue";
import {
  BreakFields,
  ChoiceField,
  Group,
  InterestField,
  MortalityField,
  NumberField,
  Picker,
  PoliciesField,
} from "../../../components";
import { type DatedExtract, ExtractFields } from "../dates/extract-fields";
import { fromExtractOf, type MovementInputs, KEYS, type MovementSettings, SOURCES, withSource } from "./inputs";

interface FieldsProps {
  readonly settings: MovementSettings;
  readonly update: (changes: Partial<MovementSettings>) => void;
  readonly inputs: MovementInputs;
}

export function MovementFields({ dated, ...props }: FieldsProps & { dated: DatedExtract }): ReactElement {
  const { settings, update, inputs } = props;
  const catalogue = useCatalogue();
  const isExtract = settings.source === "extract";
  return (
    <>
      <ChoiceField
        label="Compare"
        value={settings.source}
        options={SOURCES}
        onChange={(source) => update(withSource(catalogue, settings, source))}
      />
      {isExtract && (
        <ExtractFields
          settings={settings}
          read={dated}
          onChange={update}
          onBlock={(block) => update(fromExtractOf(catalogue, block))}
        />
      )}
      <SideFields {...props} side="old" />
      <SideFields {...props} side="new" />
      {!isExtract && !(inputs.old.date && inputs.new.date) && (
        <NumberField
          label="Time between the dates"
          unit="years"
          min={0}
          value={settings.years}
          onChange={(years) => update({ years })}
        />
      )}
      <Group title="Bands">
        <BreakFields ages={inputs.ageBreaks} terms={inputs.termBreaks} onChange={update} />
      </Group>
    </>
  );
}

function SideFields({ settings, update, inputs, side }: FieldsProps & { side: "old" | "new" }): ReactElement {
  const { policies, ...basis } = KEYS[side];
  const title = side === "old" ? "Old" : "New";
  const hasBlock = settings.source !== "extract";
  return (
    <Group title={side === "old" ? "At the earlier date" : "At the later date"}>
      <Picker title={title} keys={hasBlock ? KEYS[side] : basis} settings={settings} onChange={update} />
      {hasBlock && (
        <PoliciesField
          label={`${title} block`}
          placeholder="Address, name or table"
          hint="Policies under their header, with a column headed id."
          range={inputs[side].policies}
          onChange={(text) => update({ [policies]: text })}
        />
      )}
      <MortalityField
        label={`${title} mortality`}
        range={inputs[side].mortality}
        onChange={(text) => update({ [basis.mortality]: text })}
      />
      <InterestField
        label={`${title} interest`}
        range={inputs[side].interest}
        onChange={(text) => update({ [basis.interest]: text })}
      />
    </Group>
  );
}

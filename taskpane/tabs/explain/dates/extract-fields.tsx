import type { ReactElement } from "react";
import { blockNames } from "../../../../src/workbook/builder/block-plans";
import { basesFor, type Catalogue, type NamedBasis, type NamedBlock, sameName, useCatalogue } from "../../../catalogue";
import { ChoiceField, FieldRow, RangeField } from "../../../components";
import { DateField, typedDay } from "../../../components/date-field";
import { showDay } from "../../../../src/tables/extracts/calendar";
import { type RangeInput, useRange } from "../../../hooks";

/** An extract, its mapping and two dates, as they were typed. */
export const NO_EXTRACT = { extract: "", mapping: "", from: "", to: "" };

type ExtractSettings = typeof NO_EXTRACT;

/** The same, read. A date is "2025-06-30", or undefined while it is not a date. */
export interface DatedExtract {
  readonly extract: RangeInput;
  readonly mapping: RangeInput;
  readonly from?: string;
  readonly to?: string;
}

export function useDatedExtract({ extract, mapping, from, to }: ExtractSettings): DatedExtract {
  const dateIn = (text: string): string | undefined => {
    const day = typedDay(text);
    return day === undefined ? undefined : showDay(day);
  };
  return {
    extract: useRange(extract, "extract"),
    mapping: useRange(mapping, "mapping"),
    from: dateIn(from),
    to: dateIn(to),
  };
}

/** The named blocks that were made from extracts, the latest first. */
export function extractBlocks({ blocks, names }: Catalogue): NamedBlock[] {
  return blocks
    .filter(({ name }) => names.some((other) => sameName(other, blockNames(name).mapping)))
    .sort((one, other) => other.date.localeCompare(one.date));
}

export function blockMappedBy(catalogue: Catalogue, mapping: string): NamedBlock | undefined {
  return extractBlocks(catalogue).find(({ name }) => sameName(blockNames(name).mapping, mapping));
}

/** A named block's extract, over the year up to its date. */
export function extractOf({ name, extract, date }: NamedBlock): ExtractSettings {
  const names = blockNames(name);
  const from = date && `${Number(date.slice(0, 4)) - 1}${date.slice(4).replace("-02-29", "-02-28")}`;
  return { extract: extract || names.extract, mapping: names.mapping, from, to: date };
}

/** The basis that stood a year before a block's date: that of a like block of that date, or else its own. */
export function openingBasis(catalogue: Catalogue, block: NamedBlock): NamedBasis | undefined {
  const { from } = extractOf(block);
  const earlier = catalogue.blocks.filter(({ holds, date }) => date && date === from && holds === block.holds);
  // Of several, none is a better guess than another.
  return [...(earlier.length === 1 ? earlier : []), block].flatMap(({ name }) => basesFor(catalogue, name))[0];
}

interface ExtractFieldsProps {
  readonly settings: ExtractSettings;
  readonly read: DatedExtract;
  readonly onChange: (changes: Partial<ExtractSettings>) => void;
  readonly onBlock: (block: NamedBlock) => void;
}

export function ExtractFields({ settings, read, onChange, onBlock }: ExtractFieldsProps): ReactElement {
  const catalogue = useCatalogue();
  const blocks = extractBlocks(catalogue);
  return (
    <>
      {blocks.length > 0 && (
        <ChoiceField
          label="Named block"
          value={blockMappedBy(catalogue, settings.mapping)?.name ?? ""}
          options={new Map([...blocks.map(({ name }) => [name, name] as const), ["", "As entered below"]])}
          onChange={(name) => {
            const block = blocks.find((one) => one.name === name);
            if (block) onBlock(block);
            else onChange({ extract: "", mapping: "" });
          }}
        />
      )}
      <RangeField
        label="Extract"
        hint="Policy data that still lists those who have left, with the dates."
        range={read.extract}
        onChange={(extract) => onChange({ extract })}
      />
      <RangeField
        label="Mapping"
        hint="What its columns mean. The Data tab makes one."
        range={read.mapping}
        onChange={(mapping) => onChange({ mapping })}
      />
      <FieldRow>
        <DateField label="From" value={settings.from} onChange={(from) => onChange({ from })} />
        <DateField label="To" value={settings.to} onChange={(to) => onChange({ to })} />
      </FieldRow>
    </>
  );
}

import type { ReactElement } from "react";
import {
  basesFor,
  basisIn,
  basisNames,
  blockCalled,
  type ChosenRanges,
  fieldsOf,
  type NamedBlock,
  renamed,
  useCatalogue,
} from "../catalogue";
import { useRange } from "../hooks/use-range";
import { ChoiceField } from "./choice-field";

interface PickerProps<Key extends string> {
  /** Goes before each label, where a tab has several pickers: "Annuities". */
  readonly title?: string;
  /** The settings that it fills. With no key for policies it picks only a basis, and with only that one, only a block. */
  readonly keys: Partial<Record<keyof ChosenRanges, Key>>;
  readonly settings: Readonly<Record<NoInfer<Key>, string>>;
  readonly onChange: (changes: Partial<Record<NoInfer<Key>, string>>) => void;
  readonly holds?: NamedBlock["holds"];
}

const OTHER = ["", "As entered below"] as const;

/** A basis's line of words, as its cell now has it. */
export function useDescription(basis: string | undefined): string | undefined {
  const cell = useRange(basis ? basisNames(basis).description : "", "text").values?.[0][0];
  return typeof cell === "string" ? cell : undefined;
}

/** Fills a tab's fields from the workbook's named blocks and bases. It shows nothing while there are none. */
export function Picker<Key extends string>({ title, keys, settings, onChange, holds }: PickerProps<Key>): ReactElement {
  const catalogue = useCatalogue();
  const [policies, mortality, interest] = [keys.policies, keys.mortality, keys.interest].map(
    (key) => key && settings[key],
  );
  const blocks = keys.policies ? catalogue.blocks.filter((block) => !holds || block.holds === holds) : [];
  const bases = keys.interest ? catalogue.bases : [];
  const block = blockCalled({ ...catalogue, blocks }, policies ?? "");
  const basis = basisIn({ ...catalogue, bases }, { mortality, interest });
  const description = useDescription(basis?.name);
  const label = (noun: string): string => (title ? `${title}: named ${noun}` : `Named ${noun}`);
  const options = (entries: readonly { name: string }[]): Map<string, string> =>
    new Map([...entries.map(({ name }) => [name, name] as const), OTHER]);
  const choose = (fields: Partial<ChosenRanges>): void => onChange(renamed(fields, keys));
  return (
    <>
      {blocks.length > 0 && (
        <ChoiceField
          label={label("block")}
          value={block?.name ?? ""}
          options={options(blocks)}
          hint={block?.date ? `In force at ${block.date}.` : undefined}
          onChange={(name) => choose({ policies: name, ...fieldsOf(basesFor(catalogue, name)[0]) })}
        />
      )}
      {bases.length > 0 && (
        <ChoiceField
          label={label("basis")}
          value={basis?.name ?? ""}
          options={options(bases)}
          hint={description}
          onChange={(name) =>
            choose({ mortality: "", interest: "", ...fieldsOf(bases.find((one) => one.name === name)) })
          }
        />
      )}
    </>
  );
}

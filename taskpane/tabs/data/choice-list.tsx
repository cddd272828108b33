import type { ReactElement } from "react";
import type { Choice, Picks } from "../../../src/tables/import/chooser";
import { ChoiceField } from "../../components";

// What was said of one table's rates need not hold for another's.
const TABLE_KEYS = ["sheet", "as", "table", "column"];
const LASTING_KEYS = ["sex", "year", "date", "country"];

interface ChoiceListProps {
  /** All of the file's choices, in the order in which they were put. */
  readonly choices: readonly Choice[];
  /** Shows those that the file settles, or else the others. */
  readonly assumed: boolean;
  readonly picks: Picks;
  readonly onChange: (picks: Picks) => void;
}

/** Whether a choice is worth showing in one of the two lists. */
export function isListed(choice: Choice, assumed: boolean): boolean {
  return choice.options.length > 1 && Boolean(choice.assumed) === assumed;
}

/** A field for each choice. A question starts unanswered. */
export function ChoiceList({ choices, assumed, picks, onChange }: ChoiceListProps): ReactElement {
  function answer(key: string, value: string): void {
    const earlier = choices
      .slice(
        0,
        choices.findIndex((choice) => choice.key === key),
      )
      .map((choice) => choice.key);
    const holds = (other: string): boolean =>
      !TABLE_KEYS.includes(key) || earlier.includes(other) || LASTING_KEYS.includes(other);
    onChange({ ...Object.fromEntries(Object.entries(picks).filter(([other]) => holds(other))), [key]: value });
  }

  return (
    <>
      {choices
        .filter((choice) => isListed(choice, assumed))
        .map(({ key, label, options, value }) => {
          const worded = new Map(value === undefined ? [["", "Choose…"]] : []);
          for (const option of options) worded.set(option.value, option.label ?? option.value);
          const picked = options.find((option) => option.value === picks[key]);
          return (
            <ChoiceField
              key={key}
              label={label}
              warning={value === undefined ? "The file does not say." : undefined}
              value={picked?.value ?? value ?? ""}
              options={worded}
              onChange={(chosen) => answer(key, chosen)}
            />
          );
        })}
    </>
  );
}

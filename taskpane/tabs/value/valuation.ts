import { isVoid } from "../../../src/tables/cells/cell";
import { headerRowOf } from "../../../src/tables/policies/layout";
import { type CallArgument, type LifeCaller, onlyNumber, type RangeInput } from "../../hooks";

/** The Value tab's inputs, with their cells read. */
export interface ValueInputs {
  readonly mortality: RangeInput;
  readonly interest: RangeInput;
  readonly policies: RangeInput;
}

/** A standard stress multiplies each q, or adds a spread to each yearly forward rate. */
export const STRESSES: readonly { readonly name: string; readonly multiplier?: number; readonly spread?: number }[] = [
  { name: "Longevity: q × 80%", multiplier: 0.8 },
  { name: "Mortality: q × 115%", multiplier: 1.15 },
  { name: "Interest down 1 point", spread: -0.01 },
  { name: "Interest up 1 point", spread: 0.01 },
];

/** The value under each of the standard stresses. */
export async function stressedValues(
  life: LifeCaller,
  { mortality, interest, policies }: ValueInputs,
): Promise<number[]> {
  const values: number[] = [];
  for (const [index, { multiplier, spread }] of STRESSES.entries()) {
    const table: CallArgument = multiplier ? await life.adjust(mortality, multiplier) : mortality;
    const curve: CallArgument = spread ? await life.curve(interest, null, null, null, spread) : interest;
    values.push(onlyNumber(await life.part(index, STRESSES.length).presentValue(table, curve, policies)));
  }
  return values;
}

/** A block's headings, and the row that they stand in. A bare age has none. */
export function headerOf({ values }: RangeInput): { row: number; headings: string[] } {
  const cells = values ?? [];
  const row = headerRowOf(cells);
  return { row, headings: (cells[row] ?? []).map((cell) => (isVoid(cell) ? "" : String(cell))) };
}

/** What turns a duration or an entropy, times the value, into money. Unlike them, money keeps its sign as a value passes 0. */
export const SMALL_MOVES = {
  duration: { name: "If interest falls 1 bp", size: 0.0001 },
  entropy: { name: "If mortality falls 1%", size: 0.01 },
};

export const NEGATIVE_NOTE =
  "Duration and entropy are shares of the value, so on a negative one they have the opposite sign to the change in money.";

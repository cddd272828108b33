import { excelName } from "../../../src/excel/excel-name";
import type { CallArgument, LifeCaller } from "../../hooks";
import type { TypedCalls } from "../../engine/typed-calls";
import { lifeCall, quoted } from "../../report";

/** Part of a formula, with the value that it has now. Building both at once checks a basis before it is written. */
export interface ValuedFormula {
  readonly formula: string;
  readonly value: CallArgument;
}

export function texts(...entries: readonly string[]): ValuedFormula {
  const list = entries.map(quoted).join(",");
  return { formula: entries.length > 1 ? `{${list}}` : list, value: [[...entries]] };
}

/** A call of a LIFE function. Null leaves an argument out. */
export async function called(
  life: LifeCaller,
  name: keyof TypedCalls,
  ...parameters: readonly (ValuedFormula | null)[]
): Promise<ValuedFormula> {
  return {
    formula: lifeCall(excelName(name), ...parameters.map((parameter) => parameter?.formula)),
    value: await life(excelName(name), ...parameters.map((parameter) => parameter?.value)),
  };
}

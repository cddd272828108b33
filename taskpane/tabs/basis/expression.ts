import { excelName } from "../../../src/excel/excel-name";
import type { Argument, Life } from "../../hooks";
import type { TypedCalls } from "../../engine/typed-calls";
import { lifeCall, quoted } from "../../report";

/** Part of a formula, with the value that it has now. Building both at once checks a basis before it is written. */
export interface Expression {
  readonly formula: string;
  readonly value: Argument;
}

export function texts(...entries: readonly string[]): Expression {
  const list = entries.map(quoted).join(",");
  return { formula: entries.length > 1 ? `{${list}}` : list, value: [[...entries]] };
}

/** A call of a LIFE function. Null leaves an argument out. */
export async function called(
  life: Life,
  name: keyof TypedCalls,
  ...parameters: readonly (Expression | null)[]
): Promise<Expression> {
  return {
    formula: lifeCall(excelName(name), ...parameters.map((parameter) => parameter?.formula)),
    value: await life(excelName(name), ...parameters.map((parameter) => parameter?.value)),
  };
}

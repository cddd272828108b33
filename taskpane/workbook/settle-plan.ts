import { tokenize } from "../../src/workbook/formula/tokens";
import { mapFormulas, type SheetPlan } from "../../src/workbook/builder/plan";
import type { AddedSheet } from "./workbook";

const LONGEST_SHEET_NAME = 31;

/** The first of `candidate(1)`, `candidate(2)` and so on that is not taken. Excel ignores letter case in names. */
function firstFree(taken: readonly string[], candidate: (number: number) => string): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  let number = 1;
  while (used.has(candidate(number).toLowerCase())) number++;
  return candidate(number);
}

function freeSheetName(wanted: string, taken: readonly string[]): string {
  const legal = wanted.replace(/[\\/?*[\]:\s]+/g, " ");
  // Excel keeps the name History for itself, and allows no apostrophe at either end.
  return firstFree([...taken, "History"], (number) => {
    const ending = number === 1 ? "" : ` ${number}`;
    const start = legal.replace(/^[' ]+/, "").slice(0, LONGEST_SHEET_NAME - ending.length);
    return (start.replace(/[' \ud800-\udbff]+$/, "") || "Sheet") + ending;
  });
}

/** A plan whose sheet and range names are legal and free in a workbook, and whose formulas use those names. */
export function settlePlan(
  plan: SheetPlan,
  takenSheets: readonly string[],
  takenNames: readonly string[],
): { plan: SheetPlan; added: AddedSheet } {
  const wanted = [...(plan.names ?? []), ...(plan.tables ?? [])].map(({ name }) => name);
  const given = new Map<string, string>();
  for (const name of wanted) {
    const taken = [...takenNames, ...given.values(), ...wanted.filter((other) => other !== name)];
    given.set(
      name.toLowerCase(),
      firstFree(taken, (number) => (number === 1 ? name : `${name}_${number}`)),
    );
  }
  const rename = (name: string): string => given.get(name.toLowerCase()) ?? name;
  // A table's name stands before its brackets.
  const follow = (formula: string): string =>
    tokenize(formula)
      .map(({ kind, text }) => (kind === "reference" ? text.replace(/^[^[]+/, rename) : text))
      .join("");
  const name = freeSheetName(plan.name, takenSheets);
  const workings = plan.workings && {
    ...mapFormulas(plan.workings, follow),
    name: freeSheetName(plan.workings.name, [...takenSheets, name]),
  };
  return {
    plan: {
      ...mapFormulas(plan, follow),
      name,
      workings,
      names: plan.names?.map((range) => ({ ...range, name: rename(range.name) })),
      tables: plan.tables?.map((table) => ({ ...table, name: rename(table.name) })),
    },
    added: {
      name,
      ...(workings && { workings: workings.name }),
      names: Object.fromEntries(wanted.map((name) => [name, rename(name)])),
    },
  };
}

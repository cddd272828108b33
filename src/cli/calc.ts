import { errorText } from "../tables/cells/cell";
import type { Grid } from "../tables/cells/grid";
import { type Calculator, siteText } from "../workbook/xlsx/calculator";
import { lifeCallTexts } from "../workbook/xlsx/call-texts";
import { readBook } from "../workbook/xlsx/read";
import { type Recalculated, recalculate } from "../workbook/xlsx/recalculate";
import { writeCsv } from "../tables/formats/csv";
import { evaluateFormula, firstRefusal } from "../workbook/formula/evaluate";
import { Refusal, refuse } from "../core/refusal";
import { type Command, Misuse, readInputFile, readOptions } from "./command";
import { Doubts } from "./doubts";

const USAGE = `calc BOOK.xlsx [--json]

Recalculates a workbook's LIFE formulas from its cells. Prints each formula's place and text, then its result as CSV.
The file is not changed. A formula that fails is named on standard error, and the exit code is then 1.

  --json   Prints a list of { cell, formula, values, within, error } instead.`;

interface Printed {
  readonly cell: string;
  readonly formula: string;
  readonly values: Grid;
  /** The cell's whole formula, where only Excel can work that out and `formula` is one LIFE call in it. */
  readonly within?: string;
  readonly error?: string;
}

export const calcCommand: Command = {
  name: "calc",
  summary: "Recalculates a workbook and prints its LIFE results.",
  usage: USAGE,

  async run(words) {
    const { values: options, positionals } = readOptions(words, { json: { type: "boolean" } });
    if (positionals.length !== 1) throw new Misuse("Give calc one workbook.");
    const doubts = new Doubts();
    const { formulas, calculator } = await recalculate(readBook(readInputFile(positionals[0])).book, doubts);
    const results: Printed[] = [];
    for (const formula of formulas) if (formula.needsAddIn) results.push(...(await resultsOf(formula, calculator)));
    if (results.length === 0)
      refuse("file", `${positionals[0]} has no LIFE formulas, so there is nothing to work out.`);

    const text = ({ cell, formula, within, values }: Printed): string =>
      `${cell} ${formula}${within ? ` within ${within}` : ""}\n${writeCsv(values)}`;
    console.log(options.json ? JSON.stringify(results) : results.map(text).join("\n\n"));
    doubts.say();
    for (const formula of formulas) {
      if (!formula.skipped || firstRefusal(formula.values)) continue;
      console.error(
        `${siteText(formula)}: any formula that reads it was given its saved result, since ${formula.skipped}`,
      );
    }
    const failures = results.flatMap(({ cell, error }) => (error ? `${cell}: ${error}` : []));
    if (failures.length > 0) throw new Refusal(failures.join("\n"));
  },
};

/** Only what has just been worked out is printed: a saved result must never pass for a fresh one. */
async function resultsOf(result: Recalculated, calculator: Calculator): Promise<Printed[]> {
  const { formula, skipped } = result;
  const cell = siteText(result);
  if (!skipped) return [{ cell, formula, ...shown(result.values) }];
  const printed: Printed[] = [];
  for (const call of lifeCallTexts(formula)) {
    const values = await evaluateFormula(call, calculator.scopeAt(result)).catch((error: unknown) => {
      if (error instanceof Refusal) return [[error]];
      throw error;
    });
    printed.push({ cell, formula: call, within: formula, ...shown(values) });
  }
  return printed.length > 0 ? printed : [{ cell, formula, ...shown([[new Refusal(`formula: ${skipped}`)]]) }];
}

function shown(values: Grid): Pick<Printed, "values" | "error"> {
  const cell = (value: unknown): unknown => (value instanceof Refusal ? "#VALUE!" : (errorText(value) ?? value));
  return { values: values.map((row) => row.map(cell)), error: firstRefusal(values)?.message };
}

import { EXAMPLE_SETTINGS } from "./settings";
import { exampleWorkbookPlans } from "./examples";
import { firstRefusal } from "../formula/evaluate";
import { siteText } from "../xlsx/calculator";
import { bookFromPlans } from "../xlsx/from-plans";
import { recalculate } from "../xlsx/recalculate";
import { writeBook } from "../xlsx/write";

/** The example workbook, with the result of every formula saved beside it. */
export async function exampleFile(): Promise<Uint8Array> {
  const { book, formulas } = await recalculate(bookFromPlans(exampleWorkbookPlans()));
  for (const formula of formulas) {
    const refusal = firstRefusal(formula.values);
    if (refusal) throw new Error(`${siteText(formula)} fails. ${refusal.message}`);
  }
  return writeBook({ ...book, settings: EXAMPLE_SETTINGS });
}

import { exampleWorkbook } from "./examples";
import { firstRefusal } from "../formula/evaluate";
import { siteText } from "../xlsx/calculator";
import { recalculate } from "../xlsx/recalculate";
import { writeBook } from "../xlsx/write";

/** The example workbook, with the result of every formula saved beside it. */
export async function exampleFile(): Promise<Uint8Array> {
  const { book, formulas } = await recalculate(exampleWorkbook(), { everyFormula: true });
  for (const formula of formulas) {
    const refusal = firstRefusal(formula.values);
    if (refusal) throw new Error(`${siteText(formula)} fails. ${refusal.message}`);
  }
  return writeBook(book);
}

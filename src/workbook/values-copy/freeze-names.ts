import { LIMITS } from "../../core/limits";
import { Refusal } from "../../core/refusal";
import { literal } from "../builder/plan";
import type { Book, BookName } from "../xlsx/book";
import { Calculator } from "../xlsx/calculator";
import { escapeCellText } from "../xlsx/xml-text";
import { firstRefusal } from "../formula/evaluate";

/** Excel's limit on text within a formula. */
const LONGEST_TEXT = 255;

/**
 * Each name's value as a constant for its XML. A file keeps no result for a name, so it is worked out here; one that
 * cannot be, or is too long for a formula, gets undefined. Cells that use the name are frozen either way.
 */
export async function constantsFor(book: Book, names: Iterable<BookName>): Promise<Map<BookName, string | undefined>> {
  const constants = new Map<BookName, string | undefined>();
  let calculator: Calculator | undefined;
  for (const name of names) {
    calculator ??= new Calculator(book);
    const scope = calculator.scopeAt({ sheet: name.sheet ?? book.sheets[0].name, row: 0, column: 0 });
    try {
      const values = await scope.resolve(name.name);
      constants.set(name, values && !firstRefusal(values) ? constant(values) : undefined);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      constants.set(name, undefined);
    }
  }
  return constants;
}

function constant(values: unknown[][]): string | undefined {
  const fits = (value: unknown): boolean => typeof value !== "object" && String(value).length <= LONGEST_TEXT;
  if (!values.every((row) => row.every(fits))) return undefined;
  const list = values.map((row) => row.map(literal).join(",")).join(";");
  if (list.length + 3 > LIMITS.formulaLength) return undefined;
  return escapeCellText(values.length * values[0].length === 1 ? list : `{${list}}`);
}

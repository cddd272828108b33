import type { Product } from "../../core/policy/policy";
import { choiceOf } from "../cells/arguments";
import { headerKey, showCell } from "../cells/cell";
import { type Day, dayOfMonth } from "./calendar";
import { DATE_ORDERS, type DateOrder, orderShownBy, parseDigits } from "./dates";
import type { Extract } from "./extract";
import { AMOUNT_FIELDS, FIELDS } from "./fields";
import { type MappingRow, UNSURE } from "./mapping";
import type { Problems } from "./problems";
import { productHeaded } from "./propose/vocabulary";
import type { ExtractReading } from "./record";
import { bindMapping, type MappingRules } from "./rules";
import { AGE_FIELDS } from "./timeline";

const SWAPPABLE = /^\s*\d\d?([-/]?)\d\d?\1\d{4}/;

/** Sets a mapping against its extract, and settles what holds for all its rows. */
export function startReading(extract: Extract, mapping: readonly MappingRow[], problems: Problems): ExtractReading {
  const rules = bindMapping(extract, mapping, problems);
  warnOfSwappedDates(extract, rules, problems);
  return { extract, rules, problems, order: dateOrderOf(extract, rules, problems) };
}

/** Whether rows can be read at all: they need an age, and any date needs the valuation date. It reports why not. */
export function canRead({ rules, problems }: ExtractReading, date: Day | undefined): boolean {
  const hasAge = rules.all.some(({ field }) => AGE_FIELDS.includes(field as never));
  if (!hasAge) {
    const message = `No column gives the age; map one to ${choiceOf(AGE_FIELDS)}.`;
    problems.add({ severity: "error", argument: "mapping", message });
  }
  const dated = date === undefined && rules.all.find(({ field }) => FIELDS[field].kind === "date");
  if (dated) {
    const message = `The valuation date is missing, and ${dated.field} needs it; give it, as in "2025-06-30".`;
    problems.add({ severity: "error", argument: "date", message });
  }
  return hasAge && !dated;
}

/** The product of a part's rows where the mapping gives none: what its amount's heading, or its fellows', settles. */
export function usualProduct({ rules, problems }: ExtractReading, part: string): Product | undefined {
  const amounts = rules.all.filter(({ field }) => AMOUNT_FIELDS.includes(field));
  const settledBy = (some: typeof amounts): Product | undefined => {
    const products = new Set(some.flatMap(({ column }) => (column && productHeaded(column.heading)) ?? []));
    return products.size === 1 ? [...products][0] : undefined;
  };
  const own = amounts.filter((rule) => rule.part === part);
  const isMapped = rules.all.some((rule) => rule.field === "product" && [part, ""].includes(rule.part));
  if (own.length === 0) return isMapped ? undefined : "annuity";
  const product = settledBy(own) ?? settledBy(amounts);
  if (!product && !isMapped) {
    const heading = own[0].column?.heading;
    const message = `${heading ? showCell(heading) : "The amount"} does not say what kind of policy it is; add a row with the field product and the value "annuity" or "assurance".`;
    problems.add({ severity: "error", argument: "mapping", column: heading, message });
  }
  return product;
}

/** The order that the mapping states, or else that most of the extract's dates show. Any other date is then refused. */
function dateOrderOf(
  { grid, header, columns }: Extract,
  rules: MappingRules,
  problems: Problems,
): DateOrder | undefined {
  const stated = rules.all.find(({ field }) => field === "date_order")?.plain?.value;
  if (stated !== undefined && stated !== UNSURE) {
    const order = DATE_ORDERS.find((word) => word === headerKey(stated));
    if (order) return order;
    const message = `date_order is ${showCell(stated)}; use ${choiceOf(DATE_ORDERS)}.`;
    problems.add({ severity: "error", argument: "mapping", message });
  }
  const dated = new Set(rules.all.flatMap(({ field, column }) => (FIELDS[field].kind === "date" ? column?.index : [])));
  if (dated.size === 0) return undefined;
  const isDated = (index: number): boolean => dated.has(index);
  const indices = columns.map(({ index }) => index);
  for (const witnesses of [indices.filter(isDated), indices.filter((index) => !isDated(index))]) {
    const shown = { dmy: 0, mdy: 0 };
    for (let row = header + 1; row < grid.length && shown.dmy + shown.mdy < ENOUGH_WITNESSES; row++) {
      for (const index of witnesses) {
        // Outside a column of dates, a long number is likelier an id or an amount.
        const cell = grid[row][index];
        const order = isDated(index) || /[-/]/.test(String(cell)) ? orderIn(cell) : undefined;
        if (order) shown[order]++;
      }
    }
    if (shown.dmy + shown.mdy > 0) return shown.dmy >= shown.mdy ? "dmy" : "mdy";
  }
  return undefined;
}

const ENOUGH_WITNESSES = 200;

function orderIn(cell: unknown): DateOrder | undefined {
  const isWritten = typeof cell === "string" ? SWAPPABLE.test(cell) : typeof cell === "number" && cell > 1e6;
  const written = isWritten ? parseDigits(String(cell).trim()) : undefined;
  return written && orderShownBy(written);
}

/** Excel, opening a file in the other order, swaps the dates that it can and leaves the rest as text. */
function warnOfSwappedDates({ grid, header }: Extract, rules: MappingRules, problems: Problems): void {
  for (const { column, field } of rules.all) {
    if (!column || FIELDS[field].kind !== "date") continue;
    let [serials, texts] = [0, 0];
    const isMangled = grid.every((cells, row) => {
      const cell = cells[column.index];
      if (row <= header || !cell) return true;
      if (typeof cell === "number") return ++serials > 0 && cell < 1e6 && dayOfMonth(cell) <= 12;
      return typeof cell !== "string" || !SWAPPABLE.test(cell) || (++texts > 0 && orderIn(cell) !== undefined);
    });
    if (!isMangled || Math.min(serials, texts) < 2) continue;
    const message = `${showCell(column.heading)} has dates where the day is up to 12 and text where it is above, as when Excel swaps days and months on opening a file; bring the file in through the Data tab.`;
    problems.add({ severity: "warning", argument: "extract", column: column.heading, message });
  }
}

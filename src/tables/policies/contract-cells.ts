// The cells that hold more than one number: a list by policy year, a shape, or an index with its limits.
import { LIMITS } from "../../core/limits";
import type { ByPolicyYear, IndexLink, Shape } from "../../core/policy/policy";
import { choiceOf, RATE, whyOutOfBounds } from "../cells/arguments";
import { errorText, headerKey, plainCell, showCell, toNumber } from "../cells/cell";
import { remember } from "../cells/remember";
import { type PolicyColumn, COLUMNS } from "./columns";
import { numberAt, type PolicyCells } from "./source";

const LONGEST_REMEMBERED = 200;
const LOAN = /^loan(?: at)? ?(.*)$/;
const INDEX_NAME = /^\p{L}[\p{L}\d -]*$/u;
const LIMIT_WORD = /[ ,(]+(min|max|floor|cap)(?!\p{L})/iu;

/** The figures of a list, as they were typed. A semicolon may end it. */
export function itemsOf(text: string): string[] {
  return text.replace(/;\s*$/, "").split(";");
}

const parseList = (text: string): (number | undefined)[] => itemsOf(text).map(toNumber);

// A block repeats a few lists on every row, and then its policies share them too.
const parseShortList = remember(parseList);

/** A cell's text, unless it is a number, an error or the word "none". */
function wordsIn(cell: unknown): string | undefined {
  if (cell === undefined || typeof cell === "number") return undefined;
  const text = plainCell(cell);
  if (typeof text !== "string" || errorText(text) || /^none$/i.test(text)) return undefined;
  return text.includes(";") || toNumber(text) === undefined ? text : undefined;
}

/** Whether a cell holds a list, or words that can only be a faulty one. */
export function holdsList(source: PolicyCells, column: PolicyColumn): boolean {
  return wordsIn(source.cell(column)) !== undefined;
}

/** A figure for each policy year; undefined where the cell is absent, blank or 0. */
export function readList(source: PolicyCells, column: PolicyColumn): ByPolicyYear | undefined {
  const text = wordsIn(source.cell(column));
  if (text === undefined) {
    const figure = numberAt(source, column);
    return figure === 0 ? undefined : [figure];
  }
  const figures = text.length > LONGEST_REMEMBERED ? parseList(text) : parseShortList(text);
  if (figures.length > LIMITS.years) source.fail(column, `lists over ${LIMITS.years} years; shorten the list.`);
  for (let year = 0; year < figures.length; year++) {
    const figure = figures[year];
    if (figure === undefined) {
      const mend = "enter a number, or one for each policy year with semicolons between them";
      return source.fail(column, `is ${showCell(text)}, not a number or a list; ${mend}.`);
    }
    const fault = whyOutOfBounds(figure, COLUMNS[column].bounds ?? {});
    if (fault) source.fail(column, `for policy year ${year + 1} ${fault}`);
  }
  if (column.endsWith("shape") && figures[0] === 100) {
    source.fail(column, `is ${showCell(text)}, which starts at 100 times; write percentages with their % signs.`);
  }
  return figures as number[];
}

/** Underwriters write an extra as "+50%", which as a factor would halve mortality. */
export function readMortalityFactor(source: PolicyCells): ByPolicyYear | undefined {
  const cell = source.cell("mortality_factor");
  if (typeof cell === "string" && /(^|;)\s*\+/.test(cell)) {
    source.fail("mortality_factor", `is ${showCell(cell)}, an extra; enter the whole factor, such as 150% for +50%.`);
  }
  return readList(source, "mortality_factor");
}

/** Factors on the premium, where "level" says that there are none. */
export function readPremiumShape(source: PolicyCells): ByPolicyYear | undefined {
  return /^level$/i.test(wordsIn(source.cell("premium_shape")) ?? "") ? undefined : readList(source, "premium_shape");
}

export function readShape(source: PolicyCells): Shape | undefined {
  const text = wordsIn(source.cell("shape"));
  if (text === undefined || !/^\p{L}/u.test(text)) return readList(source, "shape");
  const word = headerKey(text);
  if (word === "level") return undefined;
  if (word === "increasing" || word === "decreasing") return word;
  const loan = toNumber(LOAN.exec(word)?.[1]);
  if (loan === undefined) {
    const words = choiceOf(COLUMNS.shape.words ?? []);
    return source.fail(
      "shape",
      `is ${showCell(text)}; use ${words}, or a factor for each policy year, such as "1; 0.8".`,
    );
  }
  const fault = whyOutOfBounds(loan, RATE);
  return fault ? source.fail("shape", `has a loan rate that ${fault}`) : { loan };
}

/** The index that a cell of increases names; undefined where it holds a fixed rate. */
export function readIndexLink(source: PolicyCells, column: PolicyColumn): IndexLink | undefined {
  const text = wordsIn(source.cell(column));
  if (text === undefined) return undefined;
  const link = text.length > LONGEST_REMEMBERED ? undefined : parseLink(text);
  if (!link) {
    const mend = 'enter a rate such as 3%, or an index such as "RPI" or "CPI min 0 max 5%"';
    return source.fail(column, `is ${showCell(text)}, not a number or an index; ${mend}.`);
  }
  for (const limit of [link.min, link.max]) {
    const fault = limit === undefined ? undefined : whyOutOfBounds(limit, RATE);
    if (fault) source.fail(column, `has a limit that ${fault}`);
  }
  if ((link.min ?? -1) > (link.max ?? 1))
    source.fail(column, `is ${showCell(text)}, whose min is above its max; swap them.`);
  return link;
}

const parseLink = remember((text): IndexLink | undefined => {
  const [index, ...rest] = text.replace(/\s+/g, " ").replace(/\)$/, "").split(LIMIT_WORD);
  if (!INDEX_NAME.test(index)) return undefined;
  const limits: { min?: number; max?: number } = {};
  for (let at = 0; at < rest.length; at += 2) {
    const side = /^(min|floor)$/i.test(rest[at]) ? "min" : "max";
    const limit = toNumber(rest[at + 1]);
    if (limit === undefined || side in limits) return undefined;
    limits[side] = limit;
  }
  return { index, ...limits };
});

import { choiceOf } from "../cells/arguments";
import { errorText, headerKey, type PlainCell, plainCell, showCell, whyNotNumber } from "../cells/cell";
import { plainName } from "../layout/names";
import { type DateOrder, NO_DATE, readDay } from "./dates";
import type { Extract, ExtractColumn } from "./extract";
import { type ExtractField, FIELDS } from "./fields";
import { ColumnFigures, splitCurrency } from "./figures";
import { BLANK_CODE, codeKey, type MappingRow, UNSURE } from "./mapping";
import type { Problems, Severity } from "./problems";
import { fillsBlanks, type FieldRule, type MappingRules, rulesOfPart } from "./rules";

/** What a field holds on one record. A blank is 0 or "". */
export type FieldValue = number | string;

/** What every part's reader shares. */
export interface ExtractReading {
  readonly extract: Extract;
  readonly rules: MappingRules;
  readonly problems: Problems;
  readonly order?: DateOrder;
}

/** A cursor over an extract, which reads one part of each record through the mapping. Bad cells are reported. */
export class RecordReader {
  /** Counted from 1, from the top of the range. */
  row = 0;
  /** Something that was asked of this record could not be read, or has yet to be answered. */
  failed = false;
  private cells: readonly unknown[] = [];
  private readonly byField = new Map<ExtractField, FieldRule[]>();
  private readonly figures = new Map<ExtractColumn, ColumnFigures>();
  private readonly currencies = new Map<ExtractColumn, string>();
  private readonly codes = new Map<unknown, string>();

  constructor(
    private readonly reading: ExtractReading,
    readonly part: string,
  ) {
    for (const rule of rulesOfPart(reading.rules, part))
      this.byField.set(rule.field, [...this.rulesFor(rule.field), rule]);
  }

  moveTo(index: number): void {
    this.row = index + 1;
    this.cells = this.reading.extract.grid[index];
    this.failed = false;
  }

  rulesFor(field: ExtractField): readonly FieldRule[] {
    return this.byField.get(field) ?? NONE;
  }

  cellIn({ index }: ExtractColumn): unknown {
    return this.cells[index];
  }

  /** Whether the mapping gives a field at all. */
  has(field: ExtractField): boolean {
    return this.byField.has(field);
  }

  /** A field's value: a code's first, then a cell's as it stands, then a constant. Undefined if nothing gives it. */
  get(field: ExtractField): FieldValue | undefined {
    const rules = this.byField.get(field);
    if (!rules) return undefined;
    if (rules.length === 1) return this.valueBy(rules[0]);
    let [coded, plain, constant]: (FieldValue | undefined)[] = [];
    for (const rule of rules) {
      const value = this.valueBy(rule);
      if (value === undefined) continue;
      if (!rule.column) constant = value;
      else if (!this.codeRow(rule)) plain = value;
      else if (coded === undefined || coded === value) coded = value;
      else
        this.say(
          "error",
          rule,
          `makes the ${field} ${showCell(value)}, but another code makes it ${showCell(coded)}; mend one of them.`,
        );
    }
    if (coded !== undefined && plain && plain !== coded) {
      const rule = rules.find(({ column, codes }) => column && codes.size === 0) ?? rules[0];
      this.say(
        "warning",
        rule,
        `is ${showCell(plain)}, but a code makes the ${field} ${showCell(coded)}, which is used.`,
      );
    }
    return coded ?? (!plain && fillsBlanks(field) ? (constant ?? plain) : (plain ?? constant));
  }

  /** A field that holds a number or a date; 0 where it is blank or not given. */
  number(field: ExtractField): number {
    const value = this.get(field);
    return typeof value === "number" ? value : 0;
  }

  /** A date that is only wanted for a check, so that a bad cell is no error but NO_DATE. */
  glanceAt(field: ExtractField): number {
    const column = this.rulesFor(field)[0]?.column;
    const day = column && readDay(this.cells[column.index], this.reading.order);
    return typeof day === "number" ? day : NO_DATE;
  }

  /** What each column says of a field that several may give, without the blanks; or else its constant. */
  every(field: ExtractField): FieldValue[] {
    const values: FieldValue[] = [];
    let constant: FieldValue | undefined;
    for (const rule of this.rulesFor(field)) {
      const value = this.valueBy(rule);
      if (!rule.column) constant = value;
      else if (value) values.push(value);
    }
    return values.length === 0 && constant ? [constant] : values;
  }

  /** Reports a field's cell. The sentence goes on from its heading and row: "is blank; fill it in." */
  report(severity: Severity, fields: ExtractField | readonly ExtractField[], sentence: string): void {
    const rules = [fields].flat().flatMap((field) => this.rulesFor(field));
    const isFilled = ({ column }: FieldRule): boolean => column !== undefined && Boolean(this.cells[column.index]);
    const rule = rules.find(isFilled) ?? rules.find(({ column }) => column) ?? rules[0];
    this.say(severity, rule ?? { field: [fields].flat()[0] }, sentence);
  }

  /** What one rule gives on this record. */
  valueBy(rule: FieldRule): FieldValue | undefined {
    const { column, plain, codes } = rule;
    if (!column) return this.convert(rule, plain!.value ?? null, plain!);
    const coded = this.codeRow(rule);
    if (coded?.value === UNSURE) return void (this.failed = true);
    if (coded) return this.convert(rule, coded.value ?? null, coded);
    const cell = plainCell(this.cells[column.index]);
    if (plain) return this.convert(rule, cell, plain);
    const code = this.codeOf(cell);
    // The column's other cells are read by another field, as a spouse's date of birth is.
    const marksBlanksOnly = codes.size === 1 && codes.has(BLANK_CODE) && this.isReadPlainly(column);
    if (marksBlanksOnly || this.reading.rules.listed.get(column)!.has(code)) return undefined;
    const shown = code === BLANK_CODE ? "blank, and the code (blank)" : `${showCell(cell)}, which`;
    this.say("error", rule, `is ${shown} is not in the mapping; add a row for that code, or mend the cell.`, code);
    return undefined;
  }

  private isReadPlainly(column: ExtractColumn): boolean {
    return this.reading.rules.all.some(
      (rule) => rule.column === column && rule.plain && FIELDS[rule.field].kind !== "label",
    );
  }

  private codeRow({ column, codes }: FieldRule): MappingRow | undefined {
    return codes.size > 0 && column ? codes.get(this.codeOf(this.cells[column.index])) : undefined;
  }

  /** A column has few codes, and tidying one costs more than reading its row. */
  private codeOf(cell: unknown): string {
    const known = this.codes.get(cell);
    if (known !== undefined) return known;
    if (this.codes.size > MOST_CODES_KEPT) this.codes.clear();
    const code = codeKey(cell);
    this.codes.set(cell, code);
    return code;
  }

  private convert(rule: FieldRule, cell: PlainCell, line: MappingRow): FieldValue | undefined {
    const { kind, words } = FIELDS[rule.field];
    const fail = (sentence: string): undefined => void this.say("error", rule, sentence);
    if (kind === "label") return cell === null || cell === 0 ? "" : typeof cell === "boolean" ? showCell(cell) : cell;
    if (typeof cell === "string" && errorText(cell)) return fail(whyNotNumber(cell));
    if (kind === "date") {
      const day = cell === null ? NO_DATE : readDay(cell, this.reading.order);
      return typeof day === "number" ? day : fail(day);
    }
    if (kind === "table") return cell === null || cell === 0 ? "" : tableName(String(cell));
    if (rule.field === "status") {
      const status = words!.find((word) => word === cell || word === headerKey(cell));
      return status ?? fail(`is ${showCell(cell || null)}; in the mapping, give that code as ${choiceOf(words!)}.`);
    }
    if (kind === "word") return cell === null || cell === 0 ? "" : String(cell);
    if (cell === null) return 0;
    if (typeof cell === "number") {
      const isShare = line.times === 0.01 && cell !== 0 && Math.abs(cell) <= (LARGEST_SHARES[rule.field] ?? 0);
      return isShare
        ? fail(`is ${showCell(cell)}, which is a share already, not a percentage; clear its times in the mapping.`)
        : multiplied(cell, line.times);
    }
    const number = typeof cell === "string" ? this.figureIn(rule, cell) : undefined;
    // "50%" has said for itself what a times of 0.01 would.
    if (number !== undefined)
      return line.times === 0.01 && String(cell).endsWith("%") ? number : multiplied(number, line.times);
    if (typeof cell === "string" && kind !== "number" && kind !== "money") {
      // The block reads words and lists for itself, but would not multiply them.
      return line.times === undefined || !/^[\d.%\s;,]+$/.test(cell)
        ? cell
        : fail("is a list, which times cannot multiply; write it with % signs, and clear the times.");
    }
    return headerKey(cell) === "none" ? 0 : fail(whyNotFigure(cell));
  }

  private figureIn(rule: FieldRule, text: string): number | undefined {
    const { column } = rule;
    if (!column) return new ColumnFigures(() => []).read(text);
    const { grid, header } = this.reading.extract;
    let figures = this.figures.get(column);
    if (!figures)
      this.figures.set(
        column,
        (figures = new ColumnFigures(() => grid.slice(header + 1).map((cells) => cells[column.index]))),
      );
    const [, currency] = splitCurrency(text);
    const usual = this.currencies.get(column) ?? currency;
    if (currency && usual !== currency) {
      this.say(
        "error",
        rule,
        `is ${showCell(text)}, but earlier rows are in ${usual}; convert them all to one currency.`,
      );
    } else if (currency) this.currencies.set(column, currency);
    // Excel and the importer turn one currency's amounts into numbers, and leave any other's as text.
    if (currency && figures.holdsNumbers()) {
      this.say("warning", rule, `is ${showCell(text)} among plain numbers; check that they are in the same currency.`);
    }
    return figures.read(text, FIELDS[rule.field].kind === "money");
  }

  private say(
    severity: Severity,
    { column, field }: Pick<FieldRule, "column" | "field">,
    sentence: string,
    kind?: string,
  ): void {
    if (severity === "error") this.failed = true;
    const subject = column ? showCell(column.heading) : `The ${field}`;
    const message = `${subject} in row ${this.row} ${sentence}`;
    this.reading.problems.add({ severity, argument: "extract", row: this.row, column: column?.heading, message }, kind);
  }
}

/** A cell shown as 50% holds 0.5. No real percentage of these is so small, so it must not be divided by 100 again. */
const LARGEST_SHARES: Partial<Record<ExtractField, number>> = {
  reversion: 1,
  married: 1,
  escalation: 0.09,
  revaluation: 0.09,
  lapse: 0.09,
  mortality_factor: 5,
};

const NONE: readonly FieldRule[] = [];
const MOST_CODES_KEPT = 5000;

/** A sex has one spelling, so that it can be joined to a class and swapped for a spouse. */
function tableName(text: string): string {
  const plain = plainName(text);
  return plain === "male" || plain === "female" ? plain : text;
}

/** Dividing by 12 or 100 is exact where multiplying by a twelfth or a hundredth is not. */
function multiplied(number: number, times = 1): number {
  const divisor = Math.round(1 / times);
  return divisor > 1 && Math.abs(divisor * times - 1) < 1e-7 ? number / divisor : number * times;
}

function whyNotFigure(cell: PlainCell): string {
  const [digits] = splitCurrency(String(cell));
  if (!/^-?\d+[.,]\d{3}$/.test(digits)) return whyNotNumber(cell);
  return `is ${showCell(cell)}, whose ${digits.includes(",") ? "comma" : "point"} could mark thousands or decimals; enter it as a number.`;
}

import { choiceOf } from "../cells/arguments";
import { headerKey, showCell } from "../cells/cell";
import { columnHeaded, type Extract, type ExtractColumn } from "./extract";
import { AMOUNT_FIELDS, type ExtractField, fieldNamed, FIELDS, SHARED_FIELDS } from "./fields";
import { codeKey, type MappingRow, UNSURE } from "./mapping";
import type { Problems } from "./problems";

/** All that a mapping says about one field from one column, or as a constant. */
export interface FieldRule {
  readonly field: ExtractField;
  /** Left out for a constant. */
  readonly column?: ExtractColumn;
  /** "" where it applies to every part. */
  readonly part: string;
  /** The row by which other cells are read as they stand, or the constant's. */
  plain?: MappingRow;
  readonly codes: Map<string, MappingRow>;
}

/** A mapping that has been checked against its extract. */
export interface MappingRules {
  readonly all: readonly FieldRule[];
  /** The name of each row that one record makes. It is one "" where the mapping has no parts. */
  readonly parts: readonly string[];
  /** Every code that is listed for a column, under any field. */
  readonly listed: ReadonlyMap<ExtractColumn, ReadonlySet<string>>;
}

const HOW_TO_ANSWER: Partial<Record<ExtractField, string>> = {
  timing: 'enter "advance", "arrears" or "continuous"',
  spouse_table: 'enter "opposite", or the name of a table',
  spouse_age_gap: "enter the years by which a man is older than his spouse",
  married: "enter the chance of leaving a spouse, such as 0.8",
  reversion: "enter the spouse's share, such as 0.5",
};

/** Matches a mapping to an extract's columns, and reports all that is missing, unanswered or said twice. */
export function bindMapping(extract: Extract, mapping: readonly MappingRow[], problems: Problems): MappingRules {
  const all: FieldRule[] = [];
  const listed = new Map<ExtractColumn, Set<string>>();
  const named = new Set<ExtractColumn | undefined>();
  for (const line of mapping) {
    const column = line.column ? columnHeaded(extract, line.column) : undefined;
    const field = fieldNamed(line.field);
    const fail = (message: string): void =>
      problems.add({ severity: "error", argument: "mapping", column: column?.heading ?? line.column, message });
    named.add(column);
    if (line.column && !column && (field === "ignore" || field === "label")) continue;
    const fault = whyUnusable(line, field, column);
    if (fault) fail(fault);
    if (!field || (line.column && !column) || (fault && line.code === undefined)) continue;
    const part = all.find((rule) => headerKey(rule.part) === headerKey(line.part))?.part ?? line.part ?? "";
    const isSame = (rule: FieldRule): boolean => rule.field === field && rule.column === column && rule.part === part;
    const rule = all.find(isSame) ?? all[all.push({ field, column, part, codes: new Map() }) - 1];
    const code = line.code === undefined ? undefined : codeKey(line.code);
    const earlier = code === undefined ? rule.plain : rule.codes.get(code);
    if (earlier && (earlier.value !== line.value || earlier.times !== line.times)) {
      fail(`${subjectOf(line)} gives ${field} in two ways${inRow(line)}; keep one of them.`);
    }
    if (code === undefined || !column) rule.plain = line;
    else {
      rule.codes.set(code, line);
      listed.set(column, (listed.get(column) ?? new Set<string>()).add(code));
    }
  }
  for (const { heading } of extract.columns.filter((column) => !named.has(column))) {
    const message = `The extract's column ${showCell(heading)} is not in the mapping; add a row with its field, or with "ignore".`;
    problems.add({ severity: "error", argument: "mapping", column: heading, message });
  }
  const rules = { all, parts: partsOf(all), listed };
  checkOverlaps(rules, problems);
  return rules;
}

/** The rules that hold for a part: its own, and the general ones for every other field. */
export function rulesOfPart({ all }: MappingRules, part: string): FieldRule[] {
  const own = all.filter((rule) => rule.part === part);
  const isAmount = (field: ExtractField): boolean => AMOUNT_FIELDS.includes(field);
  const isOwn = ({ field }: FieldRule): boolean => isAmount(field) || own.some((rule) => rule.field === field);
  return part === "" ? own : all.filter((rule) => rule.part === part || (rule.part === "" && !isOwn(rule)));
}

function whyUnusable(
  line: MappingRow,
  field: ExtractField | undefined,
  column: ExtractColumn | undefined,
): string | undefined {
  const subject = subjectOf(line);
  if (line.column && !column) {
    return `The extract has no column ${showCell(line.column)}; select it with its headings, or mend the mapping${inRow(line)}.`;
  }
  if (line.field === UNSURE) {
    return `The meaning of ${subject} is still ?; enter its field${inRow(line)}, or "ignore" if it changes no value.`;
  }
  if (!field) {
    const some = choiceOf(["birth_date", "amount", "start_date", "label", "ignore"]);
    return `The field ${showCell(line.field)}${inRow(line)} is not known; use one in the manual, such as ${some}.`;
  }
  const { kind, words } = FIELDS[field];
  if (line.value === UNSURE) {
    const how = HOW_TO_ANSWER[field] ?? (words ? `enter ${choiceOf(words)}` : "enter its value");
    return `The ${field}${line.column ? ` of ${subject}` : line.part ? ` of the part ${line.part}` : ""} is still ?; ${how}${inRow(line)}.`;
  }
  if (!column && line.code !== undefined)
    return `The code ${showCell(line.code)}${inRow(line)} has no column; name it.`;
  if (column && line.code === undefined && line.value !== undefined) {
    return `${subject} has a value but no code${inRow(line)}; give the code, or clear the column to make it a constant.`;
  }
  const needsValue = kind === "word" && (!column || line.code !== undefined);
  if (needsValue && line.value === undefined)
    return `The ${field}${inRow(line)} has no value; enter ${choiceOf(words!)}.`;
  if (line.times !== undefined && line.times !== 1 && ["word", "table", "date", "label"].includes(kind)) {
    return `The ${field}${inRow(line)} is no number to multiply; clear its times.`;
  }
  if (field === "date_order" && column) return `date_order${inRow(line)} is a constant; clear its column.`;
  if (!column && (field === "label" || field === "ignore")) return `The ${field}${inRow(line)} has no column; name it.`;
  return undefined;
}

function partsOf(all: readonly FieldRule[]): string[] {
  const parts = [...new Set(all.filter(({ field }) => AMOUNT_FIELDS.includes(field)).map(({ part }) => part))];
  return parts.length > 0 ? parts : [""];
}

/** Two plain rows for one field would leave one of them unread. */
function checkOverlaps({ all, parts }: MappingRules, problems: Problems): void {
  const fail = ({ column }: FieldRule, message: string): void =>
    problems.add({ severity: "error", argument: "mapping", column: column?.heading, message });
  const given = ({ field }: FieldRule): ExtractField =>
    AMOUNT_FIELDS.includes(field) ? "amount" : field === "premium_instalment" ? "premium" : field;
  const plain = all.filter((rule) => rule.plain && !SHARED_FIELDS.includes(rule.field));
  plain.forEach((rule, index) => {
    const other = plain.slice(0, index).find((one) => given(one) === given(rule) && one.part === rule.part);
    if (!other) return;
    const column = rule.column ?? other.column;
    if (rule.column && other.column) {
      const mend = given(rule) === "amount" ? "give each its own part, or ignore one" : "ignore one of them";
      const both = `${showCell(other.column.heading)} and ${showCell(rule.column.heading)}`;
      fail(rule, `The columns ${both} both give the ${given(rule)}; ${mend}.`);
    } else if (!column || !fillsBlanks(rule.field)) {
      const mend = column
        ? `remove the constant, or give it as the code (blank) of ${showCell(column.heading)}`
        : "keep one";
      fail(rule, `The ${given(rule)} is given twice, once as a constant; ${mend}.`);
    }
  });
  for (const rule of all.filter(({ part }) => part !== "" && !parts.includes(part))) {
    fail(rule, `The part ${showCell(rule.part)} has no amount; check its spelling, or map an amount to it.`);
  }
}

/** Whether a constant may stand in for a column's blanks, which for any other field could be zeros. */
export function fillsBlanks(field: ExtractField): boolean {
  return ["word", "table", "frequency", "shape"].includes(FIELDS[field].kind);
}

function subjectOf({ column, code }: MappingRow): string {
  if (!column) return "A constant";
  return code === undefined ? showCell(column) : `${showCell(code)} under ${showCell(column)}`;
}

function inRow({ row }: MappingRow): string {
  return row === undefined ? "" : ` in row ${row} of the mapping`;
}

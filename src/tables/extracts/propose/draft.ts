import { toNumber } from "../../cells/cell";
import { columnHeaded } from "../extract";
import { AMOUNT_FIELDS, type ExtractField, fieldNamed } from "../fields";
import { codeKey, type MappingRow, UNSURE } from "../mapping";
import { type Company, rowsFor } from "./code-rows";
import { constantsNeeded } from "./constants";
import type { Meaning, Placing } from "./meaning";
import { type Business, businessOf } from "./place";
import type { ColumnProfile } from "./profile";
import { placeColumns } from "./reconcile";

/** What the user has said, over what is proposed. */
export interface Answers {
  /** By heading. */
  readonly meanings?: Readonly<Record<string, Meaning>>;
  /** The value of a code or a constant, by `keyOf` its row. For a constant, "" takes it away. */
  readonly values?: Readonly<Record<string, string>>;
  /** An earlier extract's mapping. It holds for the columns and codes that it names. */
  readonly earlier?: readonly MappingRow[];
}

/** A row of a mapping, which is `asked` if its value was, or still is, a question. */
export interface DraftRow extends MappingRow {
  readonly asked?: boolean;
}

/** A column with its meaning so far. Its `question` stays once it has been answered. */
export interface ColumnDraft extends Placing {
  readonly profile: ColumnProfile;
  readonly rows: readonly DraftRow[];
}

/** A mapping in the making. */
export interface DraftMapping {
  readonly business: Business;
  readonly columns: readonly ColumnDraft[];
  /** What holds for the whole block, or for a part. */
  readonly constants: readonly DraftRow[];
  readonly mapping: readonly MappingRow[];
}

/** An answer for a code that leaves its policies out, whatever field was asked about. */
export const LEAVE_OUT = "leave out";

/** Tells a row from the others, whatever its value. */
export function keyOf({ column, field, code, part }: MappingRow): string {
  return JSON.stringify([column, field, code === undefined ? null : codeKey(code), part ?? ""]);
}

/** Proposes a mapping from headings and values. Wherever it is not sure, a field or a value is "?". */
export function draftMapping(
  profiles: readonly ColumnProfile[],
  { meanings = {}, values = {}, earlier = [] }: Answers = {},
): DraftMapping {
  const business = businessOf(profiles);
  const headed = { columns: profiles.map(({ heading }, index) => ({ heading, index })) };
  const kept = profiles.map(({ heading }, at) =>
    Object.hasOwn(meanings, heading)
      ? []
      : earlier.flatMap((row) =>
          row.column && row.field !== UNSURE && columnHeaded(headed, row.column)?.index === at
            ? { ...row, column: heading, row: undefined }
            : [],
        ),
  );
  const placings = withParts(
    placeColumns(profiles, business).map((placing, at): Placing => {
      const { heading } = profiles[at];
      if (Object.hasOwn(meanings, heading)) return { ...placing, meaning: meanings[heading] };
      const { field: name, times, part } = kept[at].find(({ code }) => code === undefined) ?? kept[at][0] ?? {};
      const field = fieldNamed(name);
      return field ? { options: placing.options, meaning: { field, times, part } } : placing;
    }),
    profiles,
  );

  const answered = (row: MappingRow): DraftRow => {
    const text = Object.hasOwn(values, keyOf(row)) ? values[keyOf(row)].trim() : undefined;
    const asked = row.value === UNSURE;
    if (text === undefined || (text === "" && asked)) return { ...row, asked };
    return { ...row, asked, value: (toNumber(text) ?? text) || undefined };
  };
  const columns = profiles.map((profile, at): ColumnDraft => {
    const { meaning } = placings[at];
    const proposed = meaning
      ? rowsFor(profile, meaning, companyOf(at, placings, profiles))
      : [{ column: profile.heading, field: UNSURE }];
    const rows = kept[at].length > 0 ? withNewCodes(kept[at], proposed, meaning) : proposed;
    return { ...placings[at], profile, rows: rows.map(answered) };
  });

  const own = columns.flatMap(({ rows }) => leavingOut(rows));
  const typed = Object.keys(values).flatMap((key): MappingRow[] => {
    const [column, field, , part] = JSON.parse(key);
    return column === "" ? [{ column, field, part: part || undefined }] : [];
  });
  const parts = new Set([undefined, ...own.map(({ part }) => part)]);
  const given = unique([
    ...earlier.filter(({ column }) => !column).map((row) => ({ ...row, row: undefined })),
    ...typed,
  ])
    .filter((row) => values[keyOf(row)]?.trim() !== "" && parts.has(row.part))
    .map(answered);
  // What would be asked without each answer is what that answer was for.
  const wasAsked = (row: DraftRow): boolean =>
    constantsNeeded([...own, ...given.filter((other) => other !== row)], profiles).some(
      (one) => one.value === UNSURE && keyOf(one) === keyOf(row),
    );
  const constants: DraftRow[] = given.map((row) => ({
    ...row,
    asked: row.asked || (Object.hasOwn(values, keyOf(row)) && wasAsked(row)),
  }));
  // One answer may call for another, as a spouse's share calls for an age.
  for (
    let more;
    (more = constantsNeeded([...own, ...constants], profiles).filter(
      (row) => ![...own, ...constants].some((one) => keyOf(one) === keyOf(row)),
    )).length > 0;
  ) {
    constants.push(...more.map(answered));
  }
  const mapping = [...own, ...constants].map(({ column, field, times, code, value, part }) => ({
    column,
    field,
    times,
    code,
    value,
    part,
  }));
  return { business, columns, constants, mapping };
}

/** Where several columns are amounts, each is a part of its own, named by its heading. */
function withParts(placings: readonly Placing[], profiles: readonly ColumnProfile[]): Placing[] {
  const isAmount = ({ meaning }: Placing): boolean => meaning !== undefined && AMOUNT_FIELDS.includes(meaning.field);
  if (placings.filter(isAmount).length < 2) return [...placings];
  return placings.map((placing, at) =>
    isAmount(placing)
      ? { ...placing, meaning: { ...placing.meaning!, part: placing.meaning!.part ?? profiles[at].heading } }
      : placing,
  );
}

function companyOf(own: number, placings: readonly Placing[], profiles: readonly ColumnProfile[]): Company {
  // An open column may yet give the field, and its question is enough for now.
  const mayGive = ({ meaning, options }: Placing, field: ExtractField): boolean =>
    (meaning ?? options[0])?.field === field;
  const others = (field: ExtractField): ColumnProfile[] =>
    profiles.filter((_, at) => at !== own && mayGive(placings[at], field));
  return {
    gives: (...fields) => fields.some((field) => others(field).length > 0),
    figures(field) {
      const found = others(field).filter(
        ({ numbers, hasPercentText, dates, filled }) => numbers.length > 0 || hasPercentText || dates || filled === 0,
      );
      return found.length === 0 ? undefined : found.some(({ blanks }) => blanks === 0) ? "all" : "some";
    },
  };
}

/** An earlier mapping's rows, and those for the codes that have appeared since. */
function withNewCodes(kept: readonly MappingRow[], proposed: readonly MappingRow[], meaning?: Meaning): MappingRow[] {
  const listed = new Set(kept.flatMap(({ code }) => (code === undefined ? [] : codeKey(code))));
  const isOnlyWhileOff = meaning?.field === "ignore" && listed.size > 0;
  if (isOnlyWhileOff && proposed.some(({ code }) => code === undefined))
    return [{ column: kept[0].column, field: UNSURE }];
  return [...kept, ...proposed.filter(({ code }) => code !== undefined && !listed.has(codeKey(code)))];
}

/** A code whose policies are left out needs nothing but that status. */
function leavingOut(rows: readonly DraftRow[]): MappingRow[] {
  const gone = new Set(rows.flatMap(({ code, value }) => (value === LEAVE_OUT ? code : [])));
  return unique(
    rows.map((row) =>
      row.code !== undefined && gone.has(row.code)
        ? { column: row.column, field: "status", code: row.code, value: "out" }
        : row,
    ),
  );
}

function unique(rows: readonly MappingRow[]): MappingRow[] {
  return rows.filter((row, at) => rows.findIndex((other) => keyOf(other) === keyOf(row)) === at);
}

import type { Work } from "../../core/numerics/work";
import { refuse } from "../../core/refusal";
import type { Grid } from "../cells/grid";
import { COLUMN_NAMES } from "../policies/columns";
import { LABEL_PREFIX } from "../policies/headings";
import type { Day } from "./calendar";
import { convertRows, type MadeRow } from "./convert";
import { type Extract, readExtract } from "./extract";
import { FIELDS } from "./fields";
import { codeKey, type MappingRow } from "./mapping";
import { Problems } from "./problems";
import { startReading } from "./reading";
import type { FieldValue } from "./record";
import { bindMapping, type MappingRules } from "./rules";

/** A column of the block: its heading, and its cell for a row and that row's life. */
type Output = readonly [heading: string, cell: (row: MadeRow, life: FieldValue) => FieldValue | undefined];

/** The policies in force at a date, as a headed block. It refuses at the first error. */
export function* blockOf(grid: Grid, mapping: readonly MappingRow[], date: Day | undefined): Work<FieldValue[][]> {
  const problems = new Problems();
  const reading = startReading(readExtract(grid), mapping, problems);
  const outputs = outputsOf(reading.rules);
  const block: FieldValue[][] = [outputs.map(([heading]) => heading)];
  const lifeOf = reading.rules.parts.length > 1 ? lifeNamer() : () => "";
  yield* convertRows(reading, date, (fate) => {
    if (problems.errors > 0) return true;
    if (typeof fate === "string") return false;
    const life = fate[0].record.get("life_id") || lifeOf(fate[0]);
    // A blank and a 0 mean the same in a block, and a blank is the easier to read.
    for (const row of fate) block.push(outputs.map(([, cell]) => cell(row, life) || ""));
    return false;
  });
  problems.refuseFirstError();
  if (block.length === 1) refuse("extract", "no policy in it is in force; LIFE.DATA_CHECK says why each is left out.");
  return block;
}

/** The headings that a block would have. */
export function headingsOfBlock(extract: Extract, mapping: readonly MappingRow[]): string[] {
  return outputsOf(bindMapping(extract, mapping, new Problems())).map(([heading]) => heading);
}

function outputsOf({ all, parts }: MappingRules): Output[] {
  const has = (field: string): boolean => all.some((rule) => rule.field === field);
  const isParted = parts.some(Boolean);
  const given = new Set(all.flatMap(({ field }) => FIELDS[field].gives));
  const columns = COLUMN_NAMES.filter((column) => column !== "life_id" && (given.has(column) || column === "product"));
  const labels = all.filter(
    ({ field }, at) =>
      field === "label" && all.findIndex((rule) => rule.field === "label" && rule.column === all[at].column) === at,
  );
  const wanted: (Output | false)[] = [
    has("id") && ["id", ({ record }) => record.get("id")],
    isParted && ["part", ({ record }) => record.part],
    (parts.length > 1 || has("life_id")) && ["life_id", (_, life) => life],
    ...columns.map((column): Output => [column, ({ cells }) => cells[column]]),
    ...labels.map((rule): Output => [`${LABEL_PREFIX} ${rule.column!.heading}`, ({ record }) => record.valueBy(rule)]),
  ];
  return wanted.filter((output) => output !== false);
}

/** Names each record's life by its id. Records with no id, or one that is taken, must not become one life. */
function lifeNamer(): (row: MadeRow) => FieldValue {
  const taken = new Set<string>();
  return ({ record }) => {
    const id = record.get("id");
    const key = id ? codeKey(id) : "";
    const isFree = key !== "" && !taken.has(key);
    taken.add(key);
    return isFree ? id! : `${id || ""} (row ${record.row})`.trim();
  };
}

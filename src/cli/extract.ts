// The commands that take an administration extract to a mapping, a block and a value.
import { finish } from "../core/numerics/work";
import { Refusal } from "../core/refusal";
import { callFunction } from "../excel/catalogue";
import type { Grid } from "../tables/cells/grid";
import { parseNumber } from "../tables/cells/number-text";
import { checkData } from "../tables/extracts/check";
import { showTotal } from "../tables/extracts/control-totals";
import { readDateArgument, readYearStarted } from "../tables/extracts/dates";
import { readExtract } from "../tables/extracts/extract";
import { mappingCells, readMapping, UNSURE } from "../tables/extracts/mapping";
import { draftMapping } from "../tables/extracts/propose/draft";
import { profileExtract } from "../tables/extracts/propose/profile";
import { writeCsv } from "../tables/formats/csv";
import type { SourcedTable } from "../tables/import/import-table";
import { type Command, Misuse, readOptions } from "./command";
import { Doubts } from "./doubts";
import { readTables } from "./tables";

const FILES = { mapping: { type: "string" }, pick: { type: "string", multiple: true } } as const;
const DATED = { ...FILES, date: { type: "string" } } as const;

const COMMON = `  --mapping FILE      What each column means. Left out, the proposed mapping is used, if it has no question.
  --date DATE         The valuation date, as in 2025-06-30. It is needed if any date is mapped.
  --pick KEY=VALUE    Chooses within the files, as for eval.`;

export const mappingCommand: Command = {
  name: "mapping",
  summary: "Proposes what each column of an extract means.",
  usage: `mapping EXTRACT [--mapping EARLIER] [--pick KEY=VALUE]...

Prints a mapping as CSV, with ? wherever it is not sure. Each question is put on standard error.

  --mapping EARLIER   An earlier extract's mapping, which is kept. Only new columns and codes are proposed.
  --pick KEY=VALUE    Chooses within the files, as for eval.

  life-dynamics mapping pensioners.csv > mapping.csv`,

  run(words) {
    const { values, positionals } = readOptions(words, FILES);
    const { extract, mapping } = readFiles("mapping", positionals, values);
    const draft = draftMapping(finish(profileExtract(readExtract(extract))), {
      earlier: mapping && readMapping(mapping),
    });
    console.log(writeCsv(mappingCells(draft.mapping)));
    for (const { profile, meaning, question } of draft.columns) {
      if (!meaning) console.error(`question: "${profile.heading}": ${question}`);
    }
    for (const { column, field, code, part } of draft.mapping.filter(({ value }) => value === UNSURE)) {
      const subject =
        code !== undefined ? `"${code}" under "${column}"` : part ? `the part "${part}"` : "the whole block";
      console.error(`question: What is the ${field} of ${subject}?`);
    }
  },
};

export const blockCommand: Command = {
  name: "block",
  summary: "Checks an extract, and prints the policies in force at a date.",
  usage: `block EXTRACT [--mapping FILE] [--date DATE] [--pick KEY=VALUE]...

Prints the block as CSV. Every error and warning goes to standard error, with the control totals.

${COMMON}

  life-dynamics block pensioners.csv --mapping mapping.csv --date 2025-06-30 > block.csv`,

  async run(words) {
    const { values, positionals } = readOptions(words, DATED);
    console.log(writeCsv(await checkedBlock(readFiles("block", positionals, values), values.date)));
  },
};

export const valueCommand: Command = {
  name: "value",
  summary: "Values an extract on a mortality table and a rate or curve.",
  usage: `value EXTRACT --mortality FILE --interest RATE|FILE [--mapping FILE] [--date DATE] [--by COLUMN] [--pick KEY=VALUE]...

Prints the value with its parts, entropy and duration as CSV. Every warning goes to standard error, with the control totals.

  --mortality FILE    A table, or one for each sex or class side by side.
  --interest RATE     A yearly effective rate with its sign, such as 4%, or a file that holds a curve.
  --by COLUMN         Adds a row for each entry of that column of the block.
${COMMON}

  life-dynamics value pensioners.csv --mapping mapping.csv --date 2025-06-30 --mortality table.csv --interest 4%`,

  async run(words) {
    const text = { type: "string" } as const;
    const { values, positionals } = readOptions(words, { ...DATED, mortality: text, interest: text, by: text });
    if (!values.mortality || !values.interest) throw new Misuse("Give value both --mortality and --interest.");
    const rate = parseNumber(values.interest);
    if (rate !== undefined && !values.interest.endsWith("%")) throw new Misuse("Give --interest its % sign, as in 4%.");
    const files = readFiles("value", positionals, {
      ...values,
      interest: rate === undefined ? values.interest : undefined,
    });
    const block = await checkedBlock(files, values.date);
    const interest = files.interest ?? [["i"], [rate]];
    const grids = [files.mortality, interest, block, [[values.by ?? ""]]];
    const summary = await callFunction("VALUE_SUMMARY", grids);
    const doubts = new Doubts();
    doubts.onCall("VALUE_SUMMARY", grids);
    doubts.say(files.tables, readYearStarted([[values.date ?? ""]], "--date"));
    console.log(writeCsv(summary));
  },
};

const ROLES = ["mapping", "mortality", "interest"] as const;
type Role = (typeof ROLES)[number];
type Files = { extract: Grid; tables: ReadonlyMap<string, SourcedTable> } & Partial<Record<Role, Grid>>;

function readFiles(
  command: string,
  paths: readonly string[],
  options: Partial<Record<Role, string>> & { pick?: string[] },
): Files {
  if (paths.length !== 1) throw new Misuse(`Give ${command} one extract.`);
  const named = [`extract=${paths[0]}`, ...ROLES.flatMap((role) => (options[role] ? `${role}=${options[role]}` : []))];
  const tables = readTables(named, options.pick ?? []);
  const grids = Object.fromEntries([...tables].map(([name, { grid }]) => [name, grid]));
  return { ...grids, extract: grids.extract, tables };
}

/** The block, once every problem and control total has been said. */
async function checkedBlock({ extract, mapping }: Files, date = ""): Promise<Grid> {
  const cells = mapping ?? (await callFunction("MAPPING", [extract]));
  const { problems, totals } = finish(checkData(extract, readMapping(cells), readDateArgument([[date]], "--date")));
  const errors = problems.filter(({ severity }) => severity === "error");
  for (const { severity, message } of problems) console.error(`${severity}: ${message}`);
  for (const { name, value } of totals) console.error(`${name}: ${showTotal(value)}`);
  if (errors.length === 0) return callFunction("BLOCK", [extract, cells, [[date]]]);
  const start = mapping ? "" : ' To edit the mapping, save it with "life-dynamics mapping", and pass it as --mapping.';
  throw new Refusal(
    `No block was made; mend the ${errors.length === 1 ? "error" : `${errors.length} errors`} above.${start}`,
  );
}

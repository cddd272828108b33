import { basename } from "node:path";
import { tokenize } from "../workbook/formula/tokens";
import { Chooser, OpenChoice, type Picks } from "../tables/import/chooser";
import { ALL } from "../tables/import/facets";
import { AS_IT_STANDS } from "../tables/import/readings";
import { importTable, type SourcedTable } from "../tables/import/import-table";
import { ExposuresNeeded } from "../tables/import/shapes/causes";
import { openFile, type SourceFile } from "../tables/import/source-file";
import { Refusal } from "../core/refusal";
import { Misuse, readInputFile } from "./command";

interface Pick {
  /** The table that it is for; all, if left out. */
  readonly table?: string;
  readonly key: string;
  readonly value: string;
}

interface TableOption extends SourcedTable {
  /** A choice that was left open, and how to make it. */
  readonly question?: string;
}

const MOST_LISTED = 60;

/** The tables that `--table`, `--pick` and `--exposures` describe, by their names in lower case. */
export function readTables(
  tableOptions: readonly string[],
  pickOptions: readonly string[],
  exposuresPath?: string,
): Map<string, TableOption> {
  const picks = pickOptions.map(readPick);
  const unused = new Set(picks);
  const files = new Map<string, SourceFile>();
  const open = (path: string): SourceFile => {
    const file = files.get(path) ?? openFile(basename(path), readInputFile(path));
    files.set(path, file);
    return file;
  };
  const tables = new Map<string, TableOption>();
  for (const option of tableOptions) {
    const [name, path] = split(option, "--table", "m=table.csv");
    const [first, ...rest] = tokenize(name);
    if (first.kind !== "reference" || rest.length > 0) throw new Misuse(`${name} cannot name a table; use a word.`);
    if (tables.has(name.toLowerCase())) throw new Misuse(`Two tables are named ${name}.`);
    const own = picks.filter(({ table }) => table === undefined || table === name.toLowerCase());
    const worded = (refusal: Refusal): string => `${name} (${basename(path)}): ${sentence(refusal, name)}`;
    const read = (given: Picks, question?: string): TableOption => {
      const chooser = new Chooser(given, false);
      try {
        const table = importTable(open(path), chooser, exposuresPath ? open(exposuresPath) : undefined);
        for (const pick of own) if (chooser.choices.some(({ key }) => key === pick.key)) unused.delete(pick);
        return { ...table, question };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const deferred = error instanceof OpenChoice && leftToFunctions(error, given);
        if (!deferred) throw new Refusal(worded(error));
        return read({ ...given, ...deferred }, worded(error));
      }
    };
    tables.set(name.toLowerCase(), read(answers(own)));
  }
  // A pick that changed nothing is a slip, and the result would not be the one that was meant.
  for (const { table, key } of unused) {
    const question = [...tables.values()].find((each) => each.question)?.question;
    if (question) throw new Refusal(question);
    const [name] = [...tables].find(([, { holds }]) => holds === "other") ?? [];
    if (name) throw new Refusal(`${name}: its layout is not one with a choice of "${key}"; check its header and rows.`);
    throw new Misuse(
      `${table ? `The table ${table} offers no` : "No table offers a"} choice of "${key}"; leave it out.`,
    );
  }
  return tables;
}

function split(option: string, flag: string, example: string): [string, string] {
  const at = option.indexOf("=");
  if (at < 1 || at === option.length - 1) throw new Misuse(`${flag} ${option} should be written like ${example}.`);
  return [option.slice(0, at), option.slice(at + 1)];
}

function readPick(option: string): Pick {
  const [target, value] = split(option, "--pick", "year=2020");
  const dot = target.lastIndexOf(".");
  return {
    table: dot < 0 ? undefined : target.slice(0, dot).toLowerCase(),
    key: target.slice(dot + 1).toLowerCase(),
    value,
  };
}

/** A pick for one table overrules a pick for all. */
function answers(picks: readonly Pick[]): Picks {
  const ordered = [...picks.filter(({ table }) => !table), ...picks.filter(({ table }) => table)];
  return Object.fromEntries(ordered.map(({ key, value }) => [key, value]));
}

/**
 * Picks that hand a choice on to the functions, which refuse a range that leaves it open. So select rates, causes and
 * counts need no kind, and each policy can choose among tables that stand side by side.
 */
function leftToFunctions({ choice: { key, options } }: OpenChoice, given: Picks): Picks | undefined {
  if (given[key] !== undefined) return undefined;
  if ((key === "sex" || key === "column") && options.some(({ value }) => value === ALL)) return { [key]: ALL };
  return (key === "kind" || key === "as") && given.as === undefined ? { as: AS_IT_STANDS.value } : undefined;
}

function sentence(refusal: Refusal, table: string): string {
  if (refusal instanceof ExposuresNeeded) return "deaths by cause need their exposures; add --exposures FILE.";
  if (!(refusal instanceof OpenChoice)) return refusal.message.replace(/^file: /, "");
  const { choice } = refusal;
  const listed = choice.options.map(({ value, label = value }) =>
    label.toLowerCase().replace(/ \(.*/, "") === value.toLowerCase() ? label : `${value} (${label})`,
  );
  const isRun = listed.length > (listed.filter((value) => /^\d{4}/.test(value)).length > 8 ? 8 : MOST_LISTED);
  const shown = isRun ? [...listed.slice(0, 4), "…", ...listed.slice(-2)] : listed;
  return `${refusal.message} Add --pick ${table}.${choice.key}=VALUE, with one of: ${shown.join("; ")}.`;
}

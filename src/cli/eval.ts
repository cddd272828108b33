import type { Grid } from "../tables/cells/grid";
import { writeCsv } from "../tables/formats/csv";
import type { Holds } from "../tables/import/imported";
import { evaluateFormula, firstRefusal } from "../workbook/formula/evaluate";
import { Refusal } from "../core/refusal";
import { type Command, Misuse, readOptions } from "./command";
import { Doubts } from "./doubts";
import { readTables } from "./tables";

const USAGE = `eval FORMULA [--table NAME=FILE]... [--pick [NAME.]KEY=VALUE]... [--exposures FILE] [--verbose]

Works out a formula and prints the result as CSV. A formula that is only a name prints that table, tidied.

  --table NAME=FILE   Reads a table from a CSV, text, XTbML or .xlsx file, as NAME in the formula.
  --pick KEY=VALUE    Chooses within the files (such as sheet, table, sex, year or date), or says what a file
                      does not (such as kind, per or compounding). NAME.KEY=VALUE chooses for one table.
                      Where a choice is needed, the message lists its values.
  --exposures FILE    The exposures that turn deaths by cause into rates.
  --verbose           Says on standard error how each file was read.

  life-dynamics eval 'LIFE.ANNUITY(m, 0.03, 65)' --table m=table.csv
  life-dynamics eval 'LIFE.LIFE_TABLE(m)' --table m=Mx_1x1.txt --pick sex=female --pick year=2019`;

export const evalCommand: Command = {
  name: "eval",
  summary: "Works out a formula on tables from files, and prints CSV.",
  usage: USAGE,

  async run(words) {
    const { values, positionals } = readOptions(words, {
      table: { type: "string", multiple: true },
      pick: { type: "string", multiple: true },
      exposures: { type: "string" },
      verbose: { type: "boolean" },
    });
    if (positionals.length !== 1) throw new Misuse("Give eval one formula, in quotes.");
    const tables = readTables(values.table ?? [], values.pick ?? [], values.exposures);
    for (const [name, { source, notes }] of values.verbose ? tables : []) {
      console.error([`${name}: ${source}`, ...notes].join("\n  "));
    }
    const used: typeof tables = new Map();
    const resolve = (name: string): Grid => {
      const table = tables.get(name.toLowerCase());
      if (!table) throw new Refusal(`formula: ${name} is not a known table; add --table ${name}=FILE.`);
      used.set(name.toLowerCase(), table);
      return table.grid;
    };
    const doubts = new Doubts();
    const result = await evaluateFormula(positionals[0], { resolve, onCall: doubts.onCall }).catch((error: unknown) => {
      // What a reader could not tell, or would not offer, may be the cause.
      const hints = [...used].flatMap(
        ([name, { question, holds, title, notes }]) =>
          (mayAnswer(error, holds) ? question : undefined) ??
          (holds === "other" && title ? `${name}: ${notes[notes.length - 1]}` : []),
      );
      throw error instanceof Refusal ? new Refusal([error.message, ...hints].join("\n")) : error;
    });
    doubts.say(used);
    console.log(writeCsv(result.map((row) => row.map((cell) => (cell instanceof Refusal ? "#VALUE!" : cell)))));
    // The cells that could be worked out are still printed, as in Excel.
    const refusal = firstRefusal(result);
    if (refusal) throw refusal;
  },
};

/** Whether a choice that was left open could be why a formula was refused. A bad policy is no matter of choosing. */
function mayAnswer(error: unknown, holds: Holds): boolean {
  const message = error instanceof Refusal ? error.message : "";
  if (holds === "mortality") return /several tables|holds (the tables )?"/.test(message);
  return !/^(policies\d?|annuities|assurances):/.test(message);
}

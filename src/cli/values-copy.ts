import { writeFileSync } from "node:fs";
import { refuse } from "../core/refusal";
import { valuesCopy } from "../workbook/values-copy/values-copy";
import { warningsAbout, whatWasFrozen } from "../workbook/values-copy/wording";
import { type Command, Misuse, readInputFile, readOptions } from "./command";

const USAGE = `values-copy BOOK.xlsx [--out COPY.xlsx]

Writes a copy of a workbook that needs no add-in: each LIFE formula becomes the result that was saved with it, and a last
sheet lists the formulas. No file is overwritten.

  --out   The copy's name. By default it is "BOOK (values).xlsx", beside the original.`;

export const valuesCopyCommand: Command = {
  name: "values-copy",
  summary: "Writes a copy of a workbook with its LIFE results frozen.",
  usage: USAGE,

  async run(words) {
    const { values, positionals } = readOptions(words, { out: { type: "string" } });
    if (positionals.length !== 1) throw new Misuse("Give values-copy one workbook.");
    const copy = await valuesCopy(readInputFile(positionals[0]));
    const out = values.out ?? `${positionals[0].replace(/\.xl\w+$/i, "")} (values)${copy.extension}`;
    if (!out.toLowerCase().endsWith(copy.extension))
      refuse("--out", `Excel would not open the copy as ${out}; end its name with ${copy.extension}.`);
    try {
      writeFileSync(out, copy.file, { flag: "wx" });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      refuse("--out", `${out} ${code === "EEXIST" ? "exists already" : `cannot be written (${code})`}; name another.`);
    }
    console.log(`Wrote ${out}: ${whatWasFrozen(copy)}`);
    for (const sentence of warningsAbout(copy)) console.error(`warning: ${sentence}`);
  },
};

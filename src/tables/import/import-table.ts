import { refuse } from "../../core/refusal";
import { Chooser, OpenChoice } from "./chooser";
import type { Imported } from "./imported";
import { ExposuresNeeded } from "./shapes/causes";
import type { SourceFile } from "./source-file";

export interface SourcedTable extends Imported {
  /** The file, and what was chosen within it. */
  readonly source: string;
  readonly warnings: readonly string[];
}

/** Takes one tidy table from a file. It stops with an OpenChoice where the user has yet to choose. */
export function importTable(file: SourceFile, chooser: Chooser, exposures?: SourceFile): SourcedTable {
  const table = file.read(chooser, exposures && ((sex) => readExposures(exposures, sex)));
  const chosen = chooser.choices
    .filter(({ key, options }) => key !== "as" && (options.length > 1 || key !== "table"))
    .map(({ key, options, value }) => {
      const label = key === "table" ? options.find((option) => option.value === value)?.label : undefined;
      return `${key}: ${label ?? value}`;
    });
  return { ...table, warnings: table.warnings ?? [], source: [file.name, ...chosen].join("; ") };
}

function readExposures(file: SourceFile, sex: string): Imported {
  try {
    const table = file.read(new Chooser({ sex }, false));
    if (table.holds === "exposures") return { ...table, title: table.title || file.name };
  } catch (error) {
    if (!(error instanceof OpenChoice || error instanceof ExposuresNeeded)) throw error;
  }
  return refuse("file", `${file.name} does not hold ${sex} exposures by age and year; give a file that does.`);
}

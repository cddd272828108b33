// The entry point of the worker that parses files, so that a large one never freezes the pane.
import { expose } from "comlink";
import { checkFileSize } from "../../../src/tables/formats/size";
import { type Choice, Chooser, OpenChoice, type Picks } from "../../../src/tables/import/chooser";
import { ALL } from "../../../src/tables/import/facets";
import { importTable, type SourcedTable } from "../../../src/tables/import/import-table";
import type { ImportedCell } from "../../../src/tables/import/imported";
import { ExposuresNeeded } from "../../../src/tables/import/shapes/causes";
import { openFile, type SourceFile } from "../../../src/tables/import/source-file";
import { Refusal } from "../../../src/core/refusal";

/** How far the user's picks take a file: to a table, to a question, or to a refusal. */
export interface Progress {
  readonly choices: readonly Choice[];
  readonly table?: SourcedTable;
  readonly needsExposures?: boolean;
  readonly problem?: string;
}

// Cloning this many cells takes a few milliseconds, so the page keeps painting between chunks.
const CHUNK_CELLS = 20_000;

let files: Promise<(SourceFile | undefined)[]> = Promise.resolve([]);

async function open(file: File | undefined): Promise<SourceFile | undefined> {
  if (!file) return undefined;
  checkFileSize(file.size);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal(`${file.name} could not be opened; check that it is a file, and choose it again.`);
  });
  return openFile(file.name, new Uint8Array(bytes));
}

const service = {
  /** Starts to parse. Any refusal comes with the first `read`. */
  open(file: File, exposures: File | undefined): void {
    files = Promise.all([open(file), open(exposures)]);
    files.catch(() => undefined);
  },

  /** The table's rows go to `onRows` in chunks, and are left out of the answer. */
  async read(picks: Picks, onRows: (rows: ImportedCell[][]) => void): Promise<Progress> {
    let chooser = new Chooser(picks, true);
    try {
      const [file, exposures] = await files;
      if (!file) return { choices: chooser.choices };
      let imported = importTable(file, chooser, exposures);
      // A block has both sexes, so a table for each is taken unless the user picks one.
      const hasBoth = chooser.choices.some(
        ({ key, options }) => key === "sex" && options.some(({ value }) => value === ALL),
      );
      if (imported.holds === "mortality" && hasBoth && picks.sex === undefined) {
        chooser = new Chooser({ ...picks, sex: ALL }, true);
        imported = importTable(file, chooser, exposures);
      }
      const { grid, ...table } = imported;
      const step = Math.ceil(CHUNK_CELLS / grid[0].length);
      for (let start = 0; start < grid.length; start += step) await onRows(grid.slice(start, start + step));
      return { choices: chooser.choices, table: { ...table, grid: [] } };
    } catch (error) {
      if (error instanceof OpenChoice) return { choices: chooser.choices };
      if (error instanceof ExposuresNeeded) return { choices: chooser.choices, needsExposures: true };
      if (error instanceof Refusal) return { choices: chooser.choices, problem: error.message };
      throw error;
    }
  },
};

export type ImportService = typeof service;

expose(service);

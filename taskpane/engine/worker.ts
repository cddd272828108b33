// The worker's entry point: every calculation in the pane runs here, through the same door as Excel's formulas.
import { expose } from "comlink";
import type { Grid, ResultCell } from "../../src/tables/cells/grid";
import { callFunction } from "../../src/excel/catalogue";
import { QUESTIONS } from "../../src/excel/inspect/questions";
import type { WithStandIn } from "./results";
import { STUDIES } from "../../src/excel/inspect/studies";
import { type Invocation, perform } from "../../src/excel/perform";
import { Refusal } from "../../src/core/refusal";

/** An argument: its cells, the key of cells that were sent ahead, or null if it is left out. */
export type SentArgument = Grid | number | null;

/** A result's cell in transit, where a Refusal would lose its class. */
type SentCell = Exclude<ResultCell, Refusal> | { refusal: string };

const grids = new Map<number, Grid>();
const running = new Map<number, Invocation>();

/** An argument that is not a range travels in a single cell, as `{ plain }`. */
function answer(question: keyof typeof QUESTIONS, sent: Grid[]): string[] {
  const parameters = sent.map((grid) => (grid[0]?.[0] as { plain?: unknown } | undefined)?.plain ?? grid);
  return (QUESTIONS[question] as (...parameters: unknown[]) => string[])(...parameters);
}

/** A study's answer is no table, so it travels as JSON in one cell. */
async function study(name: keyof typeof STUDIES, cells: unknown[], invocation: Invocation): Promise<string> {
  return JSON.stringify(await perform<unknown>(() => STUDIES[name](cells as never), invocation));
}

const service = {
  append(key: number, rows: Grid): void {
    const grid = grids.get(key) ?? [];
    for (const row of rows) grid.push(row);
    grids.set(key, grid);
  },

  forget(key: number): void {
    grids.delete(key);
  },

  async call(
    id: number,
    name: string,
    sent: SentArgument[],
    onProgress: (share: number) => void,
  ): Promise<WithStandIn<SentCell[][]>> {
    const notes: WithStandIn<object> = {};
    const invocation: Invocation = {
      onProgress: (share) => void onProgress(share),
      onStandIn: (standIn) => void (notes.standIn = standIn),
    };
    running.set(id, invocation);
    try {
      const cells = sent.map((argument) => (typeof argument === "number" ? grids.get(argument) : argument));
      if (name in QUESTIONS) return [answer(name as keyof typeof QUESTIONS, cells as Grid[])];
      if (name in STUDIES) return [[await study(name as keyof typeof STUDIES, cells, invocation)]];
      const result = await callFunction(name, cells, invocation);
      const rows = result.map((row) => row.map((cell) => (cell instanceof Refusal ? { refusal: cell.message } : cell)));
      return Object.assign(rows, notes);
    } finally {
      running.delete(id);
    }
  },

  cancel(id: number): void {
    running.get(id)?.onCanceled?.();
  },
};

export type EngineService = typeof service;

expose(service);

import { Refusal } from "../../src/core/refusal";
import type { Grid, ResultCell } from "../../src/tables/cells/grid";
import { origins } from "../workbook/origins";

/** A call's outcome, with the sheet's own cells in its refusals, and in all that INSPECT says. */
export async function withCellsNamed(
  name: string,
  grids: readonly (Grid | null)[],
  call: Promise<ResultCell[][]>,
): Promise<ResultCell[][]> {
  const addresses = grids.map((grid) => (grid ? origins.get(grid) : undefined));
  if (!addresses.some(Boolean)) return call;
  // It is loaded only when there is something to reword; if that fails, the sentence still stands.
  const namer = (): Promise<(sentence: string) => string> =>
    import("../../src/excel/name-cells").then(
      ({ cellNamer }) => cellNamer(name, grids, addresses),
      () => (sentence: string) => sentence,
    );
  const result = await call.catch(async (error: unknown) => {
    if (!(error instanceof Error) || error.name !== "Refusal") throw error;
    throw new Refusal((await namer())(error.message));
  });
  const hasSentence = (cell: ResultCell): boolean =>
    cell instanceof Refusal || (name === "INSPECT" && /\b(rows?|column) \d/i.test(String(cell)));
  if (!result.some((row) => row.some(hasSentence))) return result;
  const reword = await namer();
  const named = (cell: ResultCell): ResultCell =>
    cell instanceof Refusal ? new Refusal(reword(cell.message)) : hasSentence(cell) ? reword(String(cell)) : cell;
  return result.map((row) => row.map(named));
}

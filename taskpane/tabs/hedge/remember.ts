import type { Grid } from "../../../src/tables/cells/grid";
import { isRangeInput, sameCells } from "../../hooks/use-range";

/**
 * Work that keeps its latest answer. Several sections and the report need the same long calculations, and a section
 * forgets its own when it is closed. Each reads its ranges anew, so those are compared by their cells.
 */
export function remembering<Context, Inputs extends unknown[], Value>(
  work: (context: Context, ...inputs: Inputs) => Promise<Value>,
): typeof work {
  let latest: { key: string; grids: Grid[]; value: Value } | undefined;
  return async (context, ...inputs) => {
    const grids: Grid[] = [];
    const key = JSON.stringify(inputs, (_, input: unknown) =>
      isRangeInput(input) ? grids.push(input.values ?? []) : input,
    );
    if (latest?.key === key && latest.grids.every((grid, at) => sameCells(grid, grids[at]))) return latest.value;
    const value = await work(context, ...inputs);
    latest = { key, grids, value };
    return value;
  };
}

import type { Grid } from "../../src/tables/cells/grid";

/** The address of each grid that was read from the workbook, so that a refusal can name the sheet's own cell. */
export const origins = new WeakMap<Grid, string>();

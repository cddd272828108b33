import type { Refusal } from "../../core/refusal";

/** A range as Excel passes it: anything may be in a cell. */
export type Grid = unknown[][];

/** An optional argument. Excel passes null for one that is left out. */
export type OptionalGrid = Grid | null | undefined;

/** A cell of a result. Only a broadcast result holds refusals, in the cells that failed. */
export type ResultCell = number | string | boolean | Refusal;

import { LIMITS } from "../../core/limits";
import { refuse } from "../../core/refusal";

/** A size as a message shows it. */
export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 1e6)} MB`;
}

/** Refuses a file that is too large. Call it before loading the file. */
export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const limit = megabytes(LIMITS.fileBytes);
  refuse("file", `it is ${megabytes(bytes)}, over the limit of ${limit}; save the part that you need as its own file.`);
}

/** Refuses a sheet whose rectangle would not fit in memory. */
export function checkSheetSize(rows: number, columns: number): void {
  if (rows <= LIMITS.rows && columns <= LIMITS.fileColumns && rows * columns <= LIMITS.fileCells) return;
  const limits = `${LIMITS.rows} rows, ${LIMITS.fileColumns} columns or ${LIMITS.fileCells} cells`;
  refuse("file", `it spreads over more than ${limits}; save the part that you need as its own file.`);
}

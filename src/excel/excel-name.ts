/** A function's name as typed after `LIFE.`: `entropyP` is ENTROPY_P. */
export function excelName(name: string): string {
  return name.replace(/[A-Z]/g, "_$&").toUpperCase();
}

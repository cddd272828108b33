/** The number formats of every sheet. */
export const NUMBER_FORMATS = {
  general: "General",
  whole: "0",
  amount: "#,##0",
  ratio: "#,##0.00",
  factor: "#,##0.0000",
  percent: "0.00%",
} as const;

/** A format that suits figures about as large as these: whole units for a block's amounts, decimals for a factor. */
export function formatFor(values: readonly unknown[]): string {
  const sizes = values.map((value) => (typeof value === "number" && Number.isFinite(value) ? Math.abs(value) : 0));
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  if (largest >= 10_000) return NUMBER_FORMATS.amount;
  if (largest >= 100) return NUMBER_FORMATS.ratio;
  return largest >= 0.01 || largest === 0 ? NUMBER_FORMATS.factor : "0.000000";
}

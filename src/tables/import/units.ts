import { show } from "../../core/refusal";
import type { Chooser } from "./chooser";

const UNITS: Readonly<Record<number, string>> = {
  1: "Decimals",
  100: "Percent",
  1000: "Per 1,000",
  10_000: "Basis points",
  100_000: "Per 100,000",
  1_000_000: "Per million",
};

/** What to divide rates by: as the file states it, else as the user answers. `example` is a rate that raises the doubt. */
export function choosePer(
  chooser: Chooser,
  offered: readonly number[],
  stated: number | undefined,
  example?: number,
): number {
  const values = stated === undefined || offered.includes(stated) ? offered : [...offered, stated];
  const options = values.map((per) => ({ value: String(per), label: UNITS[per] ?? `Per ${per}` }));
  if (stated !== undefined) return Number(chooser.assume("per", "Unit", options, String(stated)));
  const suchAs = example === undefined ? "" : `, such as ${show(example)},`;
  return Number(chooser.ask("per", `What unit are the rates${suchAs} in?`, options));
}

/** Divides by a power of ten by moving the point, so that 4.1 percent is exactly 0.041. */
export function divided(value: number, per: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return per === 1 ? value : Number(`${digits}e${Number(exponent) - Math.round(Math.log10(per))}`);
}

export function perNotes(per: number): string[] {
  return per === 1 ? [] : [`The file's rates are divided by ${per.toLocaleString("en")}.`];
}

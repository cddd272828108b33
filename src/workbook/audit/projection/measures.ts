// An entropy or duration, times the value, is the fall in value per unit of a rise in a force: proportional (P) or
// constant (C). For interest that is each payment's value times the force, or the time, that builds up before it.
import { FORMATS } from "../cells";
import type { Parts, ProjectedStream } from "./stream";

export const MEASURES = {
  entropyP: "entropy (P)",
  entropyC: "entropy (C)",
  durationP: "duration (P)",
  durationC: "duration (C)",
} as const;

export type AuditMeasure = keyof typeof MEASURES;

/** A column of the streams' value times a measure. Premiums are taken off. `whose` ends its heading. */
export function addMeasure(
  parts: Parts,
  measure: AuditMeasure,
  streams: readonly ProjectedStream[],
  whose = "",
): string {
  const terms = streams.map((stream) => `${stream.kind === "premiums" ? "-" : "+"}(${termOf(parts, measure, stream)})`);
  const text = streams.length === 1 && terms[0][0] === "+" ? terms[0].slice(2, -1) : terms.join("").replace(/^\+/, "");
  return parts.columns.add(`Value × ${MEASURES[measure]}${whose}`, FORMATS.money, text);
}

function termOf(
  { discounting }: Parts,
  measure: AuditMeasure,
  { value, moment, waited, entropy }: ProjectedStream,
): string {
  if (measure === "entropyP" || measure === "entropyC") return entropy(measure === "entropyP" ? "P" : "C", value);
  if (measure === "durationC") return `${value}*${moment.delay}${waited ? `+${waited(value)}` : ""}`;
  return `${value}*${moment.integral}${waited ? `+${discounting.force}*${waited(value)}` : ""}`;
}

import { isTimingWord } from "../../policies/words";
import { frequencyCoded, isPlaceholder, mentionsIndex, mentionsVaryingCover, planCoded, standingCoded } from "./codes";
import type { ColumnProfile } from "./profile";
import type { Concept, ConceptName } from "./vocabulary";

/** Headings that say too little to overrule what stands under them. */
const VAGUE: readonly (ConceptName | undefined)[] = [
  undefined,
  "label",
  "id",
  "amount",
  "plan",
  "table",
  "further amount",
];

/** What a column speaks of, by its values where those are plain and its heading is not. */
export function conceptShown(profile: ColumnProfile): Concept | undefined {
  const { concept, heading, isCoded, numbers } = profile;
  if (/^\s*label:/i.test(heading) || !VAGUE.includes(concept?.name)) return concept;
  const words = profile.words.filter((word) => !isPlaceholder(word));
  if (!isCoded || words.length === 0) return concept;
  // A short code may be anything: LT is a country, and M a grade.
  const telling = concept?.name === "label" || concept?.name === "id" ? words.filter((word) => word.length > 3) : words;
  const most = (test: (word: string) => unknown): boolean =>
    2 * telling.filter(test).length >= words.length + numbers.length;
  const all = (test: (word: string) => unknown): boolean => numbers.length === 0 && words.every(test);
  const exact = concept === undefined;
  const leaves = (word: string): boolean => !["in payment", "in force", undefined].includes(standingCoded(word));
  if (most(standingCoded) && (words.some(leaves) || concept?.name !== "plan")) return { name: "status", exact: true };
  // One death among codes that are not known is enough to ask.
  if (
    telling.some((word) => word.length > 3 && ["dead", "lapsed"].includes(standingCoded(word) ?? "")) &&
    concept?.name !== "plan"
  )
    return { name: "status", exact: false };
  if (concept?.name === "plan")
    return words.some((word) => /^level$/i.test(word)) ? { name: "shape", exact: true } : concept;
  if (all(isTimingWord)) return { name: "timing", exact: true };
  if (all((word) => /^(fe)?male$/i.test(word))) return { name: "sex", exact };
  if (all((word) => word.length > 4 && frequencyCoded(word))) return { name: "frequency", exact };
  if (most(planCoded)) return { name: "plan", exact };
  if (words.some(mentionsVaryingCover) && (concept?.name !== "label" || most(mentionsVaryingCover)))
    return { name: "shape", exact: false };
  if (words.some(mentionsIndex)) return { name: "increase", exact: false };
  return concept?.name === "amount" && numbers.length === 0 ? undefined : concept;
}

import type { Grid } from "../../../../src/tables/cells/grid";
import { readExtract } from "../../../../src/tables/extracts/extract";
import { fieldNamed } from "../../../../src/tables/extracts/fields";
import { readMapping } from "../../../../src/tables/extracts/mapping";
import { type Catalogue, fieldsOf, type NamedBlock } from "../../../catalogue";
import type { RangeInput } from "../../../hooks";
import { type DatedExtract, extractBlocks, extractOf, NO_EXTRACT, openingBasis } from "../dates/extract-fields";

export const WEIGHTS = { lives: "Lives", amounts: "Amounts" };

export const DEFAULTS = {
  ...NO_EXTRACT,
  mortality: "",
  /** A named basis is picked whole, though a study has no use for its interest. */
  interest: "",
  ageBreaks: "65, 75, 85, 95",
  /** The heading to split by, or "" for bands of age. */
  by: "",
  weight: "lives" as keyof typeof WEIGHTS,
};

export type ExperienceSettings = typeof DEFAULTS;

export interface ExperienceInputs extends DatedExtract {
  readonly mortality: RangeInput;
  readonly ageBreaks: RangeInput;
  readonly by: string;
}

/** A named block's extract over the last year, against the basis that stood at its start. */
export function studyOf(catalogue: Catalogue, block: NamedBlock): Partial<ExperienceSettings> {
  return { ...extractOf(block), ...fieldsOf(openingBasis(catalogue, block)), by: "" };
}

export function experienceProposal(
  catalogue: Catalogue,
  { extract, mapping, mortality }: ExperienceSettings,
): Partial<ExperienceSettings> {
  const [block] = extractBlocks(catalogue);
  if (!block || extract || mapping || mortality) return {};
  return studyOf(catalogue, block);
}

/** The headings that an extract may be split by: all but its ids and dates. None while it cannot be read. */
export function splitsOf(extract: Grid | null, mapping: Grid | null): string[] {
  if (!extract || !mapping) return [];
  try {
    const unique = readMapping(mapping).filter(({ field }) => /^(life_)?id$|_date$/.test(fieldNamed(field) ?? ""));
    const headings = readExtract(extract).columns.map(({ heading }) => heading);
    return headings.filter((heading) => !unique.some(({ column }) => column === heading));
  } catch {
    // The study itself says what is wrong.
    return [];
  }
}

import { yearsBetween } from "../../../../src/tables/extracts/calendar";
import { fieldNamed } from "../../../../src/tables/extracts/fields";
import { readMapping } from "../../../../src/tables/extracts/mapping";
import {
  basesFor,
  blockCalled,
  type Catalogue,
  fieldsOf,
  type NamedBlock,
  renamed,
  useCatalogue,
} from "../../../catalogue";
import { typedDay } from "../../../components/date-field";
import { type CallArgument, type Calculation, type RangeInput, useCalculation, useRange } from "../../../hooks";
import { lifeCall, quoted } from "../../../report";
import {
  blockMappedBy,
  type DatedExtract,
  extractBlocks,
  extractOf,
  NO_EXTRACT,
  openingBasis,
  useDatedExtract,
} from "../dates/extract-fields";

export const SOURCES = { blocks: "Two blocks", extract: "One extract at two dates" };

export const DEFAULTS = {
  source: "blocks" as keyof typeof SOURCES,
  ...NO_EXTRACT,
  oldPolicies: "",
  oldMortality: "",
  oldInterest: "",
  newPolicies: "",
  newMortality: "",
  newInterest: "",
  /** Used only where the blocks have no dates. */
  years: 1,
  ageBreaks: "75, 85, 95",
  termBreaks: "10, 20, 30",
};

export type MovementSettings = typeof DEFAULTS;

export const KEYS = {
  old: { policies: "oldPolicies", mortality: "oldMortality", interest: "oldInterest" },
  new: { policies: "newPolicies", mortality: "newMortality", interest: "newInterest" },
} as const;

/** A block and its basis at one date. */
export interface DatedBlock {
  readonly policies: RangeInput;
  readonly mortality: RangeInput;
  readonly interest: RangeInput;
  readonly date?: string;
}

export interface MovementInputs {
  readonly old: DatedBlock;
  readonly new: DatedBlock;
  readonly years: number;
  readonly ageBreaks: RangeInput;
  readonly termBreaks: RangeInput;
}

/** Where nothing has been entered: the latest block that has an earlier one of its kind, or else one extract. */
export function movementProposal(catalogue: Catalogue, settings: MovementSettings): Partial<MovementSettings> {
  const { oldPolicies, newPolicies, oldMortality, newMortality, extract } = settings;
  if (oldPolicies || newPolicies || oldMortality || newMortality || extract) return {};
  const dated = catalogue.blocks.filter(({ date }) => date).sort((one, other) => other.date.localeCompare(one.date));
  for (const later of dated) {
    const earlier = dated.find(({ holds, date }) => holds === later.holds && date < later.date);
    if (!earlier) continue;
    const fields = ({ name }: NamedBlock): object => ({ policies: name, ...fieldsOf(basesFor(catalogue, name)[0]) });
    return { source: "blocks", ...renamed(fields(earlier), KEYS.old), ...renamed(fields(later), KEYS.new) };
  }
  const [block] = extractBlocks(catalogue);
  return block ? { source: "extract", ...fromExtractOf(catalogue, block) } : {};
}

/** A named block's extract over the last year, from the basis that stood then to its own. */
export function fromExtractOf(catalogue: Catalogue, block: NamedBlock): Partial<MovementSettings> {
  const basis = fieldsOf(basesFor(catalogue, block.name)[0]);
  return {
    ...extractOf(block),
    ...renamed(fieldsOf(openingBasis(catalogue, block)), KEYS.old),
    ...renamed(basis, KEYS.new),
  };
}

/** A change of source. An extract that is still to be chosen is proposed, on any bases that already are. */
export function withSource(
  catalogue: Catalogue,
  settings: MovementSettings,
  source: MovementSettings["source"],
): Partial<MovementSettings> {
  const block = blockCalled(catalogue, settings.newPolicies);
  const isOffered = source === "extract" && !settings.extract && block && extractBlocks(catalogue).includes(block);
  const from = blockCalled(catalogue, settings.oldPolicies)?.date;
  return { source, ...(isOffered && { ...extractOf(block), ...(from && { from }) }) };
}

/** The inputs; and for one extract, its fields and the making of its two blocks. */
export function useInputs(settings: MovementSettings): {
  inputs: MovementInputs;
  dated: DatedExtract;
  making: Calculation<unknown>;
} {
  const catalogue = useCatalogue();
  const isExtract = settings.source === "extract";
  const dated = useDatedExtract(isExtract ? settings : NO_EXTRACT);
  const { extract, mapping, from, to } = dated;
  const making = useCalculation(from && to ? [dated] : null, async (life) => ({
    old: await life.part(0, 2).block(extract, mapping, from),
    new: await life.part(1, 2).block(extract, mapping, to),
  }));

  function useSide(side: "old" | "new", date: string | undefined): DatedBlock {
    const keys = KEYS[side];
    const entered = useRange(isExtract ? "" : settings[keys.policies], "policies");
    const basis = {
      mortality: useRange(settings[keys.mortality], "mortality"),
      interest: useRange(settings[keys.interest], "interest"),
    };
    if (!isExtract)
      return { ...basis, policies: entered, date: blockCalled(catalogue, entered.text)?.date || undefined };
    const named = blockMappedBy(catalogue, settings.mapping);
    const policies: RangeInput = {
      ...entered,
      // At its own date it is the named block, whose checks then stand beside the answer.
      text: named && named.date === date ? named.name : `${named?.name ?? extract.text} at ${date}`,
      status: making.value ? "ready" : "empty",
      values: making.value?.[side] ?? null,
      formula: lifeCall("BLOCK", extract.formula, mapping.formula, quoted(date ?? "")),
      checking: extract.checking || mapping.checking,
    };
    return { ...basis, policies, date };
  }

  const [old, later] = [useSide("old", from), useSide("new", to)];
  const inputs = {
    old,
    new: later,
    years: old.date && later.date ? yearsBetween(typedDay(old.date)!, typedDay(later.date)!) : settings.years,
    ageBreaks: useRange(settings.ageBreaks, "numbers", { optional: true }),
    termBreaks: useRange(settings.termBreaks, "numbers", { optional: true }),
  };
  return { inputs, dated, making };
}

/** MOVEMENT's first seven arguments. */
export function argumentsOf({
  old,
  new: later,
  years,
}: MovementInputs): [CallArgument, CallArgument, CallArgument, CallArgument, CallArgument, CallArgument, number] {
  return [old.mortality, old.interest, old.policies, later.mortality, later.interest, later.policies, years];
}

/** What one extract cannot tell about an earlier date. Its mapping must have made a block. */
export function limitsOf({ mapping }: DatedExtract): string[] {
  const fields = readMapping(mapping.values!).map(({ field }) => fieldNamed(field));
  return [
    !fields.includes("exit_date") &&
      "The mapping has no exit_date, so whoever has left is missing at both dates, and no death or lapse shows.",
    !fields.includes("start_date") && "The mapping has no start_date, so no policy shows as new.",
    (["escalation", "revaluation", "expense_escalation", "current_amount"] as const).some((field) =>
      fields.includes(field),
    ) &&
      "One extract gives both dates the same amounts, so the opening value has the later ones, and Changes takes back the increases that were expected. Two blocks show them truly.",
  ].filter((limit) => limit !== false);
}

import { showCell } from "../../cells/cell";
import type { PolicyColumn } from "../../policies/columns";
import { type ExtractField, FIELDS } from "../fields";
import {
  flagCoded,
  increaseCoded,
  isOff,
  isPlaceholder,
  marriedCoded,
  mentionsIndex,
  mentionsVaryingCover,
  planCoded,
  standingCoded,
} from "./codes";
import { conceptShown } from "./evidence";
import { headingWords } from "./heading-words";
import type { ColumnProfile } from "./profile";

/** What a block is valued on so far: the fields that are read and hold something, and its one product, if it has one. */
export interface ValuedFields {
  readonly fields: ReadonlySet<ExtractField>;
  readonly product?: string;
}

/** With any of these, a policy's value depends on how long ago it began. */
const DATED: readonly PolicyColumn[] = [
  ...["term", "deferral", "guarantee", "escalation", "timing", "premium", "premium_term", "expense"],
  ...["shape", "premium_shape", "initial_expense"],
] as PolicyColumn[];

/** Whether the value would change with how long each policy has run, which nothing that is read gives. */
export function dependsOnStart({ fields }: ValuedFields): boolean {
  const given = [...fields].flatMap((field) => FIELDS[field].gives);
  return !given.includes("elapsed") && DATED.some((column) => given.includes(column));
}

/** What a column that is not read seems to give that would change the value, in words; undefined for a mere label. */
export function bearingOf(profile: ColumnProfile, { fields, product }: ValuedFields): string | undefined {
  const { values, numbers, words, heading } = profile;
  const name = conceptShown(profile)?.name;
  const gives = (column: PolicyColumn): boolean => [...fields].some((field) => FIELDS[field].gives.includes(column));
  const unless = (isKnown: boolean, what: string): string | undefined => (isKnown ? undefined : what);
  const such = (what: string, test: (value: unknown) => unknown): string | undefined => {
    const found = values.find(test);
    return found === undefined ? undefined : `${what}, such as ${showCell(found)}`;
  };
  if (name === "live flag")
    return unless(
      fields.has("status") || (profile.blanks === 0 && values.every(flagCoded)),
      "policies that are not in force",
    );
  if (values.every(name === "status" || name === "plan" ? isPlaceholder : isOff)) return undefined;
  const isUndated = !dependsOnStart({ fields });

  switch (name) {
    case "start":
    case "start year":
    case "entry age":
    case "duration":
      return unless(isUndated || (/join/i.test(heading) && !gives("term")), "how long each policy has run");
    case "end":
    case "end age":
    case "remaining term":
      return unless(gives("term") && (gives("elapsed") || !fields.has("term")), "when each policy ends");
    case "retirement date":
    case "retirement age":
      return unless(gives("deferral") || fields.has("start_date"), "when each pension starts");
    case "exit":
      return unless(fields.has("status") || fields.has("exit_date") || !profile.dates, "dates of death or exit");
    case "dead flag":
    case "lapsed flag":
      return unless(fields.has("status") || fields.has("exit_date"), "policies that are not in force");
    case "status":
      return fields.has("status")
        ? undefined
        : such("policies that may not be in force or in payment", (value) => !stays(value));
    case "plan":
      return (
        such("cover that is not level", (value) => !gives("shape") && mentionsVaryingCover(value)) ?? planBearing()
      );
    case "shape":
      return gives("shape") ? undefined : such("cover that is not level", (value) => !isOff(value));
    case "increase":
      if (gives("escalation") || gives("shape") || profile.dates === "surely") return undefined;
      return such("increases", (value) => increaseCoded(value) !== 0 && (!isOff(value) || mentionsIndex(value)));
    case "rating":
      return unless(
        gives("mortality_factor") ||
          (words.every(isOff) && numbers.every((number) => number === 1) && !profile.hasPercentText),
        "rated lives",
      );
    case "married":
      // With no spouse's pension, a marital status only describes the life.
      if (fields.has("married") || (!gives("reversion") && words.length > 0 && /marital/i.test(heading)))
        return undefined;
      return unless(
        gives("reversion") && values.every(marriedCoded) && profile.blanks === 0,
        "the chance of leaving a spouse",
      );
    case "spouse birth":
    case "spouse age":
    case "spouse gap":
      return unless(gives("spouse_age"), "a spouse's details");
    case "spouse sex":
      return unless(gives("spouse_table"), "a spouse's details");
    case "reversion":
    case "spouse amount":
      return unless(gives("reversion"), "a spouse's pension");
    case "spouse":
      return "a spouse's or second life's details";
    case "paid up":
      return unless(!gives("premium") || gives("premium_term"), "policies that pay no more premiums");
    case "amount":
    case "further amount":
      return unless(
        numbers.length === 0 || profile.dates === "surely",
        gives("amount") ? "a further amount" : "an amount",
      );
    case "currency":
      return unless(values.length < 2, "amounts in several currencies");
    case "frequency":
      return unless(gives("frequency") || gives("premium_frequency"), "how often payments are made");
    case "premium frequency":
      return unless(gives("premium_frequency") || !gives("premium"), "how often premiums are paid");
    case undefined:
    case "label":
    case "personal":
    case "id":
    case "birth":
    case "age":
    case "smoker":
    case "sex":
    case "table":
      return undefined;
    default: {
      const [column, what] = TERMS[name];
      // "Extra premium" is no second copy of the premium, and "Premium code" is no figure.
      const isCopy = profile.concept?.exact !== false && gives(column);
      if (/ (id|code|type|status|date) $/.test(headingWords(heading)) && !name.endsWith(" end")) return undefined;
      return unless(
        isCopy || (name !== "timing" && numbers.length === 0 && !profile.hasPercentText && !profile.dates),
        what,
      );
    }
  }

  function stays(code: unknown): boolean {
    const standing = standingCoded(code);
    if (standing === "deferred") return gives("deferral");
    if (standing === "paid up") return !gives("premium") || gives("premium_term");
    if (standing === "active")
      return gives("deferral") || !values.some((other) => standingCoded(other) === "in payment");
    // One code on every row is a label, unless it is known to say otherwise.
    return standing ? standing.startsWith("in ") : isPlaceholder(code) || (values.length === 1 && profile.blanks === 0);
  }

  function planBearing(): string | undefined {
    const isCarried = (value: unknown): boolean => {
      const plan = planCoded(value);
      if (plan?.term !== undefined && plan.term !== "life" && !gives("term")) return false;
      return fields.has("product") || (plan !== undefined && plan.product === product);
    };
    return such("the kind of contract", (value) => !isPlaceholder(value) && !isCarried(value));
  }
}

const TERMS = {
  guarantee: ["guarantee", "a guarantee"],
  "guarantee end": ["guarantee", "a guarantee"],
  "premium end": ["premium_term", "when premiums stop"],
  "premium term": ["premium_term", "when premiums stop"],
  premium: ["premium", "premiums"],
  commission: ["premium_expense", "commission"],
  expense: ["expense", "expenses"],
  revaluation: ["revaluation", "revaluation"],
  timing: ["timing", "when payments are made"],
  deferral: ["deferral", "a deferral"],
  term: ["term", "a term"],
  lapse: ["lapse", "lapses"],
  retention: ["retention", "a retention"],
  count: ["count", "a number of lives"],
} as const satisfies Record<string, readonly [PolicyColumn, string]>;

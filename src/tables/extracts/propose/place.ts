import { columnNamedExactly } from "../../policies/headings";
import { type ExtractField, FIELDS } from "../fields";
import { flagCoded, isOff, isPlaceholder, planCoded } from "./codes";
import { conceptShown } from "./evidence";
import { headingWords, periodHeaded, scaleHeaded } from "./heading-words";
import { ask, doubted, IGNORE, LABEL, type Meaning, type Placing, sure, times } from "./meaning";
import type { ColumnProfile } from "./profile";
import { placeShare, placeSpan, placeYearly } from "./units";
import { type ConceptName, productHeaded } from "./vocabulary";

/** What kind of business an extract seems to hold. */
export type Business = "pensions" | "cover" | "unknown";

export function businessOf(profiles: readonly ColumnProfile[]): Business {
  const products = profiles.flatMap((profile) => {
    const name = conceptShown(profile)?.name;
    if (name === "plan") return profile.words.flatMap((word) => planCoded(word)?.product ?? []);
    const isAmount = (name === "amount" && profile.concept?.exact) || name === "further amount";
    return (isAmount && profile.filled > 0 && productHeaded(profile.heading)) || [];
  });
  const kinds = new Set(products.map((product): Business => (product === "annuity" ? "pensions" : "cover")));
  return kinds.size === 1 ? [...kinds][0] : "unknown";
}

/** What one column means, judged alone. It is sure only where its heading and its values agree. */
export function placeColumn(profile: ColumnProfile, business: Business): Placing {
  const concept = conceptShown(profile);
  const own = columnNamedExactly(profile.heading);
  if (own && !concept?.exact && FIELDS[own].kind !== "label") return placeOwn(own, profile);
  if (own === "life_id") return sure({ field: own });
  if (!concept) return placeUnknown(profile);
  const placing = PLACERS[concept.name](profile, business);
  if (concept.exact || ["label", "ignore"].includes(placing.meaning?.field ?? "")) return placing;
  return profile.values.every(isOff)
    ? sure(IGNORE)
    : doubted(placing, "Its heading says more than is known here. What is it?");
}

/** A column under one of the block's own names is read as a block would read it. */
function placeOwn(field: ExtractField, profile: ColumnProfile): Placing {
  const isShare =
    ["premium_expense", "expense_escalation"].includes(field) && profile.numbers.some((number) => number > 1);
  return isShare ? placeShare(field, profile, 1) : sure({ field });
}

function placeUnknown({
  heading,
  values,
  words,
  numbers,
  dates,
  isCoded,
  filled,
  hasPercentText,
}: ColumnProfile): Placing {
  if (values.every(isOff)) return sure(IGNORE);
  if (dates === "surely") return ask("What is this the date of?", ...DATES);
  if (numbers.length > 0 || hasPercentText) return ask("What are these figures?");
  if (values.every((value) => flagCoded(value) !== undefined)) return ask("Does this flag change the value?");
  if (!isCoded && filled > 0) return sure(IGNORE, LABEL);
  // Plain words describe a policy. Short codes may well define it, and so may a few words in an unknown language.
  if (words.length > 1 && words.length <= MOST_STATUSES)
    return ask("Do these words change the value, as a status would?", LABEL, { field: "status" });
  const isPlainWord = (word: string): boolean =>
    isPlaceholder(word) || (/\p{L}{4}/u.test(word) && !CONTRACT_WORDS.test(word));
  return words.every(isPlainWord) && !headingWords(heading).includes(" mortality ")
    ? sure(LABEL)
    : ask("Do these codes change the value?");
}

const MOST_STATUSES = 8;
const CONTRACT_WORDS =
  /_|\b(joint|single|life|death|guarantee\w*|refund|certain|defer\w*|fixed|level|smoker|ill|impaired|rated|enhanced|suspended|waiver|reinsured|either|primary)\b/i;
const DATES: Meaning[] = (["start_date", "end_date", "retirement_date", "exit_date"] as const).map((field) => ({
  field,
}));

type Placer = (profile: ColumnProfile, business: Business) => Placing;

const plainly =
  (field: ExtractField, ...others: ExtractField[]): Placer =>
  () =>
    sure({ field }, ...others.map((other) => ({ field: other })));

const dated =
  (field: ExtractField): Placer =>
  ({ dates, values }) =>
    dates || values.every(isPlaceholder)
      ? sure({ field })
      : ask("Its cells do not read as dates. What is it?", { field });

const aged =
  (field: ExtractField, least: number): Placer =>
  ({ heading, numbers, words }) => {
    if (/ month /.test(headingWords(heading))) return sure(times(field, 1 / 12));
    const middle = [...numbers].sort((low, high) => low - high)[numbers.length >> 1];
    const fits = middle === undefined ? words.every(isPlaceholder) : middle >= least && middle <= 125;
    return fits ? sure({ field }) : ask("Its cells do not read as ages. What is it?", { field });
  };

/** What holds only on an annuity. On cover it tells of a second life, which cannot be valued. */
const spousal =
  (placer: Placer): Placer =>
  (profile, business) => {
    if (business !== "cover") return placer(profile, business);
    return profile.values.every(isOff) ? sure(IGNORE) : ask("Cover on two lives cannot be valued. Leave this out?");
  };

const isFlag = ({ values }: ColumnProfile): boolean => values.every((value) => flagCoded(value) !== undefined);
const flagged: Placer = (profile) =>
  profile.dates === "surely" || (profile.dates && !isFlag(profile))
    ? sure({ field: "exit_date" })
    : sure({ field: "status" });
const unsupported: Placer = () => ask("It may change the value, but has no field here. Leave it out?");

const PLACERS: Record<ConceptName, Placer> = {
  label: () => sure(LABEL),
  personal: () => sure(IGNORE, LABEL),
  id: ({ isCoded, values, filled }) =>
    isCoded && 2 * values.length < filled ? sure(LABEL, { field: "id" }) : sure({ field: "id" }),
  birth: dated("birth_date"),
  age: aged("age", 1),
  "entry age": aged("entry_age", 1),
  sex: plainly("table"),
  table: plainly("table"),
  smoker: plainly("label", "table"),
  status: plainly("status"),
  "dead flag": flagged,
  "lapsed flag": flagged,
  "live flag": plainly("status"),
  exit: (profile, business) =>
    profile.filled > 0 && isFlag(profile) ? sure({ field: "status" }) : dated("exit_date")(profile, business),
  start: (profile, business) => {
    const placing = dated("start_date")(profile, business);
    const isMembership = business !== "cover" && /join/i.test(profile.heading);
    return isMembership ? doubted(placing, "Is it when the pension or policy began?") : placing;
  },
  "start year": () => ask("A year alone does not say how long a policy has run. Leave it out?"),
  end: dated("end_date"),
  "end age": aged("end_age", 16),
  "retirement date": (profile, business) =>
    dated(business === "cover" && !/retire|nrd/i.test(profile.heading) ? "start_date" : "retirement_date")(
      profile,
      business,
    ),
  "retirement age": aged("retirement_age", 16),
  duration: (profile) => {
    const words = headingWords(profile.heading);
    if (/^ policy (year|month) $/.test(words))
      return ask(
        "Does it count whole periods gone by, from 0?",
        times("elapsed", words.includes("month") ? 1 / 12 : 1),
      );
    if (columnNamedExactly(profile.heading)) return sure({ field: "elapsed" });
    const placing = placeSpan("elapsed", profile, 0);
    // "Duration" is also a word for the term.
    return / (cover|policy) duration /.test(words)
      ? {
          ...doubted(placing, "Is it the time gone by, or the term?"),
          options: [...placing.options, { field: "term" }],
        }
      : placing;
  },
  term: (profile) => placeSpan("term", profile, 119),
  "remaining term": (profile) => placeSpan("remaining_term", profile, 0),
  deferral: (profile) => placeSpan("deferral", profile, columnNamedExactly(profile.heading) ? 70 : 0),
  guarantee: (profile) =>
    isFlag(profile) && profile.filled > 0
      ? sure({ field: "guarantee" })
      : profile.dates === "surely"
        ? sure({ field: "guarantee_end_date" })
        : placeSpan("guarantee", profile, 30),
  "guarantee end": dated("guarantee_end_date"),
  "premium term": (profile) => placeSpan("premium_term", profile, 119),
  "premium end": dated("premium_end_date"),
  plan: (profile) => sure({ field: profile.filled > 0 ? "product" : "ignore" }, { field: "shape" }),
  shape: plainly("shape"),
  timing: plainly("timing"),
  frequency: (profile, business) => {
    const [benefit, premium]: Meaning[] = [{ field: "frequency" }, { field: "premium_frequency" }];
    if (business === "unknown") return ask("Is it how often the benefit is paid, or the premium?", benefit, premium);
    return business === "pensions"
      ? sure(benefit, premium)
      : / (pension|benefit) /.test(headingWords(profile.heading))
        ? ask("Is it how often premiums are paid?", premium)
        : sure(premium, benefit);
  },
  "premium frequency": plainly("premium_frequency"),
  amount: (profile, business) => {
    const words = headingWords(profile.heading);
    const product = productHeaded(profile.heading);
    if (product === "annuity" || (!product && (business === "pensions" || periodHeaded(words)))) {
      const placing = placeYearly("amount", "instalment", profile);
      return product || business === "pensions" ? placing : doubted(placing, "Is it the benefit?");
    }
    const amount = times("amount", scaleHeaded(words));
    if (product || (business === "cover" && !/ (payment|instalment) /.test(words)))
      return sure(amount, times("current_amount", scaleHeaded(words)));
    return ask("Is it a sum assured or a year's annuity, or each payment?", amount, times("amount", 12), {
      field: "instalment",
    });
  },
  "further amount": (profile, business) => {
    const placing =
      business === "cover"
        ? sure({ field: "amount" }, { field: "maturity_amount" })
        : placeYearly("amount", "instalment", profile);
    return ask("Is it a part of the benefit?", ...placing.options);
  },
  premium: (profile, business) => {
    const placing = placeYearly("premium", "premium_instalment", profile);
    const mayBeSingle = business === "pensions" && !periodHeaded(headingWords(profile.heading));
    return mayBeSingle
      ? ask("Is it still being paid? Leave out a single premium that was paid at the start.", ...placing.options)
      : placing;
  },
  expense: (profile) =>
    columnNamedExactly(profile.heading) ? sure({ field: "expense" }) : placeYearly("expense", undefined, profile),
  commission: (profile) =>
    doubted(placeShare("premium_expense", profile, 1), "Is it a share of every premium still to come?"),
  increase: (profile) => placeRise("escalation", profile),
  revaluation: (profile) => placeRise("revaluation", profile),
  lapse: (profile, business) =>
    profile.dates === "surely" || (isFlag(profile) && profile.filled > 0)
      ? flagged(profile, business)
      : placeShare("lapse", profile, 0.5),
  retention: ({ heading }) => sure(times("retention", scaleHeaded(headingWords(heading)))),
  count: ({ words, numbers, heading }) =>
    words.length > 0 || (/^lives/i.test(heading) && numbers.every((number) => number <= 2))
      ? ask("Is it how many policies the row stands for?", { field: "count" })
      : sure({ field: "count" }),
  rating: (profile) => {
    const options = [
      times("mortality_factor", 1),
      times("mortality_factor", 0.01),
      times("extra_mortality", 0.01),
      times("extra_mortality", 1),
    ];
    const isMultiple =
      / (factor|multiplier|multiple) /.test(headingWords(profile.heading)) &&
      profile.numbers.every((number) => number < 20);
    if (isMultiple || profile.filled === 0)
      return profile.filled === 0 ? sure(IGNORE) : sure(options[0], ...options.slice(1));
    return ask("Is it a multiple of standard mortality, or an extra on top of it?", ...options);
  },
  currency: ({ values }) =>
    values.length > 1 ? ask("The amounts are in several currencies. Add them up as they stand?") : sure(LABEL),
  "spouse birth": spousal(dated("spouse_birth_date")),
  "spouse age": spousal(aged("spouse_age", 16)),
  "spouse gap": spousal(() =>
    ask("Is it the years by which the man is the older?", { field: "spouse_age_gap" }, times("spouse_age_gap", -1)),
  ),
  "spouse sex": spousal(plainly("spouse_table")),
  married: (profile, business) => {
    if (business === "cover" && /marital|married/i.test(profile.heading)) return sure(LABEL);
    return spousal((own) =>
      isFlag(own) || own.numbers.length === 0
        ? sure({ field: "married" })
        : /married/i.test(own.heading)
          ? placeShare("married", own, 1)
          : ask("Is it the spouse's share?", ...placeShare("reversion", own, 1).options),
    )(profile, business);
  },
  reversion: spousal((profile) => placeShare("reversion", profile, 1)),
  "spouse amount": spousal((profile) => {
    const [share, money] = [placeShare("reversion", profile, 1), placeYearly("spouse_amount", undefined, profile)];
    if (profile.numbers.every((number) => number <= 1)) return share;
    return profile.numbers.some((number) => number > 100)
      ? money
      : ask("Is it a percentage or an amount?", share.options[0], ...money.options);
  }),
  spouse: unsupported,
  "paid up": unsupported,
};

const STEEPEST_USUAL_RISE = 10;

function placeRise(field: ExtractField, profile: ColumnProfile): Placing {
  if (profile.dates === "surely") return sure(LABEL);
  if (/ month(ly)? /.test(headingWords(profile.heading)) && !profile.values.every(isOff))
    return ask("Increases are yearly, on each anniversary of the start. Leave this out?");
  // Under such a heading, 1 and 2 are codes.
  const isCodes = / (type|basis|code) /.test(headingWords(profile.heading)) || (isFlag(profile) && profile.filled > 0);
  if (isCodes) return sure({ field });
  const placing = placeShare(field, profile, 0.2);
  const isSteep = profile.numbers.some((number) => Math.abs(number) > STEEPEST_USUAL_RISE);
  return isSteep ? doubted(placing, "Is it a percentage? An increase in money cannot be valued.") : placing;
}

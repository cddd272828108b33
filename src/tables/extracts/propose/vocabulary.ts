import type { Product } from "../../../core/policy/policy";
import { remember } from "../../cells/remember";
import { headingWords } from "./heading-words";

/**
 * What headings speak of, the likeliest first. Each has the words that it needs, and the further words that may stand
 * beside them without changing their meaning.
 */
const CONCEPTS = [
  ["label", /^ label | (band|notes?|comments?|remarks?) $| (age|term|pension|benefit|premium|amount) group /, ".*"],
  [
    "label",
    / (valuation|extract|report|run|calculation|as at|as of|last updated?|hire|employment|service) date | date of (valuation|extract|hire) /,
    ".*",
  ],
  ["plan", / (plan|product) (name|description) /, "plan|product|name|description"],
  ["label", / (scheme|employer|company|branch|broker|agent|adviser|section|fund) (name|id|code) /, ".*"],
  [
    "personal",
    / (name|surname|forenames?|firstname|lastname|initials|title|address|street|postcode|post code|zip|nino|ni id|national insurance|ssn|email|phone|telephone|iban|sort code|account id|nom|prenom|vorname) | spouse id $/,
    ".*",
  ],

  ["spouse birth", /spouse.* birth|birth.* spouse/, "spouse|birth|date"],
  ["spouse gap", / age (gap|difference|diff) /, "spouse|age|gap|difference|diff"],
  ["spouse age", /spouse.* age | age .*spouse/, "spouse|age|exact|now"],
  ["spouse sex", /spouse.* (sex|table) | sex .*spouse/, "spouse|sex|table|code"],
  [
    "married",
    / (married|marital) |^ (has )?spouse (present |flag |exists |life )?$/,
    "married|marital|status|proportion|probability|flag|has|spouse|present|exists|code",
  ],
  [
    "reversion",
    / reversion(ary)? (?!bonus)|spouse.* (pct|share|proportion|fraction|rate) | (pct|share|proportion|fraction) .*spouse/,
    "spouse|reversion|reversionary|share|proportion|fraction|rate|pension|benefit|to",
  ],
  ["spouse amount", /spouse.* (pension|benefit|amount) /, "spouse|pension|benefit|amount"],
  ["spouse", / spouse |^ (age|sex|birth date) 2 $/, ""],

  ["birth", / birth /, "birth|date"],
  ["guarantee end", /guarantee.* (end|until|to) /, "guarantee|end|until|to|date|period"],
  ["guarantee", /guarantee(?! minimum)/, "guarantee|period|term|payment|length"],
  ["premium end", /premium.* (end|until) |(last|final) premium date/, "premium|end|until|date|payment|final"],
  ["label", / (next|last) (payment|premium|due|increase) (due )?date | payment to date /, ".*"],
  [
    "retirement age",
    /(retirement|pension).* age | age .*retirement/,
    "normal|retirement|pension|age|scheduled|selected|expected|start",
  ],
  ["entry age", /start.* age | age .*start/, "start|age"],
  ["end age", / end .*age | age .*end | (term|cover) (to|until) age /, "end|age|cover|term|to|until"],
  ["age", / age /, "age|exact|attained|now|valuation|date"],
  [
    "retirement date",
    /retirement.* date | date .*retirement|^ retirement $|(pension|payment|benefit) start date |date (of )?(pension start|first payment)|first payment date/,
    "normal|retirement|date|pension|payment|benefit|start|actual|scheduled|selected|expected",
  ],
  [
    "exit",
    / (death|exit|lapse|lapsed|deceased|dead|claim|transfer) .*date | date .*(death|exit|lapse|lapsed|deceased|claim|transfer) |^ (exit|death) $|^ term date $/,
    "death|exit|lapse|lapsed|deceased|dead|claim|transfer|out|date",
  ],
  ["end", / end .*date | date .*end |^ (policy |cover )?end $/, "end|date|cover|term|risk|pension|payment"],
  ["start year", /(start|retirement).* year $|^ year .*(start|retirement)| (pension|cohort|underwriting) year /, ""],
  [
    "start",
    / (start|joined|joining|join) .*date | date .*(start|joined|joining) |^ (policy |cover )?(start|joined) $/,
    "start|date|cover|risk|joined|joining|join|original",
  ],

  ["dead flag", /^ (is )?(deceased|dead|death flag)( flag)? $/, "is|deceased|dead|death|flag"],
  ["lapsed flag", /^ (is )?(lapsed|lapse flag|exit flag)( flag)? $/, "is|lapsed|lapse|exit|flag"],
  ["live flag", /^ (is )?(inforce|active|alive|live)( flag)? $/, "is|inforce|active|alive|live|flag"],
  ["paid up", /^ (is )?(payment up|pup)( flag| date)? $/, ""],
  ["smoker", / smoker (?!.*(loading|rating|factor) )/, "smoker|status|flag|code|class"],
  [
    "rating",
    / (rating|rated|loading|impair\w*|ill health|enhanced|substandard|em) |extra mortality|mortality (factor|multiplier|multiple|pct|adjustment)/,
    "rating|loading|mortality|factor|multiplier|multiple|extra|em",
  ],
  [
    "status",
    / (status|reason) |^ (policy|member|record) (state|category) $/,
    "status|reason|exit|code|state|category|record|payment|pension|for|description|inforce",
  ],
  ["sex", / sex /, "sex|code|m|f"],
  [
    "table",
    /^ (mortality |risk |underwriting )?table $|^ (mortality|risk|underwriting) class $/,
    "mortality|risk|underwriting|table|class",
  ],

  ["revaluation", / revaluation |increase in deferment/, "revaluation|rate|increase|deferment|type|basis|code"],
  ["commission", / commission /, "commission|rate"],
  ["expense", / (expense|fee) /, "expense|amount|renewal|maintenance"],
  ["increase", / (increase|rpi|cpi|lpi) /, "increase|rate|pension|benefit|payment|type|basis|code|fixed|cover"],
  ["premium term", /premium.* (term|period|duration) |^ payment term $/, "premium|term|period|payment|duration"],
  [
    "premium frequency",
    /premium.* (frequency|mode) | (frequency|mode) .*premium| billing /,
    "premium|frequency|mode|payment|billing|code",
  ],
  ["premium", / premium /, "premium|amount|office|instalment|regular|pp|total"],
  ["frequency", / (frequency|mode) |payment annual $/, "frequency|mode|payment|pension|benefit|code"],
  ["timing", / (timing|advance|arrears) /, "timing|advance|arrears|payment|or|claim|code"],
  ["deferral", / (deferral|deferment|deferred period|waiting period) /, "deferral|deferment|deferred|period"],
  [
    "remaining term",
    /remaining.* (term|year|month|duration) | (term|year|month) (remaining|to end|to run) /,
    "remaining|term|to|end|run|duration",
  ],
  [
    "duration",
    / duration | (year|month|time) (inforce|since start|in payment) |^ policy (year|month) $/,
    "duration|inforce|time|since|start|payment|if",
  ],
  [
    "shape",
    / shape |^ (cover|benefit|sum assured) (basis|pattern|profile) $/,
    "shape|cover|benefit|sum|basis|pattern|profile",
  ],
  ["term", / term |^ (cover|benefit) period /, "term|original|cover|benefit|period|length"],
  ["lapse", / (lapse|withdrawal) | exit rate /, "lapse|rate|withdrawal"],
  ["retention", / retention /, "retention|limit|amount"],
  [
    "count",
    / (count|headcount) |^ (id of )?(lives|members|pensioners|annuitants) $|^ id of (policy|member) $|^ policy if /,
    "count|headcount|id|pensioners|annuitants|if|init|inforce",
  ],
  [
    "plan",
    /^ (plan|product|policy|cover|benefit|pension)( type| code| id| description)? $(?<!^ (policy|cover|benefit|pension|policy id|pension id|benefit id|cover id) )|^ type of (plan|product|policy|cover|benefit|pension) $/,
    "product|cover|benefit|pension|type|code|id|description",
  ],
  ["currency", / (currency|ccy) /, "currency|ccy|code"],
  [
    "label",
    / (salary|earnings|reserve|liability|price|pot|cetv|provider|administrator)|(transfer|fund|cash|account|present|exit) value /,
    ".*",
  ],
  [
    "further amount",
    / (gmp|bonus(es)?|lump sum|supplement\w*|rider|tranche|excess|avcs?|bridg\w+|temporary pension|pre \d+|post \d+|additional|accidental|critical illness|end (value|amount|benefit)) /,
    "",
  ],
  [
    "amount",
    / (sum|face|cover|pension|benefit|amount|instalment|payment|capital) (?!.*(id|type|code|date|method|group|band|class|category) )/,
    "sum|face|cover|pension|benefit|amount|instalment|payment|death|total|value|original|initial|inforce|pp|accrued|deferred|each",
  ],
  [
    "label",
    / (region|area|territory|country|county|state|city|town|province|branch|office|scheme|section|employer|company|division|department|dept|channel|broker|agent|adviser|advisor|distribut\w+|source|portfolio|book|block|segment|cohort|group|band|occupation|job|industry|nationality|language|notes?|comments?|remarks?|memo|provenance|system|batch|team|location|site|fund|method) /,
    ".*",
  ],
  [
    "id",
    / id |^ (policy|member|pensioner|annuitant|life|point|record|row|client|customer|employee|participant) $/,
    ".*",
  ],
] as const satisfies readonly (readonly [string, RegExp, string])[];

export type ConceptName = (typeof CONCEPTS)[number][0];

/** What a heading speaks of. It is `exact` where every one of its words is accounted for. */
export interface Concept {
  readonly name: ConceptName;
  readonly exact: boolean;
}

// These say whose figure it is, or in what units, and leave the concept as it is.
const PLAIN_WORDS =
  "policy|member|life|lives|assured|primary|main|first|1|annuitant|pensioner|policyholder|holder|client|participant|employee|plan|current|gross|basic|of|the|in|at|per|as|de|du|gbp|usd|eur|zar|chf|cad|aud|pounds|pence|cents|thousand|million|1000s?|pct|year|month|annual|halfyearly|quarterly|monthly|fourweekly|fortnightly|weekly|dd|mm|yyyy|ddmmyyyy|yyyymmdd";

const ALLOWED = CONCEPTS.map(([, , words]) => new RegExp(`^(${PLAIN_WORDS}|${words})$`));

/** What a heading speaks of, if that is known. */
export const conceptOf = remember((heading): Concept | undefined => {
  const words = headingWords(heading);
  const found = CONCEPTS.findIndex(([, needed]) => needed.test(words));
  if (found < 0) return undefined;
  const exact =
    CONCEPTS[found][2] !== "" &&
    words
      .trim()
      .split(" ")
      .every((word) => ALLOWED[found].test(word));
  return { name: CONCEPTS[found][0], exact };
});

/** The product that the heading of an amount settles, if it does. */
export function productHeaded(heading: string): Product | undefined {
  const words = headingWords(heading);
  const isCover = / (sum assured|death benefit|face|life cover|cover amount) |^ cover $/.test(words);
  const isPension = / (pension|gmp) /.test(words) && !/ (lump|family) /.test(words);
  return isCover === isPension ? undefined : isCover ? "assurance" : "annuity";
}

import { remember } from "../../cells/remember";

/** Each word that headings are known by, with the abbreviations, synonyms and translations that stand for it. */
const SPELLINGS: Record<string, string> = {
  "birth date": "dob birthdate birthday born dateofbirth geburtsdatum geboortedatum",
  "death date": "dod deathdate sterbedatum todesdatum todestag overlijdensdatum",
  "start date": "doc doe rcd startdate issuedate versicherungsbeginn beginn ingangsdatum",
  "end date": "enddate expirydate ablauf ablaufdatum einddatum",
  "normal retirement date": "nrd npd",
  "normal retirement age": "nra npa",
  "retirement date": "dor",
  "spouse birth date": "sdob spdob",
  "policy id": "polno policyno policyid policynumber polid polnum",
  "sum assured": "sa si sumassured suminsured versicherungssumme",
  "annual premium": "ap api jahresbeitrag jahrespramie",
  "annual pension": "jahresrente",
  "monthly pension": "monatsrente",
  date: "dt dte datum fecha data",
  birth: "naissance nacimiento nascita nascimento",
  death: "dth died deces",
  age: "ages alter edad eta idade leeftijd",
  sex: "gender sexe sexo sesso geschlecht geslacht",
  policy: "pol pols policies police contract cont certificate cert",
  member: "members mem mbr memb membership",
  id: "no nr num number ref reference key identifier",
  spouse:
    "spouses sp sps spse dependant dependants dependent dependents dep widow widows widower partner partners survivor survivors beneficiary contingent joint second secondary wife",
  premium: "premiums prem prm beitrag pramie",
  pension: "pensions pen pens annuity income rente",
  benefit: "benefits ben bft",
  amount: "amt amnt amounts",
  assured: "insured",
  cover: "coverage",
  frequency: "freq frq frequence zahlweise",
  payment: "payments pay pmt pymt paying paid payable",
  instalment: "installment modal",
  start:
    "starts started commencement commence commenced commencing inception issue issued effective eff entry entered purchase onset",
  end: "ends ending expiry expiration expire expires maturity mat cease ceasing cessation",
  exit: "exited left leaving termination terminated cancellation cancelled canceled surrender surrendered off",
  lapse: "lapses",
  retirement: "ret retire retired retiral vesting",
  duration: "dur durn elapsed",
  remaining: "outstanding unexpired residual rem os",
  term: "laufzeit",
  increase: "increases inc incr esc escalation escalating escalator indexation indexed index cola inflation",
  revaluation: "reval",
  guarantee: "guaranteed guar gtee gtd certain",
  status: "stat statut etat estado stato situation situacion situacao situazione zustand vertragsstatus",
  smoker: "smoking smk tobacco",
  expense: "expenses",
  month: "months mth mths mnth mo mos",
  year: "years yr yrs",
  annual: "annum annually yearly annualised annualized pa ann",
  monthly: "mthly pm pcm",
  weekly: "pw",
  pct: "percent percentage pc",
  thousand: "000 000s k thousands",
  million: "mn millions",
  type: "typ kind",
  code: "cd",
  flag: "ind indicator yn",
  mortality: "mort",
};

const WORD_FOR = new Map(
  Object.entries(SPELLINGS).flatMap(([word, others]) => others.split(" ").map((other) => [other, word] as const)),
);

const PHRASES: readonly [RegExp, string][] = [
  [/\b(per|a|each) (annum|year)\b|\bp a\b/g, "annual"],
  [/\b(per|a|each) month\b|\bp m\b/g, "monthly"],
  [/\b(per|a|each) quarter\b/g, "quarterly"],
  [/\b(per|a|each) week\b/g, "weekly"],
  [/\b(half|semi|bi) ?annual\b/g, "halfyearly"],
  [/\b(four|4) weekly\b/g, "fourweekly"],
  [/\bper (1000|(1 )?thousand)\b/g, "permille"],
  [/\bin force\b/g, "inforce"],
  [/\bd o b\b|\bnee? (e )?le\b|\bgeb date\b/g, "birth date"],
  [/\b(life|annuitant) 2\b|\b2 nd life\b/g, "spouse"],
];

/** A heading as plain words in one spelling each, between spaces: "PremAmt_PM" is " premium amount monthly ". */
export const headingWords = remember((heading): string => {
  const spaced = heading
    .normalize("NFKD")
    .replace(/\p{M}|['’]s\b/gu, "")
    .replace(/\bDoB\b/g, "dob")
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4")
    .replace(/(\p{L})(\d)|(\d)(?!s\b)(\p{L})/gu, "$1$3 $2$4")
    .toLowerCase()
    .replace(/\p{Sc} ?m\b/u, " million ")
    .replace(/%/g, " pct ")
    .replace(/#/g, " id ");
  const words = (spaced.match(/[\p{L}\d]+/gu) ?? []).map((word) => WORD_FOR.get(word) ?? word).join(" ");
  return ` ${PHRASES.reduce((text, [phrase, word]) => text.replace(phrase, word), words)} `;
});

const PERIODS = { annual: 1, halfyearly: 2, quarterly: 4, monthly: 12, fourweekly: 13, fortnightly: 26, weekly: 52 };

/** How many times a year a heading says that its money is paid, if it says. */
export function periodHeaded(words: string): number | undefined {
  const named = Object.entries(PERIODS).find(([word]) => words.includes(` ${word} `))?.[1];
  return named ?? (words.includes(" month ") ? 12 : words.includes(" year ") ? 1 : undefined);
}

/** 1,000 for money in thousands, and so on. */
export function scaleHeaded(words: string): number {
  if (/ (pence|cents|pennies) /.test(words)) return 0.01;
  return words.includes(" million ") ? 1e6 : / (thousand|1000s?) /.test(words) ? 1e3 : 1;
}

const NOTED_SCALES: readonly [RegExp, number][] = [
  [/\b(in|en) (pence|cents|centimes)\b/i, 0.01],
  [/\b(in|en) (\S+ )?(mill?ion(s|en|es|i)?|mio)\b|\p{Sc} ?(m|mn|millions?)\b/iu, 1e6],
  [
    /\b(thousands|tausend|tsd|milliers|miles de|migliaia|duizenden|[tk](eur|chf)|000s)\b|(\p{Sc}|['’]|gbp|usd|eur|chf) ?(000|k|thousand)\b(?<!\d['’]000)/iu,
    1e3,
  ],
];

/** The unit of money that a title or a note states, if it states one: 1,000 for "All amounts in £000". */
export function scaleNoted(cells: readonly unknown[]): number | undefined {
  const text = cells.filter((cell) => typeof cell === "string").join(" ");
  return NOTED_SCALES.find(([pattern]) => pattern.test(text))?.[1];
}

/** Whether a heading says that its amount is the one that a policy began with. */
export function isAtOutset(heading: string): boolean {
  return / (original|initial|starting|at (start|retirement|outset)) /.test(headingWords(heading));
}

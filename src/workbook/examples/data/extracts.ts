import { seededRandom } from "../../../core/numerics/random";
import { dayOf, showDay } from "../../../tables/extracts/calendar";
import type { ExampleTable } from "./table";

/** The date at which the example extracts were taken. */
export const EXTRACT_DATE = dayOf(2025, 12, 31)!;

const YEAR = 365.25;
const REGIONS = ["North", "Midlands", "South"];

/** A date some years before the extracts were taken. */
export const yearsAgo = (years: number): string => showDay(EXTRACT_DATE - Math.round(years * YEAR));

function pensioners(count: number): ExampleTable["grid"] {
  const random = seededRandom(2025);
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
  const rows = Array.from({ length: count }, (_, index) => {
    const [isMan, age, isMarried] = [random() < 0.6, 66 + 28 * random() ** 1.6, random() < 0.55];
    const pension = Math.round(100 * (150 + 1400 * random() ** 2)) / 100;
    const spouse = isMarried ? [50, yearsAgo(age + (isMan ? -6 : 0) + 6 * random())] : ["", ""];
    const status = index % 17 === 5 ? "Deceased" : "In payment";
    const life = [`P${1001 + index}`, isMan ? "M" : "F", yearsAgo(age), yearsAgo(age - 60 - 5 * random())];
    return [...life, pension, pick([0, 0.025, 0.03]), ...spouse, status, pick(REGIONS)];
  });
  const header = ["Member No", "Sex", "Date of birth", "Date of retirement", "Monthly pension", "Pension increase"];
  return [[...header, "Spouse %", "Spouse DOB", "Status", "Region"], ...rows];
}

function termPolicies(count: number): ExampleTable["grid"] {
  const random = seededRandom(1231);
  const rows = Array.from({ length: count }, (_, index) => {
    const [entry, term] = [28 + 24 * random(), 10 + 5 * Math.floor(4 * random())];
    const [elapsed, sum] = [0.1 + (term - 0.2) * random() ** 1.5, 10_000 * Math.round(8 + 40 * random() ** 2)];
    const premium = Math.round(100 * (4 + (sum / 9000) * Math.exp(0.08 * (entry + term / 2 - 42)))) / 100;
    const life = [`T${50_001 + index}`, random() < 0.55 ? "M" : "F", yearsAgo(entry + elapsed), yearsAgo(elapsed)];
    return [...life, term, sum, premium, index % 13 === 4 ? "Lapsed" : "In force"];
  });
  return [
    ["Policy No", "Sex", "DOB", "Commencement date", "Policy term", "Sum assured", "Monthly premium", "Status"],
    ...rows,
  ];
}

export const pensionExtract: ExampleTable = {
  title: "A pensioner extract",
  note: "Synthetic members, as at 31 December 2025.",
  grid: pensioners(120),
};

export const termExtract: ExampleTable = {
  title: "A term assurance extract",
  note: "Synthetic policies, as at 31 December 2025.",
  grid: termPolicies(300),
};

export const termMapping: ExampleTable = {
  title: "The term assurance extract's mapping",
  note: "What each column and code means.",
  grid: [
    ["column", "field", "times", "code", "value"],
    ["Policy No", "id", "", "", ""],
    ["Sex", "table", "", "", ""],
    ["DOB", "birth_date", "", "", ""],
    ["Commencement date", "start_date", "", "", ""],
    ["Policy term", "term", "", "", ""],
    ["Sum assured", "amount", "", "", ""],
    ["Monthly premium", "premium", 12, "", ""],
    ["Status", "status", "", "In force", "in force"],
    ["Status", "status", "", "Lapsed", "lapsed"],
    ["", "premium_frequency", "", "", 12],
    ["", "timing", "", "", "continuous"],
  ],
};

export const pensionMapping: ExampleTable = {
  title: "The pensioner extract's mapping",
  note: "What each column and code means.",
  grid: [
    ["column", "field", "times", "code", "value"],
    ["Member No", "id", "", "", ""],
    ["Sex", "table", "", "", ""],
    ["Date of birth", "birth_date", "", "", ""],
    ["Date of retirement", "retirement_date", "", "", ""],
    ["Monthly pension", "amount", 12, "", ""],
    ["Pension increase", "escalation", "", "", ""],
    ["Spouse %", "reversion", 0.01, "", ""],
    ["Spouse DOB", "spouse_birth_date", "", "", ""],
    ["Status", "status", "", "In payment", "in force"],
    ["Status", "status", "", "Deceased", "dead"],
    ["Region", "label", "", "", ""],
    ["", "frequency", "", "", 12],
    ["", "timing", "", "", "advance"],
    ["", "spouse_table", "", "", "opposite"],
  ],
};

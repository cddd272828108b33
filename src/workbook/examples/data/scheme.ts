import { seededRandom } from "../../../core/numerics/random";
import { typicalForce } from "./bases";
import { yearsAgo } from "./extracts";
import type { ExampleTable } from "./table";

const YEARS_KEPT = 5;

/** Pensioners followed month by month. The larger a pension, the lighter its mortality. */
function members(count: number): ExampleTable["grid"] {
  const random = seededRandom(2021);
  const rows = Array.from({ length: count }, (_, index) => {
    const [isMan, retiredAt, wealth] = [random() < 0.6, 60 + 5 * random(), random() ** 2];
    const since = index % 8 === 3 ? YEARS_KEPT * random() : YEARS_KEPT + 26 * random() ** 1.3;
    let ago = Math.min(since, YEARS_KEPT);
    const dies = (): boolean =>
      random() < ((1.05 - 0.4 * wealth) * typicalForce(Math.floor(retiredAt + since - ago), isMan ? 0 : 3)) / 12;
    do ago -= 1 / 12;
    while (ago > 0 && !dies());
    const life = [`S${2001 + index}`, isMan ? "M" : "F", yearsAgo(retiredAt + since), yearsAgo(since)];
    return [...life, 10 * Math.round(180 + 1700 * wealth), ...(ago > 0 ? [yearsAgo(ago), "Death"] : ["", ""])];
  });
  return [["Member No", "Sex", "Date of birth", "Pension start", "Pension", "Exit date", "Exit reason"], ...rows];
}

export const schemeExtract: ExampleTable = {
  title: "Pensioners with five years of exits",
  note: "Synthetic members, as at 31 December 2025.",
  grid: members(300),
};

export const schemeMapping: ExampleTable = {
  title: "The mapping of those pensioners",
  note: "What each column and code means.",
  grid: [
    ["column", "field", "code", "value"],
    ["Member No", "id", "", ""],
    ["Sex", "table", "", ""],
    ["Date of birth", "birth_date", "", ""],
    ["Pension start", "start_date", "", ""],
    ["Pension", "amount", "", ""],
    ["Exit date", "exit_date", "", ""],
    ["Exit reason", "status", "Death", "dead"],
    ["Exit reason", "status", "(blank)", "in force"],
    ["", "frequency", "", 12],
    ["", "timing", "", "advance"],
  ],
};

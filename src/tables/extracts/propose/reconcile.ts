import { showCell } from "../../cells/cell";
import { AMOUNT_FIELDS, type ExtractField, FIELDS, SHARED_FIELDS } from "../fields";
import { isOff, planCoded, standingCoded } from "./codes";
import { conceptShown } from "./evidence";
import { headingWords, isAtOutset, scaleHeaded } from "./heading-words";
import { ask, doubted, IGNORE, LABEL, type Placing, sure } from "./meaning";
import { type Business, placeColumn } from "./place";
import type { ColumnProfile } from "./profile";

/** What each column means beside the others: two may say the same thing, or one may cast doubt on another. */
export function placeColumns(profiles: readonly ColumnProfile[], business: Business): Placing[] {
  const placings = profiles.map((profile) => placeColumn(profile, business));
  const giving = (...fields: ExtractField[]): number[] =>
    placings.flatMap(({ meaning }, at) => (meaning && fields.includes(meaning.field) ? at : []));
  const isGiven = (...fields: ExtractField[]): boolean => giving(...fields).some((at) => profiles[at].filled > 0);
  const about = (...names: string[]): number[] =>
    profiles.flatMap((profile, at) => (names.includes(conceptShown(profile)?.name ?? "") ? at : []));
  const makeLabel = (at: number): void => void (placings[at] = sure(LABEL, ...placings[at].options));
  const doubt = (at: number, question: string): void => void (placings[at] = doubted(placings[at], question));
  const isComplete = (...fields: ExtractField[]): boolean => giving(...fields).some((at) => profiles[at].blanks === 0);

  // The more exact of two ways to the same figure is the one that is read.
  const mayLeave = (at: number): boolean => / (death|exit|lapse|claim) /.test(headingWords(profiles[at].heading));
  if (isComplete("birth_date"))
    about("age", "entry age")
      .filter((at) => !mayLeave(at))
      .forEach(makeLabel);
  else if (isComplete("age") && isGiven("start_date", "elapsed")) about("entry age").forEach(makeLabel);
  if (isGiven("birth_date", "age") && !isGiven("start_date", "elapsed") && about("duration").length === 0) {
    for (const at of about("entry age"))
      placings[at] = ask("With no start date, each policy is valued as new. Leave this out?");
  }
  if (isGiven("spouse_birth_date") && isGiven("spouse_age_gap")) about("spouse gap").forEach(makeLabel);
  if (isComplete("start_date")) about("duration", "start year").forEach(makeLabel);
  if (isGiven("end_date")) about("remaining term", "end age").forEach(makeLabel);
  if (isComplete("end_date", "remaining_term") && !isGiven("start_date", "elapsed")) about("term").forEach(makeLabel);
  if (isGiven("reversion"))
    about("spouse amount")
      .filter((at) => placings[at].meaning?.field !== "reversion")
      .forEach(makeLabel);
  if (isGiven("premium_frequency") && business === "cover" && about("premium frequency").length > 0)
    about("frequency").forEach((at) => doubt(at, "Another column gives how often premiums are paid. What is this?"));

  const ids = giving("id").sort((one, other) => idRank(profiles[other]) - idRank(profiles[one]));
  for (const at of ids.slice(1)) placings[at] = sure(IGNORE, { field: "id" }, { field: "life_id" });
  const plans = giving("product").sort((one, other) => knownPlans(profiles[other]) - knownPlans(profiles[one]));
  for (const at of plans.slice(1))
    placings[at] = ask(
      "Another column gives the product. Do these codes change the value?",
      { field: "shape" },
      { field: "product" },
    );

  // A member who retired early has a start in the past and a normal retirement date still to come.
  const standings = giving("status").flatMap((at) => profiles[at].values.map(standingCoded));
  const retirements = giving("retirement_date", "retirement_age");
  if (isGiven("start_date") && business !== "cover" && !standings.includes("in payment")) {
    retirements.forEach((at) => doubt(at, "Is a pension deferred until then, even where its start date is past?"));
  }
  if (business !== "cover" && retirements.length === 0 && standings.includes("deferred")) {
    for (const at of giving("start_date"))
      placings[at] = ask(
        "Is it when the pension starts, for deferred members too?",
        { field: "retirement_date" },
        { field: "start_date" },
      );
  }
  if (business === "cover")
    retirements.forEach(
      (at) =>
        (placings[at] = ask("Does the cover end then?", {
          field: placings[at].meaning!.field === "retirement_age" ? "end_age" : "end_date",
        })),
    );
  // A member who has left the employer keeps a pension.
  for (const at of business === "cover" ? [] : giving("exit_date")) {
    const { heading, filled } = profiles[at];
    const isFinal = / (death|dead|deceased|transfer|claim|lapsed?) /.test(headingWords(heading));
    const mayBeService = /leav|left|term/i.test(heading) || retirements.length > 0 || standings.includes("deferred");
    if (filled > 0 && !isFinal && mayBeService)
      placings[at] = ask("Does the benefit end then? A date of leaving service is only a label.", LABEL, {
        field: "exit_date",
      });
  }
  const actual = giving("retirement_date").filter((at) => !headingWords(profiles[at].heading).includes(" normal "));
  if (giving("retirement_date").length === 2 && actual.length === 1 && standings.includes("in payment"))
    placings[actual[0]] = sure({ field: "start_date" });

  // A total beside its parts would be counted twice, and a part left out would not be counted at all.
  const amounts = [
    ...new Set([...about("further amount").filter((at) => !placings[at].meaning), ...giving(...AMOUNT_FIELDS)]),
  ];
  const rivals = [...amounts, ...about("amount").filter((at) => !placings[at].meaning && profiles[at].concept?.exact)];
  if (rivals.length > 1) {
    for (const at of rivals) {
      if (profiles[at].filled === 0) placings[at] = sure(IGNORE, ...placings[at].options);
      else if (rivals.filter((other) => profiles[other].filled > 0).length > 1)
        doubt(at, "Several columns hold amounts. Is this one a part of the benefit? Leave out a total.");
    }
  }
  const varies = [
    ...giving("shape").flatMap((at) => profiles[at].values.filter((code) => !isOff(code))),
    ...giving("product").flatMap((at) => profiles[at].words.filter((code) => planCoded(code)?.varies)),
  ];
  if (varies.length > 0 && (isGiven("start_date", "elapsed") || about("duration").length > 0)) {
    for (const at of giving("amount")) {
      const words = headingWords(profiles[at].heading);
      if (words.includes(" current "))
        placings[at] = sure({ ...placings[at].meaning, field: "current_amount" }, placings[at].meaning!);
      else if (!isAtOutset(profiles[at].heading))
        doubt(at, "Some cover is not level. Is this the sum at the outset, or today's?");
    }
  }
  if (giving("escalation").some((at) => !profiles[at].values.every(isOff))) {
    for (const at of giving(...AMOUNT_FIELDS).filter((one) => isAtOutset(profiles[one].heading)))
      doubt(at, "Past increases are not added to it. Is it the amount as it stands today?");
  }

  for (const field of new Set(placings.flatMap(({ meaning }) => meaning?.field ?? []))) {
    const same = giving(...(field === "premium" ? (["premium", "premium_instalment"] as const) : [field]));
    const isRiseType = (at: number): boolean =>
      ["escalation", "revaluation"].includes(field) &&
      profiles[at].numbers.length === 0 &&
      !profiles[at].hasPercentText;
    const isRival =
      field === "table"
        ? (at: number) => about("sex").includes(at)
        : (at: number) => !SHARED_FIELDS.includes(field) && !isRiseType(at);
    const twins = same.filter(isRival);
    if (twins.length < 2) continue;
    for (const at of twins)
      doubt(
        at,
        `${showCell(profiles[twins.find((other) => other !== at)!].heading)} seems to give the same. Which is it?`,
      );
  }
  return placings.map((placing, at) => inNotedUnits(placing, profiles[at]));
}

/** A title's unit may be that of every sum of money, or of only some. */
function inNotedUnits(placing: Placing, { notedScale, heading }: ColumnProfile): Placing {
  const money = placing.options.filter(({ field }) => FIELDS[field].kind === "money");
  const isMoney = money.includes(placing.meaning ?? money[0]);
  if (!notedScale || !isMoney || scaleHeaded(headingWords(heading)) !== 1) return placing;
  const scaled = money.map((meaning) => ({ ...meaning, times: (meaning.times ?? 1) * notedScale }));
  const question = `A title or note gives money in units of ${notedScale.toLocaleString("en")}. Is this column in those?`;
  return ask([placing.question, question].filter(Boolean).join(" "), ...scaled, ...placing.options);
}

function idRank({ heading, blanks }: ColumnProfile): number {
  const words = headingWords(heading);
  return (words.includes(" policy ") ? 4 : / member |^ id $/.test(words) ? 2 : 0) + (blanks === 0 ? 1 : 0);
}

function knownPlans({ values }: ColumnProfile): number {
  return values.filter(planCoded).length / values.length;
}

// Which streams of money a policy has, and what each pays in a row.
import { entry, FORMATS, formula, NEAR, NEVER, product } from "../cells";
import type { Benefit } from "./benefit";
import { every, type Live } from "./clock";
import { above } from "./columns";
import type { ProjectedLife } from "./lives";
import {
  addStream,
  flowing,
  inAdvance,
  inArrears,
  onDeath,
  type Owed,
  owedFlowing,
  owedOnDate,
  type Parts,
  type ProjectedStream,
} from "./stream";

const { money: MONEY, rate: RATE, time: TIME, whole: WHOLE } = FORMATS;

/** Every stream of a policy. `guaranteeEnd` and `spouse` are given where it has them. */
export function addCashFlows(
  parts: Parts,
  benefit: Benefit,
  guaranteeEnd?: Live,
  spouse?: ProjectedLife,
): ProjectedStream[] {
  const benefits =
    parts.terms.policy.product === "annuity" ? annuities(parts, benefit, guaranteeEnd, spouse) : claims(parts, benefit);
  return [...benefits, ...premiums(parts), ...expenses(parts)];
}

/** The yearly ratio of money that rises by `growth` while it runs down by interest and with `lives`. */
function ratio({ discounting }: Parts, lives: readonly ProjectedLife[], growth?: string): string {
  const decay = `EXP(-${[discounting.force, ...lives.map(({ exit }) => exit)].join("-")})`;
  return product(growth, decay, ...lives.map(({ stays }) => `IF(${stays}>0,1,0)`));
}

function benefitRatios(parts: Parts, { growth, isIncreasing }: Benefit, ...lives: ProjectedLife[][]): string[] {
  return lives.flatMap((each) => new Array(isIncreasing ? 2 : 1).fill(ratio(parts, each, growth)));
}

function annuities(parts: Parts, benefit: Benefit, guaranteeEnd?: Live, spouse?: ProjectedLife): ProjectedStream[] {
  const { columns, clock, terms, life, discounting } = parts;
  const { date, covered, amount } = benefit;
  const { frequency, reversion } = terms.cells;
  const { timing } = terms.policy;
  const isDue = timing === "advance" ? `${date}-${clock.from}>1/${frequency}-${NEAR}` : `${clock.to}>${date}-${NEAR}`;
  const payment =
    timing === "continuous"
      ? `${covered}*${amount}`
      : columns.add(
          `Instalment at its ${timing === "advance" ? "start" : "end"}`,
          MONEY,
          `IF(${isDue},${covered}*${amount}/${frequency},0)`,
        );
  const moment = timing === "arrears" ? discounting.at("the benefit date", date) : undefined;
  const own =
    timing === "continuous"
      ? flowing(parts, payment)
      : moment
        ? inArrears(parts, payment, moment)
        : inAdvance(parts, payment);
  const streams = [addStream(parts, "the annuity", "benefits", own, benefitRatios(parts, benefit, [life]))];
  const addOwed = (label: string, paid: string, owed: Owed, ratios?: string[]): void => {
    const worth = timing === "continuous" ? owedFlowing(parts, paid, owed) : owedOnDate(parts, paid, owed, moment);
    streams.push(addStream(parts, label, "benefits", worth, ratios));
  };
  const guarantee = guaranteeEnd && guaranteed(parts, guaranteeEnd);
  if (guarantee) addOwed("the guarantee", payment, guarantee);
  if (spouse) {
    const ratios = benefitRatios(parts, benefit, [spouse], [spouse, life]);
    addOwed("the spouse’s pension", `${payment}*${reversion}`, widowed(parts, spouse, guarantee), ratios);
  }
  return streams;
}

/** A guarantee is owed for a death since payment started, until it ends. */
function guaranteed({ columns, clock, terms, life }: Parts, end: Live): Owed {
  clock.cutAt(end);
  clock.settling.push(end);
  const gate = columns.add(
    "Within the guarantee",
    WHOLE,
    `IF(AND(${clock.isFrom(terms.start)},${clock.isBefore(end.formula)}),1,0)`,
  );
  const running = (heading: string, deaths: string): string =>
    columns.add(heading, RATE, (self) => `${gate}*(${above(`${self}+${gate}*${deaths}`)})`, 0);
  return {
    gate,
    chance: running("Died within it so far", life.deaths()),
    extra: (shift) => running(`Extra deaths within it (${shift})`, life.extraDeaths(shift)),
  };
}

/** A spouse's pension is owed for any death, but waits for a guarantee that the death set off. */
function widowed({ columns, life }: Parts, spouse: ProjectedLife, guarantee?: Owed): Owed {
  const running = (heading: string, deaths: string, less?: string): string => {
    const all = columns.add(heading, RATE, (self) => above(`${self}+${deaths}`), 0);
    return less ? `(${all}-${less})` : all;
  };
  return {
    spouse,
    gate: guarantee && `(1-${guarantee.gate})`,
    chance: running("Died so far", life.deaths(), guarantee?.chance),
    extra: (shift) => running(`Extra deaths so far (${shift})`, life.extraDeaths(shift), guarantee?.extra(shift)),
  };
}

function claims(parts: Parts, benefit: Benefit): ProjectedStream[] {
  const { columns, clock, terms, life, discounting } = parts;
  const { cells, policy, end } = terms;
  const { covered, amount, date } = benefit;
  const expense = cells.claim_expense && `${cells.claim_expense}*${cells.count}`;
  const streams: ProjectedStream[] = [];
  if (policy.product !== "pure endowment") {
    const moment = policy.timing === "arrears" ? discounting.at("the benefit date", date) : undefined;
    const claim = (sum: string): ReturnType<typeof onDeath> => onDeath(parts, `${covered}*${sum}`, moment);
    streams.push(addStream(parts, "death claims", "benefits", claim(amount), benefitRatios(parts, benefit, [life])));
    if (expense)
      streams.push(addStream(parts, "expenses on death", "expenses", claim(expense), [ratio(parts, [life])]));
  }
  if (policy.product !== "assurance") {
    const { at, horizon } = clock.window;
    const conditions = [
      `ABS(${clock.from}-${end})<${NEAR}`,
      at && clock.isFrom(at.formula),
      horizon && `${end}<${horizon.formula}+${NEAR}`,
    ];
    const matures = columns.add("Matures at its start", WHOLE, `IF(AND(${conditions.filter(Boolean).join(",")}),1,0)`);
    const sum = cells.maturity_amount ? `${cells.maturity_amount}*${cells.count}` : amount;
    streams.push(addStream(parts, "the maturity", "benefits", inAdvance(parts, `${matures}*${sum}`)));
    if (expense)
      streams.push(addStream(parts, "expenses at maturity", "expenses", inAdvance(parts, `${matures}*${expense}`)));
    parts.checks.push([`ISNUMBER(${cells.term})`, "An endowment needs a term"]);
  }
  return streams;
}

/** A yearly sum that is paid in advance from when the policy began until `end`. Gives what falls due as the row starts. */
function instalment(
  { columns, clock, terms }: Parts,
  name: string,
  yearly: string,
  frequency: Live,
  end: Live,
): string {
  const { elapsed, count } = terms.cells;
  const perYear = frequency.formula;
  const next = `(INT((${elapsed}+${clock.from}+${NEAR})*${perYear})+1)/${perYear}-${elapsed}`;
  const date = columns.add(
    `Next ${name.toLowerCase()} date`,
    TIME,
    `IF(${clock.isBefore(end.formula)},${next},${NEVER})`,
  );
  clock.cut(date, every(-terms.policy.elapsed, frequency.now, end.now));
  const isDue = clock.counts(clock.isBefore(end.formula), `${date}-${clock.from}>1/${perYear}-${NEAR}`);
  return columns.add(`${name} at its start`, MONEY, `IF(${isDue},${yearly}*${count}/${perYear},0)`);
}

function premiums(parts: Parts): ProjectedStream[] {
  const { clock, terms, life, notes } = parts;
  const { cells, policy } = terms;
  if (!cells.premium) return [];
  const years = cells.premium_term!;
  const ending = `IF(${years}="life",${terms.end},MIN(${terms.end},${years}-${cells.elapsed}))`;
  const end = {
    formula: entry(notes, `Premiums end (${NEVER}: never)`, formula(ending), TIME),
    now: Math.min(policy.premiumTerm, policy.deferral + policy.term) - policy.elapsed,
  };
  clock.settling.push({
    formula: `IF(${end.formula}<${NEVER},${end.formula},0)`,
    now: end.now < Infinity ? end.now : 0,
  });
  const frequency = { formula: cells.premium_frequency!, now: policy.premiumFrequency };
  const due = instalment(parts, "Premium", product(cells.premium, clock.term("premium_shape")), frequency, end);
  const ratios = [ratio(parts, [life])];
  const share = clock.term("premium_expense");
  return [
    addStream(parts, "premiums", "premiums", inAdvance(parts, due), ratios),
    ...(share
      ? [addStream(parts, "expenses on premiums", "expenses", inAdvance(parts, `${due}*${share}`), ratios)]
      : []),
  ];
}

function expenses(parts: Parts): ProjectedStream[] {
  const { clock, terms, life } = parts;
  const { cells, policy } = terms;
  const streams: ProjectedStream[] = [];
  if (cells.expense) {
    const growth = cells.expense_escalation && `(1+${cells.expense_escalation})`;
    const yearly = product(
      cells.expense,
      growth && `${growth}^(${clock.policyYear()}-1-INT(${cells.elapsed}+${NEAR}))`,
    );
    const frequency = { formula: cells.expense_frequency!, now: policy.expenseFrequency ?? 1 };
    const end = { formula: terms.end, now: policy.deferral + policy.term - policy.elapsed };
    const due = instalment(parts, "Expense", yearly, frequency, end);
    streams.push(
      addStream(parts, "yearly expenses", "expenses", inAdvance(parts, due), [ratio(parts, [life], growth)]),
    );
  }
  if (cells.initial_expense) {
    const isDue = clock.counts(`${cells.elapsed}+${clock.from}<${NEAR}`, clock.isBefore(terms.end));
    const due = `IF(${isDue},${cells.initial_expense}*${cells.count},0)`;
    streams.push(addStream(parts, "the initial expense", "expenses", inAdvance(parts, due)));
  }
  return streams;
}

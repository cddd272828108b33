// The amount of a policy's benefit in each row: today's amount, its rises, and its shape.
import { TIME_TOLERANCE } from "../../../core/numerics/steps";
import type { IndexLink } from "../../../core/policy/policy";
import { entry, FORMATS, NEAR, product } from "../cells";
import { every } from "./clock";
import { above } from "./columns";
import { CHANGED, type Context } from "./context";

const { money: MONEY, rate: RATE, time: TIME, whole: WHOLE } = FORMATS;

export interface Benefit {
  /** The end of the period of benefit that the row is in; before the first, its start. */
  readonly date: string;
  /** 1 in a row of payment or cover that counts. */
  readonly covered: string;
  /** A year's annuity or the sum assured, for all the lives. */
  readonly amount: string;
  /** The factor by which that rises each year once all has settled; absent if it is level. */
  readonly growth?: string;
  /** Whether it also goes on rising by the same sum each year. */
  readonly isIncreasing: boolean;
}

/** A year's rise: in the row, and once all has settled. */
interface Rise {
  readonly now: string;
  readonly last: string;
}

export function addBenefit(context: Context): Benefit {
  const { columns, clock, terms } = context;
  const { cells, policy, start, end } = terms;
  const { from } = clock;
  const { frequency, deferral, elapsed } = cells;
  const startNow = policy.deferral - policy.elapsed;
  const date = columns.add(
    "Next benefit date",
    TIME,
    `${start}+MAX(0,INT((${from}-${start}+${NEAR})*${frequency})+1)/${frequency}`,
  );
  clock.cut(date, every(startNow, policy.frequency));
  clock.cutAt({ formula: end, now: startNow + policy.term });
  clock.settling.push({ formula: start, now: startNow });
  const covered = columns.add(
    policy.product === "annuity" ? "In payment" : "On cover",
    WHOLE,
    `IF(${clock.counts(clock.isFrom(start), clock.isBefore(end))},1,0)`,
  );

  const isDeferred = Math.floor(policy.deferral + TIME_TOLERANCE) > Math.floor(policy.elapsed + TIME_TOLERANCE);
  // A pension in payment has no use for its index of revaluation, so the basis need not hold that.
  const skipsRevaluation = policy.revaluationIndex && !isDeferred;
  if (skipsRevaluation) context.checks.push([`INT(${deferral}+${NEAR})<=INT(${elapsed}+${NEAR})`, CHANGED]);
  const revaluation = skipsRevaluation ? undefined : riseOf(context, "revaluation", policy.revaluationIndex);
  const escalation = riseOf(context, "escalation", policy.escalationIndex);
  const rises: string[] = [];
  if (revaluation) {
    const year = clock.policyYear();
    const isDue = `AND(${year}>${above(year)},${year}-1<${deferral}+${NEAR})`;
    rises.push(columns.add("Rise in deferral", RATE, `IF(${isDue},${revaluation.now},0)`, 0));
  }
  if (escalation) {
    const year = columns.add("Year of benefit", WHOLE, `MAX(0,INT(${from}-${start}+${NEAR})+1)`);
    rises.push(columns.add("Rise once started", RATE, `IF(${year}>MAX(1,${above(year)}),${escalation.now},0)`, 0));
  }
  const today = product(cells.retention ? `MIN(${cells.amount},${cells.retention})` : cells.amount, cells.count);
  const shape = shapeOf(context, date);
  const risen = (self: string): string =>
    rises.length > 0 ? product(above(self), ...rises.map((rise) => `(1+${rise})`)) : today;
  const heading = policy.product === "annuity" ? "Yearly annuity" : "Sum assured";
  const level = columns.add(shape ? "Amount before its shape" : heading, MONEY, risen, today);
  const amount = shape ? columns.add(heading, MONEY, `${level}*${columns.add("Shape", RATE, shape)}`) : level;
  return {
    date,
    covered,
    amount,
    growth: escalation && `(1+${escalation.last})`,
    isIncreasing: policy.shape === "increasing",
  };
}

/** An index gives I(t) / I(t − 1) − 1 on an anniversary t. Before today it is taken to have run at its first rate. */
function riseOf(context: Context, column: "escalation" | "revaluation", link: IndexLink | undefined): Rise | undefined {
  const { columns, clock, terms, basis, notes, checks } = context;
  const rate = terms.cells[column];
  if (!link) return rate ? { now: rate, last: rate } : undefined;
  const index = basis.interest.index(link.index);
  // The add-in asks for an index only where there is an amount to raise.
  if (!index) return void checks.push([`${terms.cells.amount}=0`, CHANGED]);
  const lastTerm = index.terms[index.terms.length - 1];
  clock.settling.push({ formula: String(lastTerm + 1), now: lastTerm + 1 });
  const when = column === "escalation" ? "once started" : "in deferral";
  const [least, most] = [link.min, link.max].map((limit, side) =>
    limit === undefined ? undefined : entry(notes, `${side === 0 ? "Least" : "Most"} rise ${when}`, limit),
  );
  const limited = (rise: string): string => {
    const capped = most ? `MIN(${most},${rise})` : rise;
    return least ? `MAX(${least},${capped})` : capped;
  };
  const { from } = clock;
  const before = `IF(${from}<1,${index.force("0")}*(${from}-1),${index.integral(`(${from}-1)`)})`;
  const rise = columns.add(`${link.index} over the past year`, RATE, `EXP(${index.integral(from)}-${before})-1`);
  return { now: limited(rise), last: limited(`EXP(${index.force(from)})-1`) };
}

/** The factor that the policy's shape puts on its amount in the row; undefined where it is level. */
function shapeOf({ clock, terms, notes, checks }: Context, date: string): string | undefined {
  const { cells, lists, policy, start, end } = terms;
  const { shape, product: kind, timing } = policy;
  const { frequency, term, elapsed } = cells;
  if (!shape) return undefined;
  if (cells.shape) return cells.shape;
  if (policy.term === 0) return void checks.push([`${term}=0`, CHANGED]);
  // A maturity takes the factor of the last period.
  const time = kind.endsWith("endowment") ? `MIN(${clock.from},${end}-3*${NEAR})` : clock.from;
  if (lists.shape) {
    const policyYear = clock.policyYear();
    clock.settlesAfter(lists.shape.years);
    // An instalment takes the factor at the start of its period.
    const when = kind === "annuity" && timing === "arrears" ? `${date}-1/${frequency}` : time;
    return lists.shape.inYear(when === clock.from ? policyYear : `MAX(1,INT(${elapsed}+${when}+${NEAR})+1)`);
  }
  const since = `MAX(0,${time}-${start})+${NEAR}`;
  if (shape === "increasing") return `INT(${since})+1`;
  const yearsLeft = `MAX(0,${term}-INT((${since})*${frequency})/${frequency})`;
  if (typeof shape === "string" || !("loan" in shape) || shape.loan === 0) return `${yearsLeft}/${term}`;
  const loan = entry(notes, "Yearly interest on the loan", shape.loan);
  return `(1-(1+${loan})^(-${yearsLeft}))/(1-(1+${loan})^(-${term}))`;
}

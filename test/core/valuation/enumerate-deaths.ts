// The variance from its definition, sharing nothing with the engine: what the policy pays is written down for every
// time of death or lapse and every time of the spouse's death. All ages and times are whole numbers of quarters.
import { gaussLegendre } from "../../../src/core/numerics/quadrature";
import { termsOf } from "./contract-terms";

const QUARTERS = 4 * 110;
const { nodes, weights } = gaussLegendre(7);

const lookUp = (starts, point) => starts.findLastIndex((start) => start <= point);
const forceOf = ({ ages, forces }, age, time) =>
  forces[Math.min(forces.length / ages.length - 1, Math.floor(time)) * ages.length + lookUp(ages, age + time)];

/** For each quarter, the ways to leave within it after `from`: [time, probability, whether by death]. */
function exitsOf(table, age, terms = { loaded: (force) => force, lapse: () => 0 }) {
  const exits = [];
  for (let quarter = 0, alive = 1; quarter < QUARTERS; quarter++) {
    const [start, before] = [quarter / 4, alive];
    const [force, lapse] = [terms.loaded(forceOf(table, age, start), start), terms.lapse(start)];
    exits.push((from = start) => {
      if (force === Infinity) return from <= start + 1e-13 ? [[start + 1e-13, before, true]] : [];
      const length = start + 0.25 - from;
      return nodes.flatMap((node, index) => {
        const time = from + node * length;
        const chance = before * Math.exp(-(force + lapse) * (time - start)) * weights[index] * length;
        return [
          [time, chance * force, true],
          [time, chance * lapse, false],
        ];
      });
    });
    if (force === Infinity) break;
    alive *= Math.exp(-(force + lapse) / 4);
  }
  return exits;
}

/** What one policy pays: if its life leaves at a time, and to a spouse from then on. */
function paymentsOf(policy, { tables, curve }) {
  const { product, timing, frequency } = policy;
  const interestAt = (time) => curve.forces[lookUp(curve.terms, time)];
  const discounts = [1];
  for (let at = 0; at < QUARTERS + 4; at++) discounts.push(discounts[at] * Math.exp(-interestAt(at / 4) / 4));
  const discount = (time) => discounts[Math.floor(4 * time)] * Math.exp(-interestAt(time) * (time % 0.25));
  const start = policy.deferral - policy.elapsed;
  const end = start + policy.term;
  const terms = termsOf(policy, { tables, curve });
  const { level } = terms;
  const onDate = (time, from, perYear) => time >= from && Number.isInteger((time - from) * perYear);

  /** Today's value of the lumps at each quarter and the flow within it, up to any time. */
  function accumulated(lumpAt, rateAt = () => 0) {
    const flow = (from, length) => {
      const force = interestAt(from);
      return rateAt(from) * discount(from) * (force === 0 ? length : -Math.expm1(-force * length) / force);
    };
    const sums = [lumpAt(0)];
    for (let at = 1; at <= QUARTERS; at++) {
      sums.push(sums[at - 1] + flow((at - 1) / 4, 0.25) + lumpAt(at / 4) * discounts[at]);
    }
    return (time) => sums[Math.floor(4 * time)] + flow(time - (time % 0.25), time % 0.25);
  }
  const annuityBetween = (from, until) =>
    accumulated(
      (time) => {
        const period = timing === "advance" ? time : time - 1 / frequency;
        const isDue = product === "annuity" && timing !== "continuous" && onDate(time, start, frequency);
        const isWithin =
          timing === "advance" ? time >= from && time < until : time > Math.max(0, from) && time <= until;
        return isDue && isWithin ? level(period) / frequency : 0;
      },
      (time) => (product === "annuity" && timing === "continuous" && time >= from && time < until ? level(time) : 0),
    );
  const guaranteeEnd = Math.min(end, start + policy.guarantee);
  const annuity = annuityBetween(start, end);
  const guaranteed = annuityBetween(start, guaranteeEnd);
  const afterGuarantee = annuityBetween(guaranteeEnd, end);
  const others = accumulated((time) => {
    const premiumsEnd = Math.min(end, policy.premiumTerm - policy.elapsed);
    const paysPremium = time < premiumsEnd && onDate(time, -policy.elapsed, policy.premiumFrequency);
    return (
      (product.endsWith("endowment") && time === end ? terms.maturity() : 0) +
      (time === 0 ? terms.initialExpense : 0) +
      (time < end && onDate(time, -policy.elapsed, policy.expenseFrequency ?? 1) ? terms.expense(time) : 0) -
      (paysPremium ? terms.premium(time) : 0)
    );
  });
  const claim = (time) => {
    if ((product !== "assurance" && product !== "endowment") || time < start || time > end) return 0;
    return (
      (level(time) + terms.claimExpense) *
      discount(timing === "arrears" ? start + Math.ceil((time - start) * frequency) / frequency : time)
    );
  };

  return {
    start,
    own: (time, dies) =>
      annuity(time) +
      others(time) +
      (dies ? claim(time) + (time > start ? guaranteed(QUARTERS / 4) - guaranteed(time) : 0) : 0),
    spouse: (time, diedInPayment) => policy.reversion * (diedInPayment ? afterGuarantee : annuity)(time),
  };
}

/** The variance for rows that are all on one life, with one spouse. */
export function enumeratedVariance(rows, basis) {
  const [policy] = rows;
  const { tables } = basis;
  const payments = rows.map((row) => paymentsOf(row, basis));
  const total = (each) => payments.reduce((sum, row) => sum + each(row), 0);
  const spouseExits = exitsOf(tables[policy.spouseTable], policy.spouseAge);
  const addPowers = (sums, exits, paid) =>
    exits.reduce((all, [time, chance]) => all.map((sum, power) => sum + chance * paid(time) ** power), sums);
  /** The first two moments of what a spouse gets from `time` on. */
  const pensionFrom = (died) => {
    const paid = (time) => total(({ spouse, start }) => spouse(time, died > start));
    const later = [];
    for (let at = spouseExits.length - 1; at >= 0; at--)
      later[at] = addPowers(later[at + 1] ?? [0, 0, 0], spouseExits[at](), paid);
    return (time) => {
      const at = Math.floor(4 * time);
      const [chance, first, second] = addPowers(later[at + 1] ?? [0, 0, 0], spouseExits[at]?.(time) ?? [], paid);
      return [first - paid(time) * chance, second - 2 * paid(time) * first + paid(time) ** 2 * chance];
    };
  };
  const pensions = [];
  const hasSpouse = rows.some(({ reversion }) => reversion > 0);
  const pensionAfter = (died) => (pensions[total(({ start }) => Number(died > start))] ??= pensionFrom(died))(died);

  let [mean, square] = [0, 0];
  for (const exits of exitsOf(tables[policy.table], policy.age, termsOf(policy, basis))) {
    for (const [time, chance, dies] of exits()) {
      if (chance === 0) continue;
      const own = total((row) => row.own(time, dies));
      const [first, second] = dies && hasSpouse ? pensionAfter(time) : [0, 0];
      mean += chance * (own + first);
      square += chance * (own * own + 2 * own * first + second);
    }
  }
  return policy.count * (square - mean * mean);
}

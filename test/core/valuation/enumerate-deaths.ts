// The variance from its definition, sharing nothing with the engine: what the policy pays is written down for every
// time of death or lapse and every time of the spouse's death. All ages and times are whole numbers of quarters.
import { gaussLegendre } from "../../../src/core/numerics/quadrature";

const QUARTERS = 4 * 110;
const { nodes, weights } = gaussLegendre(7);

const lookUp = (starts, point) => starts.findLastIndex((start) => start <= point);
const forceOf = ({ ages, forces }, age, time) =>
  forces[Math.min(forces.length / ages.length - 1, Math.floor(time)) * ages.length + lookUp(ages, age + time)];

/** For each quarter, the ways to leave within it after `from`: [time, probability, whether by death]. */
function exitsOf(table, age, lapse) {
  const exits = [];
  for (let quarter = 0, alive = 1; quarter < QUARTERS; quarter++) {
    const [start, force, before] = [quarter / 4, forceOf(table, age, quarter / 4), alive];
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

export function enumeratedVariance(policy, { tables, curve }) {
  const { product, timing, frequency } = policy;
  const interestAt = (time) => curve.forces[lookUp(curve.terms, time)];
  const discounts = [1];
  for (let at = 0; at < QUARTERS + 4; at++) discounts.push(discounts[at] * Math.exp(-interestAt(at / 4) / 4));
  const discount = (time) => discounts[Math.floor(4 * time)] * Math.exp(-interestAt(time) * (time % 0.25));
  const start = policy.deferral - policy.elapsed;
  const end = start + policy.term;
  const level = (time) =>
    policy.amount *
    (1 + policy.revaluation) ** Math.max(0, Math.floor(policy.deferral) - Math.floor(policy.elapsed)) *
    (1 + policy.escalation) ** (Math.floor(time - start) - Math.max(0, Math.floor(-start)));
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
      (product.endsWith("endowment") && time === end ? level(time) : 0) +
      (time < end && onDate(time, -policy.elapsed, 1) ? policy.expense : 0) -
      (paysPremium ? policy.premium / policy.premiumFrequency : 0)
    );
  });
  const claim = (time) => {
    if ((product !== "assurance" && product !== "endowment") || time < start || time > end) return 0;
    return (
      level(time) * discount(timing === "arrears" ? start + Math.ceil((time - start) * frequency) / frequency : time)
    );
  };

  const spouseExits = exitsOf(tables[policy.spouseTable], policy.spouseAge, 0);
  const addPowers = (sums, exits, paid) =>
    exits.reduce((all, [time, chance]) => all.map((sum, power) => sum + chance * paid(time) ** power), sums);
  /** The first two moments of what a spouse gets from `time` on. */
  const pensionFrom = (stream) => {
    const paid = (time) => policy.reversion * stream(time);
    const later = [];
    for (let at = spouseExits.length - 1; at >= 0; at--)
      later[at] = addPowers(later[at + 1] ?? [0, 0, 0], spouseExits[at](), paid);
    return (time) => {
      const at = Math.floor(4 * time);
      const [chance, first, second] = addPowers(later[at + 1] ?? [0, 0, 0], spouseExits[at]?.(time) ?? [], paid);
      return [first - paid(time) * chance, second - 2 * paid(time) * first + paid(time) ** 2 * chance];
    };
  };
  const [inDeferment, inPayment] = policy.reversion > 0 ? [annuity, afterGuarantee].map(pensionFrom) : [];

  let [mean, square] = [0, 0];
  for (const exits of exitsOf(tables[policy.table], policy.age, -Math.log1p(-policy.lapse))) {
    for (const [time, chance, dies] of exits()) {
      if (chance === 0) continue;
      let own = annuity(time) + others(time);
      if (dies) own += claim(time) + (time > start ? guaranteed(QUARTERS / 4) - guaranteed(time) : 0);
      const [first, second] = (dies && (time > start ? inPayment : inDeferment)?.(time)) || [0, 0];
      mean += chance * (own + first);
      square += chance * (own * own + 2 * own * first + second);
    }
  }
  return policy.count * (square - mean * mean);
}

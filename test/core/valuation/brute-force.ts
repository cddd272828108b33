// A second model of a policy that shares nothing with the engine: it weights each payment by its probability, and
// integrates by Boole's rule on a fine grid. Every age and time in the tests is a whole number of hundredths.
import { termsOf } from "./contract-terms";

const TICKS = 100;
const END = 90;

export function bruteForceValue(policy, { tables, curve }, { at = 0, horizon = Infinity } = {}) {
  const tick = (time) => Math.round(time * TICKS);
  const [first, last] = [tick(at), tick(END)];
  const lookUp = (starts, point) => starts.findLastIndex((start) => tick(start) <= point);
  const forceOf = ({ ages, forces }, age, now) =>
    forces[
      Math.min(forces.length / ages.length - 1, Math.floor(now / TICKS)) * ages.length + lookUp(ages, tick(age) + now)
    ];
  const hasDied = (table, age) => first > 0 && forceOf(table, age, first - 1) === Infinity;
  if (hasDied(tables[policy.table], policy.age)) return 0;

  const terms = termsOf(policy, { tables, curve });
  const began = -tick(policy.elapsed);
  const start = began + tick(policy.deferral);
  const end = start + tick(policy.term);
  const limit = Math.min(end, tick(horizon));
  const guaranteeEnd = start + tick(policy.guarantee);
  const period = TICKS / policy.frequency;
  const level = (now) => terms.level(now / TICKS);
  const claim = (now) => level(now) + terms.claimExpense;
  const interestAt = (now) => curve.forces[lookUp(curve.terms, now)];
  const discounts = [];
  discounts[first] = 1;
  for (let now = first; now < last + TICKS; now++)
    discounts[now + 1] = discounts[now] * Math.exp(-interestAt(now) / TICKS);

  let [inForce, diedDeferred, diedPaid, value] = [1, 0, 0, 0];
  let spouse = hasDied(tables[policy.spouseTable], policy.spouseAge) ? 0 : 1;
  const share = (alive, deferred, paid, widowed, isGuaranteed) =>
    alive + (isGuaranteed ? paid : 0) + policy.reversion * widowed * (deferred + (isGuaranteed ? 0 : paid));

  for (let now = first; now < last; now++) {
    const onDate = (from, gap) => now >= from && (now - from) % gap === 0;
    const pay = (amount) => (value += amount * discounts[now]);
    if (policy.product === "annuity" && onDate(start, period)) {
      const instalment = (from) =>
        (level(from) / policy.frequency) *
        share(
          inForce,
          diedDeferred,
          diedPaid,
          spouse,
          policy.timing === "advance" ? now < guaranteeEnd : now <= guaranteeEnd,
        );
      if (policy.timing === "advance" && now < limit) pay(instalment(now));
      if (policy.timing === "arrears" && now > Math.max(start, first) && now <= limit) pay(instalment(now - period));
    }
    if (policy.product.endsWith("endowment") && now === end && now <= limit) pay(terms.maturity() * inForce);
    if (now === 0) pay(terms.initialExpense);
    if (now < limit && onDate(began, TICKS / (policy.expenseFrequency ?? 1))) pay(terms.expense(now / TICKS) * inForce);
    if (now < Math.min(limit, began + tick(policy.premiumTerm)) && onDate(began, TICKS / policy.premiumFrequency)) {
      pay(-terms.premium(now / TICKS) * inForce);
    }

    const force = terms.loaded(forceOf(tables[policy.table], policy.age, now), now / TICKS);
    const lapse = terms.lapse(now / TICKS);
    const spouseForce = forceOf(tables[policy.spouseTable], policy.spouseAge, now);
    const closes = force === Infinity;
    const alive = (time) => (closes ? 0 : inForce * Math.exp(-(force + lapse) * time));
    const died = (time) => (closes ? inForce : ((inForce - alive(time)) * force) / (force + lapse || 1));
    const widowed = (time) => (spouseForce === Infinity ? 0 : spouse * Math.exp(-spouseForce * time));
    const integral = (density) =>
      [7, 32, 12, 32, 7].reduce((sum, weight, index) => {
        const time = index / 4 / TICKS;
        return sum + (weight * density(time) * Math.exp(-interestAt(now) * time)) / 90 / TICKS;
      }, 0);
    if (now >= start && now < limit) {
      if (policy.product === "annuity" && policy.timing === "continuous") {
        const rate = (time) =>
          share(alive(time), diedDeferred, diedPaid + died(time), widowed(time), now < guaranteeEnd);
        pay(level(now) * integral(rate));
      } else if (policy.product === "assurance" || policy.product === "endowment") {
        const due = start + (Math.floor((now - start) / period) + 1) * period;
        if (policy.timing === "arrears") value += claim(now) * died(1 / TICKS) * discounts[due];
        else pay(claim(now) * (closes ? inForce : integral((time) => force * alive(time))));
      }
    }
    if (now < start) diedDeferred += died(1 / TICKS);
    else diedPaid += died(1 / TICKS);
    [inForce, spouse] = [alive(1 / TICKS), widowed(1 / TICKS)];
    if (inForce + policy.reversion * spouse < 1e-22 && now > guaranteeEnd) break;
  }
  return policy.count * value;
}

// Thiele's equation over one step, in closed form. With F the sum of the forces, a reserve carries back by
// e^(−F·length), and payments by Σ e^(−F·u), or ∫ e^(−F·u) du if they flow. Their first moments in u give the
// derivatives.
import { Decay, decay, decayIntegral, decayMoment } from "../../numerics/exponential";
import type { Step } from "./step";

const [whole, span, period] = [new Decay(), new Decay(), new Decay()];

/** A step's payments of 1, each decayed at `whole.rate` until it falls, and their first moment in time. */
const payments = { sum: 0, moment: 0 };

function sumPayments(step: Step): void {
  const { length, dates, offset } = step;
  whole.length = length;
  whole.compute();
  let sum = step.flows ? whole.integral : dates;
  let moment = step.flows ? whole.moment : 0;
  if (dates > 1) {
    // An integral over several periods is the integral over one, repeated on each date.
    span.rate = period.rate = whole.rate;
    period.length = step.period;
    period.compute();
    span.length = dates * step.period;
    const all = span.length === length ? whole : span;
    if (all === span) span.compute();
    const scale = 1 / period.integral;
    sum = all.integral * scale;
    moment = (all.moment - sum * period.moment) * scale;
  }
  if (dates > 0 && offset > 0) {
    const factor = decay(whole.rate * offset);
    moment = factor * (moment + offset * sum);
    sum *= factor;
  }
  payments.sum = sum;
  payments.moment = moment;
}

/** Sets a step's coefficients for money paid while in force, or at the moment of death. */
export function solveInForce(step: Step, onDeath: boolean): void {
  const { level, mortality } = step;
  whole.rate = mortality + step.lapse + step.interest;
  sumPayments(step);
  const { sum, moment } = payments;
  const rate = onDeath ? level * mortality : level;
  step.stays = step.closes ? 0 : whole.factor;
  step.paid = onDeath && step.closes && step.flows ? level : rate * sum;
  step.paidByShared = -rate * moment;
  step.paidByMortality = onDeath ? level * sum - rate * moment : -rate * moment;
  step.moves = step.movesByMortality = step.staysOwed = step.paidIfOwed = step.paidIfOwedByShared = 0;
}

// Below this chance of leaving within a step, a difference over the force of exit has lost a third of its digits.
const SLIGHT = 1e-5;

/** Sets a step's coefficients for money that falls due after death. */
export function solveAfterDeath(step: Step): void {
  const { length, level, mortality, lapse, offset } = step;
  const exit = mortality + lapse;
  const cover = step.covered ? 1 : 0;
  whole.rate = step.interest + step.spouseMortality;
  sumPayments(step);
  const { sum: certain, moment: certainMoment } = payments;
  const exposure = decayIntegral(exit, length);
  step.stays = step.closes ? 0 : whole.factor * decay(exit * length);
  step.staysOwed = step.settles ? 0 : whole.factor;
  step.moves = cover * (step.closes ? 1 : step.staysOwed * mortality * exposure);
  step.movesByMortality = cover * step.staysOwed * (exposure - mortality * decayMoment(exit, length));
  step.paidIfOwed = level * certain;
  step.paidIfOwedByShared = -level * certainMoment;

  const covered = cover * level;
  if (!step.flows && step.dates <= 1) {
    // A claim may be all of a policy's value, so a small chance of it must keep every digit.
    const exposed = decayIntegral(exit, offset);
    step.paid = covered * certain * mortality * exposed;
    step.paidByShared = -step.paid * offset;
    step.paidByMortality = covered * certain * (exposed - mortality * decayMoment(exit, offset));
    return;
  }
  // Those who have left get the payments certain less those to survivors, and the dead are a fixed share of them.
  whole.rate += exit;
  sumPayments(step);
  const { sum, moment } = payments;
  const dead = lapse === 0 ? 1 : mortality / exit;
  const exposed = exit * length < SLIGHT ? (certainMoment + moment) / 2 : (certain - sum) / exit;
  step.paid = covered * dead * (certain - sum);
  step.paidByShared = -covered * dead * (certainMoment - moment);
  step.paidByMortality = covered * (dead * moment + (1 - dead) * exposed);
}

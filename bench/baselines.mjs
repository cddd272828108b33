// What a programmer would write for one fixed layout, with no checks.

/** The continuous annuity at the first age of a closed q table. */
export function annuityLoop(table, interest) {
  let value = 0;
  let factor = 1;
  for (let row = 1; table[row][1] < 1; row++) {
    const force = interest - Math.log(1 - table[row][1]);
    const next = factor * Math.exp(-force);
    value += (factor - next) / force;
    factor = next;
  }
  return value;
}

/** Looks at every cell once. */
export function barePass(grid) {
  let sum = 0;
  for (let row = 0; row < grid.length; row++) {
    const cells = grid[row];
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      sum += typeof cell === "number" ? cell : cell.length;
    }
  }
  return sum;
}

/** Monthly factors of survival for each table, by [year][age − 20], and of discount by year. */
function monthlyFactors(tables, curve) {
  const corners = tables[0].flatMap((cell, at) => (typeof cell === "string" && cell ? at : []));
  const years = tables[0].filter((cell) => typeof cell === "number" && cell > 0).length / corners.length;
  const [M, F] = corners.map((corner) => {
    const factors = new Float64Array(101 * 150);
    for (let cell = 0; cell < factors.length; cell++) {
      const year = Math.min(years - 1, Math.floor(cell / 101));
      factors[cell] = Math.exp(Math.log1p(-tables[1 + (cell % 101)][corner + 1 + year]) / 12);
    }
    return factors;
  });
  const integral = (term) => (term ? term * Math.log1p(curve[term][1]) : 0);
  const discounts = Float64Array.from({ length: 150 }, (_, year) =>
    Math.exp((integral(year) - integral(year + 1)) / 12),
  );
  return { M, F, discounts };
}

/** Survival over a month, at the force in its middle. */
const survival = (factors, age, time) => factors[(time | 0) * 101 + Math.min(100, (age + time - 20) | 0)];

/** The value of a pensionBook, month by month. It is close, but not exact. */
export function pensionLoop(tables, curve, book) {
  const { M, F, discounts } = monthlyFactors(tables, curve);
  let total = 0;
  for (let row = 1; row < book.length; row++) {
    const [, age, sex, pension, , , elapsed, deferral, revaluation, rise, guarantee, spouseAge, , share] = book[row];
    const own = sex === "M" ? M : F;
    const theirs = sex === "M" ? F : M;
    let month = Math.ceil(12 * (elapsed - deferral) - 1e-8);
    const wait = Math.max(0, month - 12 * (elapsed - deferral));
    let payment = (pension / 12) * (1 + revaluation) ** Math.floor(deferral);
    if (month > 0 && month % 12 === 0 && wait > 1e-8) payment *= 1 + rise;
    let alive = survival(own, age, 0) ** wait;
    let spouse = share && share * survival(theirs, spouseAge, 0) ** wait;
    let discount = discounts[0] ** wait;
    let retired = 1;
    for (let time = (wait + 0.5) / 12; alive > 0 || spouse > 0; time += 1 / 12) {
      if (month === 0) retired = alive;
      const paid = month < 12 * guarantee ? retired : alive;
      if (month >= 0) total += payment * discount * (paid + spouse * (1 - paid));
      if (++month > 0 && month % 12 === 0) payment *= 1 + rise;
      alive *= survival(own, age, time);
      if (spouse > 0) spouse *= survival(theirs, spouseAge, time);
      discount *= discounts[time | 0];
    }
  }
  return total;
}

/** The value of a termBook in the same way, with claims in the middle of their month. */
export function termLoop(tables, curve, book) {
  const { M, F, discounts } = monthlyFactors(tables, curve);
  const halves = discounts.map(Math.sqrt);
  let total = 0;
  for (let row = 1; row < book.length; row++) {
    const [, age, sex, sum, , term, elapsed, premium, , expense, lapse] = book[row];
    const own = sex === "M" ? M : F;
    const stays = (1 - lapse) ** (1 / 12);
    const claim = sum * Math.sqrt(stays);
    let month = Math.ceil(12 * elapsed - 1e-8);
    const wait = Math.max(0, month - 12 * elapsed);
    const alive = survival(own, age, 0) ** wait;
    let weight = alive * (stays * discounts[0]) ** wait;
    total += sum * (1 - alive);
    for (let time = (wait + 0.5) / 12; month < 12 * term; month++, time += 1 / 12) {
      const lives = survival(own, age, time);
      total += weight * ((month % 12 === 0 ? expense : 0) - premium / 12 + claim * (1 - lives) * halves[time | 0]);
      weight *= lives * stays * discounts[time | 0];
    }
  }
  return total;
}

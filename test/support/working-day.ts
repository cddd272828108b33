// A synthetic pensioner extract, term-assurance extract and two tables, with their values worked out month by month.
// Nothing here uses the add-in's own code.

const VALUATION = [2025, 12, 31];
const RATE = 0.04;

export function seeded(seed: number) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

const daysIn = (year, month) => new Date(Date.UTC(year, month, 0)).getUTCDate();
const two = (number) => String(number).padStart(2, "0");

/** A date on one of the first 28 days of a month, so many whole months and some days before the valuation date. */
function before(months: number, day: number) {
  const index = 12 * VALUATION[0] + VALUATION[1] - 1 - months;
  const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
  const years = (months + (31 - day) / daysIn(VALUATION[0], VALUATION[1])) / 12;
  const name = "JanFebMarAprMayJunJulAugSepOctNovDec".slice(3 * month - 3, 3 * month);
  return { years, slashed: `${two(day)}/${two(month)}/${year}`, worded: `${two(day)}-${name}-${year}` };
}

/** q by age, which closes at 115. */
const law = (level) => (age) =>
  age >= 115 ? 1 : Number(Math.min(0.7, level * (0.0004 + 0.00002 * 1.103 ** age)).toFixed(6));
export const TABLES = { pensioners: { M: law(0.9), F: law(0.6) }, assured: { M: law(0.7), F: law(0.45) } };

export function tableFile(title, { M, F }) {
  const rows = Array.from({ length: 99 }, (_, row) => `${17 + row},${M(17 + row)},${F(17 + row)}`);
  return [title, "", "Age,Male qx,Female qx", ...rows, "", "Source: synthetic rates."].join("\r\n");
}

export function workingDay(pensionerCount = 2000, policyCount = 5000) {
  const random = seeded(13);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pensioners = Array.from({ length: pensionerCount }, (_, index) => {
    const [sex, months] = [random() < 0.6 ? "M" : "F", whole(61 * 12, 94 * 12)];
    const spouse = random() < 0.5 ? before(months + whole(-72, 48), whole(1, 28)) : undefined;
    const isDead = index % 25 === 7;
    return {
      id: `M${1000 + index}`,
      sex,
      born: before(months, whole(1, 28)),
      pension: whole(100_000, 2_400_000) / 100,
      spouse,
      isDead,
    };
  });
  const policies = Array.from({ length: policyCount }, (_, index) => {
    const term = 5 * whole(2, 6);
    const months = whole(1, 12 * term - 2);
    const [born, start] = [before(months + whole(25 * 12, 48 * 12), whole(1, 28)), before(months, whole(1, 28))];
    const sum = 5000 * whole(10, 80);
    const premium = Math.round(400 + sum / 70) / 100;
    return {
      id: `00${40_000 + index}`,
      sex: random() < 0.55 ? "M" : "F",
      born,
      start,
      term,
      sum,
      premium,
      isLapsed: index % 12 === 3,
    };
  });
  const pounds = (amount) => `"£${amount.toLocaleString("en-GB", { minimumFractionDigits: 2 })}"`;
  const files = {
    "pensioners.csv": [
      "Synthetic pension scheme: members in payment",
      "",
      "Member No,Surname,Sex,Date of Birth,Annual Pension,Spouse %,Spouse DOB,Status,Section",
      ...pensioners.map(({ id, sex, born, pension, spouse, isDead }, index) =>
        [
          id,
          `Name ${index}`,
          sex,
          born.slashed,
          pounds(pension),
          spouse ? 50 : "",
          spouse?.slashed ?? "",
          isDead ? "Deceased" : "In payment",
          index % 3 ? "Works" : "Staff",
        ].join(),
      ),
      `Total,,,,${pounds(pensioners.reduce((sum, { pension }) => sum + pension, 0))},,,,`,
    ].join("\r\n"),
    "term_policies.csv": [
      "POL_NO;GENDER;DOB;COMMENCEMENT_DT;TERM_YRS;SUM_ASSURED;MONTHLY_PREM;POL_STATUS",
      ...policies.map(({ id, sex, born, start, term, sum, premium, isLapsed }) =>
        [id, sex, born.worded, start.worded, term, sum, premium.toFixed(2), isLapsed ? "LAPSED" : "IF"].join(";"),
      ),
    ].join("\n"),
    "pensioner_mortality.csv": tableFile("Synthetic pensioner mortality", TABLES.pensioners),
    "assured_mortality.csv": tableFile("Synthetic assured lives' mortality", TABLES.assured),
  };
  const [alive, inForce] = [pensioners.filter(({ isDead }) => !isDead), policies.filter(({ isLapsed }) => !isLapsed)];
  const annuities = (improvement) => alive.reduce((sum, life) => sum + pensionValue(life, improvement), 0);
  const assurances = (improvement) => inForce.reduce((sum, policy) => sum + policyValue(policy, improvement), 0);
  const [liability, reserve] = [annuities(0), assurances(0)];
  return { files, liability, reserve, ratio: -(annuities(0.01) - liability) / (assurances(0.01) - reserve) };
}

/** The force at a time from now: constant over each year of age, with q falling today and on each anniversary, as in the hedge paper. */
function force(q, age, time, improvement) {
  const rate = q(Math.floor(age + time));
  return rate === 1 ? Infinity : -Math.log(1 - rate * (1 - improvement) ** Math.floor(time + 1));
}

/** Calls back for each stretch of constant force between two times. */
function eachStretch(q, age, from, to, improvement, visit) {
  for (let time = from; time < to - 1e-12;) {
    const next = Math.min(to, Math.floor(age + time + 1e-9) + 1 - age, Math.floor(time + 1e-9) + 1);
    visit(force(q, age, (time + next) / 2, improvement), time, next - time);
    time = next;
  }
}

function surviving(q, age, from, to, improvement) {
  let chance = 1;
  eachStretch(q, age, from, to, improvement, (mu, _, length) => (chance *= Math.exp(-mu * length)));
  return chance;
}

/** Monthly in advance, with half to a spouse of the other sex. */
function pensionValue({ sex, born, pension, spouse }, improvement) {
  const [own, other] = [TABLES.pensioners[sex], TABLES.pensioners[sex === "M" ? "F" : "M"]];
  let [member, widowed, value] = [1, spouse ? 1 : 0, 0];
  for (let month = 0; member + widowed > 0; month++) {
    value += (pension / 12) * (member + 0.5 * widowed * (1 - member)) * (1 + RATE) ** (-month / 12);
    if (member > 0) member *= surviving(own, born.years, month / 12, (month + 1) / 12, improvement);
    if (widowed > 0) widowed *= surviving(other, spouse.years, month / 12, (month + 1) / 12, improvement);
  }
  return value;
}

/** Claims paid at death, less the premiums still to fall due on each monthly date. */
function policyValue({ sex, born, start, term, sum, premium }, improvement) {
  const delta = Math.log(1 + RATE);
  let [time, alive, value] = [0, 1, 0];
  for (let month = Math.ceil(12 * start.years); month <= 12 * term; month++) {
    const due = month / 12 - start.years;
    eachStretch(TABLES.assured[sex], born.years, time, due, improvement, (mu, from, length) => {
      value += (sum * alive * Math.exp(-delta * from) * mu * (1 - Math.exp(-(mu + delta) * length))) / (mu + delta);
      alive *= Math.exp(-mu * length);
    });
    if (month < 12 * term) value -= premium * alive * Math.exp(-delta * due);
    time = due;
  }
  return value;
}

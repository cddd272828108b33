import { expectNear } from "../support/arbitrary-valuations";
import { rowsOf, spill } from "../support/formula";

/** A block from rows given as objects. */
function blockOf(...rows) {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((column) => row[column] ?? 0))];
}

const TABLE = [["age", "qx"], ...Array.from({ length: 10 }, (_, year) => [60 + year, 0.01 * (year + 1)]), [70, 1]];
const q = (year) => TABLE[year + 1][1];

async function capitalOf(block, mortality = "rates") {
  const rows = await spill(`=LIFE.CAPITAL(${mortality}, LN(1.05), block)`, { rates: TABLE, block });
  return Object.fromEntries(rows.slice(1));
}

/** Three years of cover on 1,000, claims paid at the year's end, by the year-by-year sum. */
function byHand({ deaths = q, lapses = () => 0, premium = 0, expense = () => 0, claim = 1000 }) {
  let [value, inForce] = [0, 1];
  for (let year = 0; year < 3; year++) {
    const [dying, leaving] = [-Math.log(1 - deaths(year)), -Math.log(1 - lapses(year))];
    const stays = Math.exp(-dying - leaving);
    value += inForce * (expense(year) - premium + (claim * (1 - stays) * dying) / (dying + leaving) / 1.05);
    inForce *= stays / 1.05;
  }
  return value;
}

const COVER = { age: 60, product: "assurance", amount: 1000, timing: "arrears", term: 3 };
const PENSION = { age: 60, product: "annuity", amount: 100, timing: "arrears", term: 1 };
const struck = (deaths) => (year) => deaths(year) + (year === 0 ? 0.0015 : 0);

test("each risk of a term assurance, and their total, by hand", async () => {
  const lapses = (year) => [0.5, 0.1, 0.1][year];
  const terms = { lapses, premium: 60, expense: (year) => 5 * 1.02 ** year, claim: 1020 };
  const loss = (changes) => byHand({ ...terms, ...changes }) - byHand(terms);
  const capital = await capitalOf(
    blockOf({ ...COVER, premium: 60, lapse: "50%; 10%", expense: 5, expense_escalation: 0.02, claim_expense: 20 }),
  );
  const mortality = loss({ deaths: (year) => 1.15 * q(year) });
  const lapse = -0.4 * byHand(terms);
  const expense = loss({ expense: (year) => 5.5 * 1.03 ** year, claim: 1022 });
  const catastrophe = loss({ deaths: struck(q) });
  const squares = mortality ** 2 + lapse ** 2 + expense ** 2 + catastrophe ** 2;
  const pairs = mortality * (expense + catastrophe) + lapse * (2 * expense + catastrophe) + expense * catastrophe;
  const total = Math.sqrt(squares + pairs / 2);
  const diversification = total - mortality - lapse - expense - catastrophe;
  const expected = { mortality, longevity: 0, lapse, expense, catastrophe, diversification, total };
  expect(Object.keys(capital)).toEqual(Object.keys(expected));
  for (const risk in expected) expectNear(capital[risk], expected[risk]);
});

test("lapse rates fall by half, but by no more than 0.2", async () => {
  const { lapse } = await capitalOf(blockOf({ ...COVER, lapse: "50%; 10%" }));
  expectNear(
    lapse,
    byHand({ lapses: (year) => (year ? 0.05 : 0.3) }) - byHand({ lapses: (year) => (year ? 0.1 : 0.5) }),
  );
});

test("lapse rates rise by half where the profit comes late", async () => {
  // The first year's loss leaves the value above 0, so a mass lapse costs nothing.
  const { lapse } = await capitalOf(blockOf({ ...COVER, premium: 100, lapse: 0.2, initial_expense: 500 }));
  expectNear(lapse, byHand({ premium: 100, lapses: () => 0.3 }) - byHand({ premium: 100, lapses: () => 0.2 }));
});

test("assurances do not offset annuities", async () => {
  const { mortality, longevity, total } = await capitalOf(blockOf(COVER, PENSION));
  expectNear(mortality, byHand({ deaths: (year) => 1.15 * q(year) }) - byHand({}));
  expectNear(longevity, (100 * 0.2 * q(0)) / 1.05);
  const alone = (await capitalOf(blockOf(COVER))).total;
  expectNear(total ** 2, alone ** 2 + longevity ** 2 - (mortality * longevity) / 2);
});

test("rows that differ only in their premium are judged apart", async () => {
  const { lapse } = await capitalOf(blockOf({ ...COVER, premium: 30 }, { ...COVER, premium: 1 }));
  expectNear(lapse, -0.4 * byHand({ premium: 30 }));
});

test("the catastrophe comes on top of a rating and of selection", async () => {
  const select = 'LIFE.SELECT_TABLE({"age","1";60,0.004;61,0.009}, rates)';
  const deaths = (year) => 1 - (1 - (year ? q(year) : 0.004)) ** (year ? 2 : 3);
  const { catastrophe } = await capitalOf(blockOf({ ...COVER, mortality_factor: "3; 2" }), select);
  expectNear(catastrophe, byHand({ deaths: struck(deaths) }) - byHand({ deaths }));
});

test("the catastrophe lasts twelve months, across a birthday and an anniversary, on generational rates", async () => {
  const cover = { ...COVER, age: 60.7, elapsed: 0.4, term: 8, timing: "continuous", premium: 20, lapse: 0.05 };
  const on = async (terms) => (await capitalOf(blockOf(terms), "LIFE.IMPROVE(rates, 3%, 0, 1)")).catastrophe;
  // A factor next to 1 sends the life down the path for rated lives.
  expectNear(await on({ ...cover, mortality_factor: 1 + 1e-12 }), await on(cover), 1e-10);
});

test.each([
  [
    { ...COVER, product: "endowment", lapse: "0; 5%" },
    /^policies: the policy in row 2 is a savings contract \(endowment/,
  ],
  [{ ...PENSION, deferral: 5, lapse: 0.05 }, /savings contract \(deferred annuity/],
])("a saver who may lapse is refused", (policy, message) =>
  expect(capitalOf(blockOf(policy))).rejects.toThrow(message),
);

test("a hedge's capital is that of both blocks as one, whatever the horizon", async () => {
  const cover = { ...COVER, premium: 25, lapse: 0.1, expense: 2 };
  const pension = { ...PENSION, term: 8, expense: 1 };
  const tables = { rates: TABLE, pensions: blockOf(pension), cover: blockOf(cover) };
  const sides = "rates, pensions, rates, cover, LN(1.05), 1%, 2%, 2";
  const [{ multiple, ...capital }] = await rowsOf(`=LIFE.HEDGE_CAPITAL(${sides}, , 2.5)`, tables);
  const both = blockOf({ ...pension, count: 1 }, { ...cover, count: multiple });
  const expected = await capitalOf(both, "LIFE.IMPROVE(rates, 2%, 0, 1)");
  for (const risk in expected) expectNear(capital[risk], expected[risk]);

  const multiples = (await rowsOf(`=LIFE.HEDGE_CAPITAL(${sides})`, tables)).map((row) => row.multiple);
  const [[ratio]] = await spill(`=LIFE.LHR(${sides})`, tables);
  expect([multiples.length, multiples[0], multiples[5], multiples[10]]).toEqual([11, 0, ratio, 2 * ratio]);
  await expect(spill(`=LIFE.HEDGE_CAPITAL(${sides}, , -1)`, tables)).rejects.toThrow(/^multiples: /);
});

import { spill } from "../support/formula";

const totals = async (block, product = "") =>
  Object.fromEntries((await spill(`LIFE.POLICY_TOTALS(block, ${product})`, { block })).slice(1));

test("amounts count every life, up to the retention, and the average age is over lives", async () => {
  const block = [
    ["age", "sum assured", "count", "retention"],
    [30, 500, 3, 200],
    [50, 100, 1, 200],
  ];
  expect(await totals(block)).toEqual({ lives: 4, amount: 700, average_age: 35, average_amount: 175 });
});

test("policies whose term has run out are left out", async () => {
  const block = [
    ["age", "sum assured", "term", "elapsed"],
    [30, 1, "none", 0],
    [40, 10, 10, 12],
    [50, 100, 10, 9],
  ];
  expect(await totals(block)).toMatchObject({ lives: 1, amount: 100, average_age: 50 });
});

describe("a mixed block", () => {
  const block = [
    ["age", "product", "amount", "term"],
    [70, "annuity", 1, 10],
    [40, "assurance", 10, 10],
    [40, "endowment", 100, 10],
    [40, "pure endowment", 1000, 10],
    [40, "", 10000, 10],
  ];

  test("is counted by product, and a row that names none is of that product", async () => {
    expect((await totals(block, '"annuity"')).amount).toBe(10001);
    expect((await totals(block, '"assurance"')).amount).toBe(10110);
  });

  test("is refused where no product is chosen", async () => {
    await expect(totals(block)).rejects.toThrow(/cannot be added; give product/);
  });
});

test("with no policy of the product there are no averages", async () => {
  const block = [
    ["age", "sum assured"],
    [30, 5],
  ];
  expect(await totals(block, '"annuity"')).toEqual({ lives: 0, amount: 0, average_age: "", average_amount: "" });
});

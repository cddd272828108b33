// A user's program, which test-package.js compiles and runs beside the installed package.
import { annuity, MortalityTable, presentValue, YieldCurve } from "life-dynamics";
import { curveFrom, finish, life, makePolicy, mortalityFrom, Refusal, sobolIndices, valuePolicy } from "life-dynamics";

async function main(): Promise<void> {
  const fromFunction: number = (await life.annuity(0.02, 0.03)).value;
  const fromEngine = valuePolicy(makePolicy({ age: 65 }), { tables: mortalityFrom(0.02), curve: curveFrom(0.03) });

  const basis = { mortality: MortalityTable.constant({ force: 0.02 }), interest: YieldCurve.flat({ force: 0.03 }) };
  if (Math.abs(presentValue(annuity({ age: 65, timing: "continuous" }), basis) - 20) > 1e-9) throw new Error("Not 20.");
  // @ts-expect-error A spouse's share needs an age.
  void (() => annuity({ age: 65, timing: "advance", spouse: { share: 0.5 } }));

  // The variances of x and 2y are as 1 to 4.
  const factors = ["x", "y"].map((name) => ({ name, low: 0, base: 0.5, high: 1 }));
  const shares = finish(sobolIndices(([x, y]) => x + 2 * y, factors)).factors.map(({ first }) =>
    first.share.toFixed(2),
  );

  // @ts-expect-error The types know that interest is required.
  const outcome = await life.annuity(0.02).catch((error) => (error instanceof Refusal ? "refused" : error));
  console.log(fromFunction.toFixed(6), fromEngine.toFixed(6), ...shares, outcome);
}

void main();

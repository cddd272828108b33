// lifelib's model points (MIT), read from beside the project where they exist.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../support/dist";
import { blockRows, proposed } from "../../support/extracts";
import { spill } from "../../support/formula";
import { imported } from "../../support/importing";

const FOLDER = path.resolve(ROOT, "../shared/samples/policies");
const read = (name) => imported(readFileSync(path.join(FOLDER, `lifelib_${name}`)));

(existsSync(FOLDER) ? describe : describe.skip)("published policy files", () => {
  test.each([
    ["basicterm_asl.xlsx", []],
    ["basicterm_me.xlsx", []],
    ["simplelife.csv", ["PolicyType", "Gen", "PaymentMode", "MaxPolicyTerm"]],
    [
      "uk_pension_annuity.csv",
      [
        "dependant_rating",
        "overlap",
        "proportion",
        "escalation_type",
        "vp_pct",
        "vp_basis",
        "mort_basis",
        "death_mth_1",
        "start_year",
      ],
    ],
    [
      "uk_term.csv",
      [
        "shape",
        "sum_assured",
        "fib_income",
        "sched_rate",
        "joint_first_death",
        "joint_age",
        "joint_sex",
        "indexation",
        "wop",
        "mort_basis",
        "duration_inforce",
        "fib_commute_rate",
      ],
    ],
    [
      "us_spia.csv",
      [
        "premium",
        "form",
        "reduction_trigger",
        "commutation_enabled",
        "annuity_year",
        "mort_basis",
        "death_mth_1",
        "death_mth_2",
      ],
    ],
  ])("%s holds policies, and is asked only about what it does not say", async (name, asked) => {
    const { holds, grid } = read(name);
    const open = (await proposed(grid)).filter((row) => row.split("|").includes("?"));
    expect([holds, ...new Set(open.map((row) => row.split("|")[0]))]).toEqual(["policies", ...asked]);
  });

  test("ages at entry and months in force make a block, without the policies still to be sold", async () => {
    const { grid } = read("basicterm_me.xlsx");
    const running = grid.slice(1).filter(([, , , term, , , months]) => months >= 0 && months < 12 * term);
    const rows = await blockRows(grid, await spill("=LIFE.MAPPING(grid)", { grid }));
    expect(rows.map(({ id, age }) => [id, age])).toEqual(
      running.map(([id, entry, , , , , months]) => [id, entry + months / 12]),
    );
  });
});

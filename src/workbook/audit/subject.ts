import { finish } from "../../core/numerics/work";
import { HEDGE_ARGUMENTS, readHedge } from "../../excel/arguments/hedge";
import { interpretImprovement } from "../../tables/mortality/improvement";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { onlyTable, policyFromArguments, readBlock } from "../../tables/policies/policies";
import { readAge } from "../../tables/policies/ages";
import { yearCount } from "../../core/basis/mortality";
import { LIMITS } from "../../core/limits";
import type { Product } from "../../core/policy/policy";
import type { PlanValue } from "../builder/plan";
import { beyond, type Input } from "./input";
import { formula } from "./layout";
import { policiesOf, policyOfArguments, sourceAt, unchanged } from "./linked-policy";
import type { Improving, LinkedPolicy } from "./stream";

/** A formula's arguments by name. One that is left out is absent. */
export type Inputs = Readonly<Record<string, Input>>;

/** Policies that are valued together, on the arguments named. */
export interface Group {
  readonly label: string;
  readonly policies: readonly LinkedPolicy[];
  readonly mortality: string;
  readonly interest: string;
  readonly improving?: Improving;
}

/** The one policy of ANNUITY, ASSURANCE and their like. */
export function contractGroup(product: Product, inputs: Inputs): Group {
  const { mortality } = inputs;
  const terms = Object.fromEntries(
    Object.entries(inputs).filter(([name]) => name !== "mortality" && name !== "interest"),
  );
  const cells = Object.fromEntries(Object.entries(terms).map(([name, { values }]) => [name, values[0][0]]));
  const table = onlyTable(readMortalityTables(mortality.values, "mortality"));
  const policy = policyFromArguments(product, readAge(cells.age, table, "age"), cells);
  if (policy.term === 0) beyond("term", "a term of 0 has no years to show, and so", "give a term above 0");
  return { label: "", policies: [policyOfArguments(policy, terms)], mortality: "mortality", interest: "interest" };
}

/** The policies of PRESENT_VALUE, an entropy or a duration. */
export function blockGroup({ mortality, policies }: Inputs): Group {
  const block = readBlock(policies?.values, readMortalityTables(mortality.values, "mortality"));
  return { label: "", policies: policiesOf(block, policies, "policies"), mortality: "mortality", interest: "interest" };
}

/** The four values behind a hedge ratio: the annuities, then the assurances, each as priced and then under the stress. */
export function hedgeGroups(inputs: Inputs): Group[] {
  const { hedge, blocks } = finish(readHedge(HEDGE_ARGUMENTS.map((name) => inputs[name]?.values)));
  const fixed: string[] = [];
  const cell = (input: Input | undefined, value: number): string => {
    const places = input?.values.flatMap((cells, row) => cells.map((_, column) => sourceAt(input, row, column))) ?? [];
    const source = places.filter((place) => place.value === value).pop();
    fixed.push(...places.flatMap((place) => (place === source ? [] : unchanged(place))));
    return source?.link ?? String(value);
  };
  const { kind, rates } = interpretImprovement(inputs.improvement.values, { argument: "improvement" });
  if (rates.rates.length > 1) beyond("improvement", "a rate that varies by age", "audit the hedge at one rate");
  const [priced, further, horizon] = [
    cell(inputs.priced, hedge.priced),
    cell(inputs.improvement, rates.rates[0]),
    cell(inputs.horizon, hedge.horizon),
  ];
  const falls: Record<string, { improvement: PlanValue; level: PlanValue }> = {
    priced: { improvement: formula(priced), level: 0 },
    stressed:
      kind === "level"
        ? { improvement: formula(priced), level: formula(further) }
        : { improvement: formula(`${priced}+${further}`), level: 0 },
  };
  return (["annuities", "assurances"] as const).flatMap((side) => {
    const policies = policiesOf(blocks[side], inputs[side], side).map((linked) => ({
      ...linked,
      unchanged: [...linked.unchanged, ...fixed],
    }));
    // Only a table that never ends stops improving, and then where the add-in's does.
    const years = [hedge[side].priced, hedge[side].stressed].map(({ tables }) => Math.max(...tables.map(yearCount)));
    const isOpen = hedge[side].given.tables.some(
      ({ forces, stopsAt }) => forces[forces.length - 1] < Infinity && stopsAt === undefined,
    );
    return Object.entries(falls).map(([name, fall]) => ({
      label: `${side === "annuities" ? "Annuities" : "Assurances"} ${name}`,
      policies,
      mortality: side === "annuities" ? "annuity_mortality" : "assurance_mortality",
      interest: side === "assurances" && inputs.assurance_interest ? "assurance_interest" : "interest",
      improving: {
        ...fall,
        lastYear: isOpen ? Math.max(...years) : LIMITS.years,
        horizon: hedge.horizon === Infinity ? undefined : { years: hedge.horizon, cell: horizon },
      },
    }));
  });
}

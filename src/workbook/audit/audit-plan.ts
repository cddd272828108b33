import { ADD_IN } from "../../add-in";
import { isOmitted } from "../../tables/cells/arguments";
import { USUAL_IMPROVEMENT } from "../../excel/arguments/hedge";
import { interpretMortality } from "../../tables/mortality/mortality";
import { LIMITS } from "../../core/limits";
import type { PlanValue, SheetPlan } from "../builder/plan";
import { AUDITED, type Figure, figuresFor } from "./figures";
import { beyond, type Input } from "./input";
import { addInterest, type InterestSection } from "./interest-section";
import { FIGURE, formula, Layout } from "./layout";
import { addMortality, type MortalitySection } from "./mortality-section";
import { rowsFor } from "./row-count";
import { paymentsOf, type Stream } from "./stream";
import { StreamsSection } from "./streams-section";
import { blockGroup, contractGroup, type Group, hedgeGroups, type Inputs } from "./subject";

/** The add-in's figure for a formula with no "=", or undefined where it has none. */
export type Ask = (call: string) => Promise<number | undefined>;

const DIFFERENCE = "0.0E+00";

/** A sheet that rebuilds a call of the function `name` year by year, in built-in formulas. */
export async function auditPlan(name: string, given: Inputs, source: string, ask: Ask): Promise<SheetPlan> {
  const usual = { values: [[USUAL_IMPROVEMENT]], text: String(USUAL_IMPROVEMENT) };
  const wanted = Object.fromEntries(Object.entries(given).filter(([, { values }]) => !isOmitted(values)));
  if (name === "LHR") wanted.improvement ??= usual;
  if (wanted.at?.values[0][0]) beyond("at", "a valuation at a later date", "audit the value now");
  delete wanted.at;

  const { age } = groupsOf(name, wanted)[0].policies[0].policy;
  const answers = new Map<string, number | undefined>();
  for (const { key, call } of figuresFor(name, wanted, age)) answers.set(key, await ask(call));

  const layout = new Layout();
  layout.line(`Audit of LIFE.${name}`, "title");
  layout.line(`Rebuilds ${source}`, "note");
  layout.line(
    "“This sheet” comes from the built-in formulas below, which follow your inputs and need no add-in.",
    "note",
  );
  const results = layout.table(
    "Results",
    {
      label: ["Figure"],
      own: ["This sheet", FIGURE],
      made: ["Add-in, when made", FIGURE],
      gap: ["Difference", DIFFERENCE],
      live: ["Add-in, now", FIGURE],
      liveGap: ["Difference now", DIFFERENCE],
    },
    [...answers.values()].filter((answer) => answer !== undefined).length,
    [`Made with Life Dynamics ${ADD_IN.version}. Once an input changes, compare with the add-in's figure now.`],
  );
  const inputs = addInputs(layout, wanted);
  const { allWell, total } = addWorkings(layout, groupsOf(name, inputs), inputs);
  const own = ({ key }: Figure): string => {
    if (key === "ratio")
      return `(${total("value", 0)}-${total("value", 1)})/(${total("value", 3)}-${total("value", 2)})`;
    return key === "value" ? total(key, 0) : `${total(key, 0)}/${total("value", 0)}`;
  };
  figuresFor(name, inputs, age)
    .filter(({ key }) => answers.get(key) !== undefined)
    .forEach((figure, index) => {
      const row = results.row(index, "");
      const gap = (from: string): PlanValue => formula(`IF(COUNT(${row.own},${from})=2,${row.own}-${from},"")`);
      results.set(index, { own: formula(`IF(${allWell},${own(figure)},"See Totals: Check")`) }, "result");
      const live = formula(`IFERROR(${figure.call},"not available")`);
      results.set(index, {
        label: figure.label,
        made: answers.get(figure.key),
        gap: gap(row.made),
        live,
        liveGap: gap(row.live),
      });
    });
  return layout.plan("Audit");
}

function groupsOf(name: string, inputs: Inputs): Group[] {
  const { product } = AUDITED[name]!;
  return name === "LHR" ? hedgeGroups(inputs) : [product ? contractGroup(product, inputs) : blockGroup(inputs)];
}

/** Lists the arguments. Each single value gets a cell of its own, which stands for it from then on. */
function addInputs(layout: Layout, given: Inputs): Inputs {
  const entries = Object.entries(given);
  const table = layout.table(
    "Inputs",
    { name: ["Argument"], value: ["Value"], from: ["From", undefined, "left"] },
    entries.length,
  );
  const inputs = entries.map(([name, input], index): [string, Input] => {
    const { values, text } = input;
    const from = input.link ? text : /^(-?[\d.]+%?|"[^"]*")$/.test(text) ? "the formula" : `copied from ${text}`;
    if (values.length * values[0].length > 1) {
      table.set(index, { name, value: "a table", from });
      return [name, input];
    }
    const value = (values[0][0] ?? 0) as PlanValue;
    const link = input.link?.({ row: 0, column: 0 });
    table.set(index, { name, from });
    table.set(index, { value: link ? formula(link) : value }, link || typeof value !== "number" ? undefined : "input");
    const cell = table.row(index).value;
    return [name, { values: [[value]], text: cell, link: () => cell }];
  });
  return Object.fromEntries(inputs);
}

/** Adds the terms, totals, rates and yearly rows, and gives the formulas that read a group's totals. */
function addWorkings(
  layout: Layout,
  groups: readonly Group[],
  inputs: Inputs,
): { allWell: string; total: (key: Exclude<Figure["key"], "ratio">, group: number) => string } {
  const parts = groups.flatMap((group) =>
    group.policies.flatMap((linked) => paymentsOf(linked.policy).map((payment) => ({ group, linked, payment }))),
  );
  const refuseSize = (): never =>
    beyond("policies", `a block that takes over ${LIMITS.auditRows} rows`, "audit a few of its policies at a time");
  if (parts.length > LIMITS.auditRows) refuseSize();
  const section = new StreamsSection(layout, parts.length, groups.length > 1);
  const tables = new Map<string, MortalitySection>();
  const curves = new Map<string, InterestSection>();
  const streams = parts.map(({ group, linked, payment }): Stream => {
    const { mortality: argument, interest, improving } = group;
    const { table, row, product } = linked.policy;
    const key = `${argument} ${table}`;
    if (!tables.has(key)) {
      const reading = interpretMortality(inputs[argument].values, {}, { argument }).tables[table];
      tables.set(key, addMortality(layout, inputs[argument], reading));
    }
    if (!curves.has(interest)) curves.set(interest, addInterest(layout, inputs[interest], interest));
    const label = [group.label || product, row > 0 && `row ${row}`, product === "endowment" && payment]
      .filter(Boolean)
      .join(", ");
    return { ...linked, label, payment, mortality: tables.get(key)!, interest: curves.get(interest)!, improving };
  });
  let rowsLeft: number = LIMITS.auditRows;
  streams.forEach((stream, index) => {
    const rows = rowsFor(stream.policy, stream.mortality.mortality, stream.interest.curve, stream.improving);
    if ((rowsLeft -= rows) < 0) refuseSize();
    section.add(index, stream, rows);
  });
  return {
    allWell: section.allWell(),
    total(key, group) {
      const cells = parts.flatMap((part, index) =>
        part.group === groups[group] ? section.totals.row(index, "")[key] : [],
      );
      return cells.length === 1 ? cells[0] : `SUM(${cells[0]}:${cells[cells.length - 1]})`;
    },
  };
}

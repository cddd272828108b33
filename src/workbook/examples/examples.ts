import { EXAMPLE_NAMES, exampleNamesIn } from "./tables";
import { change } from "./topics/change";
import { drivers } from "./topics/drivers";
import { hedge } from "./topics/hedge";
import { risk } from "./topics/risk";
import { tables } from "./topics/tables";
import { TOPIC_COLUMNS } from "./topics/topic";
import { values } from "./topics/values";
import { formulasIn, type SheetPlan } from "../builder/plan";
import { tablesPlan, withTables } from "./table-layout";

export const TOPICS = { hedge, values, change, tables, risk, drivers };

/** One topic on a sheet that stands alone, with the tables that it uses (and their names) to its right. */
export function examplePlan(topic: keyof typeof TOPICS): SheetPlan {
  const plan = TOPICS[topic];
  return withTables(plan, exampleNamesIn(formulasIn(plan)), TOPIC_COLUMNS);
}

/** The example workbook: a sheet for each topic, then one with every example table. */
export function exampleWorkbookPlans(): SheetPlan[] {
  return [...Object.values(TOPICS), tablesPlan(EXAMPLE_NAMES)];
}

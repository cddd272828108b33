import type { SheetPlan } from "../builder/plan";
import { withTables } from "./table-layout";

/** A Lee-Carter model that spills from A3, beside the synthetic history that it is fitted to. */
export function modelPlan(): SheetPlan {
  const plan: SheetPlan = {
    name: "Model example",
    blocks: [
      {
        at: "A1",
        values: [
          ["Lee-Carter model"],
          ["Fitted to a synthetic history."],
          [{ formula: "=LIFE.LEE_CARTER(deaths, exposures)" }],
        ],
      },
    ],
    formats: [
      { range: "A1", style: "heading" },
      { range: "A2", style: "note" },
      { range: "A3:C3", style: "header" },
      { range: "B3:C3", align: "right" },
    ],
  };
  return withTables(plan, ["deaths", "exposures"], 4);
}

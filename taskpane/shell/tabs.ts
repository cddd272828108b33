import type { ComponentType } from "react";
import { onDemand } from "./on-demand";

/** The tabs in order, each loaded when first opened. A tab is a module's default export and takes no props. */
export const TABS = {
  Data: onDemand(() => import("../tabs/data/data-tab")),
  Basis: onDemand(() => import("../tabs/basis/basis-tab")),
  Value: onDemand(() => import("../tabs/value/value-tab")),
  Hedge: onDemand(() => import("../tabs/hedge/hedge-tab")),
  Explain: onDemand(() => import("../tabs/explain/explain-tab")),
  Risk: onDemand(() => import("../tabs/risk/risk-tab")),
  Drivers: onDemand(() => import("../tabs/drivers/drivers-tab")),
  Functions: onDemand(() => import("../tabs/functions/functions-tab")),
  Share: onDemand(() => import("../tabs/share/share-tab")),
} satisfies Record<string, ComponentType>;

export type TabName = keyof typeof TABS;

export const TAB_NAMES = Object.keys(TABS) as TabName[];

/** So many tabs fit one row at 320 px. The rest are under More. */
export const MAIN_TABS = 5;

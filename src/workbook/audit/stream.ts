import type { Policy } from "../../core/policy/policy";
import type { PlanValue } from "../builder/plan";
import type { InterestSection } from "./interest-section";
import type { MortalitySection } from "./mortality-section";

/** Times this close, in years, are the same moment. */
export const NEAR = "1E-9";

/** When and on what a stream is paid. An endowment is two streams: a claim and a maturity. */
export type Payment = "advance" | "arrears" | "continuous" | "claim" | "claim in arrears" | "maturity";

export type Term = "age" | "amount" | "count" | "frequency" | "term" | "deferral" | "escalation" | "guarantee";

/** A policy, with what the sheet holds for each of its terms: a link to the user's cell, or a constant. */
export interface LinkedPolicy {
  readonly policy: Policy;
  readonly terms: Readonly<Record<Term, PlanValue>>;
  /** Conditions that the cells which shaped the formulas, such as the timing, are as they were. */
  readonly unchanged: readonly string[];
}

/** How mortality falls in a hedge, and for how long that is counted. */
export interface Improving {
  readonly improvement: PlanValue;
  readonly level: PlanValue;
  /** The year after which an open table stops improving. */
  readonly lastYear: number;
  readonly horizon?: { readonly years: number; readonly cell: string };
}

/** One stream of payments, valued year by year on one basis. */
export interface Stream extends LinkedPolicy {
  readonly label: string;
  readonly payment: Payment;
  readonly mortality: MortalitySection;
  readonly interest: InterestSection;
  readonly improving?: Improving;
}

export function paymentsOf({ product, timing }: Policy): Payment[] {
  if (product === "annuity") return [timing];
  const claim = timing === "arrears" ? "claim in arrears" : "claim";
  return product === "assurance" ? [claim] : product === "endowment" ? [claim, "maturity"] : ["maturity"];
}

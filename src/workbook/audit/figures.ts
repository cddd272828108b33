import type { Product } from "../../core/policy/policy";
import type { Measure } from "./payment-formulas";
import type { Inputs } from "./subject";

const TERMS = ["timing", "frequency", "term", "deferral", "escalation", "guarantee"];
const BLOCK = { parameters: ["mortality", "interest", "policies", "at"] };

/** The functions that can be audited: their arguments in order, and the product of those that value one contract. */
export const AUDITED: Readonly<Record<string, { parameters: readonly string[]; product?: Product } | undefined>> = {
  ANNUITY: { parameters: ["mortality", "interest", "age", ...TERMS], product: "annuity" },
  ASSURANCE: { parameters: ["mortality", "interest", "age", ...TERMS.slice(0, -1)], product: "assurance" },
  ENDOWMENT: { parameters: ["mortality", "interest", "age", "term", "timing", "frequency"], product: "endowment" },
  PURE_ENDOWMENT: { parameters: ["mortality", "interest", "age", "term"], product: "pure endowment" },
  PRESENT_VALUE: BLOCK,
  ENTROPY_P: BLOCK,
  ENTROPY_C: BLOCK,
  DURATION_P: BLOCK,
  DURATION_C: BLOCK,
  LHR: {
    parameters: [
      "annuity_mortality",
      "annuities",
      "assurance_mortality",
      "assurances",
      "interest",
      "improvement",
      "priced",
      "horizon",
      "assurance_interest",
    ],
  },
};

/** A figure that the sheet rebuilds, with the add-in's formula for it. */
export interface Figure {
  readonly key: "ratio" | "value" | Measure;
  readonly label: string;
  readonly call: string;
}

const MEASURES: readonly (readonly [Measure, label: string, name: string])[] = [
  ["entropyP", "Entropy, proportional", "ENTROPY_P"],
  ["entropyC", "Entropy, constant", "ENTROPY_C"],
  ["durationP", "Duration, proportional", "DURATION_P"],
  ["durationC", "Duration, constant", "DURATION_C"],
];

/** The figures for a call of the function `name`. `age` is the first policy's, in case it was left out. */
export function figuresFor(name: string, inputs: Inputs, age: number): Figure[] {
  const { parameters, product } = AUDITED[name]!;
  const texts = (names: readonly string[]): string[] => names.map((parameter) => inputs[parameter]?.text ?? "");
  const call = (called: string, ...list: string[]): string => `LIFE.${called}(${list.join(",").replace(/,+$/, "")})`;
  if (name === "LHR") return [{ key: "ratio", label: "Hedge ratio", call: call(name, ...texts(parameters)) }];
  const basis = texts(["mortality", "interest"]);
  const policies = product
    ? call("POLICY", `"${product}"`, inputs.age?.text ?? String(age), "1", ...texts(TERMS))
    : texts(["policies"])[0];
  return [
    {
      key: "value",
      label: "Value",
      call: product ? call(name, ...texts(parameters)) : call("PRESENT_VALUE", ...basis, policies),
    },
    ...MEASURES.map(([key, label, called]) => ({ key, label, call: call(called, ...basis, policies) })),
  ];
}

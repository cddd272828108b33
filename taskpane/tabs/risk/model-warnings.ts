import { lowestForward } from "../../../src/core/models/interest-model";
import { splitIndices } from "../../../src/tables/interest/indices";
import { readInterestModel } from "../../../src/tables/models/interest-model";
import { readMortalityModel } from "../../../src/tables/models/mortality-model";
import { formatPercent } from "../../format";
import type { Assessment } from "./assess";
import type { RiskSetup } from "./setup";

// Most of an annuity's longevity risk lies at ages that a model stopping before this has never seen.
const OLD_ENOUGH = 85;

/** Reasons to doubt the models, for the tab and its report alike. */
export function modelWarnings(setup: RiskSetup, assessment: Assessment): string[] {
  const { lastAge = Infinity } = readMortalityModel(assessment.model, "model");
  const isOnModelCurve = setup.own[1].values === null && setup.interest.source !== "fixed";
  const lowest = isOnModelCurve
    ? lowestForward(readInterestModel(splitIndices(assessment.interest, "").rest, "interest"))
    : 0;
  return [
    setup.isSynthetic && "A model is fitted to a synthetic history, so this says nothing about real risk.",
    lastAge < OLD_ENOUGH &&
      `The model stops at age ${lastAge}, so all older rates are extrapolated. Fit older ages too if you can.`,
    lowest < 0 &&
      `The interest model's forward rates fall to ${formatPercent(lowest, 1)}, and today's value rests on them. Give your own curve under Your basis.`,
  ].filter((warning) => warning !== false);
}

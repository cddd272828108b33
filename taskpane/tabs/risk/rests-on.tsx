import type { ReactElement } from "react";
import { lowestForward } from "../../../src/core/models/interest-model";
import { lastYearOf } from "../../../src/core/models/mortality-model";
import { splitIndices } from "../../../src/tables/interest/indices";
import { readInterestModel } from "../../../src/tables/models/interest-model";
import { readMortalityModel } from "../../../src/tables/models/mortality-model";
import { Note, Notice } from "../../components";
import { formatPercent } from "../../format";
import type { Assessment } from "./assess";
import type { RiskSetup } from "./setup";

// Most of an annuity's longevity risk lies at ages that a model stopping before this has never seen.
const OLD_ENOUGH = 85;

/** What the figures rest on that no input shows. */
export function RestsOn({ setup, assessment }: { setup: RiskSetup; assessment: Assessment }): ReactElement {
  const model = readMortalityModel(assessment.model, "model");
  const { name, firstAge, lastAge, years } = model;
  const [tables, curve] = setup.own.map(({ values }) => values !== null);
  const isFixed = setup.interest.source === "fixed";
  const lowest =
    curve || isFixed ? 0 : lowestForward(readInterestModel(splitIndices(assessment.interest, "").rest, "interest"));
  return (
    <>
      <Note>
        {setup.mortality.source !== "given" &&
          `${name} was fitted to ages ${firstAge}–${lastAge} and years ${years[0]}–${lastYearOf(model)}. `}
        {tables
          ? "Today's value is on your own tables, which the model only moves."
          : `Every life follows the model's own rates, from the end of ${lastYearOf(model)} and along its drift.`}
        {!isFixed &&
          (curve
            ? " Interest starts from your own curve."
            : " Interest starts from the model's curve, not the market's.")}
      </Note>
      {lastAge !== undefined && lastAge < OLD_ENOUGH && (
        <Notice intent="warning">
          The model stops at age {lastAge}, so all older rates are extrapolated. Fit older ages too if you can.
        </Notice>
      )}
      {lowest < 0 && (
        <Notice intent="warning">
          The interest model&apos;s forward rates fall to {formatPercent(lowest, 1)}, and today&apos;s value rests on
          them. Give your own curve under Your basis.
        </Notice>
      )}
    </>
  );
}

import type { ReactElement } from "react";
import { lastYearOf } from "../../../src/core/models/mortality-model";
import { readMortalityModel } from "../../../src/tables/models/mortality-model";
import { Note, Warnings } from "../../components";
import type { Assessment } from "./assess";
import { modelWarnings } from "./model-warnings";
import type { RiskSetup } from "./setup";

/** What the figures rest on that no input shows. */
export function RestsOn({ setup, assessment }: { setup: RiskSetup; assessment: Assessment }): ReactElement {
  const model = readMortalityModel(assessment.model, "model");
  const { name, firstAge, lastAge, years } = model;
  const [tables, curve] = setup.own.map(({ values }) => values !== null);
  const isFixed = setup.interest.source === "fixed";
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
      <Warnings of={modelWarnings(setup, assessment)} />
    </>
  );
}

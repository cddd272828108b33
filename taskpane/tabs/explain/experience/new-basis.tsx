import type { ReactElement } from "react";
import { useCatalogue, yearStartedBy } from "../../../catalogue";
import { ActionButton, Actions, ChoiceField, Note, Outcome, WAITING } from "../../../components";
import { study } from "../../../engine/ask";
import { formatPercent } from "../../../format";
import { type LifeCaller, type Records, useCalculation, useWorkbook } from "../../../hooks";
import { saveBasis } from "../../basis/basis-plan";
import type { BasisForm } from "../../basis/form";
import { freeName } from "../../basis/propose";
import { improves, stemOf } from "../dates/basis-year";
import { blockMappedBy } from "../dates/extract-fields";
import { type ExperienceInputs, type ExperienceSettings, WEIGHTS } from "./inputs";

interface NewBasisProps {
  readonly all: Records["experience"];
  readonly inputs: ExperienceInputs;
  /** The named basis that the deaths were set against, if it was one. */
  readonly old: BasisForm | undefined;
  readonly weight: ExperienceSettings["weight"];
  readonly onWeight: (weight: ExperienceSettings["weight"]) => void;
}

/** Makes a basis from the old one that expects its deaths times the credibility-weighted ratio. */
export function NewBasis({ all, inputs, old, weight, onWeight }: NewBasisProps): ReactElement {
  const catalogue = useCatalogue();
  const workbook = useWorkbook();
  const { extract, mapping, mortality, from, to } = inputs;
  const scalings = useCalculation([extract, mapping, mortality, from, to], (life) =>
    study(life, "experienceScalings", extract, mapping, mortality, from, to),
  );

  async function make(life: LifeCaller, form: BasisForm, multiplier: number): Promise<string> {
    const block = blockMappedBy(catalogue, mapping.text);
    const name = freeName(catalogue, `${stemOf(form)}_scaled`);
    // The study ran from its first year, but the new basis is for valuing the block.
    const year = improves(form) ? yearStartedBy({ date: block?.date || to })! : form.year;
    // The basis's description spells a percentage out, and four decimals of one are ample.
    const scaled = (percentage: number): number => Number((percentage * multiplier).toFixed(6));
    const classes = form.classes.map((lives) => ({ ...lives, percentage: scaled(lives.percentage) }));
    await saveBasis(life, workbook, catalogue, { ...form, name, year, classes, block: block?.name ?? form.block });
    return `Saved “${name}”${improves(form) ? `, for valuing in ${year}` : ""}. Its interest is that of ${form.name}.`;
  }

  return (
    <>
      <ChoiceField label="Scale by the ratio of" value={weight} options={WEIGHTS} onChange={onWeight} />
      <Outcome of={scalings} empty={WAITING}>
        {({ [weight]: scaling }) =>
          scaling ? (
            <>
              <Note>
                The ratio of {formatPercent(weight === "amounts" ? all.ratio_by_amount : all.ratio, 1)} has a weight of{" "}
                {formatPercent(all.credibility, 1)}, and the old basis has the rest. So the new one expects{" "}
                <b>{formatPercent(scaling.ratio, 1)}</b> of the old one's deaths, which takes{" "}
                {formatPercent(scaling.multiplier, 1)} of each q.
                {!old && " To save that as a basis, make the old one on the Basis tab and pick it above."}
              </Note>
              <Actions>
                <ActionButton
                  label="Make a new basis"
                  disabled={!old}
                  action={(life) => make(life, old!, scaling.multiplier)}
                />
              </Actions>
            </>
          ) : (
            <Note>No multiple of this mortality expects these deaths; set them against another table.</Note>
          )
        }
      </Outcome>
    </>
  );
}

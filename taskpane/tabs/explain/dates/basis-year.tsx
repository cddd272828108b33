// A basis that improves starts in its own valuation year. At another date, it would expect too few deaths or too many.
import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { basisIn, basisNames, useCatalogue, yearStartedBy } from "../../../catalogue";
import { ActionButton, EmptyState } from "../../../components";
import { type LifeCaller, type RangeInput, useRange, useWorkbook } from "../../../hooks";
import { saveBasis } from "../../basis/basis-plan";
import { type BasisForm, formFrom, withCells } from "../../basis/form";
import { freeName } from "../../basis/propose";

/** The named basis that a field of mortality belongs to. */
interface BasisInUse {
  /** As its sheet now has it. */
  readonly form?: BasisForm;
  /** Nothing should be calculated on it yet: its sheet is being read, or `question` is still to be answered. */
  readonly isHeld: boolean;
  /** What to show in place of an answer, while it starts in another year than the date does. */
  readonly question?: ReactElement;
}

export function improves({ improvement, classes }: BasisForm): boolean {
  return [improvement, ...classes.map((lives) => lives.improvement)].some((text) => text.trim() !== "");
}

/** `onCopied` is given the name of a copy that starts in the date's year. */
export function useBasisAt(
  mortality: RangeInput,
  date: string | undefined,
  onCopied: (copy: string, original: string) => void,
): BasisInUse {
  const catalogue = useCatalogue();
  const workbook = useWorkbook();
  const [accepted, setAccepted] = useState("");
  const basis = basisIn(catalogue, { mortality: mortality.text });
  const cells = useRange(basis ? basisNames(basis.name).inputs : "", "text");
  if (!basis || !cells.values) return { isHeld: cells.status === "reading" };
  const form = { ...withCells(formFrom(basis.form), cells.values), name: basis.name };
  const year = yearStartedBy({ date });
  const choice = `${basis.name} ${year}`;
  if (!year || !improves(form) || form.year === year || accepted === choice) return { form, isHeld: false };

  const copy = async (life: LifeCaller): Promise<void> => {
    const name = freeName(catalogue, `${stemOf(form)}_${year}`);
    // It is made for no block, so that no other tab proposes it.
    await saveBasis(life, workbook, catalogue, { ...form, name, year, block: "" });
    onCopied(name, form.name);
  };
  const action = (
    <>
      <ActionButton primary label={`Copy it for ${year}`} action={copy} />
      <Button onClick={() => setAccepted(choice)}>Use it as it is</Button>
    </>
  );
  const question = (
    <EmptyState title={`This needs a basis for ${year}`} action={action}>
      {basis.name} is improved to {form.year}, but is used here at {date}. A copy for {year} keeps every other
      assumption.
    </EmptyState>
  );
  return { form, isHeld: true, question };
}

/** A basis's name without the year that a copy was given. */
export function stemOf({ name, year }: BasisForm): string {
  return name.replace(new RegExp(`_${year}(_\\d+)?$`), "");
}

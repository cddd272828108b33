import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { basesFor, basisNames, type NamedBasis, useCatalogue } from "../../catalogue";
import {
  ActionButton,
  Actions,
  ChoiceField,
  NoData,
  Note,
  Notice,
  Outcome,
  Page,
  Section,
  useDescription,
} from "../../components";
import { type LifeCaller, useCalculation, useShowTab, useWorkbook } from "../../hooks";
import { saveBasis } from "./basis-plan";
import { BasisFields } from "./fields";
import { type BasisForm, formFrom, withCells } from "./form";
import { freeName, proposeBasis } from "./propose";

export default function BasisTab(): ReactElement {
  const catalogue = useCatalogue();
  const workbook = useWorkbook();
  const showTab = useShowTab();
  const { blocks, tables, bases } = catalogue;
  /** The block that the user chose, or "" for none. Until then, it is the first that has no basis. */
  const [chosen, setChosen] = useState<string | null>(null);
  const [edits, setEdits] = useState<Partial<BasisForm>>({});
  const [saved, setSaved] = useState<string | null>(null);
  // The catalogue lists a new basis a moment after its sheet is written, and the same one must not be offered again.
  const [awaited, setAwaited] = useState<string | null>(null);
  if (awaited && bases.some(({ name }) => name === awaited)) setAwaited(null);

  const next = blocks.find(({ name }) => basesFor(catalogue, name).length === 0)?.name;
  const block = chosen ?? next ?? (blocks.length + bases.length === 0 && tables.length > 0 ? "" : null);
  const proposal = useCalculation(block === null || awaited ? null : [block, blocks, tables, bases], (life) =>
    proposeBasis(life, workbook, catalogue, block!),
  );

  function start(name: string | null, form: Partial<BasisForm> = {}): void {
    setChosen(name);
    setEdits(form);
    setSaved(null);
  }

  async function save(life: LifeCaller, form: BasisForm): Promise<void> {
    await saveBasis(life, workbook, catalogue, form);
    start(null);
    setSaved(form.name);
    setAwaited(form.name);
  }

  async function reopen({ name, form }: NamedBasis): Promise<void> {
    const now = withCells(formFrom(form), (await workbook.read(basisNames(name).inputs)).values);
    start(now.block, { ...now, name: freeName(catalogue, name) });
  }

  const blockOptions = new Map([
    ...blocks.map(({ name }) => [name, name] as const),
    ["", "Any block: one table for all lives"],
  ]);
  return (
    <Page
      title="Basis"
      intro="Mortality and interest under one name, for every tab and formula."
      settings={catalogue.status}
    >
      {saved && (
        <Notice intent="success">
          Saved “{saved}”.{!awaited && next && ` Next is a proposal for ${next}.`}
        </Notice>
      )}
      {block === null && blocks.length + bases.length === 0 && <NoData />}
      {block === null ? (
        <Actions>
          {bases.length > 0 && (
            <Button appearance="primary" onClick={() => showTab("Value")}>
              Go to Value
            </Button>
          )}
          <Button onClick={() => start(blocks[0]?.name ?? "")}>New basis</Button>
        </Actions>
      ) : (
        <>
          {blocks.length > 0 && (
            <ChoiceField label="For the block" value={block} options={blockOptions} onChange={(name) => start(name)} />
          )}
          <Outcome of={proposal}>
            {(proposed) => (
              <>
                <BasisFields
                  form={{ ...proposed, ...edits }}
                  change={(changes) => {
                    setChosen(block);
                    setEdits((before) => ({ ...before, ...changes }));
                  }}
                />
                <Actions>
                  <ActionButton primary label="Save basis" action={(life) => save(life, { ...proposed, ...edits })} />
                  {chosen !== null && (
                    <Button appearance="subtle" onClick={() => start(null)}>
                      Start again
                    </Button>
                  )}
                </Actions>
              </>
            )}
          </Outcome>
        </>
      )}
      {bases.length > 0 && (
        <Section title={`Saved bases (${bases.length})`} open>
          {bases.map((basis) => (
            <SavedBasis key={basis.name} basis={basis} onOpen={() => reopen(basis)} />
          ))}
        </Section>
      )}
    </Page>
  );
}

function SavedBasis({
  basis: { name, doubts },
  onOpen,
}: {
  basis: NamedBasis;
  onOpen: () => Promise<void>;
}): ReactElement {
  const workbook = useWorkbook();
  return (
    <div role="group" aria-label={name} style={{ display: "grid", gap: 6 }}>
      <b>{name}</b>
      <Note>{useDescription(name)}</Note>
      {doubts.map((doubt) => (
        <Notice key={doubt} intent="warning">
          {doubt}
        </Notice>
      ))}
      <Actions>
        <ActionButton label="Copy to a new basis" action={onOpen} />
        <ActionButton label="Show sheet" action={() => workbook.show(basisNames(name).description)} />
      </Actions>
    </div>
  );
}

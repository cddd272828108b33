import type { ReactElement } from "react";
import { blockNames } from "../../../src/workbook/builder/block-plans";
import { type NamedBlock, sameName, useCatalogue } from "../../catalogue";
import { ActionButton, Actions, Note, Notice, Section } from "../../components";
import { withRecords } from "../../engine/typed-calls";
import { type Records, type ResultCells, useRange, useWorkbook } from "../../hooks";
import { CheckResult } from "./extract/check-result";

/** Each block that was made from an extract, with its data check as the workbook has it now. */
export function NamedBlocks(): ReactElement {
  const { blocks, names } = useCatalogue();
  const checked = blocks.filter((block) => names.some((name) => sameName(name, blockNames(block.name).check)));
  return (
    <>
      {checked.map((block) => (
        <Section key={block.name} title={`Block ${block.name}`} open>
          <LiveCheck block={block} />
        </Section>
      ))}
    </>
  );
}

function LiveCheck({ block }: { block: NamedBlock }): ReactElement {
  const workbook = useWorkbook();
  const names = blockNames(block.name);
  const extract = block.extract || names.extract;
  const { values, problem } = useRange(names.check, "numbers");
  const isCalculated = values !== null && values[0][0] === "severity";
  return (
    <>
      {block.date && <Note>As at {block.date}.</Note>}
      {problem && <Notice intent="warning">{problem}</Notice>}
      {isCalculated && (
        <CheckResult rows={withRecords<Records["dataCheck"]>([...values] as ResultCells).records} reference={extract} />
      )}
      <Actions>
        <ActionButton label="Show extract" action={() => workbook.show(extract)} />
        <ActionButton label="Show mapping" action={() => workbook.show(names.mapping)} />
      </Actions>
    </>
  );
}

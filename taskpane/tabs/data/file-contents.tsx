import { useEffect, useMemo, useState, type ReactElement } from "react";
import type { Picks } from "../../../src/tables/import/chooser";
import { FileDrop, Notice, Outcome, Section } from "../../components";
import { useCalculation } from "../../hooks";
import { ChoiceList, isListed } from "./choice-list";
import { ExtractForm } from "./extract/extract-form";
import { FileReading } from "./file-reading";
import { MappingFile } from "./mapping-file";
import { useOffer, waitingFor } from "./offers";
import { TablePreview } from "./table-preview";
import { suggestedName, USES } from "./uses";
import type { Progress } from "./worker";

/** A chosen file's choices, and the table that they lead to. */
export function FileContents({ file }: { file: File }): ReactElement {
  const [picks, setPicks] = useState<Picks>({});
  const [exposures, setExposures] = useState<{ file: File; count: number }>();
  const reading = useMemo(() => new FileReading(file, exposures?.file), [file, exposures]);
  const outcome = useCalculation([picks, exposures?.count ?? 0], async (life) => {
    const progress = await reading.read(picks);
    const { table } = progress;
    const expected = table && USES[table.holds].inspected;
    return { ...progress, inspection: expected ? await life.inspect(table.grid, expected) : [] };
  });
  // The fields stay in place while the next table is being read.
  const [latest, setLatest] = useState<Progress>({ choices: [] });
  if (outcome.value && outcome.value !== latest) setLatest(outcome.value);
  const cancelled = outcome.status === "cancelled";
  useEffect(() => () => reading.close(), [reading]);
  useEffect(() => (cancelled ? reading.close() : undefined), [reading, cancelled]);

  const isAsking = outcome.value && !outcome.value.table && !outcome.value.problem;
  useOffer(outcome.status === "running" ? waitingFor("reading") : isAsking ? waitingFor("needs an answer") : null);

  const fields = { choices: latest.choices, picks, onChange: setPicks };
  return (
    <>
      <ChoiceList {...fields} assumed={false} />
      {(latest.needsExposures || exposures) && (
        <FileDrop
          what="the exposures"
          file={exposures?.file}
          onFiles={([chosen]) => setExposures({ file: chosen, count: (exposures?.count ?? 0) + 1 })}
        >
          Deaths by cause become rates with the same population’s exposures. Drop that file here.
        </FileDrop>
      )}
      <Outcome of={outcome}>
        {({ table, problem, choices, inspection }) => (
          <>
            {problem && <Notice intent="error">{problem.replace(/^file:/, `${file.name}:`)}</Notice>}
            {table?.holds === "policies" && <ExtractForm grid={table.grid} source={table.source} stem={file.name} />}
            {table?.holds === "mapping" && <MappingFile name={file.name} grid={table.grid} />}
            {table && !["policies", "mapping"].includes(table.holds) && (
              <TablePreview
                table={table}
                inspection={inspection}
                suggestedName={suggestedName(table, choices, file.name)}
              />
            )}
          </>
        )}
      </Outcome>
      {latest.choices.some((choice) => isListed(choice, true)) && (
        <Section title="How the file is read">
          <ChoiceList {...fields} assumed />
        </Section>
      )}
    </>
  );
}

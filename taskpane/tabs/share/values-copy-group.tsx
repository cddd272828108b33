import { type ReactElement, useState } from "react";
import { ActionButton, Actions, FileDrop, Group, Note } from "../../components";
import { useWorkbook } from "../../hooks";
import { copySavedFile, downloadValuesCopy, openValuesCopy } from "./make-values-copy";

export function ValuesCopyGroup(): ReactElement {
  const workbook = useWorkbook();
  const [saved, setSaved] = useState<File>();
  return (
    <Group title="For a reviewer">
      <div>A copy with every LIFE result frozen, and a sheet that lists each formula and its place.</div>
      <Note>Other formulas, formats and charts are kept. This workbook is not changed.</Note>
      <Actions>
        <ActionButton label="Values copy" action={() => openValuesCopy(workbook)} primary />
        <ActionButton label="Download it" action={() => downloadValuesCopy(workbook)} />
      </Actions>
      <FileDrop what="a workbook" file={saved} onFiles={([file]) => setSaved(file)}>
        If Excel cannot hand over this workbook, save it as a file and choose that.
      </FileDrop>
      {saved && (
        <Actions key={`${saved.name} ${saved.lastModified}`}>
          <ActionButton label="Download this file’s values copy" action={() => copySavedFile(saved)} />
        </Actions>
      )}
    </Group>
  );
}

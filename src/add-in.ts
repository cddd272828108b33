import manifest from "../package.json";

/** What a workbook knows the add-in by. The id is the one in manifest.xml, and must never change. */
export const ADD_IN = {
  id: "d548132a-f869-44ac-b432-298c4b6510d4",
  version: manifest.version,
  /** As manifest.xml has it: Office takes no version below 1, and ignores a changed manifest unless this rises. */
  manifestVersion: "1.1.0.0",
} as const;

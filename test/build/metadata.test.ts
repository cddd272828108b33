// One fault in functions.json can stop every function from registering, and its generator lets several kinds through.
import { readFileSync } from "node:fs";
import { FUNCTION_NAMES } from "../../src/excel/catalogue";
import * as declared from "../../src/excel/functions/index";
import { built } from "../support/dist";

const metadata = JSON.parse(readFileSync(built("functions.json"), "utf8"));
const { functions } = metadata;
const implementations = Object.values(declared);

// The one-word functions of Excel 4's macro language, which a custom function may not be named after.
const MACRO_NAMES = `ABSREF ACTIVATE ALERT ALIGNMENT ARGUMENT AXES BEEP BORDER BREAK CALCULATION CALL CALLER CLEAR CLOSE
  COMBINATION CONSOLIDATE COPY CUT DEMOTE DEREF DIRECTORY DISPLAY DOCUMENTS DUPLICATE ECHO ELSE ERROR EVALUATE EXEC
  EXECUTE EXTRACT FCLOSE FILES FILTER FONT FOPEN FOR FORMULA FPOS FREAD FREADLN FSIZE FULL FWRITE FWRITELN GOTO GRIDLINES
  GROUP HALT HELP HIDE HLINE HPAGE HSCROLL INITIATE INPUT INSERT JUSTIFY LEGEND LINKS MESSAGE MOVE NAMES NEW NEXT NOTE
  OPEN OUTLINE OVERLAY PARSE PASTE PATTERNS PAUSE PLACEMENT POKE PRECISION PREFERRED PRINT PROMOTE QUIT REFTEXT REGISTER
  RELREF REQUEST RESTART RESULT RESUME RETURN RUN SAVE SCALE SELECT SELECTION SIZE SORT SPELLING SPLIT STEP STYLE TABLE
  TERMINATE TEXTREF UNDO UNGROUP UNHIDE UNREGISTER VLINE VOLATILE VPAGE VSCROLL WAIT WHILE WINDOWS WORKGROUP WORKSPACE
  ZOOM`.split(/\s+/);

const oneLine = (longest: number) => expect.stringMatching(new RegExp(`^\\S.{0,${longest - 1}}$`));

describe("functions.json", () => {
  it("lists each exported function once, and nothing else", () => {
    expect(functions.map(({ id }) => id).sort()).toEqual([...FUNCTION_NAMES].sort());
    expect(functions.length).toBeGreaterThan(50);
  });

  it("lets errors and rich values reach the functions, which explain them", () => {
    expect(metadata).toMatchObject({ allowCustomDataForDataTypeAny: true, allowErrorForDataTypeAny: true });
  });

  it.each(functions.map((entry) => [entry.id, entry]))("describes %s as Excel requires", (id, entry) => {
    const { name, description, helpUrl = "https://", parameters, result, options = {} } = entry;
    expect(id).toMatch(/^[A-Z][A-Z\d_]{2,63}$/);
    expect(MACRO_NAMES).not.toContain(id);
    expect({ name, description }).toEqual({ name: id, description: oneLine(1024) });
    expect(helpUrl).toMatch(/^https:\/\//);
    expect(result.dimensionality).toBe("matrix");

    for (const { optional, ...parameter } of parameters) {
      const name = expect.stringMatching(/^[a-z][a-z\d_]{0,63}$/);
      expect(parameter).toEqual({ name, description: oneLine(512), dimensionality: "matrix", type: "any" });
      expect([undefined, true]).toContain(optional);
    }
    expect(new Set(parameters.map(({ name }) => name)).size).toBe(parameters.length);
    const optionals = parameters.map(({ optional }) => Number(optional ?? 0));
    expect(optionals).toEqual([...optionals].sort());

    // A default or rest parameter would shorten `length`. Long work, and only that, can be cancelled.
    const implementation = implementations[FUNCTION_NAMES.indexOf(id)];
    const isLong = implementation.constructor.name === "AsyncFunction";
    expect(options).toEqual({ requiresParameterAddresses: true, ...(isLong && { cancelable: true }) });
    expect(globalThis.PARAMETER_NAMES[id]).toBe(parameters.map(({ name }) => name).join());
    expect(implementation.length).toBe(parameters.length + Number(isLong));
  });
});

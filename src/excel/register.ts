// The entry point of functions.js: hands every function to Excel.
import type { OptionalGrid, ResultCell } from "../tables/cells/grid";
import { faultSentence } from "../core/fault";
import { Refusal } from "../core/refusal";
import { callFunction, FUNCTION_NAMES, mayTakeLong } from "./catalogue";
import { cellNamer } from "./name-cells";
import type { Invocation } from "./perform";

type Reword = ReturnType<typeof cellNamer>;

/** Only this kind of error keeps its message. The class exists only once Excel has started. */
function cellError(error: unknown, reword: Reword): CustomFunctions.Error {
  const message = error instanceof Refusal ? reword(error.message) : faultSentence(error);
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

function forExcel(result: ResultCell[][], reword: Reword): unknown[][] {
  const isRefusal = (cell: ResultCell): boolean => cell instanceof Refusal;
  return result.map((row) =>
    row.some(isRefusal) ? row.map((cell) => (isRefusal(cell) ? cellError(cell, reword) : cell)) : row,
  );
}

for (const name of FUNCTION_NAMES) {
  CustomFunctions.associate(name, (...parameters: unknown[]) => {
    const invocation = parameters.pop() as (Invocation & { parameterAddresses?: string[] }) | undefined;
    // Excel asks again at every keystroke, with whatever has been typed so far.
    if (invocation?.isInValuePreview && mayTakeLong(name)) {
      const message = "It is calculated once the formula is entered.";
      return [[new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message)]];
    }
    const grids = parameters as OptionalGrid[];
    const reword = cellNamer(name, grids, invocation?.parameterAddresses);
    const succeed = (result: ResultCell[][]): unknown[][] => forExcel(result, reword);
    const fail = (error: unknown): never => {
      throw cellError(error, reword);
    };
    try {
      const result = callFunction(name, grids, invocation);
      return Array.isArray(result) ? succeed(result) : result.then(succeed, fail);
    } catch (error) {
      return fail(error);
    }
  });
}

// The entry point of functions.js: hands every function to Excel.
import type { OptionalGrid, ResultCell } from "../tables/cells/grid";
import { Refusal } from "../core/refusal";
import { callFunction, FUNCTION_NAMES, mayTakeLong } from "./catalogue";
import type { Invocation } from "./perform";

/** Only this kind of error keeps its message. The class exists only once Excel has started. */
function cellError(error: unknown): CustomFunctions.Error {
  const message = error instanceof Refusal ? error.message : `Life Dynamics has a fault; please report: ${error}`;
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

function forExcel(result: ResultCell[][]): unknown[][] {
  const isRefusal = (cell: ResultCell): boolean => cell instanceof Refusal;
  return result.map((row) =>
    row.some(isRefusal) ? row.map((cell) => (isRefusal(cell) ? cellError(cell) : cell)) : row,
  );
}

function fail(error: unknown): never {
  throw cellError(error);
}

for (const name of FUNCTION_NAMES) {
  CustomFunctions.associate(name, (...parameters: unknown[]) => {
    const invocation = parameters.pop() as Invocation | undefined;
    // Excel asks again at every keystroke, with whatever has been typed so far.
    if (invocation?.isInValuePreview && mayTakeLong(name)) {
      const message = "It is calculated once the formula is entered.";
      return [[new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message)]];
    }
    try {
      const result = callFunction(name, parameters as OptionalGrid[], invocation);
      return Array.isArray(result) ? forExcel(result) : result.then(forExcel, fail);
    } catch (error) {
      return fail(error);
    }
  });
}

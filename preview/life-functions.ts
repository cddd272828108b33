// The LIFE functions inside Univer. Its own registerFunction would turn blanks into 0 and text into numbers.
import type { Injector } from "@univerjs/core";
import type * as Engine from "@univerjs/engine-formula";
import type { OptionalGrid, ResultCell } from "../src/tables/cells/grid";
import { callFunction } from "../src/excel/catalogue";
import { Refusal } from "../src/core/refusal";
import * as Univer from "./univer";

/** A function as functions.json describes it. */
export interface FunctionHelp {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly { readonly name: string; readonly description?: string; readonly optional?: boolean }[];
  readonly options?: { readonly cancelable?: boolean };
}

type Value = Engine.BaseValueObject;

function toCell(value: Value | null | undefined | void): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? { error: value.getValue() } : value.getValue();
}

function toGrid(value: Value): OptionalGrid {
  if (!value.isArray()) return value.isNull() ? null : [[toCell(value)]];
  const array = value as Engine.ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => toCell(array.get(row, column))),
  );
}

function failure(error: unknown): Value {
  const message = error instanceof Refusal ? error.message : `Life Dynamics has a fault; please report: ${error}`;
  return Univer.ErrorValueObject.create(Univer.ErrorType.VALUE, message);
}

function fromCell(cell: ResultCell): Value {
  if (typeof cell === "number") return Univer.NumberValueObject.create(cell);
  if (typeof cell === "string") return Univer.StringValueObject.create(cell);
  return typeof cell === "boolean" ? Univer.BooleanValueObject.create(cell) : failure(cell);
}

function fromResult(result: ResultCell[][]): Value {
  const [rowCount, columnCount] = [result.length, result[0].length];
  if (rowCount * columnCount === 1) return fromCell(result[0][0]);
  const calculateValueList = result.map((row) => row.map(fromCell));
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return Univer.ArrayValueObject.create({ calculateValueList, rowCount, columnCount, ...nowhere });
}

class LifeFunction extends Univer.BaseFunction {
  constructor(private readonly help: FunctionHelp) {
    super(`LIFE.${help.name}`);
  }

  override isAsync(): boolean {
    return this.help.options?.cancelable === true;
  }

  override calculate(...values: Value[]): Value | Engine.AsyncObject {
    // As in Excel, an inner function's error comes out unchanged, with its message.
    const error = values.find((value) => value.isError());
    if (error) return error;
    // Univer stops all later calculation if a function throws.
    try {
      this.checkCount(values.length);
      const result = callFunction(this.help.name, values.map(toGrid), {});
      return Array.isArray(result) ? fromResult(result) : new Univer.AsyncObject(result.then(fromResult, failure));
    } catch (thrown) {
      return failure(thrown);
    }
  }

  /** Excel would not let such a formula be entered. */
  private checkCount(count: number): void {
    const { name, parameters } = this.help;
    const missing = parameters[count];
    if (missing && !missing.optional) throw new Refusal(`${missing.name}: LIFE.${name} needs this argument; add it.`);
    if (count > parameters.length) {
      throw new Refusal(`LIFE.${name} takes at most ${parameters.length} arguments, not ${count}; remove the rest.`);
    }
  }
}

/** Makes every function calculate, and appear in AutoComplete with help for its arguments. */
export function registerFunctions(injector: Injector, functions: readonly FunctionHelp[]): void {
  injector.get(Univer.IFunctionService).registerExecutors(...functions.map((help) => new LifeFunction(help)));
  injector.get(Univer.IDescriptionService).registerDescriptions(
    functions.map(({ name, description, parameters }) => ({
      functionName: `LIFE.${name}`,
      functionType: Univer.FunctionType.User,
      description,
      abstract: description,
      functionParameter: parameters.map((parameter) => ({
        name: parameter.name,
        detail: parameter.description ?? "",
        example: "",
        require: parameter.optional ? 0 : 1,
        repeat: 0,
      })),
    })),
  );
}

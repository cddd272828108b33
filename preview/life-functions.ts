// The LIFE functions inside Univer. Its own registerFunction would turn blanks into 0 and text into numbers.
import type { Injector } from "@univerjs/core";
import type * as Engine from "@univerjs/engine-formula";
import type { FUniver } from "@univerjs/presets";
import type { OptionalGrid, ResultCell } from "../src/tables/cells/grid";
import { callFunction } from "../src/excel/catalogue";
import { cellNamer } from "../src/excel/name-cells";
import { faultSentence } from "../src/core/fault";
import { Refusal } from "../src/core/refusal";
import { cellAddress, sheetPrefix } from "../src/workbook/address";
import { inSlices, isLarge, largeGrid } from "./large-ranges";
import * as Univer from "./univer";

/** A function as functions.json describes it. */
export interface FunctionMetadata {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly { readonly name: string; readonly description?: string; readonly optional?: boolean }[];
  readonly options?: { readonly cancelable?: boolean };
}

type Value = Engine.BaseValueObject;
type Reword = ReturnType<typeof cellNamer>;

function toCell(value: Value | null | undefined | void): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? { error: value.getValue() } : value.getValue();
}

function isReference(argument: Engine.FunctionVariantType): argument is Engine.BaseReferenceObject {
  return argument.isReferenceObject();
}

function toGrid(argument: Engine.FunctionVariantType): OptionalGrid {
  const value = isReference(argument) ? argument.toArrayValueObject() : (argument as Value);
  if (!value.isArray()) return value.isNull() ? null : [[toCell(value)]];
  const array = value as Engine.ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => toCell(array.get(row, column))),
  );
}

function failure(error: unknown, reword: Reword): Value {
  const message = error instanceof Refusal ? reword(error.message) : faultSentence(error);
  return Univer.ErrorValueObject.create(Univer.ErrorType.VALUE, message);
}

function fromCell(cell: ResultCell, reword: Reword): Value {
  if (typeof cell === "number") return Univer.NumberValueObject.create(cell);
  // Its own create would put each one through a cache.
  if (typeof cell === "string") return new Univer.StringValueObject(cell);
  return typeof cell === "boolean" ? Univer.BooleanValueObject.create(cell) : failure(cell, reword);
}

function fromValues(calculateValueList: Value[][]): Value {
  const [rowCount, columnCount] = [calculateValueList.length, calculateValueList[0].length];
  if (rowCount * columnCount === 1) return calculateValueList[0][0];
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return Univer.ArrayValueObject.create({ calculateValueList, rowCount, columnCount, ...nowhere });
}

class LifeFunction extends Univer.BaseFunction {
  override needsReferenceObject = true;

  constructor(
    private readonly help: FunctionMetadata,
    private readonly sheetName: (id: string) => string | undefined,
  ) {
    super(`LIFE.${help.name}`);
  }

  override isAsync(): boolean {
    return this.help.options?.cancelable === true;
  }

  override calculate(...given: Engine.FunctionVariantType[]): Value | Engine.AsyncObject {
    // As in Excel, an inner function's error comes out unchanged, with its message.
    const error = given.find((one) => !isReference(one) && one.isError());
    if (error) return error as Value;
    const grids: OptionalGrid[] = [];
    const addresses = given.map((one) => this.addressOf(one));
    const reword = cellNamer(this.help.name, grids, addresses);
    const fromRow = (row: ResultCell[]): Value[] => row.map((cell) => fromCell(cell, reword));
    const fail = (thrown: unknown): Value => failure(thrown, reword);
    const slowly = async (): Promise<Value> => {
      for (const [at, one] of given.entries())
        grids.push(addresses[at] && isReference(one) && isLarge(one) ? await largeGrid(one, toCell) : toGrid(one));
      const result = await callFunction(this.help.name, grids, {});
      return fromValues(await inSlices(result.length, result[0].length, (row) => fromRow(result[row])));
    };
    // Univer stops all later calculation if a function throws.
    try {
      this.checkCount(given.length);
      if (this.isAsync()) return new Univer.AsyncObject(slowly().catch(fail));
      grids.push(...given.map(toGrid));
      return fromValues((callFunction(this.help.name, grids, {}) as ResultCell[][]).map(fromRow));
    } catch (thrown) {
      return fail(thrown);
    }
  }

  /** The first cell of an argument that is a range. */
  private addressOf(argument: Engine.FunctionVariantType): string | undefined {
    if (!isReference(argument) || argument.isMultiArea()) return undefined;
    const { startRow: row, startColumn: column } = argument.getRangePosition();
    const sheet = this.sheetName(argument.getSheetId());
    return sheet && sheetPrefix(sheet) + cellAddress({ row, column });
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
export function registerFunctions(api: FUniver, injector: Injector, functions: readonly FunctionMetadata[]): void {
  const sheetName = (id: string): string | undefined => api.getActiveWorkbook()?.getSheetBySheetId(id)?.getSheetName();
  injector
    .get(Univer.IFunctionService)
    .registerExecutors(...functions.map((help) => new LifeFunction(help, sheetName)));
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

// Univer 1.6.3 reads A1# but always gives #VALUE!. This mends that through private members, so Univer stays pinned.
import type { IRange } from "@univerjs/core";
import type { BaseReferenceObject, FunctionVariantType } from "@univerjs/engine-formula";
import { ErrorType, ErrorValueObject, SuffixNodeFactory } from "./univer";

function spillFrom(operand: FunctionVariantType): FunctionVariantType {
  const anchor = operand as BaseReferenceObject;
  if (!operand.isReferenceObject() || !anchor.isCell()) return ErrorValueObject.create(ErrorType.REF);
  // An error is passed on as a reference, so that the formula still depends on the cell.
  if (anchor.getFirstCell().isError() && anchor.getFirstCell().getValue() === ErrorType.SPILL) return anchor;
  const { startRow: row, startColumn: column } = anchor.getRangePosition();
  const [unit, sheet] = [anchor.getUnitId(), anchor.getSheetId()];
  const justCalculated = anchor.getRuntimeData()?.[unit]?.[sheet]?.getValue(row, column) != null;
  const spills = justCalculated ? anchor.getRuntimeArrayFormulaRange() : anchor.getArrayFormulaRange();
  const spill = spills?.[unit]?.[sheet]?.[row]?.[column];
  if (!spill) return anchor;
  return (anchor as unknown as { _createRange(range: IRange): BaseReferenceObject })._createRange({ ...spill });
}

/** Makes `A1#` mean the whole result that spills from A1. */
export function enableSpillOperator(): void {
  const create = SuffixNodeFactory.prototype.checkAndCreateNodeType;
  SuffixNodeFactory.prototype.checkAndCreateNodeType = function (token) {
    const node = create.call(this, token);
    return node?.getToken() === "#" ? Object.assign(node, { _handlerPound: spillFrom }) : node;
  };
}

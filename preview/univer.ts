// The entry point of univer.js, and the preview's only way to Univer's code. The preview finds these exports at run time.
import "@univerjs/preset-sheets-core/lib/index.css";

export {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  DefinedNamesService,
  ErrorType,
  ErrorValueObject,
  FormulaDataModel,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  ISuperTableService,
  NumberValueObject,
  SetDefinedNameMutation,
  StringValueObject,
  SuffixNodeFactory,
} from "@univerjs/engine-formula";
export {
  CalculationMode,
  CellAlertManagerService,
  FontCache,
  SpreadsheetSkeleton,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
export { default as english } from "@univerjs/preset-sheets-core/locales/en-US";
export { CellValueType, ColorKit, CommandType, createUniver, LocaleType, ObjectMatrix } from "@univerjs/presets";

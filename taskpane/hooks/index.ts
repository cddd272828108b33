export type { CallArgument } from "../engine/calculate";
export type { LifeCaller } from "../engine/life";
export { numberIn, onlyNumber, type ResultCells } from "../engine/results";
export type { Records, ResultTable } from "../engine/typed-calls";
export { useCalculation, type Calculation } from "./use-calculation";
export { useRange, type RangeInput } from "./use-range";
export { useSettings } from "./use-settings";
export { useShowTab } from "./use-show-tab";
export { useWorkbook } from "./use-workbook";

// The entry point of the worker that makes a values copy, so that a large workbook never freezes the pane.
import { expose } from "comlink";
import { valuesCopy } from "../../../src/workbook/values-copy/values-copy";

export type ValuesCopyService = typeof valuesCopy;

expose(valuesCopy);

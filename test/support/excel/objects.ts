// The part of Excel's object model that the pane uses. Members have the names that office.js sends.
import { sheetPrefix } from "../../../src/workbook/address";
import { cellsOf, referenceTo } from "../../../taskpane/workbook/reference";
import { chartCollection } from "./charts";
import { check, type Model, sameName, type Sheet } from "./model";
import { pageMembers } from "./page";
import { Range, settable } from "./range";

/** Excel's numbers for the events of the worksheet collection. */
export const EVENTS = { DataChanged: 10, Added: 13, Deleted: 15, Calculated: 16, RowSorted: 19, ColumnSorted: 20 };

function rangeAt(model: Model, address: string) {
  const { home, area } = model.find(address);
  return new Range(home, area);
}

/** `list` gives objects with a Name. */
function collection(list: () => { Name: string; Id?: string }[], members = {}) {
  const find = (key: string) => list().find(({ Name, Id }) => sameName(Name, key) || Id === key) ?? null;
  const GetItem = (key: string) => {
    check(find(key), "ItemNotFound");
    return find(key);
  };
  return { items: list, GetItem, GetItemOrNullObject: find, ...members };
}

function nameCollection(model: Model, sheet?: string) {
  const nameObject = (named: Model["names"][number]) => {
    const address = named.worksOutAs ?? named.formula;
    const isRange = cellsOf(address)?.kind === "cells";
    return {
      Name: named.name,
      _Id: named.name,
      Formula: named.formula,
      Visible: !named.hidden,
      Type: isRange ? "Range" : "Error",
      GetRangeOrNullObject: () => (isRange ? rangeAt(model, address) : null),
      Delete: () => void model.names.splice(model.names.indexOf(named), 1),
    };
  };
  const own = () => model.names.filter((named) => named.sheet === sheet);
  return collection(() => own().map(nameObject), {
    Add(name: string, target: Range | string) {
      check(/^[A-Z_][\w.]*$/i.test(name) && !cellsOf(`Sheet1!${name}`), "InvalidArgument");
      check(![...own(), ...model.tables].some((other) => sameName(other.name, name)), "ItemAlreadyExists");
      const formula =
        typeof target === "string" ? target : `=${referenceTo({ sheet: target.sheet.name, area: target.area }, "$")}`;
      model.find(formula);
      model.names.push({ name, sheet, formula });
      return nameObject(model.names.at(-1));
    },
  });
}

function sheetObject(model: Model, sheet: Sheet) {
  return {
    Id: `{${sheet.name}}`,
    Name: sheet.name,
    Names: nameCollection(model, sheet.name),
    Tables: {
      Add(range: Range, hasHeaders: boolean) {
        check(hasHeaders && range.Values[0].every((heading) => typeof heading === "string"), "InvalidArgument");
        const table = {
          name: `Table${model.tables.length + 1}`,
          address: range.Address,
          showHeaders: true,
          showTotals: false,
        };
        model.tables.push(table);
        const rename = (_: string, name: string) => {
          check(![...model.names, ...model.tables].some((other) => sameName(other.name, name)), "ItemAlreadyExists");
          table.name = name;
        };
        return settable(["Name"], rename, { Id: `{${table.name}}` });
      },
    },
    Charts: chartCollection(sheet),
    ...pageMembers(sheet),
    set Gridlines(shown: boolean) {
      sheet.page.Gridlines = shown;
    },
    GetRange: (address: string) => rangeAt(model, sheetPrefix(sheet.name) + address),
    GetCell: (row: number, column: number) => new Range(sheet, { row, column, rows: 1, columns: 1 }),
    GetRangeByIndexes: (row, column, rows, columns) =>
      Object.assign(new Range(sheet, { row, column, rows, columns }), {
        Select: () =>
          void (model.selected = [referenceTo({ sheet: sheet.name, area: { row, column, rows, columns } })]),
      }),
    Activate: () => void (model.selected = [`${sheetPrefix(sheet.name)}A1`]),
    Delete: () => model.deleteSheet(sheet.name),
  };
}

/** The root object. `watched` gathers the events that the add-in has asked for. */
export function workbookObject(model: Model, watched: Set<number>) {
  const registrations = Object.entries(EVENTS).map(([name, id]) => [
    `_Register${name}Event`,
    () => void watched.add(id),
  ]);
  const selected = () => {
    check(model.selected.length > 0, "InvalidSelection");
    return model.selected.map((address) => rangeAt(model, address));
  };
  const tableObject = ({ name, address, showHeaders, showTotals }: Model["tables"][number]) => ({
    Id: `{${name}}`,
    Name: name,
    ShowHeaders: showHeaders,
    ShowTotals: showTotals,
    GetRange: () => rangeAt(model, address),
  });
  return {
    Worksheets: collection(() => model.sheets.map((sheet) => sheetObject(model, sheet)), {
      Add: (name: string) => sheetObject(model, model.addSheet(name)),
      ...Object.fromEntries(registrations),
    }),
    Names: nameCollection(model),
    Tables: collection(() => model.tables.map(tableObject)),
    GetSelectedRanges: () => ({
      Address: selected()
        .map((range) => range.Address)
        .join(","),
      AreaCount: model.selected.length,
    }),
    GetActiveCell: () => new Range(selected()[0].sheet, { ...selected()[0].area, rows: 1, columns: 1 }),
    Application: {
      get UseSystemSeparators() {
        return !model.separators.own;
      },
      get DecimalSeparator() {
        return model.separators.own?.[0] ?? ".";
      },
      get ThousandsSeparator() {
        return model.separators.own?.[1] ?? ",";
      },
      get CultureInfo() {
        const [NumberDecimalSeparator, NumberGroupSeparator] = model.separators.system;
        return { NumberFormat: { NumberDecimalSeparator, NumberGroupSeparator } };
      },
      CreateWorkbook: (base64: string) => ({
        Open: () => void model.opened.push(new Uint8Array(Buffer.from(base64, "base64"))),
      }),
    },
  };
}

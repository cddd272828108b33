import { withoutLinks } from "../../preview/external-links";

const bookOf = (formula: string) => ({
  sheets: [{ name: "S", cells: [{ row: 0, column: 0, formula, value: 7 }] }],
  names: [{ name: "Linked", formula: "=[1]Rates!$A$1" }],
  settings: {},
});

test.each(["=[1]Rates!A1*2", "=SUM('[2]It''s mine'!A1:B2)", "=[1]!rate", "='C:\\x\\[a b.xlsx]S'!A1", "=linked+1"])(
  "%s becomes its last value",
  (formula) => {
    const { book, broken } = withoutLinks(bookOf(formula));
    expect(book.sheets[0].cells).toEqual([{ row: 0, column: 0, value: 7 }]);
    expect([book.names[0].formula, broken]).toEqual(["=#REF!", ["S!A1", "Linked"]]);
  },
);

test.each(["=SUM(Book[age])+'My sheet'!A1", '="[1]Rates!A1"', "=Book[[#Headers],[#Data]]&S!A1"])(
  "%s is kept",
  (formula) => {
    expect(withoutLinks(bookOf(formula)).book.sheets[0].cells[0].formula).toBe(formula);
  },
);

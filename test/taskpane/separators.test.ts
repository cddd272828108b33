import fc from "fast-check";
import { typedCells } from "../../taskpane/hooks/typed-cells";
import { howRead, toHeld, toLocal } from "../../taskpane/separators";

const PLACES = {
  England: { decimal: ".", thousands: "," },
  Germany: { decimal: ",", thousands: "." },
  France: { decimal: ",", thousands: "\u202f" },
  Switzerland: { decimal: ".", thousands: "’" },
  Elsewhere: { decimal: "·", thousands: "_" },
};

const numbersIn = (held: string, isList = false) => typedCells(held, isList ? "numbers" : "number")?.values[0];

test.each([
  ["Germany", "60.000", 60_000],
  ["Germany", "=60.000", 60_000],
  ["Germany", "-1.500", -1500],
  ["Germany", "60,000", 60],
  ["Germany", "1.234.567,5", 1_234_567.5],
  ["Germany", "0.035", 0.035],
  ["Germany", "1,250 %", 0.0125],
  ["France", "60 000,5", 60_000.5],
  ["England", "60,000", 60_000],
  ["England", "60.000", 60],
  ["Switzerland", "60’000.5", 60_000.5],
  ["Elsewhere", "60_000·5", 60_000.5],
])("in %s, %s is %d", (place, typed, value) => {
  expect(numbersIn(toHeld(typed, PLACES[place]))).toEqual([value]);
});

test.each([
  ["Germany", "72,5; 85", [72.5, 85]],
  ["Germany", "75, 85", [75, 85]],
  ["Germany", "{72,5;85}", [72.5, 85]],
  ["Germany", "2,5 %", [0.025]],
  ["England", "75,85", [75, 85]],
  ["England", "2,5%", [0.025]],
])("in %s, the list %s is %j", (place, typed, values) => {
  expect(numbersIn(toHeld(typed, PLACES[place], true), true)).toEqual(values);
});

test.each(["Sheet1!A1:B9", "'Plan 1.000'!A1", "annuitants", "1:3", ""])("%p is left as it is", (text) => {
  expect([toHeld(text, PLACES.Germany), toLocal(text, PLACES.Germany)]).toEqual([text, text]);
});

test("what one co-author saved reads the same when another retypes what their pane shows", () => {
  const numbers = fc.array(
    fc.integer({ min: -999_999, max: 999_999 }).map((whole) => whole / 1000),
    { minLength: 1 },
  );
  const same = (values: number[], place) => {
    const isList = values.length > 1;
    expect(numbersIn(toHeld(toLocal(values.join(", "), place, isList), place, isList), isList)).toEqual(values);
  };
  fc.assert(fc.property(numbers, fc.constantFrom(...Object.values(PLACES)), same), { seed: 1 });
});

test("a field says how it read a number that English would read otherwise", () => {
  expect(howRead("60.000", PLACES.Germany)).toMatch(/^Read as 60\s000/);
  expect(howRead("60,000", PLACES.Germany)).toMatch(/comma marks decimals/);
  expect(howRead("75,85", PLACES.Germany, true)).toMatch(/one number/);
  expect([howRead("60,000", PLACES.England), howRead("1,5", PLACES.Germany)]).toEqual([undefined, undefined]);
});

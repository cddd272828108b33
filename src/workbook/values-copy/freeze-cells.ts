import { parseArea, type Place } from "../address";
import { escapeXml } from "../xlsx/xml-text";
import { attributeIn, elementPattern } from "./edited-file";

/** What is to happen to a cell: its formula is dropped and its value stays, or it gets another stored formula. */
type CellChange = "freeze" | { readonly formula: string } | undefined;

const FORMULA = elementPattern("f");
const VALUE = elementPattern("v");
const CELL = elementPattern("c");
const TYPE = /\st\s*=\s*(["']).*?\1/;
const TAG = /<[^>]*>/g;

/** Edits the cells of a worksheet's XML in place. */
export function changeCells(xml: string, changeAt: (place: Place) => CellChange): string {
  let row = -1;
  return xml.replace(elementPattern("row"), (rowXml, _, rowAttributes: string) => {
    // Addresses are optional: a row or cell without one follows the one before.
    row = Number(attributeIn(rowAttributes, "r") ?? row + 2) - 1;
    let place = { row, column: -1 };
    return rowXml.replace(CELL, (cell, prefix: string, attributes: string, content = "") => {
      const address = attributeIn(attributes, "r");
      place = address ? parseArea(address) : { row, column: place.column + 1 };
      const change = changeAt(place);
      if (!change) return cell;
      if (change === "freeze") return frozen(prefix, attributes, content);
      return cell.replace(FORMULA, (_, __, old: string) => {
        const kept = attributeIn(old, "t") === "shared" ? "" : old;
        return `<${prefix}f${kept}>${escapeXml(change.formula)}</${prefix}f>`;
      });
    });
  });
}

function frozen(prefix: string, attributes: string, content: string): string {
  let kept = attributes.replace(/\scm\s*=\s*(["']).*?\1/, "");
  let value = content.replace(FORMULA, "");
  const type = attributeIn(kept, "t");
  // LibreOffice loads empty text as a blank, which a formula that reads it shows as 0. So it stays a formula.
  if ((type === "str" || type === "inlineStr") && value.replace(TAG, "") === "") {
    const text = `<${prefix}f>""</${prefix}f><${prefix}v></${prefix}v>`;
    return `<${prefix}c${kept.replace(TYPE, ' t="str"')}>${text}</${prefix}c>`;
  }
  // The type "str" is for a formula's text only.
  if (type === "str") {
    kept = kept.replace(TYPE, ' t="inlineStr"');
    value = value.replace(
      VALUE,
      (_, __, ___, text = "") => `<${prefix}is><${prefix}t xml:space="preserve">${text}</${prefix}t></${prefix}is>`,
    );
  }
  return `<${prefix}c${kept}>${value}</${prefix}c>`;
}

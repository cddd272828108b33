export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
export const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Text made safe inside an element or an attribute. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A cell's text or formula, with the characters that XML cannot hold spelt as a workbook spells them: `_x0007_`. */
export function escapeCellText(text: string): string {
  const spell = (character: string): string => `_x${character.charCodeAt(0).toString(16).padStart(4, "0")}_`;
  return escapeXml(text.replace(/_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu, spell));
}

/** An element. Attributes are escaped here, and left out where undefined; `content` is XML already. */
export function element(name: string, attributes: Attributes = {}, ...content: string[]): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${escapeXml(String(value))}"`;
  }
  const inside = content.join("");
  return inside === "" ? `<${tag}/>` : `<${tag}>${inside}</${name}>`;
}

/** An element that holds a list, or nothing where the list is empty, which the format does not allow. */
export function listElement(name: string, items: readonly string[], isCounted = false): string {
  return items.length === 0 ? "" : element(name, { count: isCounted ? items.length : undefined }, items.join(""));
}

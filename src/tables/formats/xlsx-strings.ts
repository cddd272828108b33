import { scanXml } from "./xml";

/** Undoes the way a workbook spells characters that XML cannot hold: `_x000D_`. */
export function unescapeCellText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** The texts that a workbook's cells refer to by number. */
export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const path: string[] = [];
  let current = "";
  scanXml(xml, {
    open: (name) => void path.push(name),
    text(text) {
      // rPh holds a guide to pronunciation, which is no part of the text.
      if (path[path.length - 1] === "t" && !path.includes("rPh")) current += text;
    },
    close() {
      if (path.pop() !== "si") return;
      strings.push(unescapeCellText(current));
      current = "";
    },
  });
  return strings;
}

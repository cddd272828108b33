import { LIMITS } from "../../core/limits";
import { refuse } from "../../core/refusal";

export type ParsedAttributes = Readonly<Record<string, string | undefined>>;

/** Told of each part of a document in turn. Names come without their namespace prefix: `r:id` is `id`. */
export interface XmlListener {
  open(name: string, attributes: ParsedAttributes): void;
  text(text: string): void;
  close(name: string): void;
}

export interface XmlElement {
  readonly name: string;
  readonly attributes: ParsedAttributes;
  readonly children: XmlElement[];
  /** The text directly inside it. */
  text: string;
}

const NAME = /[^\s<>/="']+/y;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*\/?>/y;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Reads XML without building a tree, which a worksheet is too large for. It expands no entities but XML's own. */
export function scanXml(xml: string, listener: XmlListener): void {
  const open: string[] = [];
  let at = 0;
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(xml);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const upTo = (end: string): string => {
    const [start, stop] = [at, xml.indexOf(end, at)];
    if (stop < 0) malformed(xml, at);
    at = stop + end.length;
    return xml.slice(start, stop);
  };
  const openTag = (): void => {
    const name = match(NAME)?.[0] ?? malformed(xml, at);
    const attributes: Record<string, string> = {};
    for (let found; xml[at] !== ">" && (found = match(ATTRIBUTE));) {
      attributes[local(found[1])] = unescape(found[2] ?? found[3]);
    }
    if (!match(TAG_END)) malformed(xml, at);
    if (open.length >= LIMITS.xmlDepth) {
      refuse("file", `its XML is nested over ${LIMITS.xmlDepth} deep, as no table is; download or save it again.`);
    }
    listener.open(local(name), attributes);
    if (xml[at - 2] === "/") listener.close(local(name));
    else open.push(name);
  };

  for (let start; (start = xml.indexOf("<", at)) >= 0;) {
    if (start > at) listener.text(unescape(xml.slice(at, start)));
    at = start + 1;
    if (xml[at] === "/") {
      const name = upTo(">").slice(1).trimEnd();
      if (name !== open.pop()) malformed(xml, start);
      listener.close(local(name));
    } else if (xml[at] === "?") upTo("?>");
    else if (xml[at] !== "!") openTag();
    else if (xml.startsWith("!--", at)) upTo("-->");
    else if (xml.startsWith("![CDATA[", at)) listener.text(upTo("]]>").slice("![CDATA[".length));
    else if (upTo(">").includes("[")) refuse("file", "its XML defines entities of its own; save it without them.");
  }
  if (open.length > 0) malformed(xml, xml.length);
}

/** A document's root element. */
export function parseXml(xml: string): XmlElement {
  const path: XmlElement[] = [{ name: "", attributes: {}, children: [], text: "" }];
  let count = 0;
  scanXml(xml, {
    open(name, attributes) {
      if (++count > LIMITS.xmlElements) refuse("file", `its XML has over ${LIMITS.xmlElements} elements; split it.`);
      const element = { name, attributes, children: [], text: "" };
      path[path.length - 1].children.push(element);
      path.push(element);
    },
    text: (text) => void (path[path.length - 1].text += text),
    close: () => void path.pop(),
  });
  return path[0].children[0] ?? malformed(xml, 0);
}

/** The elements reached by following child names down: `elementsAt(root, "sheets", "sheet")`. */
export function elementsAt(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    element ? [element] : [],
  );
}

function local(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function unescape(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(lt|gt|amp|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g, (whole, entity: string) => {
    if (!entity.startsWith("#")) return ENTITIES[entity];
    const code = Number(`0${entity.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

function malformed(xml: string, at: number): never {
  let line = 1;
  for (let end = xml.indexOf("\n"); end >= 0 && end < at; end = xml.indexOf("\n", end + 1)) line++;
  refuse("file", `its XML is broken or cut short at line ${line}; download or save it again.`);
}

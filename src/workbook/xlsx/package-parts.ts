import { strToU8, zipSync } from "fflate";
import { element, RELATIONSHIPS } from "./xml-text";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** How the part that holds another refers to it, and what the package says that it is. */
export interface PartKind {
  readonly relationship: string;
  readonly contentType: string;
}

/** One of the standard kinds of part, by the last words of its two types. */
export function standardPart(relationship: string, content = `spreadsheetml.${relationship}`): PartKind {
  return {
    relationship: `${RELATIONSHIPS}/${relationship}`,
    contentType: `application/vnd.openxmlformats-officedocument.${content}+xml`,
  };
}

/** Zips parts with a fixed date, so that the same workbook is always the same bytes. */
export function zipParts(parts: Record<string, Uint8Array>): Uint8Array {
  return zipSync(parts, { mtime: new Date(2000, 0, 1) });
}

/** The parts of a file being written, with the relationships and content types that tie them together. */
export class PackageParts {
  private readonly parts = new Map<string, string>();
  private readonly relationships = new Map<string, string[]>();
  private readonly types: string[] = [];

  /** Adds a part under `owner` ("" for the package), and returns the id by which the owner refers to it. */
  add(owner: string, path: string, kind: PartKind, xml: string): string {
    const list = this.relationships.get(owner) ?? [];
    const id = `rId${list.length + 1}`;
    list.push(element("Relationship", { Id: id, Type: kind.relationship, Target: relativePath(owner, path) }));
    this.relationships.set(owner, list);
    this.types.push(element("Override", { PartName: `/${path}`, ContentType: kind.contentType }));
    this.parts.set(path, xml);
    return id;
  }

  /** The first path that is free, with a number in place of the star: `xl/charts/chart*.xml`. */
  freePath(pattern: string): string {
    for (let number = 1; ; number++) {
      const path = pattern.replace("*", String(number));
      if (!this.parts.has(path)) return path;
    }
  }

  zip(): Uint8Array {
    const types = element(
      "Types",
      { xmlns: `${PACKAGE}/content-types` },
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      ...this.types,
    );
    const all = new Map([["[Content_Types].xml", types], ...this.parts]);
    for (const [owner, list] of this.relationships) {
      all.set(relationshipsPath(owner), element("Relationships", { xmlns: `${PACKAGE}/relationships` }, ...list));
    }
    return zipParts(Object.fromEntries([...all].map(([path, xml]) => [path, strToU8(DECLARATION + xml)])));
  }
}

/** Where a part lists the parts that it refers to. */
export function relationshipsPath(owner: string): string {
  return owner.replace(/[^/]*$/, "_rels/$&.rels");
}

function relativePath(owner: string, path: string): string {
  const from = owner.split("/").slice(0, -1);
  const to = path.split("/");
  while (from.length > 0 && from[0] === to[0]) [from, to].forEach((steps) => steps.shift());
  return [...from.map(() => ".."), ...to].join("/");
}

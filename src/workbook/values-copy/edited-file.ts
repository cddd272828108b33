import { strToU8 } from "fflate";
import { relationshipsPath, zipParts } from "../xlsx/package-parts";
import { decodeText } from "../../tables/formats/text";
import type { Archive } from "../../tables/formats/zip";

export const CONTENT_TYPES = "[Content_Types].xml";

/** Matches each whole element of a name, under any prefix. Its groups are the prefix, attributes and content. */
export function elementPattern(name: string): RegExp {
  const attributes = String.raw`(?:\s+[^\s<>/="']+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*`;
  return new RegExp(String.raw`<((?:[\w.-]+:)?)(?:${name})(${attributes})\s*(?:/>|>([^]*?)</\1(?:${name})\s*>)`, "g");
}

/** One attribute's text, from the attributes that `elementPattern` matched. */
export function attributeIn(attributes: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*(["'])(.*?)\1`).exec(attributes)?.[2];
}

/** A copy of a file in which some parts are edited as text, and all others keep their bytes. */
export class EditedFile {
  /** null marks a part that is removed. */
  private readonly changes = new Map<string, string | null>();

  constructor(private readonly archive: Archive) {}

  paths(): string[] {
    return [...new Set([...this.archive.names, ...this.changes.keys()])].filter(
      (path) => this.changes.get(path) !== null,
    );
  }

  text(path: string): string {
    return this.changes.get(path) ?? decodeText(this.archive.read(path) ?? new Uint8Array());
  }

  edit(path: string, change: (xml: string) => string): void {
    const before = this.text(path);
    const after = change(before);
    if (after !== before) this.changes.set(path, after.replace(/^(<\?xml[^>]*encoding=)["'][^"']*["']/, '$1"UTF-8"'));
  }

  /** Adds an element at the end of the first one named `parent`, under that one's prefix. */
  append(path: string, parent: string, xml: string): void {
    const end = new RegExp(String.raw`</((?:[\w.-]+:)?)${parent}\s*>`);
    this.edit(path, (text) => text.replace(end, (tag, prefix) => `<${prefix}${xml.slice(1)}${tag}`));
  }

  /** Removes a part and its mentions, and returns the ids by which `owner` referred to it. */
  remove(path: string, owner: string): string[] {
    const ids: string[] = [];
    const file = path.split("/").pop();
    this.changes.set(path, null).set(relationshipsPath(path), null);
    this.edit(CONTENT_TYPES, (xml) =>
      xml.replace(elementPattern("Override"), (whole, _, attributes) =>
        attributeIn(attributes, "PartName") === `/${path}` ? "" : whole,
      ),
    );
    this.edit(relationshipsPath(owner), (xml) =>
      xml.replace(elementPattern("Relationship"), (whole, _, attributes) => {
        if (attributeIn(attributes, "Target")?.split("/").pop() !== file) return whole;
        ids.push(attributeIn(attributes, "Id") ?? "");
        return "";
      }),
    );
    return ids;
  }

  zip(): Uint8Array {
    const bytes = (path: string): Uint8Array =>
      this.changes.has(path) ? strToU8(this.text(path)) : this.archive.read(path)!;
    return zipParts(Object.fromEntries(this.paths().map((path) => [path, bytes(path)])));
  }
}

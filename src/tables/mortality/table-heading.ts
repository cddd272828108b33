import { isSameName } from "../layout/names";
import { readMortalityHeading } from "./heading";

/** The heading of a named table: `male qx`, or `qx for “Class 1000”` where the name would not otherwise read back. */
export function tableHeading(name: string | undefined, kind: string): string {
  if (!name) return kind;
  const [plain, bare] = [`${name} ${kind}`, kind].map((heading) => readMortalityHeading(heading));
  const survives =
    /^\p{L}/u.test(name) &&
    plain &&
    isSameName(plain.name, name) &&
    JSON.stringify({ ...plain, name: "" }) === JSON.stringify(bare);
  return survives ? `${name} ${kind}` : `${kind} for “${name}”`;
}

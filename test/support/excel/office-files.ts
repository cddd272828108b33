import path from "node:path";
import { ROOT } from "../dist";

/** Where pages load office.js from. */
export const OFFICE_URL = "https://officeapis.public.onecdn.static.microsoft/1/";
export const EARLIER_OFFICE_URL = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** An older build of the same files, which Microsoft published on npm. It serves in tests only. */
export const OFFICE_FOLDER = path.join(ROOT, "node_modules/@microsoft/office-js/dist");

import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

// Each layer of src/ may import only those before it, and so may each part of the mathematics.
const LAYERS = ["core", "tables", "excel", "workbook", "library", "cli"];
const CORE = [
  "numerics",
  "basis",
  "policy",
  "valuation",
  "change",
  "movement",
  "stand-in",
  "models",
  "risk",
  "capital",
  "hedge",
  "importance",
];
const FRONT_ENDS = ["taskpane", "preview"];

const mayNotImport = (folder, later) => ({
  files: [`${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${later.join("|")})/`,
            message: `${folder} may import only the layers before it in eslint.config.mjs.`,
          },
        ],
      },
    ],
  },
});

const importDirection = [
  ...LAYERS.map((layer, index) => mayNotImport(`src/${layer}`, [...LAYERS.slice(index + 1), ...FRONT_ENDS])),
  ...CORE.map((part, index) =>
    mayNotImport(`src/core/${part}`, [...CORE.slice(index + 1), ...LAYERS.slice(1), ...FRONT_ENDS]),
  ),
  mayNotImport("taskpane", ["preview"]),
];

export default typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.js", "**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["src/**", "taskpane/**", "preview/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: ["error", "always", { null: "ignore" }],
    },
  },
  {
    files: ["src/core/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "Office", "Excel", "CustomFunctions"] },
  },
  // Excel needs each parameter declared and allows no rest parameter, so these pass their shared ones on whole.
  { files: ["src/excel/functions/hedge-*.ts"], rules: { "prefer-rest-params": "off" } },
  ...importDirection,
  {
    files: ["taskpane/**", "preview/**"],
    plugins: { "react-hooks": reactHooks },
    rules: reactHooks.configs.recommended.rules,
  },
  {
    files: ["taskpane/workbook/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-office-initialize": "error",
    },
  },
);

const { parameterNames } = require("./scripts/parameter-names");

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  transform: {
    "\\.(m?[jt]s|tsx)$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  // These packages ship only as ES modules.
  transformIgnorePatterns: ["[\\\\/]node_modules[\\\\/](?!@borgar)"],
  // Looking Math up through the sandbox makes numerical code many times slower.
  sandboxInjectedGlobals: ["Math"],
  globals: { PARAMETER_NAMES: parameterNames() },
  testTimeout: 120_000,
};

/** Every size past which work is refused. Each lies well above real use; docs/limits.md lists them for users. */
export const LIMITS = {
  /** Rows in a range: Excel's own limit. */
  rows: 1_048_576,
  /** Ages in a table, or terms in a curve. */
  gridSteps: 100_000,
  /** Tables that stand one under another in a range. */
  stackedTables: 30,
  /** Par rates in a curve. */
  parTerms: 2000,
  /** The span of ages in a history that is smoothed. */
  smoothedAges: 150,
  /** Cells in one result. */
  spillCells: 4_000_000,
  /** Payments a year. */
  frequency: 365,
  /** A multiple of the force of mortality, and a share of a premium that is spent. More is a percentage without its sign. */
  mortalityFactor: 20,
  premiumExpense: 2,
  /** Any age, term or other span of years. */
  years: 1000,
  /** Bytes in a file that is read. */
  fileBytes: 100_000_000,
  /** Bytes in a workbook once it is unzipped. */
  unzippedBytes: 400_000_000,
  /** Cells in one sheet of a file. */
  fileCells: 25_000_000,
  /** Columns in one sheet of a file, and characters in one of its cells: Excel's own limits. */
  fileColumns: 16_384,
  cellCharacters: 32_767,
  /** Dates, years or other options for one choice within a file. */
  choices: 20_000,
  /** Levels of nesting in a file's XML. */
  xmlDepth: 64,
  /** Elements in an XML file other than a worksheet. */
  xmlElements: 2_000_000,
  /** Characters in a formula: Excel's own limit. */
  formulaLength: 8192,
  /** Levels of nesting in a formula. */
  formulaDepth: 100,
  /** Cells in one range that the task pane reads. */
  readCells: 30_000_000,
  /** Years of cash flows listed, where an open table lets a policy run on. */
  cashflowYears: 10_000,
  /** Runs of a simulated hedge, and runs times rows of policies. */
  simulationRuns: 100_000,
  simulationDraws: 2_000_000_000,
  /** Factors in a sensitivity analysis, and its samples or trajectories. */
  factors: 20,
  factorSamples: 524_288,
  /** Breaks between bands of age or term, and causes of death. */
  bands: 2000,
  /** Scenarios drawn from a model. */
  scenarios: 200_000,
  /** The cost of a simulation or a sensitivity analysis, after any stand-in, in valuations of one policy. */
  scenarioCost: 200_000_000,
  /** Years that a model is projected, and blocks of assurances in an optimal hedge. */
  projectionYears: 200,
  hedgeBlocks: 50,
  /** Rows of parameters in a model. */
  modelRows: 4000,
  /** Rows of projection on an audit sheet, and its projections: one for each policy on each basis. */
  auditRows: 6000,
  auditProjections: 1000,
} as const;

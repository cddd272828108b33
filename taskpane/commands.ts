/** What the cell's context menu offers. The keys are the function names in manifest.xml. */
export const COMMANDS = { explainCell: "Explain this cell", auditCell: "Audit this cell" } as const;

export type CommandName = keyof typeof COMMANDS;

/** One use of a command. A new object asks again. */
export interface CommandRequest {
  readonly name: CommandName;
}

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

import { calcCommand } from "./calc";
import type { Command } from "./command";
import { evalCommand } from "./eval";
import { blockCommand, mappingCommand, valueCommand } from "./extract";
import { preview } from "./preview";
import { siteCommand } from "./site";
import { valuesCopyCommand } from "./values-copy";

/** Every command, in the order that `--help` lists them. */
export const COMMANDS: readonly Command[] = [
  preview,
  mappingCommand,
  blockCommand,
  valueCommand,
  evalCommand,
  calcCommand,
  valuesCopyCommand,
  siteCommand,
];

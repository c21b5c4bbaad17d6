import type { Command } from "commander";
import { createProgram } from "../../src/cli/program.ts";

/** A fresh program's commands, however deep, by their full names. */
export function commandsOf(command: Command = createProgram(), name = "pmtn"): Map<string, Command> {
  return new Map([
    [name, command],
    ...command.commands.flatMap((child) => [...commandsOf(child, `${name} ${child.name()}`)]),
  ]);
}

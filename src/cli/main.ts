#!/usr/bin/env node
import { CommanderError } from "commander";
import { InputError, InvalidSolution } from "../model/input-error.ts";
import { EXIT } from "./exit-status.ts";
import { createProgram } from "./program.ts";
import { guardStandardOutput } from "./standard-output.ts";
import { printable } from "./usage.ts";

function report(message: string, status: number): void {
  for (const line of message.split("\n")) process.stderr.write(`error: ${printable(line)}\n`);
  process.exitCode = status;
}

guardStandardOutput((message) => report(message, EXIT.badInput));
process.stderr.on("error", () => {});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  else if (error instanceof InvalidSolution)
    report(`the solution is not valid\n${error.message}`, EXIT.checkFailed);
  else if (error instanceof InputError) report(error.message, EXIT.badInput);
  else report(`this is a bug in pmtn\n${error instanceof Error ? error.stack : error}`, EXIT.bug);
}

import type { Command, Option } from "commander";

/** The parser of a flag that may be repeated, whose values all count. */
export const each = (value: string, earlier?: readonly string[]): readonly string[] => [
  ...new Set(earlier).add(value),
];

/** Of any other flag only the last value counts, as scripts that override a default expect. This says so. */
export function warnOfRepeats(command: Command): void {
  for (const option of command.options.filter(takesOneValue)) {
    const values = new Set<string>();
    command.on(`option:${option.name()}`, (value: string) => {
      // The values are not shown, as one may hold a password.
      if (!values.has(value) && values.add(value).size === 2)
        process.stderr.write(`warning: ${option.long} is given more than once; only the last counts\n`);
    });
  }
  for (const child of command.commands) warnOfRepeats(child);
}

/** A flag that gathers its values says in its help that it "may be repeated". */
const takesOneValue = ({ required, optional, description }: Option): boolean =>
  (required || optional) && !description.includes("may be repeated");

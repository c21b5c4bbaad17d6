import { InvalidArgumentError } from "commander";
import { escapeControls } from "../model/input-error.ts";

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  pmtn ${line}`).join("\n")}`;

export function whole(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function range(text: string): [number, number] {
  const [, least, most = least] = /^(\d+)(?:\.\.(\d+))?$/.exec(text) ?? [];
  if (least) return [Number(least), Number(most)];
  throw new InvalidArgumentError("It must be a whole number, or a range such as 4..8.");
}

/** A number written in digits with at most one point, such as `3`, `0.25` or `.5`. Otherwise NaN. */
export const plainNumber = (text: string): number => (/^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN);

/** A limit on time or memory. */
export function limit(text: string): number {
  if (text === "none") return Infinity;
  if (plainNumber(text.replace(/e[+-]?\d+$/i, "")) > 0 && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0, or "none".');
}

export function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (plainNumber(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };
}

/**
 * A line of an error as it is printed. A usage error may repeat a mistyped argument, so a queue's password is taken out.
 * The pattern of a URL in pmtn's own advice stays.
 */
export const printable = (line: string): string =>
  escapeControls(line).replace(/(rediss?:\/\/?)(?!\/?\[+USER\]:PASSWORD@).*@/gi, "$1");

import { unicodeEscape } from "./words.ts";

/** One thing wrong with the input. `place` reads like `line 4, column 12` or `job "a", release`. */
export interface Fault {
  readonly place?: string;
  readonly message: string;
}

const SHOWN_FAULTS = 20;
/** A reader may stop at this many. It is one more than are shown, so that the message says that there are more. */
export const MOST_FAULTS = SHOWN_FAULTS + 1;

/** Bad input or usage, as opposed to a bug. The message has one line per fault. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly faults: readonly Fault[];

  constructor(faults: string | readonly Fault[]) {
    const list = typeof faults === "string" ? [{ message: faults }] : faults;
    const lines = list
      .slice(0, SHOWN_FAULTS)
      .map(({ place, message }) => (place ? `${place}: ${message}` : message));
    if (list.length > SHOWN_FAULTS) lines.push("and more faults");
    super(lines.join("\n"));
    this.faults = list;
  }
}

/** A solution that fails `check`. Each fault names the broken constraint. */
export class InvalidSolution extends InputError {}

/**
 * The characters that no writer lets through, as the inside of a class. They move a terminal's cursor, break a line,
 * reorder the text around them, pass for a byte-order mark, or cannot be written in UTF-8 or XML.
 */
export const CONTROLS = String.raw`\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff`;
const CONTROL = new RegExp(`[${CONTROLS}]`, "gu");

/** The text with each control character written as an escape, in the form that JSON reads. */
export const escapeControls = (text: string): string => text.replace(CONTROL, unicodeEscape);

/** A user's text as it appears in a message: quoted, cut short, and with no control characters. */
export const quote = (text: string): string =>
  escapeControls(JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text));

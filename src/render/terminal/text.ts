import { eastAsianWidth } from "get-east-asian-width";

/** What text is drawn for. */
export interface Terminal {
  readonly columns: number;
  readonly color: boolean;
}

/** Wraps text in an SGR code, such as `1` for bold, if the terminal has colour. */
export const styled = (terminal: Terminal, code: string, text: string): string =>
  terminal.color && text ? `\x1b[${code}m${text}\x1b[0m` : text;

export const dim = (terminal: Terminal, text: string): string => styled(terminal, "2", text);

function characterWidth(character: string): number {
  const code = character.codePointAt(0) as number;
  if (code < 0x300) return 1;
  return /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(character) ? 0 : eastAsianWidth(code);
}

/** The columns that text with no control characters takes, as POSIX `wcswidth` counts them. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

export const padded = (text: string, width: number): string =>
  text + " ".repeat(Math.max(0, width - widthOf(text)));

/** The text in at most `width` columns. It is cut in the middle, since ids tend to differ at their ends. */
export function shortened(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  if (width < 1) return "";
  const characters = [...text];
  const tail = take(characters.toReversed(), Math.ceil((width - 1) / 2));
  while (tail.length > 0 && characterWidth(tail[tail.length - 1]) === 0) tail.pop();
  const end = tail.reverse().join("");
  return `${take(characters, width - 1 - widthOf(end)).join("")}…${end}`;
}

function take(characters: readonly string[], width: number): string[] {
  let [count, used] = [0, 0];
  while (count < characters.length && used + characterWidth(characters[count]) <= width) {
    used += characterWidth(characters[count++]);
  }
  return characters.slice(0, count);
}

/** Joins words into lines of at most `width` columns. A longer word has a line to itself. */
export function wrapped(words: readonly string[], width: number, gap = " "): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last + gap + word) <= width)
      lines[lines.length - 1] = last + gap + word;
    else lines.push(word);
  }
  return lines;
}

/** Writes a label with its text wrapped beside it. */
export const fieldWriter =
  (terminal: Terminal, labelWidth: number) =>
  (label: string, text: string, style?: string): string[] =>
    wrapped(text.split(" "), terminal.columns - labelWidth).map(
      (line, i) => (i === 0 ? label : "").padEnd(labelWidth) + (style ? styled(terminal, style, line) : line),
    );

/** Groups of lines as text, with a blank line between each two that are not empty. */
export const joinSections = (sections: readonly (readonly string[])[]): string =>
  sections.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");

/** Columns under dim headings. The last column is wrapped to fit, and the others are cut to their share of the width. */
export function table(
  terminal: Terminal,
  headings: readonly string[],
  rows: readonly (readonly string[])[],
): string[] {
  const last = headings.length - 1;
  const most = Math.max(8, Math.floor((1.2 * terminal.columns) / headings.length));
  const cells = [headings, ...rows].map((row) =>
    row.map((cell, i) => (i < last ? shortened(cell, most) : cell)),
  );
  const widths = headings.slice(0, last).map((_, i) => Math.max(...cells.map((row) => widthOf(row[i]))) + 2);
  const margin = widths.reduce((a, b) => a + b);
  return cells.flatMap((row, r) => {
    const lead = widths.map((width, i) => padded(row[i], width)).join("");
    const lines = wrapped(row[last].split(" "), Math.max(10, terminal.columns - margin));
    const text = lines.map((line, i) => ((i === 0 ? lead : " ".repeat(margin)) + line).trimEnd());
    return r === 0 ? text.map((line) => dim(terminal, line)) : text;
  });
}

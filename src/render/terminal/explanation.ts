import { escapeControls } from "../../model/input-error.ts";
import type { Problem } from "../../model/problem.ts";
import type { Explanation } from "../../study/explain/explanation.ts";
import { accountOf, type Topic } from "../explanation/account.ts";
import type { Setting } from "../explanation/phrases.ts";
import {
  dim,
  fieldWriter,
  joinSections,
  padded,
  shortened,
  styled,
  type Terminal,
  widthOf,
  wrapped,
} from "./text.ts";

const MOST_ROWS = 20;
const LABEL_WIDTH = 10;
const LEAST_NAME = 12;

export function terminalExplanation(
  problem: Problem,
  explanation: Explanation,
  setting: Setting,
  terminal: Terminal,
): string {
  const { headline, run, facts, topics } = accountOf(problem, explanation, setting, MOST_ROWS);
  const field = fieldWriter(terminal, LABEL_WIDTH);
  return joinSections([
    prose(terminal, headline).map((line) => styled(terminal, "1", line)),
    prose(terminal, run),
    Object.entries(facts).flatMap(([label, text]) => (text ? field(label, text) : [])),
    ...Object.values(topics).map(({ title, text, rows }) => [
      styled(terminal, "1", title),
      ...prose(terminal, text),
      ...columns(terminal, rows),
    ]),
  ]);
}

const prose = ({ columns }: Terminal, text?: string): string[] =>
  text ? wrapped(escapeControls(text).split(" "), columns) : [];

/** The first column holds names, and gets the room that the numbers leave. Those are set to the right. */
function columns(terminal: Terminal, rows: Topic["rows"]): string[] {
  if (rows.length === 0) return [];
  const cells = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(escapeControls))];
  const [widest, ...widths] = cells[0].map((_, i) => Math.max(...cells.map((row) => widthOf(row[i]))));
  const room = widths.reduce((left, width) => left - width - 2, terminal.columns - 2);
  const width = Math.min(widest, Math.max(LEAST_NAME, room));
  const [head, ...body] = cells.map(([name, ...numbers]) =>
    ["", padded(shortened(name, width), width), ...numbers.map((text, i) => text.padStart(widths[i]))]
      .join("  ")
      .trimEnd(),
  );
  return [dim(terminal, head), ...body];
}

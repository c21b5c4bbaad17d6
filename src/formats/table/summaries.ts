/** The ways in which tables mark their summaries. */
import { compare, ZERO } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import { TOTAL } from "../cells.ts";
import type { Choice } from "./choice.ts";
import type { Link } from "./links.ts";
import { rowsByCell, shareOf } from "./looks.ts";
import { type Numbers, rationalOf } from "./numbers.ts";
import { NONE, Outline } from "./outline.ts";
import type { Sheet } from "./sheet.ts";
import type { Span } from "./spans.ts";
import { isSummaryWord, isYes } from "./vocabulary.ts";

const LONGEST_CODE = 100;
const CODE = /^[\d.]+$/;

interface Evidence {
  readonly numbers: Numbers;
  readonly links: readonly Link[];
  /** The file's own dates for each row, in a plan. */
  readonly spans: readonly (Span | undefined)[];
}

/** An outline that may be there by chance, and what to do if it is meant. */
type Guess = readonly [parents: number[], way?: string];

export function readOutline(sheet: Sheet, choice: Choice, evidence: Evidence): Outline {
  const stated = statedParents(sheet, choice);
  if (stated) return new Outline(stated);
  for (const [parents, way] of guessedParents(sheet, choice, evidence)) {
    const child = parents.findIndex((parent) => parent !== NONE);
    if (child < 0) continue;
    const outline = new Outline(parents);
    if (fits(outline, evidence)) return outline;
    const ids = sheet.cells(choice.columns.id[0]);
    if (way)
      sheet.warn(
        `read ${quote(ids[parents[child]])} as a job, not as a summary of ${quote(ids[child])}; ${way}`,
      );
  }
  return new Outline(sheet.rows.map(() => NONE));
}

/** A summary stands above its tasks, is as long as any of them, and has no link to one. */
function fits(outline: Outline, { numbers: { duration }, links }: Evidence): boolean {
  const lasts = (parent: number, row: number): boolean => {
    const whole = rationalOf(duration[parent]);
    return !whole || compare(whole, rationalOf(duration[row]) ?? ZERO) >= 0;
  };
  return (
    outline.parents.every((parent, row) => parent === NONE || (parent < row && lasts(parent, row))) &&
    !links.some(({ before, after }) => outline.areNested(before, after))
  );
}

function statedParents(sheet: Sheet, choice: Choice): number[] | undefined {
  const { level, wbs, parent } = choice.columns;
  if (level.length > 0 && sheet.options.columns?.level) {
    if (shareOf(sheet, level[0], (cell) => CODE.test(cell)) < 0.5 && indents(sheet, level[0]).some(Boolean))
      return parentsByDepth(indents(sheet, level[0]));
    return shareOf(sheet, level[0], (cell) => /\.0*[1-9]/.test(cell)) > 0
      ? parentsByCode(sheet, level[0])
      : parentsByLevel(sheet, level[0]);
  }
  if (choice.meanings[level[0]]?.isPlain) return parentsByLevel(sheet, level[0]);
  const byCode = wbs.length > 0 ? parentsByCode(sheet, wbs[0]) : undefined;
  if (byCode?.some((row) => row !== NONE)) return byCode;
  return parent.length > 0 ? parentsByName(sheet, choice) : undefined;
}

function* guessedParents(
  sheet: Sheet,
  choice: Choice,
  { numbers, links, spans }: Evidence,
): Generator<Guess> {
  const { columns } = choice;
  const { plan, columns: given } = sheet.options;
  if (given?.level) return;
  const ask = (what: string, column: number): string =>
    `if ${what} an outline, add --column level=${quote(choice.heading(column))}`;
  for (const column of columns.level) yield [parentsByLevel(sheet, column), ask("the levels are", column)];
  const codes = sheet.cells(columns.id[0]);
  if (
    codes.some((code) => code.includes(".")) &&
    codes.every((code) => (code.length <= LONGEST_CODE && CODE.test(code)) || TOTAL.test(code))
  ) {
    const parents = parentsByCode(sheet, columns.id[0]);
    const way = "if the ids are an outline, head their column WBS";
    const child = parents.findIndex((parent) => parent !== NONE);
    if (numbers.duration.length > 0 || plan) yield [parents, way];
    else if (child >= 0)
      sheet.warn(
        `read ${quote(codes[parents[child]])} as a job, not as a summary of ${quote(codes[child])}; ${way}`,
      );
  }
  for (const column of choice.labels.slice(0, 2)) {
    const depths = indents(sheet, column);
    const hasSteps =
      depths.some((depth) => depth !== depths[0]) &&
      depths.every((depth) => depth === depths[0] || depth > depths[0] + 1);
    if (hasSteps) yield [parentsByDepth(depths), ask("the indents are", column)];
  }
  if (columns.summary.length > 0) yield [parentsByMarks(sheet.cells(columns.summary[0]).map(isYes))];
  if (columns.type.length > 0) yield [parentsByMarks(sheet.cells(columns.type[0]).map(isSummaryWord))];
  if (!plan) return;
  const linked = new Set(links.map(({ row }) => row));
  const isBare = (row: number): boolean => !linked.has(row) && !sheet.rows[row].cells[columns.needs[0]];
  const headings = sheet.rows.map((_, row) => !numbers.duration[row] && isBare(row));
  if (headings[0]) yield [parentsByMarks(headings)];
  if (spans[0] && isBare(0)) yield [parentsBySpan(spans, isBare)];
}

const indents = ({ rows }: Sheet, column: number): number[] => rows.map((row) => row.indents?.[column] ?? 0);

/** A row's summary is the nearest above it that is less deep. A row with no depth has none. */
function parentsByDepth(depths: readonly (number | undefined)[]): number[] {
  const open: { row: number; depth: number }[] = [];
  return depths.map((depth, row) => {
    if (depth === undefined) return NONE;
    while (open.length > 0 && open[open.length - 1].depth >= depth) open.pop();
    const parent = open.at(-1)?.row ?? NONE;
    open.push({ row, depth });
    return parent;
  });
}

function parentsByLevel(sheet: Sheet, column: number): number[] {
  const levels = sheet.cells(column).map((cell, row) => {
    if (/^\d{1,9}(?:[.,]0+)?$/.test(cell)) return Number.parseInt(cell, 10);
    if (!cell && sheet.rows[row].cells.some((other) => TOTAL.test(other))) return undefined;
    return sheet.fault(
      sheet.rows[row],
      column,
      `an outline level must be a whole number, not ${quote(cell)}`,
    );
  });
  return parentsByDepth(levels);
}

/** A marked row heads the rows up to the next. One that another follows at once heads that one too. */
const parentsByMarks = (marks: readonly boolean[]): number[] =>
  parentsByDepth(marks.map((isMarked, row) => (!isMarked ? 2 : marks[row + 1] ? 0 : 1)));

/** A row heads the two or more under it whose dates fill its own from end to end. The first row must be such a one. */
function parentsBySpan(spans: readonly (Span | undefined)[], isBare: (row: number) => boolean): number[] {
  const parents = spans.map(() => NONE);
  /** By row, the row after all that it heads. */
  const next = spans.map((_, row) => row + 1);
  for (let row = spans.length - 1; row >= 0; row--) {
    const whole = spans[row];
    if (!whole || whole.start === whole.finish || !isBare(row)) continue;
    const parts: [number, Span][] = [];
    for (
      let at = row + 1, part = spans[at];
      part && part.start >= whole.start && part.finish <= whole.finish && parts.length < 1000;
      at = next[at], part = spans[at]
    )
      parts.push([at, part]);
    const reaches = (end: keyof Span): boolean => parts.some(([, part]) => part[end] === whole[end]);
    const isShorter = parts.some(([, part]) => part.finish - part.start < whole.finish - whole.start);
    if (parts.length < 2 || !isShorter || !reaches("start") || !reaches("finish")) continue;
    for (const [at] of parts) parents[at] = row;
    next[row] = next[parts[parts.length - 1][0]];
  }
  return next[0] > 1 ? parents : spans.map(() => NONE);
}

/** A task tracker names a row's parent by an id or a title. It may be outside the table. */
function parentsByName(sheet: Sheet, { columns, labels }: Choice): number[] {
  const indexes = [columns.id[0], ...labels].map((column) => rowsByCell(sheet.cells(column)));
  const parents = sheet.rows.map(({ cells }, row) => {
    const found = columns.parent.flatMap((column) => indexes.map((rows) => rows.get(cells[column])));
    return found.find((parent) => parent !== undefined && parent !== row) ?? NONE;
  });
  const placed = new Set(new Outline(parents).order);
  const lost = parents.findIndex((_, row) => !placed.has(row));
  if (lost >= 0)
    sheet.fault(sheet.rows[lost], columns.parent[0], "the parents of this row lead round in a circle");
  return parents.map((parent, row) => (placed.has(row) ? parent : NONE));
}

/** A row's summary has the longest code that its own begins with, up to a point. `2.0` and `2.` are `2`. */
function parentsByCode(sheet: Sheet, column: number): number[] {
  const codes = sheet.cells(column).map((cell, row) => {
    if (cell.length <= LONGEST_CODE) return cell.replace(/(?:\.0?)+$/, "");
    sheet.fault(sheet.rows[row], column, `the code is longer than the limit of ${LONGEST_CODE} characters`);
    return "";
  });
  const rows = new Map<string, number>();
  const repeated = new Set<string>();
  codes.forEach((code, row) => {
    if (rows.has(code)) repeated.add(code);
    else rows.set(code, row);
  });
  return codes.map((code) => {
    for (let end = code.lastIndexOf("."); end > 0; end = code.lastIndexOf(".", end - 1)) {
      const prefix = code.slice(0, end);
      const parent = rows.get(prefix);
      if (parent === undefined) continue;
      if (repeated.delete(prefix)) {
        const message = `several rows have the code ${quote(prefix)}, so the summary of ${quote(code)} is unclear`;
        sheet.fault(sheet.rows[parent], column, `${message}; give each row its own code`);
      }
      return parent;
    }
    return NONE;
  });
}

/** What a column holds, judged by a sample of its cells. */
import { readingsOf } from "./dates.ts";
import { splitLink } from "./link-kinds.ts";
import type { Sheet } from "./sheet.ts";
import { splitCompound, splitUnit } from "./units.ts";
import { isNo, isNone, isYes } from "./vocabulary.ts";

/** Cells that are looked at. */
const SAMPLE = 200;

export const isNumber = (cell: string): boolean => /^\d+(?:[.,/]\d+)?$/.test(cell);
export const isTime = (cell: string): boolean =>
  isNumber(splitUnit(cell).amount) || splitCompound(cell) !== undefined;
export const isDate = (cell: string): boolean => readingsOf(cell) !== undefined;
export const isTruth = (cell: string): boolean => isYes(cell) || isNo(cell);

/** The first rows with something in a column. */
export function sampleOf({ rows }: Sheet, column: number): { row: number; cell: string }[] {
  const sample: { row: number; cell: string }[] = [];
  for (let row = 0; row < rows.length && sample.length < SAMPLE; row++) {
    const cell = rows[row].cells[column];
    if (cell && (row > 20 * SAMPLE || !isNone(cell))) sample.push({ row, cell });
  }
  return sample;
}

/** The share of a column's filled cells that pass a test, or 0 if it has none. */
export function shareOf(sheet: Sheet, column: number, test: (cell: string) => boolean): number {
  const sample = sampleOf(sheet, column);
  return sample.filter(({ cell }) => test(cell)).length / Math.max(1, sample.length);
}

/** The share of a column's filled cells that repeat no earlier one. */
export function shareDistinct(sheet: Sheet, column: number): number {
  const cells = sampleOf(sheet, column).map(({ cell }) => cell);
  return cells.length > 0 ? new Set(cells).size / cells.length : 1;
}

/** Whether most rows have a value, and each its own. The rest may be headings or totals. */
export const isUnique = (sheet: Sheet, column: number, least = 1): boolean =>
  sampleOf(sheet, column).length >= 0.6 * Math.min(SAMPLE, sheet.rows.length) &&
  shareDistinct(sheet, column) >= least;

/** Each cell of a column, with the first row that has it. */
export function rowsByCell(cells: readonly string[]): Map<string, number> {
  const rows = new Map<string, number>();
  for (let row = cells.length - 1; row >= 0; row--) if (cells[row]) rows.set(cells[row], row);
  return rows;
}

/** A name in a column of links: the row that it is in, and the row that it names, if any. */
export interface Reference {
  readonly row: number;
  readonly name: string;
  readonly other?: number;
}

/** A rough reading of some columns as links to the given rows. It is for choosing columns, and never gives an arc. */
export function referencesOf(
  sheet: Sheet,
  columns: readonly number[],
  rows: ReadonlyMap<string, number>,
): Reference[] {
  const isName = (name: string): boolean => rows.has(name) || /^[\d.]+$/.test(name);
  const namesIn = (text: string, separators: readonly RegExp[]): string[] => {
    if (rows.has(text)) return [text];
    if (/^[A-Z]{2,9}$/.test(text) && [...text].every((letter) => rows.has(letter))) return [...text];
    const name = splitLink(text, isName)?.name ?? text.replace(/^(\d+)\.0$/, "$1");
    if (isName(name) || separators.length === 0) return rows.has(name) || !/^0?$/.test(name) ? [name] : [];
    return text.split(separators[0], SAMPLE).flatMap((part) => namesIn(part.trim(), separators.slice(1)));
  };
  return columns
    .slice(0, 8)
    .flatMap((column) =>
      sampleOf(sheet, column).flatMap(({ row, cell }) =>
        namesIn(cell, [/[;\n|]/, /[,，、]/, / /]).map((name) => ({ row, name, other: rows.get(name) })),
      ),
    );
}

export const shareFound = (references: readonly Reference[]): number =>
  references.filter(({ other }) => other !== undefined).length / Math.max(1, references.length);

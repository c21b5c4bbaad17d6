/** Long names cut to the part that tells them apart. The terminal, the charts and the graphs all take theirs from here. */
import { escapeControls } from "../model/input-error.ts";
import { nameOf, type Problem } from "../model/problem.ts";

/** While no name is longer, all are shown whole. */
const LONG = 24;
/** A shorter beginning is worth its room, even if all the names have it. */
const LEAST_PREFIX = 10;
/** Where a part begins: after a slash, after colons, or after a dot that no file extension or number follows. */
const FOLDERS = /[/\\](?=[^/\\])/g;
const SCOPES = /:(?=[^:])|\.(?=\p{L}[^.]{4})/gu;

/**
 * A path or a qualified name keeps as few of its last parts as no other name ends in: `src/net/io.o` beside `src/fs/io.o`
 * is `net/io.o`. Then a long beginning that all have gives way to an ellipsis. Names that differ still differ.
 */
export function shortNames(names: readonly string[]): readonly string[] {
  if (!names.some(isLong)) return names;
  const distinct = [...new Set(names)];
  const ends = shortestEnds(distinct);
  const cut = ends.some(isLong) ? sharedPrefix(ends) : 0;
  const short = new Map(distinct.map((name, i) => [name, cut > 0 ? `…${ends[i].slice(cut)}` : ends[i]]));
  return names.map((name) => short.get(name) as string);
}

/** What to show for each job, with control characters as their codes. */
export const shownNames = (problem: Problem): string[] =>
  shortNames(problem.ids.map((_, job) => nameOf(problem, job))).map(escapeControls);

const isLong = (name: string): boolean => name.length > LONG;

/** The ways to end a name, from the shortest to the whole. Words with spaces are no path, whatever signs they hold. */
function endsOf(name: string): string[] {
  if (/\s/.test(name)) return [name];
  const marks = [...name.matchAll(/[/\\]/.test(name) ? FOLDERS : SCOPES)];
  return [...marks.map(({ index }) => name.slice(index + 1)).reverse(), name];
}

function shortestEnds(names: readonly string[]): string[] {
  const ends = names.map(endsOf);
  const counts = new Map<string, number>();
  for (const own of ends) for (const end of own) counts.set(end, (counts.get(end) ?? 0) + 1);
  return ends.map((own, i) => own.find((end) => counts.get(end) === 1 && /\p{L}/u.test(end)) ?? names[i]);
}

/** The length of the whole words that all the names begin with, if they are worth cutting. */
function sharedPrefix(names: readonly string[]): number {
  if (names.length < 2) return 0;
  let length = names[0].length;
  for (const name of names) {
    length = Math.min(length, name.length - 1);
    while (length > 0 && !name.startsWith(names[0].slice(0, length))) length--;
  }
  const words = /^.*[\s_.:/\\-]/s.exec(names[0].slice(0, length))?.[0] ?? "";
  return words.length >= LEAST_PREFIX ? words.length : 0;
}

/**
 * Tells drafts apart up to the numbering of their jobs. The enumeration's canonical form will not do: it knows no dates,
 * holds sets in 32 bits, and lists every symmetry, where a find may have 200 jobs.
 */
import { createHash } from "node:crypto";
import { reverseArcs } from "../../model/precedence.ts";
import type { Draft } from "../../study/families/draft.ts";

/** A draft with a colour for each job that an isomorphism must keep. `key` sums the colours up, whatever the numbering. */
interface Coloured {
  readonly draft: Draft;
  readonly colours: readonly number[];
  readonly key: string;
}

/** A hunt's best finds are compared again after each unit. */
const byDates = new WeakMap<Draft, Coloured>();

/** The first `most` items whose drafts are not isomorphic to an earlier one's, with dates and arcs as they are written. */
export function distinct<Item extends { readonly draft: Draft }>(
  items: readonly Item[],
  most = Infinity,
): Item[] {
  const kept: Item[] = [];
  const byKey = new Map<string, Coloured[]>();
  for (const item of items) {
    if (kept.length >= most) break;
    const { draft } = item;
    const dates = draft.map(({ release }) => release);
    const coloured = byDates.get(draft) ?? refined(draft, dates);
    byDates.set(draft, coloured);
    const alike = byKey.get(coloured.key) ?? [];
    if (alike.some((other) => areIsomorphic(coloured, other))) continue;
    byKey.set(coloured.key, [...alike, coloured]);
    kept.push(item);
  }
  return kept;
}

/** Splits each colour by the colours of its jobs' successors and predecessors, until none splits. */
function refined(draft: Draft, start: readonly number[]): Coloured {
  const predecessors = reverseArcs(draft.map(({ successors }) => successors));
  const hash = createHash("sha256");
  for (let colours = start; ; ) {
    const of = (jobs: readonly number[]): number[] => jobs.map((job) => colours[job]).sort((a, b) => a - b);
    const marks = draft.map(
      ({ successors }, job) => `${colours[job]} ${of(successors)} ${of(predecessors[job])}`,
    );
    const sorted = marks.toSorted();
    hash.update(`${sorted.join(";")}\n`);
    const isStable = new Set(marks).size === new Set(colours).size;
    colours = marks.map((mark) => sorted.indexOf(mark));
    if (isStable) return { draft, colours, key: hash.digest("base64") };
  }
}

/** Once each job has its own colour, the key spells the whole draft out. Until then, one job tries each possible image. */
function areIsomorphic(a: Coloured, b: Coloured): boolean {
  if (a.key !== b.key) return false;
  const job = a.colours.findIndex((colour, at) => a.colours.indexOf(colour) < at);
  if (job < 0) return true;
  const singled = ({ draft, colours }: Coloured, one: number): Coloured =>
    refined(draft, colours.with(one, -1));
  const fixed = singled(a, job);
  const tried = new Set<string>();
  return b.colours.some((colour, image) => {
    if (colour !== a.colours[job]) return false;
    // Jobs with the same neighbours can trade places, so one of them stands for all.
    const predecessors = b.draft.flatMap(({ successors }, other) =>
      successors.includes(image) ? [other] : [],
    );
    const neighbours = `${predecessors} ${b.draft[image].successors.toSorted()}`;
    if (tried.has(neighbours)) return false;
    tried.add(neighbours);
    return areIsomorphic(fixed, singled(b, image));
  });
}

import type { Draft } from "../../study/families/draft.ts";
import type { Finding } from "../../study/properties/property.ts";
import { distinct } from "./distinct.ts";
import { VERDICTS, type Verdict } from "./names.ts";

/** A tested instance, and where in the hunt it came. */
export interface Sighting extends Finding {
  readonly draft: Draft;
  readonly unit: number;
  readonly place: number;
}

export type Counts = { readonly jobs: number } & Readonly<Record<Verdict, number>>;

export interface Tally {
  /** By size, smallest first. */
  readonly sizes: readonly Counts[];
  /** The best finds and candidates, best first. */
  readonly finds: readonly Sighting[];
  /** For each size, the first instance of highest score that is not undecided. */
  readonly records: readonly Sighting[];
}

export const EMPTY_TALLY: Tally = { sizes: [], finds: [], records: [] };

const smallerFirst = (a: Sighting, b: Sighting): number =>
  a.draft.length - b.draft.length || b.score - a.score || a.unit - b.unit || a.place - b.place;

/** A find beats any candidate. An instance that was met again, however numbered, takes no second place. */
function bestFinds(finds: readonly Sighting[], keep: number): Sighting[] {
  const sorted = finds.toSorted(
    (a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) || smallerFirst(a, b),
  );
  return distinct(sorted, keep);
}

const bestRecords = (sightings: readonly Sighting[]): Sighting[] =>
  firstOfEach(sightings.toSorted(smallerFirst), ({ draft }) => draft.length);

function firstOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const first = new Map<unknown, Item>();
  for (const item of items) if (!first.has(keyOf(item))) first.set(keyOf(item), item);
  return [...first.values()];
}

const countsBy = (jobs: number, count: (verdict: Verdict) => number): Counts =>
  ({ jobs, ...Object.fromEntries(VERDICTS.map((verdict) => [verdict, count(verdict)])) }) as Counts;

export function tallyOf(jobs: number, sightings: readonly Sighting[], keep: number): Tally {
  const having = (...verdicts: Verdict[]): Sighting[] =>
    sightings.filter(({ verdict }) => verdicts.includes(verdict));
  return {
    sizes: [countsBy(jobs, (verdict) => having(verdict).length)],
    finds: bestFinds(having("found", "candidate"), keep),
    records: bestRecords(having("found", "candidate", "cleared")),
  };
}

export function merged(earlier: Tally, later: Tally, keep: number): Tally {
  const rows = [...earlier.sizes, ...later.sizes];
  const sizes = [...new Set(rows.map(({ jobs }) => jobs))].map((jobs) =>
    countsBy(jobs, (verdict) => rows.reduce((sum, row) => sum + (row.jobs === jobs ? row[verdict] : 0), 0)),
  );
  return {
    sizes,
    finds: later.finds.length > 0 ? bestFinds([...earlier.finds, ...later.finds], keep) : earlier.finds,
    records: bestRecords([...earlier.records, ...later.records]),
  };
}

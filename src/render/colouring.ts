/** What a job's colour says. A few jobs have one each. Past a dozen they would only repeat, so jobs share them by a meaning. */

import { compare, max, type Rational } from "../exact/rational.ts";
import { escapeControls } from "../model/input-error.ts";
import type { Problem } from "../model/problem.ts";
import { shownNames } from "./names.ts";
import {
  type COLOUR_MEANINGS,
  type Colour,
  HUES,
  jobColour,
  jobGrey,
  markColours,
  restColour,
} from "./palette.ts";
import { isLag } from "./rows/tasks.ts";
import { peopleOf } from "./words.ts";

export interface ColourOptions {
  /** By default each of up to a dozen jobs has its own colour, and more take the first meaning that fits them. */
  readonly colourBy?: (typeof COLOUR_MEANINGS)[number];
  /** The ids of jobs to pick out, by colour or, with `colourBy`, by a heavy outline. */
  readonly marked?: readonly string[];
  /** What the legend calls them. The default is `critical path`. */
  readonly markedAs?: string;
  /** Greys instead of colours. */
  readonly print?: boolean;
}

export interface Colouring {
  /** By job. */
  readonly colours: readonly Colour[];
  readonly legend: readonly { readonly name: string; readonly colour: Colour }[];
}

export const CRITICAL = "critical path";
const FEW_JOBS = 12;

/** A name for each job's class, unless it is in none. */
type Classes = readonly (string | undefined)[];

/** With `hasOwnRows`, no colour is needed to tell jobs apart, and no lane says whose they are. */
export function colouringOf(problem: Problem, options: ColourOptions, hasOwnRows = false): Colouring {
  const { marked, markedAs = CRITICAL, print = false } = options;
  if (marked && !options.colourBy) return byMarks(problem, marked, markedAs, print);
  switch (options.colourBy ?? meaningFor(problem, hasOwnRows, print)) {
    case "job":
      return { colours: problem.ids.map((_, job) => (print ? jobGrey : jobColour)(job)), legend: [] };
    case "kind":
      return byClasses(problem, kindsOf(problem), print);
    case "person":
      return byClasses(problem, ownersOf(problem), print);
    case "critical":
      return byMarks(problem, longestChain(problem), CRITICAL, print);
  }
}

function meaningFor(
  problem: Problem,
  hasOwnRows: boolean,
  print: boolean,
): NonNullable<ColourOptions["colourBy"]> {
  const jobs = problem.ids.length;
  if (jobs <= FEW_JOBS && !hasOwnRows) return "job";
  const hues = print ? HUES.print : HUES.screen;
  const owners = totalsOf(ownersOf(problem), () => 1).size;
  if (hasOwnRows && owners > 1 && owners <= hues) return "person";
  if (fits(kindsOf(problem), hues)) return "kind";
  return hasOwnRows || problem.successors.some(({ length }) => length > 0) ? "critical" : "job";
}

/** Whether there are several classes, jobs share them, and the largest, which get the hues, hold half of them. */
function fits(classes: Classes, hues: number): boolean {
  const sizes = [...totalsOf(classes, () => 1).values()].sort((a, b) => b - a);
  const sum = (some: number[]): number => some.reduce((a, b) => a + b, 0);
  const isShared = sum(sizes.filter((size) => size > 1)) >= classes.length / 2;
  return sizes.length > 1 && isShared && sum(sizes.slice(0, hues)) >= sum(sizes) / 2;
}

function totalsOf(classes: Classes, amountOf: (job: number) => number): Map<string, number> {
  const totals = new Map<string, number>();
  classes.forEach((name, job) => {
    if (name !== undefined) totals.set(name, (totals.get(name) ?? 0) + amountOf(job));
  });
  return totals;
}

/** No hue has two meanings: the classes with the most work get one each, and the rest are pale. */
function byClasses(problem: Problem, classes: Classes, print: boolean): Colouring {
  const work = totalsOf(classes, (job) => problem.duration[job].valueOf());
  const ranked = [...work].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const kept = new Set(ranked.slice(0, print ? HUES.print : HUES.screen));
  const hues = new Map<string | undefined, Colour>(
    [...work.keys()]
      .filter((name) => kept.has(name))
      .map((name, i) => [name, (print ? jobGrey : jobColour)(i)]),
  );
  const rest = restColour(print);
  const legend = [...hues].map(([name, colour]) => ({ name: escapeControls(name as string), colour }));
  if (hues.size > 0 && classes.some((name, job) => !hues.has(name) && !isLag(problem, job)))
    legend.push({ name: "other", colour: rest });
  return { colours: classes.map((name) => hues.get(name) ?? rest), legend };
}

function byMarks({ ids }: Problem, marked: readonly string[], name: string, print: boolean): Colouring {
  const [set, [colour, rest]] = [new Set(marked), markColours(print)];
  return {
    colours: ids.map((id) => (set.has(id) ? colour : rest)),
    legend: set.size > 0 ? [{ name: escapeControls(name), colour }] : [],
  };
}

const ownersOf = (problem: Problem): Classes =>
  problem.ids.map((_, job) => {
    const people = peopleOf(problem, job);
    return people.length > 1 ? "several people" : people[0];
  });

/** The outermost summaries that differ, or else the names without their numbers. */
function kindsOf(problem: Problem): Classes {
  const { groups = [] } = problem;
  for (let depth = 0; groups.some((group) => group?.[depth] !== undefined); depth++) {
    const summaries = groups.map((group) => group?.[depth]);
    if (new Set(summaries.filter((name) => name !== undefined)).size > 1) return summaries;
  }
  return shownNames(problem).map(kindOf);
}

/** `align_ID0007` is an `align`, `Paint wall 3` a `Paint wall`, and `src/io.o` a `.o`. */
function kindOf(name: string): string | undefined {
  const extension = /^\S+(\.[a-z]\w{0,3})$/.exec(name)?.[1];
  return extension ?? (/^.*?\p{L}(?=[\W_]*(?:(?<!\p{L})ID)?\d[\P{L}]*$|$)/u.exec(name)?.[0] || undefined);
}

/** The ids along a chain of arcs that takes longest, with release dates and with no limit on resources. */
function longestChain({ ids, order, predecessors, release, duration }: Problem): string[] {
  const ends: Rational[] = [];
  for (const job of order)
    ends[job] = predecessors[job]
      .reduce((start, other) => max(start, ends[other]), release[job])
      .add(duration[job]);
  const chain = [];
  let job: number | undefined = order.reduce((last, job) =>
    compare(ends[job], ends[last]) >= 0 ? job : last,
  );
  while (job !== undefined) {
    chain.push(ids[job]);
    const start: Rational = ends[job].sub(duration[job]);
    job = predecessors[job].find((other) => ends[other].equals(start));
  }
  return chain;
}

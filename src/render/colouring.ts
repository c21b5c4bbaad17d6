/** What a job's colour says. A few jobs have one each. Past a dozen they would only repeat, so jobs share them by a meaning. */

import { max, type Rational } from "../exact/rational.ts";
import { escapeControls } from "../model/input-error.ts";
import { isLag } from "../model/lag.ts";
import { isCoreProblem, type Problem } from "../model/problem.ts";
import { shownNames } from "./names.ts";
import {
  COLOUR_MEANINGS,
  type Colour,
  HUES,
  jobColour,
  jobGrey,
  markColours,
  restColour,
} from "./palette.ts";
import { peopleOf } from "./words.ts";

export type Meaning = (typeof COLOUR_MEANINGS)[number];

export interface ColourOptions {
  /** By default each of up to a dozen jobs has its own colour, and more take the first meaning that fits them. */
  readonly colourBy?: Meaning;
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

/** Whether marked jobs need an outline, because colour says something else. */
export const isOutlining = ({ colourBy, markedAs = CRITICAL }: ColourOptions): boolean =>
  colourBy !== undefined && !(colourBy === "critical" && markedAs === CRITICAL);

/** With `hasOwnRows`, no colour is needed to tell jobs apart, and no lane says whose they are. */
export function colouringOf(problem: Problem, options: ColourOptions, hasOwnRows = false): Colouring {
  const { marked, markedAs = CRITICAL, print = false } = options;
  if (marked && !isOutlining(options)) return byMarks(problem, marked, markedAs, print);
  switch (options.colourBy ?? meaningFor(problem, hasOwnRows, print)) {
    case "job":
      return { colours: problem.ids.map((_, job) => (print ? jobGrey : jobColour)(job)), legend: [] };
    case "kind":
      return byClasses(problem, kindsOf(problem), "other", print);
    case "person":
      return byClasses(problem, ownersOf(problem), "no one", print);
    case "critical":
      return byMarks(problem, longestChain(problem), CRITICAL, print);
  }
}

/** The meanings that tell some of these jobs from others. */
export function meaningsOf(problem: Problem): Meaning[] {
  const kinds = new Set(kindsOf(problem)).size;
  const tells = {
    job: true,
    kind: kinds > 1 && kinds < problem.ids.length,
    person: new Set(ownersOf(problem)).size > 1,
    critical: problem.successors.some(({ length }) => length > 0),
  };
  return COLOUR_MEANINGS.filter((meaning) => tells[meaning]);
}

/** What colour means if no one says. */
export function meaningFor(problem: Problem, hasOwnRows: boolean, print = false): Meaning {
  const jobs = problem.ids.length;
  if (jobs <= FEW_JOBS && !hasOwnRows) return "job";
  const hues = print ? HUES.print : HUES.screen;
  const owners = totalsOf(ownersOf(problem), () => 1).size;
  if (hasOwnRows && owners > 1 && owners <= hues) return "person";
  if (fits(kindsOf(problem), hues)) return "kind";
  // In the paper's problem no path is critical, and a colour helps to follow a job from piece to piece.
  const hasPaths = problem.successors.some(({ length }) => length > 0) && !isCoreProblem(problem);
  return hasOwnRows || hasPaths ? "critical" : "job";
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
function byClasses(problem: Problem, classes: Classes, none: string, print: boolean): Colouring {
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
    legend.push({ name: kept.size < work.size ? "other" : none, colour: rest });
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
  const names = shownNames(problem);
  const stems = names.map((name) => extensionOf(name) ?? withoutEnd(name, ALL_NUMBERS));
  return new Set(stems).size > 1 ? stems : names.map((name) => withoutEnd(name, LAST_NUMBER));
}

/** `align_ID0007` is an `align` and `Paint wall 3.1` a `Paint wall`. If all are then alike, `a3_1` is an `a3`. */
const ALL_NUMBERS = /(?:[ _-]ID(?=\d)|(?<!\P{L}))\P{L}+$/u;
const LAST_NUMBER = /\W?_?(?<!\d)\d+$/;

const withoutEnd = (name: string, end: RegExp): string | undefined => name.replace(end, "") || undefined;

/** `src/io.o` is a `.o`. */
const extensionOf = (name: string): string | undefined => /^\S+(\.[a-z]\w{0,3})$/.exec(name)?.[1];

/** The ids along a chain of arcs that takes longest, with release dates and with no limit on resources. */
function longestChain({ ids, order, predecessors, release, duration }: Problem): string[] {
  const ends: Rational[] = [];
  for (const job of order)
    ends[job] = predecessors[job]
      .reduce((start, other) => max(start, ends[other]), release[job])
      .add(duration[job]);
  // Going back through the order takes the latest of equal predecessors, so the chain skips no job of duration 0.
  const chain: string[] = [];
  let [end, next] = [ends.reduce(max), new Set(order)];
  for (const job of order.toReversed()) {
    if (!next.has(job) || !ends[job].equals(end)) continue;
    chain.push(ids[job]);
    [end, next] = [end.sub(duration[job]), new Set(predecessors[job])];
  }
  return chain;
}

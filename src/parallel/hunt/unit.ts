import { InputError, quote } from "../../model/input-error.ts";
import { type Draft, namedInstance } from "../../study/families/draft.ts";
import { assertWhole } from "../../study/families/parameters.ts";
import { builtInProperty } from "../../study/properties/index.ts";
import type { Finding, Property } from "../../study/properties/property.ts";
import { MOST, VERDICTS } from "./names.ts";
import { type HuntPlan, type HuntUnit, huntPlanOf, UNIT_SIZE } from "./plan.ts";
import { drawn, neighbour, randomAt, startOfClimb } from "./sample.ts";
import { type Sighting, type Tally, tallyOf } from "./tally.ts";

export interface UnitResult {
  readonly tally: Tally;
  /** Every candidate and every undecided instance. */
  readonly open: readonly Sighting[];
}

export type Judge = (draft: Draft) => Promise<Finding>;

/** What lets a unit be run again after its thread has run out of heap. Places count a unit's instances from 0. */
export interface Attempt {
  /** Shared memory, which outlasts the thread. Its one cell is set to the place of the instance under test. */
  readonly testing: Int32Array;
  /** The places at which earlier attempts ended. These instances are not tested again. */
  readonly exhausting: readonly number[];
}

const EXHAUSTED: Finding = {
  verdict: "undecided",
  score: 0,
  note: "stopped with no proof: Node's heap ran out",
};

/** A climb that has met nothing but a score of 0 or less has no slope to follow, so it starts afresh this often. */
const STEPS_PER_START = 8;

/** Runs a unit that may come from another process. It can name a built-in property only. */
export async function runHuntUnit(unit: HuntUnit, attempt?: Attempt): Promise<UnitResult> {
  const { plan, portion, jobs } = unit;
  if (!plan || !portion || typeof portion !== "object")
    throw new InputError("a unit of a hunt needs a plan and a portion");
  huntPlanOf(plan.property, plan.k, { ...plan, timeLimit: plan.timeLimit ?? Infinity });
  assertWhole("a unit's jobs", jobs, plan.jobs);
  if ("from" in portion) assertWhole("a unit's start", portion.from, [0, MOST.count]);
  const size = "from" in portion ? portion.count : portion.dates?.length;
  assertWhole("a unit's size", size, [1, UNIT_SIZE[plan.space]]);
  const judge = judgeOf(builtInProperty(plan.property, plan.k), plan);
  let place = -1;
  return examine(unit, async (draft) => {
    place++;
    if (attempt?.exhausting.includes(place)) return EXHAUSTED;
    attempt?.testing.set([place]);
    return judge(draft);
  });
}

/** Tests by the property. Once the signal is aborted it throws, since a verdict that was cut short must not count. */
export function judgeOf(property: Property, { timeLimit }: HuntPlan, signal?: AbortSignal): Judge {
  return async (draft) => {
    signal?.throwIfAborted();
    const finding = await property.test(namedInstance(draft), { timeLimit: timeLimit ?? Infinity, signal });
    signal?.throwIfAborted();
    if (
      !VERDICTS.includes(finding?.verdict) ||
      typeof finding.score !== "number" ||
      Number.isNaN(finding.score)
    )
      throw new InputError(
        `the property ${quote(property.name)} must give a score that is a number, and a verdict: ${VERDICTS.join(", ")}`,
      );
    // JSON has no infinity.
    const score = Math.max(-Number.MAX_VALUE, Math.min(finding.score, Number.MAX_VALUE));
    return { verdict: finding.verdict, score, ...(finding.note !== undefined && { note: finding.note }) };
  };
}

export async function examine({ plan, number, jobs, portion }: HuntUnit, judge: Judge): Promise<UnitResult> {
  const sightings: Sighting[] = [];
  const test = async (draft: Draft): Promise<Sighting> => {
    const sighting = { ...(await judge(draft)), draft, unit: number, place: sightings.length };
    sightings.push(sighting);
    return sighting;
  };

  if ("dates" in portion) {
    for (const dates of portion.dates)
      await test(portion.successors.map((successors, job) => ({ release: dates[job], successors })));
  } else {
    const random = randomAt(plan.seed ?? 0, jobs, portion.from);
    let held: Sighting | undefined;
    for (let step = 0; step < portion.count; step++) {
      if (plan.space === "random") {
        await test(drawn(jobs, plan.graph, random));
        continue;
      }
      const from = held && (held.score > 0 || step % STEPS_PER_START !== 0) ? held.draft : undefined;
      const next = await test(
        from ? neighbour(from, plan.graph, random) : startOfClimb(jobs, plan.graph, random),
      );
      if (next.verdict !== "undecided" && (!held || next.score >= held.score)) held = next;
    }
  }
  return {
    tally: tallyOf(jobs, sightings, plan.keep),
    open: sightings.filter(({ verdict }) => verdict === "candidate" || verdict === "undecided"),
  };
}

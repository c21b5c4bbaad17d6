/** Small instances on which each rule has work to do, as functions of a seed. */
import { exact, formatRational, max, ZERO } from "../../../../src/exact/rational.ts";
import { precedenceOf } from "../../../../src/model/precedence.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { ListScheduler } from "../../../../src/solver/machines/schedules/list-schedule.ts";
import { placesBy, planOf } from "../../../../src/solver/machines/schedules/priorities.ts";
import { scaleProblem } from "../../../../src/solver/runtime/scaled.ts";
import { seeded } from "../../../../src/study/families/seeded.ts";
import { Random, randomDag, randomLadder, randomLadderDag, seeds } from "../../../support/random.ts";

/** Runs the longest jobs first, which ends early and has a poor total. Every fifth job is held back by `delay`. */
export function poorSchedule(problem, delay = 0) {
  const { duration } = problem;
  const places = placesBy(duration.length, (a, b) => duration[b].compare(duration[a]));
  const release = problem.release.map((date, job) => (job % 5 === 1 ? date.add(delay) : date));
  return new ListScheduler(scaleProblem({ ...problem, release })).schedule(planOf(places, "none"));
}

/**
 * Waves of jobs. Most arrive just as `poorSchedule` has done the earlier ones, so that a better schedule runs into them.
 * The others arrive a little sooner, so that only a better schedule ends a busy period there.
 */
export function waves(seed, count, delay = 0) {
  const random = new Random(seed);
  const [machines, denominator] = [random.pick([1, 2, 2, 2, 3, 4]), random.integer(1, 3)];
  const [isWeighted, density] = [random.chance(0.6), random.pick([0, 0.1, 0.3])];
  const ticks = (low, high) => exact(`${random.integer(low, high)}/${denominator}`);
  const jobs = [];
  for (let time = ZERO; jobs.length < count; ) {
    for (const _ of seeds(Math.min(count - jobs.length, random.integer(1, machines + 2)))) {
      const after = jobs.slice(-6).filter(() => random.chance(density));
      jobs.push({
        id: `j${jobs.length}`,
        release:
          after.length > 0 && random.chance(0.5)
            ? 0
            : formatRational(time.add(ticks(0, +random.chance(0.3)))),
        duration: random.chance(0.1) ? 0 : formatRational(ticks(1, 5)),
        weight: isWeighted ? random.pick([0, "1/2", 1, 1, 2, "7/3", 5]) : 1,
        after: after.map(({ id }) => id),
      });
    }
    const ends = poorSchedule(problemOf({ machines, jobs }), delay).map(({ end }) => end);
    time = max(time, ends.reduce(max).sub(random.chance(0.4) ? ticks(1, 2) : 0));
  }
  return { machines, jobs };
}

/** Unit jobs with another duration and weight, and their release dates in proportion. */
export const stretched = (instance, duration, weight) => ({
  ...instance,
  jobs: instance.jobs.map((job) => ({
    ...job,
    duration,
    weight,
    release: formatRational(exact(`${job.release ?? 0}`).mul(duration)),
  })),
});

/** Jobs of one duration and weight, in a graph where preemption often pays. Some release dates are off their grid. */
export function equalJobs(seed, count) {
  const random = new Random(seed);
  const ofFamily = (family) => () => seeded(family, { jobs: count, seed });
  const shapes = [randomLadder, randomLadderDag, randomDag, ...["burst", "assembly", "dag"].map(ofFamily)];
  const jobs = random
    .pick(shapes)(seed, { jobs: count })
    .jobs.map((job) => (random.chance(0.1) ? { ...job, release: `${3 * job.release + 1}/3` } : job));
  const machines = random.pick([1, 2, 2, 2, 2, 3, 4]);
  return stretched({ machines, jobs }, random.pick([1, 1, 2, "3/2", "2/3"]), random.pick([1, 3, "2/5"]));
}

/** The pairs of jobs of which neither precedes the other. */
export function unrelatedPairs(problem) {
  const precedes = precedenceOf(problem);
  return problem.order.flatMap((a, i) =>
    problem.order.slice(0, i).flatMap((b) => (precedes(b, a) ? [] : [[a, b]])),
  );
}

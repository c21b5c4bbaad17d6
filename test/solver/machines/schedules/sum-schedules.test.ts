import { expect, test } from "vitest";
import { compare, formatRational, toNumber } from "../../../../src/exact/rational.ts";
import { violations } from "../../../../src/model/feasibility.ts";
import { scheduleValue } from "../../../../src/model/schedule.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { firstProvedBound } from "../../../../src/solver/machines/bounds/root-bound.ts";
import { firstSchedule } from "../../../../src/solver/machines/schedules/first-schedule.ts";
import { ListScheduler, SHARE_RULES } from "../../../../src/solver/machines/schedules/list-schedule.ts";
import { Rollout } from "../../../../src/solver/machines/schedules/rollout.ts";
import { roughProblem } from "../../../../src/solver/machines/schedules/rough.ts";
import { singleMachineOrder } from "../../../../src/solver/machines/schedules/sequence.ts";
import { sumSchedules } from "../../../../src/solver/machines/schedules/sum-schedules.ts";
import { Sweep } from "../../../../src/solver/machines/schedules/sweep.ts";
import { Incumbent } from "../../../../src/solver/runtime/incumbent.ts";
import { scaleProblem, unscaledValue } from "../../../../src/solver/runtime/scaled.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { seeded, weighted } from "../../../../src/study/families/index.ts";
import { Random, randomGeneral, randomLadderDag, seeds } from "../../../support/random.ts";

/** An instance on a scale that no share has to round, with a random plan. */
function randomCase(seed) {
  const instance =
    seed % 2
      ? randomGeneral(seed, { jobs: 14, objective: "total-completion", machines: 1 + (seed % 5) })
      : randomLadderDag(seed, { jobs: 20 });
  const scaled = scaleProblem(problemOf(instance), 2n ** 30n);
  const random = new Random(seed);
  const plan = {
    priority: Float64Array.from(random.shuffled(scaled.problem.order)),
    rules: scaled.duration.map(() => random.pick(SHARE_RULES)),
  };
  return { scaled, plan, scheduler: new ListScheduler(scaled), rough: roughProblem(scaled) };
}

function started(instance) {
  const root = new Root(problemOf(instance));
  const scheduler = new ListScheduler(root.scaled);
  const { value, schedule } = firstSchedule(root, scheduler);
  const incumbent = new Incumbent(value, schedule, ...firstProvedBound(root));
  return { problem: root.problem, incumbent, improver: sumSchedules(root, scheduler) };
}

test("any plan gives a feasible schedule of the value that it claims", () => {
  for (const seed of seeds(300)) {
    const { scaled, plan, scheduler } = randomCase(seed);
    const schedule = scheduler.schedule(plan);
    expect(violations(scaled.problem, schedule)).toEqual([]);
    expect(scheduleValue(scaled.problem, schedule)).toEqual(
      unscaledValue(scaled, scheduler.simulate(plan).value),
    );
  }
});

test("a rollout completes jobs when the exact scheduler does, whatever trials it makes on the way", () => {
  for (const seed of seeds(300)) {
    const { scaled, plan, scheduler, rough } = randomCase(seed);
    const rollout = new Rollout(rough, scheduler.byRelease);
    rollout.priority.set(plan.priority);
    Object.assign(rollout.rules, plan.rules);
    for (rollout.restart(); !rollout.isOver; rollout.step()) {
      rollout.tentatively(() => {
        for (let steps = seed % 7; steps > 0 && !rollout.isOver; steps--) rollout.step();
      });
    }
    const { completion } = scheduler.simulate(plan);
    const { job, time } = rollout.trace;
    expect([...time]).toEqual(
      [...job].map((j) => (Number(completion[j]) * rough.unit) / Number(scaled.unit)),
    );
  }
});

test("a sweep never makes a plan worse, and knows its value", () => {
  let improved = 0;
  for (const seed of seeds(200)) {
    const { plan, scheduler, rough } = randomCase(seed);
    const sweep = new Sweep(rough, scheduler.byRelease, plan);
    while (!sweep.advance());
    const [before, after] = [plan, sweep.plan].map((each) => scheduler.simulate(each).value);
    expect(after).toBeLessThanOrEqual(before);
    expect(sweep.value).toBe((Number(after) * rough.unit) / Number(scheduler.scaled.unit));
    improved += Number(after < before);
  }
  expect(improved).toBeGreaterThan(100);
});

test("the order for one machine respects the arcs, and is nearly always the best", () => {
  let best = 0;
  for (const seed of seeds(100)) {
    const rough = roughProblem(scaleProblem(problemOf(weighted({ jobs: 10, seed }))));
    const { weight, duration, problem } = rough;
    const places = Float64Array.from(problem.ids.keys(), (job) => problem.order.indexOf(job));
    const order = finish(singleMachineOrder(rough, places));
    const fits = (job, done) => problem.predecessors[job].every((other) => done & (1 << other));
    const costOf = (job, done) =>
      weight[job] * duration.reduce((t, p, j) => t + (done & (1 << j) ? p : 0), duration[job]);
    let [done, cost] = [0, 0];
    for (const job of order) {
      expect(fits(job, done)).toBe(true);
      cost += costOf(job, done);
      done |= 1 << job;
    }
    expect(done).toBe(1023);
    const least = new Array(1024).fill(Infinity).with(0, 0);
    for (let set = 0; set < 1024; set++) {
      for (const job of order) {
        const next = set | (1 << job);
        if (next !== set && fits(job, set))
          least[next] = Math.min(least[next], least[set] + costOf(job, set));
      }
    }
    best += Number(cost === least[1023]);
  }
  expect(best).toBeGreaterThanOrEqual(95);
});

test("the improver reports feasible schedules, with zero, tiny and huge numbers too", () => {
  for (const seed of seeds(60)) {
    const instance = randomGeneral(seed, { jobs: 12, objective: "total-completion" });
    const odd = [{}, { duration: "1e40" }, { duration: "1e-40", weight: "1e40" }][seed % 3];
    const { problem, incumbent, improver } = started({
      ...instance,
      jobs: instance.jobs.with(0, { ...instance.jobs[0], ...odd }),
    });
    finish(improver.improve(incumbent, 5000));
    expect(violations(problem, incumbent.schedule)).toEqual([]);
    expect(formatRational(scheduleValue(problem, incumbent.schedule))).toBe(formatRational(incumbent.value));
  }
});

test.each(["assembly", "ladder", "burst", "dag"])(
  "%s of 1,000 jobs comes within 0.1 percent of its bound",
  (family) => {
    const { incumbent, improver } = started(seeded(family, { jobs: 1000 }));
    finish(improver.improve(incumbent, 1e5));
    expect(toNumber(incumbent.lowerBound.div(incumbent.value))).toBeGreaterThan(0.999);
  },
);

test("the improver goes on from a better schedule that it is given", () => {
  const instance = { ...weighted({ jobs: 200 }), machines: 4 };
  const source = started(instance);
  finish(source.improver.improve(source.incumbent, 3e4));
  const { incumbent, improver } = started(instance);
  finish(improver.improve(incumbent, 1));
  expect(compare(source.incumbent.value, incumbent.value)).toBe(-1);
  incumbent.offer(source.incumbent.value, source.incumbent.schedule);
  finish(improver.improve(incumbent, 3e4));
  expect(compare(incumbent.value, source.incumbent.value)).toBe(-1);
});

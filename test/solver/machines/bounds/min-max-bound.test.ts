import { expect, test } from "vitest";
import { floorDivide, larger } from "../../../../src/exact/integers.ts";
import { exact, formatRational } from "../../../../src/exact/rational.ts";
import { completionTimes } from "../../../../src/model/schedule.ts";
import { scheduleOf } from "../../../../src/model/solution.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { firstMinMaxBound, minMaxBounds } from "../../../../src/solver/machines/bounds/min-max-bound.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { tailsOf } from "../../../../src/solver/machines/bounds/tails.ts";
import {
  bestWindowWithHead,
  bestWindowWithTail,
  pathBound,
  spansOf,
} from "../../../../src/solver/machines/bounds/windows.ts";
import { Incumbent } from "../../../../src/solver/runtime/incumbent.ts";
import { unscaledValue } from "../../../../src/solver/runtime/scaled.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { solve } from "../../../../src/solver/solve.ts";
import { randomMinMax } from "../../../support/min-max.ts";
import { seeds } from "../../../support/random.ts";
import { searchAlone } from "../../../support/search.ts";

const instanceFor = (seed, jobs, machines = 1 + (seed % 3)) =>
  randomMinMax(seed, {
    shape: "graph",
    jobs,
    machines,
    releases: true,
    objective: seed % 4 ? "max-lateness" : "makespan",
  });

function lastBound(root) {
  const incumbent = new Incumbent(exact("1e9"), [], exact("-1e9"), () => []);
  finish(minMaxBounds(root).improve(incumbent, Infinity));
  return incumbent.lowerBound;
}

/** A window's bound by its definition, if it holds work. */
function windowBound({ machines, head, duration, tail }, a, b) {
  const work = duration
    .map((length, job) => larger(0n, length - larger(0n, a - head[job]) - larger(0n, b - tail[job])))
    .reduce((total, part) => total + part);
  return work > 0n ? a + b + floorDivide(work, BigInt(machines)) : undefined;
}

test("no bound is above the optimum, and the last is the optimum on one machine", () => {
  for (const seed of seeds(150)) {
    const instance = instanceFor(seed, 6);
    const optimum = searchAlone(instance);
    const root = new Root(problemOf(instance), 1);
    expect(firstMinMaxBound(root)[0].lte(optimum), `seed ${seed}`).toBe(true);
    const last = lastBound(root);
    expect(last.lte(optimum), `seed ${seed}`).toBe(true);
    if (instance.machines === 1) expect(formatRational(last), `seed ${seed}`).toBe(optimum);
  }
});

test("a sweep's window gives what it claims, and the sweeps skip no better one", () => {
  for (const seed of seeds(80)) {
    const root = new Root(problemOf(instanceFor(seed, 20)), 1);
    const last = lastBound(root);
    const spans = spansOf(root.scaled, root.heads, finish(tailsOf(root, 20)));
    const found = [
      ...spans.tail.map((tail) => bestWindowWithTail(spans, tail)),
      ...spans.head.map((head) => bestWindowWithHead(spans, head)),
    ];
    for (const window of found.filter(Boolean))
      expect(windowBound(spans, window.head, window.tail)).toBe(window.bound);
    const best = spans.head
      .flatMap((a) => spans.tail.map((b) => windowBound(spans, a, b)))
      .filter((bound) => bound !== undefined)
      .reduce(larger, pathBound(spans));
    expect(formatRational(last), `seed ${seed}`).toBe(formatRational(unscaledValue(root.scaled, best)));
  }
});

test("tails hold in optimal schedules", async () => {
  for (const seed of seeds(60)) {
    const instance = instanceFor(seed, 7);
    const { value, pieces } = await solve(instance);
    const root = new Root(problemOf(instance));
    const completion = completionTimes(root.problem, scheduleOf(root.problem, pieces));
    for (const [job, tail] of finish(tailsOf(root, 7)).entries()) {
      if (tail !== undefined)
        expect(completion[job].add(unscaledValue(root.scaled, tail)).lte(value)).toBe(true);
    }
  }
});

test("a tail counts the load of descendants that can be late, and no others", () => {
  const due = ["b", "c", "d"].map((id) => ({ id, due: 5, after: ["a"] }));
  const jobs = [{ id: "a" }, ...due, { id: "free", duration: 9, after: ["a"] }];
  const root = new Root(problemOf({ objective: "max-lateness", jobs }));
  const tails = finish(tailsOf(root, 5)).map(
    (tail) => tail && formatRational(unscaledValue(root.scaled, tail)),
  );
  expect(tails).toEqual(["-7/2", "-5", "-5", "-5", undefined]);
});

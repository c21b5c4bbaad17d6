/** Certificates as lists of parsed lines. */

import { expect } from "vitest";
import { Checker } from "../../src/checker/checker.ts";
import { FORMAT, Malformed, Rejected, VERSION } from "../../src/checker/format.ts";
import { exact, formatRational, rational } from "../../src/exact/rational.ts";
import { instanceOf } from "../../src/model/problem.ts";
import { problemOf } from "../../src/model/validate.ts";
import { improveByPass } from "../../src/solver/machines/labels/improve.ts";
import { limitsOfPass } from "../../src/solver/machines/labels/search.ts";
import { Incumbent } from "../../src/solver/runtime/incumbent.ts";
import { finish } from "../../src/solver/runtime/task.ts";
import { searchFor } from "../support/search.ts";

export const parseLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export const headerOf = ({ jobs }, preemptive = true) => ({
  format: FORMAT,
  version: VERSION,
  preemptive,
  jobs: jobs.map(({ id }) => id),
});

export const isRefusal = (error) => error instanceof Rejected || error instanceof Malformed;

/** Checks lines up to the first that is refused. `proved` is the highest claim that could have been made by then. */
export function replay(problem, [header, ...steps]) {
  let [checker, refusal] = [];
  try {
    checker = new Checker(instanceOf(problem), header, { preemptive: problem.preemptive });
    for (const step of steps) checker.step(step);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    refusal = error;
  }
  return { proved: checker?.proved, claim: checker?.claim, refusal };
}

export const run = (instance, steps, preemptive = true) =>
  replay({ ...problemOf(instance), preemptive }, [headerOf(instance, preemptive), ...steps]);

/** All steps but the last must be accepted. */
export function expectRefused(instance, steps, message, kind = Rejected) {
  expect(run(instance, steps.slice(0, -1)).refusal).toBeUndefined();
  const { refusal } = run(instance, steps);
  expect(refusal).toBeInstanceOf(kind);
  expect(refusal.message).toMatch(message);
}

/** The certificate of one complete pass, which `solve` seldom needs on a small instance. */
export function searchCertificate(instance, optimum) {
  const problem = problemOf(instance);
  const lines = [headerOf(instance)];
  const incumbent = new Incumbent(
    exact(optimum).add(1, 2),
    [],
    rational(problem.objective === "max-lateness" ? -100 : 0),
  );
  const limits = limitsOfPass(
    Infinity,
    problem.ids.map(() => 0),
  );
  const write = (step) => lines.push(JSON.parse(JSON.stringify(step)));
  finish(improveByPass(searchFor(problem), incumbent, limits, { write }));
  return [...lines, ["claim", formatRational(incumbent.lowerBound)]];
}

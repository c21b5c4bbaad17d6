import { expect, test } from "vitest";
import { problemOf, validateInstance } from "../../src/model/validate.ts";
import { colouringOf } from "../../src/render/colouring.ts";
import { halving } from "../../src/study/families/index.ts";
import { datedPlan } from "./plans.ts";

const colouring = (instance, options = {}, hasOwnRows = false) =>
  colouringOf(problemOf(validateInstance(instance)), options, hasOwnRows);
const legendOf = (instance, options = {}, hasOwnRows = false) =>
  colouring(instance, options, hasOwnRows).legend.map(({ name }) => name);
const jobsOf = (length, idOf) => ({ jobs: Array.from({ length }, (_, i) => ({ id: idOf(i) })) });

test("past a dozen jobs, colours tell kinds", () => {
  const step = (i) => `${["align", "sort"][i % 2]}_ID00${i}`;
  expect(legendOf(jobsOf(12, step))).toEqual([]);
  expect(legendOf(jobsOf(13, step))).toEqual(["align", "sort"]);
  expect(legendOf(jobsOf(13, (i) => `f${i}.${i % 2 ? "o" : "so"}`))).toEqual([".so", ".o"]);
  expect(legendOf(halving(3))).toEqual(["a1", "a2", "a3", "a4"]);
  expect(legendOf(datedPlan(40).instance)).toEqual(["Phase 1", "Phase 2"]);
});

test("rows of tasks are coloured by person", () => {
  expect(legendOf(datedPlan(40).instance, {}, true)).toEqual(expect.arrayContaining(["Bo", "no one"]));
});

test.each([false, true])("no colour has two meanings (print: %s)", (print) => {
  const { legend } = colouring(
    jobsOf(60, (i) => `${"abcdefghijkl"[i % 12]} ${i}`),
    { colourBy: "kind", print },
  );
  expect(legend.at(-1).name).toBe("other");
  expect(new Set(legend.map(({ colour }) => colour.fill)).size).toBe(legend.length);
});

test("the critical path is a longest chain, with its jobs of duration 0", () => {
  const jobs = [
    { id: "a", duration: 3 },
    { id: "b", duration: 2 },
    { id: "c", duration: 0, after: ["a"] },
    { id: "d", after: ["a", "b", "c"] },
  ];
  const { colours, legend } = colouring({ jobs }, { colourBy: "critical" });
  expect(jobs.filter((_, job) => colours[job] === legend[0].colour).map(({ id }) => id)).toEqual([
    "a",
    "c",
    "d",
  ]);
});

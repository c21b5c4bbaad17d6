import { expect, test } from "vitest";
import { explain } from "../../src/index.ts";
import { problemOf, validateInstance } from "../../src/model/validate.ts";
import { decimal, Phrases, percent } from "../../src/render/explanation/phrases.ts";
import { explanationHtml } from "../../src/render/explanation/report.ts";
import { headline, runSentence } from "../../src/render/explanation/sentences.ts";
import { terminalExplanation } from "../../src/render/terminal/explanation.ts";
import { randomProject } from "../support/projects.ts";
import { seeds } from "../support/random.ts";

const instance = { jobs: ["a", "b", "c"].map((id) => ({ id, duration: 2 })) };
const phrases = new Phrases(problemOf(instance), {});

test("rounding never makes a limit false", () => {
  expect([
    decimal("2/3"),
    decimal("2/3", "floor"),
    decimal("1/3", "ceil"),
    decimal("1/30000", "ceil"),
  ]).toEqual(["≈0.667", "0.666", "0.334", "0.0000334"]);
  expect(percent("99999", "100000")).toBe("99.9%");
});

test.each([
  [{}, "is 4, and no one limit sets it alone: the nearest is the total work, at 75%."],
  [{ lowerBound: "7/2" }, "is between 3.5 and 4, and no one limit sets it alone"],
  [{ lowerBound: "3" }, "is between 3 and 4, and the total work accounts for at least 75% of it."],
  [{ value: "3.03", lowerBound: "3.03" }, "is 3.03, and the total work all but sets it, at 99%."],
  [{ value: "3.003", lowerBound: "3" }, "and 3.003, and the total work all but sets it, at 99.9%."],
  [{ value: "3.04", lowerBound: "3.04" }, "no one limit sets it alone"],
])("the headline says only what is known, given %j", async (change, text) => {
  expect(headline({ ...(await explain(instance)), ...change }, phrases)).toContain(text);
});

test.each([
  [{ value: "5" }, "cost 1 (20%)"],
  [{ value: "5", best: { value: "4", lowerBound: "3" } }, "cost at most 2 (40%)"],
  [{ value: "4" }, "no scheduler could have done better"],
  [{ value: "3" }, "cannot have kept to"],
  [{ value: "3", unrecorded: 1 }, "cannot be compared"],
  [{ value: "3", violation: 'job "at 1/2" starts at 5/4' }, '(job "at 1/2" starts at 1.25)'],
])("a run of %j is judged", (run, text) => {
  expect(
    runSentence({ machines: 2, best: { value: "4", lowerBound: "4" }, ...run }, phrases, true),
  ).toContain(text);
});

test("any project is told and drawn, within the terminal's width", async () => {
  const empty = { machines: 2, objective: "makespan", jobs: [{ id: "a", duration: 0 }] };
  for (const input of [empty, ...seeds(15).map((seed) => randomProject(seed, { objective: "makespan" }))]) {
    const valid = validateInstance(input);
    const explanation = await explain(valid, { sweep: [1, 6], timeLimit: 0 });
    const text = terminalExplanation(problemOf(valid), explanation, {}, { columns: 60, color: false });
    expect(text.split("\n").filter((line) => line.length > 60)).toEqual([]);
    expect(text + explanationHtml(valid, explanation, {})).not.toMatch(/NaN|undefined|Infinity/);
  }
});

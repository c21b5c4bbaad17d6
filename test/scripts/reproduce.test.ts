import { expect, test } from "vitest";
import { claim61, claim62, claim63, idealSchedules } from "../../scripts/reproduce/claims.ts";
import { agrees, completionBound, row } from "../../scripts/reproduce/finding.ts";
import { normalForm } from "../../scripts/reproduce/normal-form.ts";
import { report } from "../../scripts/reproduce/report.ts";
import { theorem5 } from "../../scripts/reproduce/theorem-5.ts";
import { rational } from "../../src/exact/rational.ts";
import { forcedPreemptions } from "../../src/study/families/index.ts";

test.each([
  ["Claim 6.1", () => claim61([0, 1, 5])],
  ["Claim 6.2", () => claim62([0, 1, 5])],
  ["Claim 6.3", () => claim63([0, 1, 5])],
  ["Theorem 3 and its consequences", () => normalForm(1)],
  ["Theorem 5", () => theorem5([1, 2])],
  ["no ideal schedule", idealSchedules],
])(
  "%s",
  async (_, compute) => {
    const rows = [await compute()].flat().flatMap((finding) => finding.rows);
    expect(rows.length).toBeGreaterThan(2);
    expect(rows.filter((each) => !agrees(each))).toEqual([]);
  },
  30_000,
);

test("completion bounds see both optimal schedules at a tie", async () => {
  const tie = forcedPreemptions(1, { tail: 4 });
  expect(Number(await completionBound(tie, "b1", rational(1, 64)))).toBe(5.75);
  expect(Number(await completionBound(tie, "b1", rational(-1, 64)))).toBe(6);
});

test.each([
  [1, 0, "Everything agrees."],
  [2, 1, "These disagree: Claim."],
])("stating 1 and computing %i gives status %i", async (computed, status, verdict) => {
  async function* findings() {
    yield { title: "Claim", statement: "x is 1.", method: "Counting.", rows: [row("x", 1, computed)] };
  }
  const lines = [];
  expect(await report(findings(), (line) => lines.push(line))).toBe(status);
  expect(lines.at(-1)).toBe(verdict);
});

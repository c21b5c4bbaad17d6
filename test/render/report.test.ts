import { expect, test } from "vitest";
import { InputError, solve } from "../../src/index.ts";
import { reportHtml } from "../../src/render/index.ts";
import { halving, halvingSchedule } from "../../src/study/families/index.ts";
import { analyze } from "../../src/study/structure.ts";

test("a report has the value, both pictures and every job, and the analysis if given", async () => {
  const instance = halving(2);
  const solution = await solve(instance);
  const html = reportHtml(instance, solution);
  expect(html).toContain("<dd>optimal</dd>");
  expect(html).toContain("<dd>363/8 = 45.375</dd>");
  expect(html.match(/<svg /g)).toHaveLength(2);
  for (const { id } of instance.jobs) expect(html).toContain(`<tr><td>${id}</td>`);
  expect(html).not.toContain("<h2>Blocks");
  expect(reportHtml(instance, solution, { analysis: analyze(instance, solution) })).toContain("<h2>Blocks");
});

test("a report claims no more than it is given, and refuses what is false", () => {
  const { pieces } = halvingSchedule(1);
  expect(reportHtml(halving(1), { pieces, status: "optimal" })).toContain("<dd>feasible</dd>");
  expect(() => reportHtml(halving(1), { pieces: pieces.slice(1) })).toThrow(InputError);
  expect(() => reportHtml(halving(1), { pieces, value: 1 })).toThrow(InputError);
});

test("an open gap comes with its share, as in the terminal", () => {
  const solution = { ...halvingSchedule(0), lowerBound: "3.25" };
  expect(reportHtml(halving(0), solution)).toContain("13/4 = 3.25 (50%)");
});

test("a number too long to read is rounded, and marked so", () => {
  const duration = `${10n ** 50n + 1n}/${3n * 10n ** 50n}`;
  const html = reportHtml(
    { jobs: [{ id: "a", duration, due: 1 }] },
    { pieces: [{ job: "a", machine: 1, start: 0, end: duration }] },
  );
  expect(html).toContain("<dd>≈ 0.333333</dd>");
  expect(html).toContain("<td>≈0.33333</td><td>≈-0.66667</td>");
});

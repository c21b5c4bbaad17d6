import fc from "fast-check";
import { expect, test } from "vitest";
import { precedenceOf } from "../../src/model/precedence.ts";
import { problemOf, validateInstance } from "../../src/model/validate.ts";
import { neededArcs } from "../../src/render/graph-arcs.ts";
import { layoutGraph } from "../../src/render/graph-layout.ts";
import { graphSvg, reportHtml } from "../../src/render/index.ts";

const instanceOf = (count: number, hasArc: (from: number, to: number) => boolean) =>
  validateInstance({
    jobs: Array.from({ length: count }, (_, to) => ({
      id: `j${to}`,
      after: Array.from({ length: to }, (_, from) => (hasArc(from, to) ? [`j${from}`] : [])).flat(),
    })),
  });

test("an arc is kept exactly if no other path joins its ends", () => {
  const arcs = fc.array(fc.tuple(fc.nat(69), fc.nat(69)), { maxLength: 400, size: "max" });
  fc.assert(
    fc.property(arcs, (pairs) => {
      const chosen = new Set(pairs.map(String));
      const { jobs } = instanceOf(70, (from, to) => chosen.has(`${from},${to}`));
      const problem = problemOf({ jobs: jobs.toReversed() });
      const precedes = precedenceOf(problem);
      expect(neededArcs(problem)).toEqual(
        problem.predecessors.map((list) =>
          list.filter((from) => !list.some((other) => precedes(from, other))),
        ),
      );
    }),
    { numRuns: 50 },
  );
});

test("a picture says how many arcs it leaves out, and an editor keeps them while they are few", () => {
  const complete = instanceOf(300, () => true);
  const svg = graphSvg(complete);
  expect(svg.match(/marker-end/g)).toHaveLength(299);
  expect(svg).toContain("Not shown: 44551 arcs that others imply.");
  expect(layoutGraph(complete, 10_000).implied).toBe(44_551);
  expect(
    layoutGraph(
      instanceOf(3, () => true),
      10_000,
    ).edges,
  ).toHaveLength(3);
});

test("past a limit the graph is refused, and the report is written without it", () => {
  const dense = instanceOf(300, (from, to) => from < 150 && to >= 150);
  const many = validateInstance({ jobs: Array.from({ length: 10_001 }, (_, i) => ({ id: `j${i}` })) });
  expect(() => graphSvg(dense)).toThrow(/too large to draw.*more arcs than the limit of 20000/);
  expect(() => graphSvg(many)).toThrow(/10001 jobs, and the limit is 10000/);

  const [first, second] = [dense, many].map((instance) =>
    reportHtml(instance, {
      pieces: instance.jobs.map(({ id }, i) => ({ job: id, machine: 1, start: i, end: i + 1 })),
    }),
  );
  for (const html of [first, second]) {
    expect(html.match(/<svg /g)).toHaveLength(1);
    expect(html).toContain("Left out, as the graph is too large to draw");
  }
  expect(first).toContain("j19, and 130 more");
  expect(second).toContain("These are the first 5000 of 10001 rows.");
});

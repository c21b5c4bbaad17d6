import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { validateInstance } from "../../src/model/validate.ts";
import { banded } from "../../src/render/graph-bands.ts";
import { layoutGraph } from "../../src/render/graph-layout.ts";
import { graphSvg } from "../../src/render/graph-svg.ts";
import { halving, layered, workflow } from "../../src/study/families/index.ts";
import { NAMES, named } from "./awkward-names.ts";

function expectSound(instance) {
  const { width, height, nodes, edges } = layoutGraph(instance, Infinity);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  expect([...byId.keys()]).toEqual(instance.jobs.map(({ id }) => id));
  expect(edges.map(({ from, to }) => [from, to])).toEqual(
    instance.jobs.flatMap(({ id, after }) => after.map((from) => [from, id])),
  );
  const isInside = (a) =>
    Math.abs(a.x - width / 2) <= (width - a.width) / 2 &&
    Math.abs(a.y - height / 2) <= (height - a.height) / 2;
  const overlap = (a, b) =>
    a !== b && Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < a.height;
  expect(nodes.filter((a) => !isInside(a) || nodes.some((b) => overlap(a, b)))).toEqual([]);
  const joins = ({ from, to, points }) =>
    points[0].x === byId.get(from).x + byId.get(from).width / 2 &&
    points.at(-1).x === byId.get(to).x - byId.get(to).width / 2 &&
    points[0].x < points.at(-1).x;
  expect(edges.filter((edge) => !joins(edge))).toEqual([]);
}

test("nodes are apart and in the frame, and arcs point right", () => {
  const cases = fc.record({ jobs: fc.integer({ min: 4, max: 200 }), seed: fc.nat(999) });
  fc.assert(
    fc.property(cases, fc.constantFrom(layered, workflow), (options, family) => expectSound(family(options))),
    { numRuns: 20 },
  );
});

test.each([
  ["J_2", halving(2)],
  ["1,000 jobs", layered({ jobs: 1000, seed: 1 })],
  ["no arcs", validateInstance({ jobs: [{ id: "a" }, { id: "b" }, { id: "c" }] })],
  ["awkward names", named],
])("lays out %s", (_, instance) => expectSound(instance));

test("names stay text, and release dates are shown", () => {
  const [tags, texts] = [new Set(), []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => tags.add(name));
  parser.on("text", (text) => texts.push(text));
  parser.write(graphSvg(named)).close();
  expect([...tags].sort()).toEqual(["g", "marker", "path", "rect", "svg", "text", "title"]);
  expect(texts).toEqual(expect.arrayContaining([...NAMES, "r = 1/3"]));
});

test("a long graph wraps into bands, with every job in the frame and every arc whole", () => {
  const after = (i: number) => [i - 2, i - 3].filter((other) => other >= 0).map(String);
  const layout = layoutGraph(
    validateInstance({ jobs: Array.from({ length: 1000 }, (_, i) => ({ id: `${i}`, after: after(i) })) }),
  );
  const { width, height, nodes, strokes } = banded(layout);
  const lengthOf = (lines) => lines.reduce((sum, { points }) => sum + points.at(-1).x - points[0].x, 0);
  expect(width).toBeLessThan(2 * height);
  expect(nodes.filter((a) => a.x < a.width / 2 || a.x + a.width / 2 > width || a.y > height)).toEqual([]);
  expect(strokes.filter(({ hasHead }) => hasHead)).toHaveLength(layout.edges.length);
  expect(lengthOf(strokes)).toBeCloseTo(lengthOf(layout.edges));
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { Scene } from "../../src/render/gantt/scene.ts";
import { formulaFor } from "../../src/render/gantt/tex-text.ts";
import { tikzOf } from "../../src/render/gantt/tikz.ts";
import { ganttTikz, graphTikz } from "../../src/render/index.ts";

test.each([
  ["a", "$a$"],
  ["a3", "$a_{3}$"],
  ["x_ij", "$x_{ij}$"],
  ["a3_1", "$a_{3}^{1}$"],
  ["β2'", "$\\beta_{2}^{\\prime}$"],
  ["build_1", undefined],
  ["a_\\input", undefined],
  ["a1\n", undefined],
])("%j is set as %s", (name, formula) => expect(formulaFor(name)).toBe(formula));

test("a formula holds nothing of a name but letters and digits", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."ab12_'\\{}$^%# "), maxLength: 5 }), (name) => {
      expect(formulaFor(name) ?? "$a$").toMatch(/^\$[ab](_\{[ab12]+\})?(\^\{[ab12]*(\\prime)*\})?\$$/);
    }),
    { numRuns: 2000 },
  );
});

test("both TeX figures set mathematics when asked, and escape other names", () => {
  const instance = { jobs: [{ id: "a3_1" }, { id: "$x^2$", after: ["a3_1"] }] };
  const pieces = instance.jobs.map(({ id }, i) => ({ job: id, machine: 1, start: i, end: i + 1 }));
  for (const draw of [
    (math) => graphTikz(instance, { math }),
    (math) => ganttTikz(instance, { pieces }, { math }),
  ]) {
    expect(draw(true)).toContain("{$a_{3}^{1}$}");
    expect(draw(true)).not.toContain("$x");
    expect(draw(false)).toContain("{a3\\_1}");
  }
});

test("a figure that no page of TeX can hold is refused", () => {
  const scene = Object.assign(new Scene(100), { height: 20_000 });
  expect(() => tikzOf(scene, new Set())).toThrow("too large for a page in TeX");
});

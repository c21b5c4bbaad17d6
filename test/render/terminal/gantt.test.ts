import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exact, rational } from "../../../src/exact/rational.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { terminalGantt } from "../../../src/render/terminal/gantt.ts";
import { shortened, widthOf } from "../../../src/render/terminal/text.ts";

/** Draws jobs of one length, dealt to the machines in turn. */
function draw(ids: string[], { machines = 2, columns = 80, color = false, from = "0", length = "1" } = {}) {
  const problem = problemOf({ machines, jobs: ids.map((id) => ({ id, duration: length })) });
  const schedule = ids.map((_, job) => {
    const start = exact(length)
      .mul(rational(Math.floor(job / machines)))
      .add(exact(from));
    return { job, machine: job % machines, start, end: start.add(exact(length)) };
  });
  return terminalGantt(problem, schedule, { columns, color });
}
const numbered = (count: number) => Array.from({ length: count }, (_, i) => `j${i}`);

test("draws pieces to scale, with idle time and a ruler", () => {
  expect(draw(["a", "工程", "c"], { columns: 24 })).toEqual([
    "M1 ┣━━━ a ━━━┣━━━ c ━━━",
    "M2 ┣━ 工程 ━━··········",
    "   ┬─────────┬─────────┬",
    "   0         1         2",
  ]);
});

test("wraps a hundred jobs into bands and names them all", () => {
  expect(new Set(draw(numbered(100)).join().match(/j\d+/g))).toEqual(new Set(numbered(100)));
});

test("shows load when there are too many pieces or machines", () => {
  expect(draw(numbered(1000))[0]).toMatch(/^M1 █{40,}$/);
  expect(draw(numbered(1000), { machines: 160 })[15]).toMatch(/^M151-160 █+.?·+$/);
});

test("says what it leaves out", () => {
  expect(draw(["a"], { machines: 1000 }).at(-1)).toBe("Machines after M1 are idle.");
  expect(draw(["a"], { from: "1e15" }).at(-1)).toMatch(/^Tick k is at time 1000000000000000 \+ k × /);
});

test("fits the terminal at every scale, and lets no control character through", () => {
  const options = fc.record({
    machines: fc.constantFrom(1, 2, 5, 30, 200),
    columns: fc.integer({ min: 40, max: 250 }),
    color: fc.boolean(),
    from: fc.constantFrom("0", "1/3", "1000", "1e12"),
    length: fc.constantFrom("1", "7/3", "1e-9", "86400"),
  });
  const stem = fc.constantFrom(
    "",
    "工程",
    "e\u0301",
    "🙂",
    "\x1b[2J",
    "a\nb",
    "\u202e",
    "long name ".repeat(9),
  );
  fc.assert(
    fc.property(stem, fc.integer({ min: 1, max: 300 }), options, (prefix, count, settings) => {
      const lines = draw(
        numbered(count).map((id) => prefix + id),
        settings,
      );
      expect(lines.join()).not.toContain("\x1b[2J");
      const plain = settings.color ? lines.map(stripVTControlCharacters) : lines;
      expect(plain.join()).not.toMatch(/[\p{Cc}\u202e]|NaN|undefined/u);
      expect(Math.max(...plain.map(widthOf))).toBeLessThanOrEqual(settings.columns);
      expect(plain.length).toBeLessThanOrEqual(45);
    }),
    { numRuns: 200 },
  );
});

test("measures and shortens text by the columns it takes", () => {
  expect(["abc", "工程", "e\u0301", "🙂"].map(widthOf)).toEqual([3, 4, 1, 2]);
  expect([shortened("project_0042", 7), shortened("工程工程工程", 6)]).toEqual(["pro…042", "工…程"]);
});

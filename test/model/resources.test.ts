import { describe, expect, test } from "vitest";
import { rational } from "../../src/exact/rational.ts";
import { check, parseInstance } from "../../src/index.ts";
import { violations } from "../../src/model/feasibility.ts";
import { onMachines } from "../../src/model/lanes.ts";
import { LIMITS } from "../../src/model/limits.ts";
import { problemOf, validateInstance } from "../../src/model/validate.ts";
import { seededRandom } from "../../src/solver/runtime/random.ts";
import { randomProject } from "../support/projects.ts";

const needing = (needs) => ({ resources: [{ id: "Ann" }], jobs: [{ id: "a", needs }] });
const listing = (...resources) => ({ resources, jobs: [{ id: "a" }] });
const away = (absence, id = "Ann") => listing({ id, off: [absence] });
const many = (length, make) => Array.from({ length }, (_, i) => make(i));

test.each([
  [
    needing({ Anne: 1 }),
    'jobs[0].needs.Anne: job "a" needs the unknown resource "Anne"; did you mean "Ann"?',
  ],
  [
    needing({ toString: 1 }),
    'jobs[0].needs.toString: job "a" needs the unknown resource "toString"; list it under resources',
  ],
  [needing({ Ann: 1.5 }), 'jobs[0].needs.Ann: job "a" needs 3/2 of "Ann", whose capacity is 1'],
  [needing({ Ann: -1 }), 'jobs[0].needs.Ann: what job "a" needs of "Ann" must be at least 0, not -1'],
  [
    needing({ Ann: true }),
    'jobs[0].needs.Ann: what job "a" needs of "Ann" must be a number such as 3, 1.25 or 5/4, not true',
  ],
  [
    needing({ machines: 3 }),
    'jobs[0].needs.machines: job "a" needs 3 machines, but the instance has 2 machines',
  ],
  [
    needing({ machines: 0.5 }),
    'jobs[0].needs.machines: what job "a" needs of "machines" must be a whole number, not 1/2',
  ],
  [
    { ...needing({ machines: 3 }), machines: 0 },
    "machines: machines must be a whole number from 1 to 1000000, not 0",
  ],
  [needing(["Ann"]), 'jobs[0].needs: the needs of job "a" must be an object, not a list'],
  [needing(new Map([["Ann", 1]])), 'jobs[0].needs: the needs of job "a" must be a plain object, not a Map'],
  [listing({ id: "Ann", capacity: 0 }), 'resources[0].capacity: the capacity of "Ann" must be above 0'],
  [
    listing({ id: "Ann", capacity: -2 }),
    'resources[0].capacity: the capacity of "Ann" must be at least 0, not -2',
  ],
  [listing({ id: "Ann" }, { id: "Ann" }), 'resources[1].id: the resource "Ann" is listed twice'],
  [listing({}), "resources[0].id: a resource needs an id, which is text and not empty"],
  [
    listing({ id: "Ann", capacty: 2 }),
    'resources[0].capacty: unknown field "capacty"; did you mean "capacity"?',
  ],
  [
    listing({ id: "machines", capacity: 3 }),
    `resources[0].capacity: the resource "machines" takes no capacity; the instance's own field machines says how many there are`,
  ],
  [
    away({ start: 7, end: 5 }),
    'resources[0].off[0].end: an absence of "Ann" ends at 5, before it starts at 7',
  ],
  [
    away({ start: -1, end: 5 }),
    'resources[0].off[0].start: the start of an absence of "Ann" must be at least 0, not -1',
  ],
  [away({ start: 1 }), 'resources[0].off[0].end: the end of an absence of "Ann" is missing'],
  [
    away({ start: 1, end: 2, amount: -1 }),
    'resources[0].off[0].amount: the amount of an absence of "Ann" must be at least 0, not -1',
  ],
  [
    away({ start: 1, end: 2, amount: 0.5 }, "machines"),
    'resources[0].off[0].amount: the amount of an absence of "machines" must be a whole number, not 1/2',
  ],
  [
    { jobs: [{ id: "a", name: "x".repeat(1001) }] },
    "jobs[0].name: the name is longer than the limit of 1000 characters",
  ],
])("bad input %# has just its own message", (data, message) => {
  expect(() => validateInstance(data)).toThrow(expect.objectContaining({ message }));
});

test("a file's fault is placed by line and column", () => {
  expect(() => parseInstance('{ "jobs": [\n{ "id": "a", "needs": { "Ann": 1 } }] }')).toThrow(
    /^line 2, column 25: /,
  );
});

test("the limits are reached, and not passed", () => {
  const resources = (count) => listing(...many(count, (i) => ({ id: `r${i}` })));
  const absences = (count) =>
    listing(
      { id: "a", off: [{ start: 0, end: 1 }] },
      { id: "b", off: many(count - 1, (i) => ({ start: i, end: i + 1 })) },
    );
  expect(validateInstance(resources(LIMITS.resources)).resources).toHaveLength(LIMITS.resources);
  expect(() => validateInstance(resources(LIMITS.resources + 1))).toThrow(/the limit is 1000/);
  expect(validateInstance(absences(LIMITS.absences)).resources[1].off).toHaveLength(LIMITS.absences - 1);
  expect(() => validateInstance(absences(LIMITS.absences + 1))).toThrow(/limit of 10000/);
  const fine = many(3, (i) => ({ id: `j${i}`, needs: { Ann: `1/${10n ** 400n + BigInt(i)}` } }));
  expect(() => validateInstance({ ...needing({}), jobs: fine })).toThrow(
    /common denominator of the amounts of "Ann"/,
  );
});

test("an instance that says only the defaults has no resources", () => {
  const jobs = [{ id: "a", needs: { machines: 1 } }];
  expect(problemOf({ resources: [{ id: "machines" }], jobs }).resources).toBeUndefined();
});

test("another number of machines replaces the file's, and an absence of all follows it", () => {
  const text = JSON.stringify({ ...away({ start: 0, end: 1 }, "machines"), machines: 1 });
  const pieces = [{ job: "a", machine: 3, start: 0, end: 1 }];
  expect(check(parseInstance(text, { machines: 3 }), { pieces }).problems).toEqual([
    'resource: at 0, job "a" holds 1 of "machines", but an absence leaves 0',
  ]);
});

describe("on random slots", () => {
  const HORIZON = 30;
  /** Amounts in sixths, which are whole. */
  const sixths = (text) =>
    `${text}`
      .split("/")
      .map(Number)
      .reduce((n, d) => n / d) * 6;

  /** The resources that some slot has too little of. */
  function overloaded({ machines, resources, jobs }, slots) {
    return resources.flatMap(({ id, capacity = id === "machines" ? machines : 1, off }) => {
      const isOver = (t) => {
        const held = jobs.map(({ needs = { machines: 1 } }, job) =>
          slots[job].includes(t) ? sixths(needs[id] ?? 0) : 0,
        );
        const gone = off.map(({ start, end, amount = capacity }) =>
          sixths(start) <= 6 * t && 6 * t < sixths(end) ? sixths(amount) : 0,
        );
        const total = (amounts) => Math.round(amounts.reduce((a, b) => a + b, 0));
        return total(held) > Math.max(0, 6 * capacity - total(gone));
      };
      return many(HORIZON, isOver).includes(true) ? [id] : [];
    });
  }

  test("the overloads are those of a count in each slot, and onMachines lays out whatever fits", () => {
    let feasible = 0;
    for (let seed = 1; seed <= 600; seed++) {
      const drawn = randomProject(seed, { jobs: 4, whole: true });
      const instance = { ...drawn, jobs: drawn.jobs.map((job) => ({ ...job, release: 0, after: [] })) };
      const random = seededRandom(seed);
      const slots = instance.jobs.map(({ duration }) => {
        let time = random(12);
        return many(sixths(duration) / 6, () => (time += 1 + random(2)));
      });
      const runs = slots.flatMap((own, job) =>
        own.length === 0
          ? [{ job, start: rational(3), end: rational(3) }]
          : own.map((t) => ({ job, start: rational(t), end: rational(t + 1) })),
      );
      const problem = problemOf(instance);
      const found = violations(problem, onMachines(problem, runs));
      const expected = overloaded(instance, slots);
      const named = found.flatMap((text) => /^resource: .* of "(\w+)", but/.exec(text)?.[1] ?? []);
      expect(new Set(named), `seed ${seed}`).toEqual(new Set(expected));
      if (!expected.includes("machines")) expect(found, `seed ${seed}`).toHaveLength(named.length);
      if (found.length === 0) feasible++;
    }
    expect(feasible).toBeGreaterThan(100);
    expect(feasible).toBeLessThan(500);
  });
});

test.each([
  [{}, { machine: 1 }, /needs no machine, so its machine must be 0, not 1/],
  [{ machines: 1 }, { machine: 0 }, /runs on machine 0 of 2/],
  [{ machines: 2 }, { machine: 1 }, /needs 2 machines, but has 1/],
  [{ machines: 2 }, { machine: 1, machines: [1, 1] }, /lists a machine twice/],
  [{ machines: 2 }, { machine: 1, machines: [1, 3] }, /machine 3 of 2/],
  [{ machines: 2 }, { machine: 2, machines: [1, 2] }, /not the first of its machines/],
])("a job that needs %j cannot have %j", (needs, machines, message) => {
  const { problems } = check(needing(needs), { pieces: [{ job: "a", start: 0, end: 1, ...machines }] });
  expect(problems[0]).toMatch(message);
});

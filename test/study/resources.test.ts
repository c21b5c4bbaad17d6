import { describe, expect, test } from "vitest";
import { check, classify, solve } from "../../src/index.ts";
import { project } from "../../src/study/families/index.ts";
import { analyze, buildSchedule, normalize } from "../../src/study/structure.ts";
import { draftOf } from "../../web/work/draft.ts";
import { validateDraft } from "../../web/work/validate-draft.ts";
import { randomProject } from "../support/projects.ts";

describe("the family project", () => {
  test("has what it is asked for, and depends on its seed alone", () => {
    const options = { jobs: 500, people: 25, pools: 5, absences: 200, seed: 3 };
    const { jobs, resources } = project(options);
    expect([jobs.length, resources.length, resources.flatMap(({ off = [] }) => off).length]).toEqual([
      500, 30, 200,
    ]);
    expect(jobs.every(({ name }) => name)).toBe(true);
    expect(jobs.some(({ needs }) => Object.keys(needs).length === 0)).toBe(true);
    expect(project(options)).toEqual(project(options));
    expect(project(options)).not.toEqual(project({ ...options, seed: 4 }));
  });

  test.each(["makespan", "max-lateness", "total-completion"] as const)(
    "is valid at each small size for %s",
    (objective) => {
      for (let jobs = 1; jobs <= 30; jobs++)
        expect(project({ jobs, seed: jobs, pools: jobs % 3, objective }).jobs).toHaveLength(jobs);
    },
  );

  test("refuses a team of no one", () =>
    expect(() => project({ jobs: 5, people: 0 })).toThrow(/people must be/));
});

describe("classify", () => {
  const jobs = (...needs) => needs.map((each, i) => ({ id: `j${i}`, duration: i + 1, needs: each }));
  const resources = [{ id: "crew", capacity: 6 }];

  test("carries hardness over from identical machines, and never ease", () => {
    const instance = {
      objective: "makespan",
      resources,
      jobs: jobs({ crew: 2 }, { crew: 3 }, { crew: 4 }),
    } as const;
    expect(classify(instance)).toMatchObject({ name: "PS|pmtn|C_max", complexity: "unknown", route: null });
    expect(classify(instance, { preemption: false })).toMatchObject({
      complexity: "strongly-np-hard",
      basis: { problem: "P||C_max", relation: "generalisation" },
    });
  });

  test("names absences", () => {
    const off = [{ start: 1, end: 2 }];
    expect(classify({ resources: [{ id: "machines", off }], jobs: jobs(undefined, undefined) }).name).toBe(
      "PS,NC|pmtn|ΣC_j",
    );
  });

  test("sees through a resource that acts as identical machines, as solve does", async () => {
    const instance = {
      objective: "makespan",
      resources,
      jobs: jobs(...new Array(5).fill({ crew: 2 })),
    } as const;
    const { method } = await solve(instance);
    expect(classify(instance)).toMatchObject({
      name: "P3|pmtn|C_max",
      complexity: "polynomial",
      route: method,
    });
  });
});

test("the paper's theory is refused", async () => {
  const instance = { jobs: [{ id: "a", needs: {} }] };
  const solution = { pieces: [{ job: "a", machine: 0, start: 0, end: 1 }] };
  expect(() => analyze(instance, solution)).toThrow(/theory does not apply/);
  expect(() => buildSchedule(instance, [])).toThrow(/theory does not apply/);
  await expect(normalize(instance, solution)).rejects.toThrow(/theory does not apply/);
});

test("a run from a given schedule is valid and no worse", async () => {
  for (let seed = 1; seed <= 25; seed++) {
    const instance = randomProject(seed, { objective: "makespan" });
    const start = await solve(instance);
    const again = await solve(instance, { start, timeLimit: 0 });
    expect(check(instance, again)).toMatchObject({ valid: true, value: start.value });
  }
});

test("the workbench's draft keeps names, needs and resources through being saved", () => {
  const instance = project({ jobs: 20 });
  expect(validateDraft(JSON.parse(JSON.stringify(draftOf("plan", instance)))).instance).toEqual(instance);
});

import { expect, test } from "vitest";
import { classify, solve } from "../../../src/index.ts";
import { halving, seeded, weighted } from "../../../src/study/families/index.ts";

const instanceOf = (jobs, rest = {}) => ({
  jobs: jobs.map((job, i) => ({ id: "abcd"[i], ...job })),
  ...rest,
});

test("the paper's problem is open", () => {
  expect(classify(halving(2))).toMatchObject({ name: "P2|pmtn,intree,r_j,p_j=1|ΣC_j", complexity: "open" });
});

test.each([
  ["P2|pmtn,p_j=1|ΣC_j", [{}, {}]],
  ["P2|pmtn,chains,p_j=1|ΣC_j", [{}, { after: ["a"] }, { after: ["a", "b"] }]],
  ["P2|pmtn,outtree,p_j=1|ΣC_j", [{}, { after: ["a"] }, { after: ["a"] }, { after: ["a", "c"] }]],
  ["P2|pmtn,intree,p_j=1|ΣC_j", [{}, {}, { after: ["a", "b"] }, { after: ["a", "c"] }]],
  ["P2|pmtn,prec,p_j=1|ΣC_j", [{}, { after: ["a"] }, { after: ["a"] }, { after: ["b", "c"] }]],
  ["P2|pmtn,p_j=1|ΣC_j", Array(2).fill({ duration: 2.5, release: 7, weight: 3 })],
  ["P2|pmtn,r_j,p_j=1|ΣC_j", [1, 7].map((release) => ({ duration: 3, release }))],
  ["P2|pmtn,r_j,p_j=p|ΣC_j", [0, 7].map((release) => ({ duration: 3, release }))],
  ["P2|pmtn,r_j,p_j=p|ΣC_j", [{}, { release: 0.5 }]],
  ["P2|pmtn,p_j=p|ΣC_j", Array(2).fill({ duration: 0 })],
  ["1|pmtn|Σw_jC_j", [{ duration: 0 }, { weight: 0 }], { machines: 1 }],
  ["P3|pmtn,p_j=1|C_max", [{}, { weight: 2 }], { machines: 3, objective: "makespan" }],
  ["P2|pmtn,p_j=1|C_max", [{ due: 4 }, { due: 4 }], { objective: "max-lateness" }],
  ["P2|pmtn,p_j=1|L_max", [{ due: 4 }, {}], { objective: "max-lateness" }],
  ["P2|pmtn,p_j=1|L_max", [{}, { due: 4 }], { objective: "max-lateness" }],
])("%s names %j", (name, jobs, rest = {}) => {
  expect(classify(instanceOf(jobs, rest)).name).toBe(name);
});

test("says how the instance was rescaled", () => {
  expect(classify(instanceOf([{ duration: 2.5, release: 7, weight: 3 }])).notes.join(" ")).toMatch(
    /released at 7.*takes 5\/2.*weight is 3/,
  );
});

test("from three machines up, it also classifies the problem on any number", () => {
  const instance = { ...weighted({ jobs: 12 }), objective: "makespan" };
  expect(classify(instance).anyMachines).toBeUndefined();
  expect(classify({ ...instance, machines: 4 })).toMatchObject({
    complexity: "unknown",
    anyMachines: { name: "P|pmtn,prec,r_j|C_max", complexity: "strongly-np-hard" },
  });
});

test("foretells what solve does", async () => {
  const drafts = [
    seeded("dag", { jobs: 6 }),
    seeded("flat", { jobs: 6 }),
    weighted({ jobs: 4 }),
    ...[{}, { weight: 2 }, { release: 0.5 }].map((job) => instanceOf([job, {}, {}])),
    instanceOf(Array(3).fill({ duration: 2 })),
  ];
  for (const draft of drafts) {
    for (const [machines, objective, preemption] of [1, 2, 3].flatMap((m) =>
      ["makespan", "total-completion"].flatMap((name) => [true, false].map((flag) => [m, name, flag])),
    )) {
      const instance = { ...draft, machines, objective };
      const { solvable, route } = classify(instance, { preemption });
      const { method } = await solve(instance, { preemption });
      expect(solvable).toBe(true);
      expect(route ? [route] : ["bound", "search"]).toContain(method);
    }
  }
});

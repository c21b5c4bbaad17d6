import { test } from "vitest";
import { exact, formatRational } from "../../../src/exact/rational.ts";
import { solveCertified } from "../../support/certified.ts";
import { randomProject } from "../../support/projects.ts";
import { seeds } from "../../support/random.ts";

const TIMES = ["duration", "release", "due", "start", "end"];
const HUGE = 2n ** 61n - 1n;

const changed = (instance, keys, change) =>
  JSON.parse(JSON.stringify(instance), (key, value) =>
    keys.includes(key) ? formatRational(change(exact(`${value}`))) : value,
  );

const withAbsences = (instance, off) => ({
  ...instance,
  resources: instance.resources.map((resource) => (resource.id === "crew" ? { ...resource, off } : resource)),
});

const EXTREMES = {
  "times past 2^53": (instance) =>
    changed(
      changed(instance, TIMES, (time) => time.mul(HUGE)),
      ["duration"],
      (time) => time.add(1),
    ),
  "huge denominators": (instance) => changed(instance, ["duration"], (time) => time.add(1n, HUGE)),
  "needs a hair too large": (instance) =>
    changed(
      changed(instance, ["crew"], (amount) => amount.add(1n, HUGE)),
      ["capacity"],
      (all) => all.add(1n, HUGE),
    ),
  "needs that just fit a huge capacity": (instance) =>
    changed(instance, ["crew", "capacity"], (amount) => amount.mul(HUGE)),
  "milliseconds over hours": (instance) =>
    changed(
      changed(instance, TIMES, (time) => time.mul(3600)),
      ["duration"],
      (time) => time.add(1, 1000),
    ),
  "due dates far ahead": (instance) => changed(instance, ["due"], (time) => time.add(HUGE)),
  "many absences": (instance) =>
    withAbsences(
      instance,
      Array.from({ length: 40 }, (_, k) => ({
        start: `${2 * k}/3`,
        end: `${2 * k + 1}/3`,
        amount: 1 + (k % 3),
      })),
    ),
};

test.for(Object.keys(EXTREMES))("%s: the schedule is valid and the bound is certified", async (name) => {
  for (const seed of seeds(6)) {
    const objective = ["makespan", "max-lateness", "total-completion"][seed % 3];
    const instance = EXTREMES[name](randomProject(7 * seed + (seed >> 2), { jobs: 6, objective }));
    await solveCertified(instance, { timeLimit: 0.05 });
  }
});

test("where one absence takes over from another, solver and checker round mean busy times alike", async () => {
  for (const weight of [1000, 1001, 1002]) {
    const off = [0, 1, 2, 3, 4, 5].map((start) => ({ start, end: start + 1, amount: 1 }));
    const jobs = ["a", "b", "c", "d"].map((id) => ({ id, duration: 2, weight, needs: { crew: 5 } }));
    jobs.push({ id: "e", duration: 1, weight: 1, needs: {} });
    await solveCertified({ resources: [{ id: "crew", capacity: 8, off }], jobs }, { timeLimit: 0.05 });
  }
});

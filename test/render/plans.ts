import { readFileSync } from "node:fs";
import { seededRandom } from "../../src/solver/runtime/random.ts";

/** A person with a holiday, one who is shared, a wait, a pool, and a machine that is off. */
export const HOUSE = JSON.parse(readFileSync("examples/house.json", "utf8"));

export const HOUSE_PIECES = [
  { job: "1", machine: 0, start: "0", end: "3" },
  { job: "3", machine: 1, machines: [1, 2], start: "0", end: "2" },
  { job: "4", machine: 0, start: "1", end: "3" },
  { job: "5", machine: 0, start: "1", end: "7" },
  { job: "2", machine: 0, start: "3", end: "10" },
];

/** A plan of any size with a feasible schedule, made without the solver. Every fourth resource is a pool, and absences fall in gaps. */
export function largePlan(jobs: number, resources: number, absences: number) {
  const random = seededRandom(jobs);
  const list = Array.from({ length: resources }, (_, i) => ({
    id: i % 4 === 3 ? `pool ${i}` : `Person ${i}`,
    capacity: i % 4 === 3 ? 10 : 1,
    off: [] as object[],
  }));
  const free = list.map(() => 0);
  const plan = Array.from({ length: jobs }, (_, job) => {
    const [resource, duration] = [random(resources), 1 + random(9)];
    const { id, capacity } = list[resource];
    for (
      let left = Math.floor(((job + 1) * absences) / jobs) - Math.floor((job * absences) / jobs);
      left > 0;
      left--
    ) {
      const [start, end] = [free[resource], free[resource] + 1 + random(4)];
      list[resource].off.push({ start, end, amount: 1 + random(capacity) });
      free[resource] = end;
    }
    const start = free[resource] + random(2);
    free[resource] = start + duration;
    const needs = job % 10 === 9 ? {} : { [id]: 1 + random(capacity) };
    return {
      job: { id: `${job}`, name: `Task ${job}`, duration, needs },
      piece: { job: `${job}`, machine: 0, start: `${start}`, end: `${start + duration}` },
    };
  });
  return {
    instance: { objective: "makespan", resources: list, jobs: plan.map(({ job }) => job) },
    pieces: plan.map(({ piece }) => piece),
  };
}

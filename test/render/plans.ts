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

const PEOPLE = ["Ann", "Bo", "Chidi", "Dana", "Eli", "Farah", "Gus"];
const VERBS = ["Draft", "Review", "Build", "Test", "Sign off"];

/** A dated plan of any size, scheduled in the order of its tasks: phases of work packages, with lags, deadlines and milestones. */
export function datedPlan(tasks: number) {
  const random = seededRandom(tasks);
  const [jobs, pieces] = [
    [] as object[],
    [] as { job: string; machine: number; start: string; end: string }[],
  ];
  const [ends, free] = [new Map<string, number>(), new Map<string, number>()];
  const add = (job, person?: string) => {
    const start = Math.max(free.get(person ?? "") ?? 0, ...job.after.map((id) => ends.get(id)));
    const end = start + job.duration;
    ends.set(job.id, end);
    if (person) free.set(person, end);
    jobs.push({ ...job, needs: person ? { [person]: 1 } : {}, ...(job.due && { due: end + job.due }) });
    pieces.push({ job: job.id, machine: 0, start: `${start}`, end: `${end}` });
  };
  for (let task = 0; task < tasks; task++) {
    const [step, part] = [task % 5, Math.floor(task / 5)];
    const after = step > 0 ? [`${task - 1}`] : part > 1 ? [`${task - 1 - 5 * random(2)}`] : [];
    if (step === 3 && part % 3 === 0) {
      const lag = `lag ${after[0]} to ${task}`;
      add({ id: lag, duration: 2, weight: 0, after: [...after] });
      after[0] = lag;
    }
    if (step === 3 && part > 0) after.push(`${task - 6}`);
    const group = [`Phase ${Math.floor(part / 4) + 1}`, `Package ${part + 1}`].slice(tasks > 5 ? 0 : 1);
    const job = { id: `${task}`, name: `${VERBS[step]} part ${part + 1}`, group, after };
    if (step === 4) add({ ...job, duration: 0, due: part % 2 === 0 ? -2 : 3 });
    else add({ ...job, duration: 1 + random(6) }, PEOPLE[random(PEOPLE.length)]);
  }
  const calendar = { start: "2027-01-04", holidays: ["2027-01-18", "2027-03-26", "2027-03-29"] };
  const resources = PEOPLE.map((id) => ({ id }));
  return { instance: { objective: "makespan" as const, calendar, resources, jobs }, pieces };
}

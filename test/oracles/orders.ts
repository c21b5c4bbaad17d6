/**
 * The optimum without preemption, by trying every order: each job in turn gets the earliest start at which it fits. Some order gives
 * an optimal schedule, as no objective gains from a later end. It reads the plain instance itself, and knows of no grid or horizon.
 */
import { exact, formatRational, type Rational } from "../../src/exact/rational.ts";

const number = (value) => exact(`${value}`);
const later = (a, b) => (a.gte(b) ? a : b);
const ZERO = number(0);

function resourcesOf({ machines = 2, resources = [] }) {
  return [{ id: "machines" }, ...resources].map(({ id, capacity = 1, off = [] }) => {
    const all = number(id === "machines" ? machines : capacity);
    const away = off.map(({ start, end, amount }) => ({
      start: number(start),
      end: number(end),
      needs: { [id]: amount === undefined ? all : number(amount) },
    }));
    return { id, all, away };
  });
}

export function bestOfAllOrders(instance): string {
  const { objective = "total-completion" } = instance;
  const resources = resourcesOf(instance);
  const capacity = Object.fromEntries(resources.map(({ id, all }) => [id, all]));
  const jobs = instance.jobs.map(({ id, duration = 1, release = 0, weight = 1, due, after = [], needs }) => ({
    id,
    after,
    duration: number(duration),
    release: number(release),
    weight: number(weight),
    due: objective === "makespan" ? ZERO : due === undefined ? due : number(due),
    needs: Object.fromEntries(Object.entries(needs ?? { machines: 1 }).map(([id, n]) => [id, number(n)])),
  }));

  /** `held` has the absences and the jobs placed so far. */
  function earliest({ duration, needs }, ready, held) {
    if (duration.equals(0)) return ready;
    const fitsAt = (time) => {
      const present = held.filter(({ start, end }) => start.lte(time) && time.lt(end));
      return Object.keys(needs).every((id) =>
        present.reduce((sum, other) => sum.add(other.needs[id] ?? ZERO), needs[id]).lte(capacity[id]),
      );
    };
    return [ready, ...held.map(({ end }) => end).filter((end) => end.gt(ready))]
      .sort((a, b) => a.compare(b))
      .find(
        (at) =>
          fitsAt(at) &&
          held.every(({ start }) => start.lte(at) || start.gte(at.add(duration)) || fitsAt(start)),
      );
  }

  function valueWith(value, { weight, due }, end) {
    if (objective === "total-completion") return end.mul(weight).add(value ?? ZERO);
    return due ? later(end.sub(due), value ?? end.sub(due)) : value;
  }

  let best: Rational | undefined;
  function extend(ends, held, value) {
    if (best && value?.gte(best)) return;
    if (ends.size === jobs.length) best = value;
    for (const job of jobs) {
      if (ends.has(job.id) || !job.after.every((id) => ends.has(id))) continue;
      const start = earliest(job, job.after.map((id) => ends.get(id)).reduce(later, job.release), held);
      const end = start.add(job.duration);
      extend(
        new Map(ends).set(job.id, end),
        [...held, { start, end, needs: job.needs }],
        valueWith(value, job, end),
      );
    }
  }
  extend(
    new Map(),
    resources.flatMap(({ away }) => away),
    undefined,
  );
  return formatRational(best);
}

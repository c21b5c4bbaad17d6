import { assignMachines, type Run } from "./layout.ts";
import type { Problem } from "./problem.ts";
import { machinesOf } from "./resources.ts";
import { NO_MACHINE, type Piece } from "./schedule.ts";

/**
 * Joins touching runs, and gives each as many machines as its job needs. Only the number of machines that are off counts, so it is
 * enough that the runs never need more than there are.
 */
export function onMachines({ ids, resources }: Problem, runs: readonly Run[]): Piece[] {
  if (!resources) return assignMachines(runs);
  // Each machine that a job needs is laid out as a job of its own. Those of job j are numbered from first[j].
  const counts = ids.map((_, job) => machinesOf(resources, job));
  const owners = counts.flatMap((count, job) => new Array<number>(count).fill(job));
  const first = [0];
  for (const count of counts) first.push(first[first.length - 1] + count);
  const seats = runs.flatMap((run) =>
    Array.from({ length: counts[run.job] }, (_, k) => ({ ...run, job: first[run.job] + k })),
  );

  const pieces: Piece[] = assignMachines(runs.filter(({ job }) => counts[job] === 0)).map((piece) => ({
    ...piece,
    machine: NO_MACHINE,
  }));
  const gathered = new Map<number, number[]>();
  for (const { job: seat, machine, start, end } of assignMachines(seats)) {
    const job = owners[seat];
    // A piece of length 0 is in no one's way, and any machines will do.
    const machines = gathered.get(job) ?? [];
    machines.push(start.equals(end) ? machines.length : machine);
    gathered.set(job, machines);
    if (machines.length < counts[job]) continue;
    gathered.delete(job);
    machines.sort((a, b) => a - b);
    pieces.push({ job, machine: machines[0], ...(machines.length > 1 && { machines }), start, end });
  }
  return pieces;
}

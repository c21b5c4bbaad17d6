/** Runs a set in processes side by side. Every schedule is checked, and every answer is held against the published values. */
import { check } from "pmtn";
import { compare, exact } from "../../src/exact/rational.ts";
import { GRACE, SolverProcess } from "../solver-process.ts";
import { formatSeconds } from "../suite.ts";
import type { Reply, SolverName, Task } from "./child.ts";
import { Journal, type Key, type Result } from "./journal.ts";
import { type Entry, instanceOf } from "./published.ts";
import { laneCount, resultsFile, threadCount, timeLimit } from "./settings.ts";

type Lane = SolverProcess<Task, Reply>;

/** False if either is unknown. */
export const isBelow = (a?: string, b?: string): boolean =>
  a !== undefined && b !== undefined && compare(exact(a), exact(b)) < 0;

export function assertAgrees(
  { name, lower, upper }: Entry,
  { solver, preemption, value, bound }: Result,
): void {
  const wrong = (what: string): Error => new Error(`a wrong answer by ${solver} on ${name}: ${what}`);
  if (isBelow(value, lower)) throw wrong(`the value ${value} is below the published ${lower}`);
  const isOnGrid = solver === "cp-sat" && preemption;
  if (!isOnGrid && isBelow(upper, bound)) throw wrong(`the bound ${bound} is above the published ${upper}`);
}

async function runOne(lane: Lane, entry: Entry, key: Key): Promise<Result> {
  const { name, solver, preemption, limit, threads } = key;
  const instance = await instanceOf(entry);
  const reply = await lane.answer({ instance, preemption, limit, threads }).catch((cause) => {
    throw new Error(`${solver} failed on ${name}`, { cause });
  });
  if (!reply) return { ...key, proved: false, seconds: limit + GRACE };
  const { optimal, bound, pieces, seconds, firstSeconds } = reply;
  const claims = { status: optimal ? "optimal" : undefined, lowerBound: bound } as const;
  const { valid, value, problems } = check(instance, { ...claims, pieces, preemptive: preemption });
  if (!valid) throw new Error(`a wrong answer by ${solver} on ${name}: ${problems.join("; ")}`);
  return { ...key, proved: optimal && seconds <= limit, value, bound, seconds, firstSeconds };
}

/** The results in the order of the entries. Those left unproved are named on standard error. */
export async function runAll(entries: readonly Entry[], solver: SolverName = "pmtn"): Promise<Result[]> {
  const [limit, threads] = [timeLimit(), threadCount()];
  const journal = new Journal(resultsFile());
  const results: Result[] = [];
  const waiting = [...entries.entries()];

  async function work(): Promise<void> {
    const lane: Lane = new SolverProcess(new URL("child.ts", import.meta.url), [
      solver,
      `${limit}`,
      `${threads}`,
    ]);
    try {
      for (let next = waiting.shift(); next; next = waiting.shift()) {
        const [i, entry] = next;
        const key = { name: entry.name, solver, preemption: entry.preemption, limit, threads };
        const stored = journal.find(key);
        results[i] = stored ?? (await runOne(lane, entry, key));
        assertAgrees(entry, results[i]);
        if (stored) continue;
        journal.add(results[i]);
        const { proved, bound = "none", value = "none", seconds } = results[i];
        if (!proved)
          console.error(
            `${solver}, ${entry.name}: bound ${bound}, value ${value} after ${formatSeconds(seconds)}`,
          );
      }
    } finally {
      // After a wrong answer, the other lanes take no more.
      waiting.length = 0;
      lane.close();
    }
  }
  await Promise.all(Array.from({ length: laneCount() }, work));
  return results;
}

/** Total completion time with weights and few arcs, on fresh seeds. */
import type { InstanceInput } from "pmtn";
import { seeded, weighted } from "pmtn/families";
import { seededRandom } from "../../src/solver/runtime/random.ts";
import { FIRST_SEED } from "../fresh.ts";
import { measureAll, type Run, type Subject } from "../measure.ts";
import { gapRow, memoryRow, summary } from "../rows.ts";
import type { Row } from "../suite.ts";

const LIMIT = 10;

const fresh = (name: string, count: number, make: (seed: number) => InstanceInput): Subject[] =>
  Array.from({ length: count }, (_, i) => ({
    name: `${name}, seed ${FIRST_SEED + i}`,
    instance: make(FIRST_SEED + i),
  }));

/** One arc for every four jobs, on three machines. */
const sparse = (jobs: number, count: number): Subject[] =>
  fresh(`weighted, ${jobs} jobs`, count, (seed) => ({
    ...weighted({ jobs, seed, density: 0.5 / (jobs - 1) }),
    machines: 3,
  }));

const free = (jobs: number, machines: number): Subject[] =>
  fresh(`${jobs} free jobs on ${machines} machines`, 5, (seed) => {
    const random = seededRandom(seed);
    return {
      machines,
      jobs: Array.from({ length: jobs }, (_, job) => ({
        id: `j${job}`,
        duration: 1 + random(100),
        weight: 1 + random(100),
      })),
    };
  });

async function provedRow(work: string, subjects: readonly Subject[], share: number): Promise<Row> {
  const runs: Run[] = await measureAll(subjects, LIMIT);
  const met = runs.filter(({ proved }) => proved).length >= share * runs.length;
  return { work, target: `at least ${100 * share}% proved`, measured: summary(runs), met };
}

export default async function* totals(): AsyncIterable<Row> {
  yield await provedRow(
    "`weighted`, 20 to 40 jobs on 3 machines",
    [20, 30, 40].flatMap((jobs) => sparse(jobs, 20)),
    0.9,
  );
  yield await gapRow(
    "`weighted`, 100 jobs",
    sparse(100, 7),
    { timeLimit: LIMIT, gap: 0.0002, of: "median" },
    [],
  );
  const subjects = [20, 50].flatMap((jobs) => [3, 5, 8, 10].flatMap((machines) => free(jobs, machines)));
  yield await provedRow("no arcs or release dates, 20 and 50 jobs on 3 to 10 machines", subjects, 0.9);
  yield await provedRow(
    "`dag`, 1,000 unit jobs",
    fresh("dag", 20, (seed) => seeded("dag", { jobs: 1000, seed })),
    0.95,
  );
  yield memoryRow("all of these", 1000);
}

/** Seeded instances on which a wrong rule is likely to matter. */
import { readFileSync } from "node:fs";
import type { InstanceInput } from "../../src/model/instance.ts";
import { seededRandom } from "../../src/solver/runtime/random.ts";
import { seeded, weighted } from "../../src/study/families/index.ts";
import { loadCorpus } from "../../test/support/corpus.ts";
import { randomProject } from "../../test/support/projects.ts";

const times = <T>(count: number, make: (seed: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i + 1));

function withDueDates(seed: number): InstanceInput {
  const random = seededRandom(seed);
  const { jobs } = weighted({ jobs: 8, seed, density: 0.3 });
  const due = (release: string): number => Number(release) + random(16);
  return {
    machines: 2,
    objective: "max-lateness",
    jobs: jobs.map((job) => ({ ...job, due: due(job.release) })),
  };
}

/** Jobs in milliseconds, which do not share out evenly. */
function build(seed: number): InstanceInput {
  const random = seededRandom(seed);
  const jobs = times(9, (job) => ({ id: `c${job}`, duration: 500 + random(4000) }));
  return { machines: 3, objective: "makespan", jobs };
}

export const POOLS = {
  sums: (): InstanceInput[] => [
    JSON.parse(readFileSync(new URL("order-needs-descendants.json", import.meta.url), "utf8")),
    ...times(300, (seed) => ({ ...weighted({ jobs: 8, seed, density: 0.25 }), machines: 2 + (seed % 2) })),
  ],
  lateness: (): InstanceInput[] => times(3000, withDueDates),
  units: (): InstanceInput[] =>
    [...loadCorpus("small"), ...loadCorpus("hard")].map(({ instance }) => instance),
  long: (): InstanceInput[] => times(40, (seed) => seeded("ladder", { jobs: 200, seed })),
  resources: (): InstanceInput[] =>
    times(
      150,
      (seed) =>
        randomProject(seed, { jobs: 7, objective: seed % 2 ? "makespan" : "max-lateness" }) as InstanceInput,
    ),
  builds: (): InstanceInput[] => times(100, build),
  unbroken: (): InstanceInput[] => times(300, (seed) => randomProject(seed, { jobs: 8 }) as InstanceInput),
};

export type Pool = keyof typeof POOLS;

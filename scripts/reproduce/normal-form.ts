import { exact } from "../../src/exact/rational.ts";
import type { Instance, Solution } from "../../src/index.ts";
import { climbed, halving, seeded } from "../../src/study/families/index.ts";
import { abnormalityPoint, isNormalNumber } from "../../src/theory/normality.ts";
import { partitionOf } from "../../src/theory/partition.ts";
import { type Finding, proved, type Row, row } from "./finding.ts";

const METHOD =
  "One optimal schedule with the property settles an instance. The statement is about all in-trees, so these " +
  "samples can refute it but not prove it.";

/** Theorem 3 and what follows from it, on `count` in-trees from each of several families. */
export async function normalForm(count: number): Promise<Finding[]> {
  const makers: Record<string, (i: number) => Instance | Promise<Instance>> = {
    halving,
    random: (seed) => seeded("random", { jobs: 30, seed }),
    assembly: (seed) => seeded("assembly", { jobs: 30, seed }),
    ladder: (seed) => seeded("ladder", { jobs: 30, seed }),
    climbed: (seed) => climbed({ jobs: 14, seed, steps: 300 }),
  };
  const samples: { family: string; solved: [Instance, Solution][] }[] = [];
  for (const [family, make] of Object.entries(makers)) {
    const solved: [Instance, Solution][] = [];
    for (let i = 0; i < count; i++) {
      const instance = await make(i);
      solved.push([instance, await proved(instance)]);
    }
    samples.push({ family, solved });
  }
  const rowsFor = (holds: (instance: Instance, solution: Solution) => boolean): Row[] =>
    samples.map(({ family, solved }) => {
      const preempted = solved.filter(([, { preemptions }]) => preemptions > 0).length;
      const subject = `${family} instances (${preempted} with preemptions)`;
      return row(subject, count, solved.filter((pair) => holds(...pair)).length);
    });

  return [
    {
      title: "Theorem 3",
      statement: "Every in-tree has an optimal schedule that is normal.",
      method: METHOD,
      rows: rowsFor((instance, solution) => !abnormalityPoint(partitionOf(instance, solution).blocks)),
    },
    {
      title: "Corollary 4",
      statement:
        "Some optimal schedule of n jobs starts, preempts and completes them only at multiples of 2^-2n.",
      method: "The same schedules, with the same reach.",
      rows: rowsFor(({ jobs }, { pieces }) =>
        pieces
          .flatMap(({ start, end }) => [start, end])
          .every((t) => isNormalNumber(exact(t), 2 * jobs.length)),
      ),
    },
    {
      title: "The bound on preemptions (Section 1)",
      statement: "Some optimal schedule of n jobs has at most 2n - 1 preemptions.",
      method: "The same schedules, with the same reach.",
      rows: rowsFor(({ jobs }, { preemptions }) => preemptions < 2 * jobs.length),
    },
  ];
}

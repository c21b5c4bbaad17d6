import { expect, test } from "vitest";
import { exact, formatRational, isPositive, min, ZERO } from "../../src/exact/rational.ts";
import { instanceOf } from "../../src/model/problem.ts";
import { aConfigurations } from "../../src/theory/a-configurations.ts";
import { runsThroughout, runsWithin } from "../../src/theory/job-runs.ts";
import { Partition } from "../../src/theory/partition.ts";
import { cyclicShift } from "../../src/theory/transform/cyclic-shift.ts";
import { optimalWithAConfiguration, withAConfiguration } from "../support/configurations.ts";
import { randomGeneral, seeds } from "../support/random.ts";
import { optimalPartition, perturb, spoil } from "../support/spoil.ts";
import { frayed, wanderers, withConfigurations } from "./chain-cases.ts";
import { areIndependent, succeeded, written } from "./schedules.ts";

const all = [...wanderers(), ...withConfigurations(), ...frayed()];
const jobsIn = (partition, block) => [...(partition.blocks[block]?.work.keys() ?? [])];
const plain = (partition) =>
  aConfigurations(partition).map(
    ({ a, b, time, length }) => `${a} ${b} ${formatRational(time)} ${formatRational(length)}`,
  );

function byDefinition(partition) {
  const { problem, start, completion, lastBlock, pieces, blocks } = partition;
  return problem.order.flatMap((a) =>
    problem.order.flatMap((b) => {
      const time = completion[a];
      const from = pieces[a].find((piece) => runsThroughout(partition, a, piece.start, time)).start;
      const holds =
        from.lt(time) &&
        time.lt(completion[b]) &&
        runsThroughout(partition, b, time, completion[b]) &&
        runsWithin(pieces[b], from, time).length === 0 &&
        start[b].lt(from) &&
        blocks
          .slice(lastBlock[a] + 1, lastBlock[b] + 1)
          .every(({ work }) => [...work.keys()].every((job) => areIndependent(partition, a, job)));
      return holds ? [`${a} ${b} ${formatRational(time)} ${formatRational(time.sub(from))}`] : [];
    }),
  );
}

test("the detector agrees with the definition, outside the core problem too", async () => {
  const general = await Promise.all(seeds(60).map((seed) => optimalPartition(randomGeneral(seed))));
  let found = 0;
  for (const partition of all.concat(general, general.map(spoil))) {
    expect(plain(partition).sort()).toEqual(byDefinition(partition).sort());
    found += plain(partition).length;
  }
  expect(found).toBeGreaterThan(250);
});

test("a successor of a matters only while b runs", () => {
  const withSuccessor = (c) =>
    plain(written({ a: "0-1/2 1-3/2", b: "0-1/2 3/2-2", c }, { c: { after: ["a"] } }));
  expect([withSuccessor("7/4-11/4"), withSuccessor("2-3")]).toEqual([[], ["0 1 3/2 1/2"]]);
});

test("a move to another machine is no preemption", () => {
  const { problem, schedule } = written({ a: "0-1/2 1-3/2", b: "0-1/2 3/2-2" });
  const middle = exact("5/4");
  const moved = schedule.flatMap((piece) =>
    piece.start.equals(1)
      ? [
          { ...piece, end: middle },
          { ...piece, start: middle, machine: 1 - piece.machine },
        ]
      : [piece],
  );
  expect(plain(new Partition(problem, moved))).toEqual(["0 1 3/2 1/2"]);
});

test("Lemma 4.1 and the first step of Lemma 4.4, for optimal schedules: a starts first, and b starts beside it alone", async () => {
  let found = 0;
  for (const seed of seeds(12)) {
    const built = optimalWithAConfiguration(seed);
    expect((await optimalPartition(instanceOf(built.problem))).value.equals(built.value)).toBe(true);
    for (const partition of [built, perturb(built, seed)]) {
      for (const { a, b } of aConfigurations(partition)) {
        expect(partition.start[a].lte(partition.start[b])).toBe(true);
        expect(partition.spans(a, partition.firstBlock[b])).toBe(true);
        expect(jobsIn(partition, partition.firstBlock[b]).sort()).toEqual([a, b].sort());
        found++;
      }
    }
  }
  expect(found).toBeGreaterThanOrEqual(12);
});

test("Lemma 4.2: in its pattern of blocks, c and d form an A-configuration if d waits through c's last run", () => {
  const pattern = written({ d: "0-1/2 2-5/2", c: "0-1/4 5/4-2", c1: "1/2-3/2", a: "3/2-5/2" });
  expect(plain(pattern)).toEqual(["1 0 2 3/4"]);
  // The proof rules out by optimality that d runs beside the last run of c.
  const beside = written(
    { d: "1/4-1 3/2-7/4", c: "1/2-3/2", c1: "0-1/2 1-5/4", a: "5/4-9/4" },
    { c1: { duration: "3/4" } },
  );
  expect(plain(beside)).toEqual([]);
});

test("Lemma 4.3, for any schedule: its cyclic shift completes a earlier, at no cost", () => {
  let shifts = 0;
  for (const partition of all.concat(seeds(60).map((seed) => withAConfiguration(1, seed)))) {
    const { problem, events, completion, firstBlock, lastBlock } = partition;
    for (const { a, b, length } of aConfigurations(partition)) {
      const [j, last] = [firstBlock[b], lastBlock[a]];
      if (!partition.spans(a, last)) continue;
      for (let t = 1; t <= j; t++) {
        const before = jobsIn(partition, t - 1);
        if (!partition.spans(a, t) || !before.every((job) => areIndependent(partition, a, job))) continue;
        for (const c of before) {
          if (c === a || completion[c].lt(events[j]) || isPositive(partition.workOf(c, j))) continue;
          if (!jobsIn(partition, j).every((job) => job === b || areIndependent(partition, c, job))) continue;
          const epsilon = [
            partition.workOf(c, t - 1),
            events[t].sub(problem.release[a]),
            partition.lengthOf(t - 1).sub(partition.workOf(a, t - 1)),
            partition.workOf(b, j),
            length,
            partition.lengthOf(last),
          ].reduce(min);
          if (epsilon.lte(ZERO)) continue;
          const result = succeeded(cyclicShift(partition, [c, b, a], [t - 1, j, last], epsilon));
          expect(result.completion[a].lte(completion[a].sub(epsilon))).toBe(true);
          expect(result.value.lte(partition.value)).toBe(true);
          shifts++;
        }
      }
    }
  }
  expect(shifts).toBeGreaterThan(20);
});

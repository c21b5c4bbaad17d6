/** Unit jobs on two machines that are wide or long, and have a gap at the root. Each case is solved once, in process. */
import { type SeededFamily, seeded } from "pmtn/families";
import { exact } from "../../src/exact/rational.ts";
import { problemOf } from "../../src/model/validate.ts";
import { Root } from "../../src/solver/machines/bounds/root.ts";
import { firstBound } from "../../src/solver/machines/bounds/root-bound.ts";
import { loadCorpus } from "../../test/support/corpus.ts";
import { FIRST_SEED, subject } from "../fresh.ts";
import { measureAll, type Run, type Subject } from "../measure.ts";
import { memoryRow, provedShare, summary } from "../rows.ts";
import { type Row, timed } from "../suite.ts";

const TIME_LIMIT = 60;

const fresh = (family: SeededFamily, sizes: readonly number[], count: number): Subject[] =>
  Array.from({ length: count }, (_, i) => {
    const [jobs, seed] = [sizes[i % sizes.length], FIRST_SEED + i];
    return subject(`${family} --jobs ${jobs} --seed ${seed}`, seeded(family, { jobs, seed }));
  });

const row = (work: string, runs: readonly Run[]): Row => ({
  work,
  target: `at least half proved within ${TIME_LIMIT} s each`,
  measured: summary(runs),
  met: provedShare(runs) >= 0.5,
});

/** Only those count whose first bound is below the best schedule found, as in the corpus. */
async function gapRow(family: SeededFamily, sizes: readonly number[], count: number): Promise<Row> {
  const cases = fresh(family, sizes, count);
  const runs = (await measureAll(cases, TIME_LIMIT)).filter(({ solution }, i) =>
    firstBound(new Root(problemOf(cases[i].instance))).lt(exact(solution.value)),
  );
  return row(`those with a gap of ${count} fresh ${family} instances of ${sizes.join(", ")} jobs`, runs);
}

export default async function* frontier(): AsyncIterable<Row> {
  const before = process.cpuUsage();
  const { result: runs, seconds } = await timed(() => measureAll(loadCorpus("frontier"), TIME_LIMIT));
  const { user, system } = process.cpuUsage(before);
  const first = row("frontier", runs);
  yield {
    ...first,
    measured: `${first.measured}; ${((user + system) / 1e6 / seconds).toFixed(1)} cores in use`,
  };
  yield await gapRow("burst", [50, 80, 110, 200], 600);
  yield await gapRow("ladder", [200, 400], 60);
  yield await gapRow("dag", [100], 200);
  yield row("20 fresh ladders of 1,000 jobs", await measureAll(fresh("ladder", [1000], 20), TIME_LIMIT));
  yield row("10 fresh bursts of 1,000 jobs", await measureAll(fresh("burst", [1000], 10), TIME_LIMIT));
  yield row("3 fresh ladders of 10,000 jobs", await measureAll(fresh("ladder", [10_000], 3), TIME_LIMIT));
  yield memoryRow("over all of these", 2000);
}

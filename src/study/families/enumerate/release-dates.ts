/**
 * The whole release dates that matter for unit jobs on two machines. Four rules leave a finite list.
 *
 * 1. The least date is 0. Shifting every date shifts every schedule.
 * 2. A job's date is at least one more than each predecessor's. Raising it that far removes no feasible schedule.
 * 3. The instance does not split. Let S be the jobs released before a date t, let R be the last of their dates, and let
 *    M be their makespan on one machine. A schedule of least total completion time never idles while a job is
 *    available, and any such schedule of S ends by C ≤ (M + R + 1) / 2. For go back from the last job, each time to the
 *    predecessor that ends last, as far as a job that is available from its own date r. This chain has L ≤ R + 1 − r
 *    jobs, by rule 2. From r on, a job of the chain runs or both machines do, so at least 2(C − r) − L work is done;
 *    and at most M − r was left. If t is at least this bound, S and the rest do not meet: the optimal schedules are
 *    exactly those of S followed by those of the rest, and both parts are smaller instances.
 * 4. Of the dates that a symmetry of the order maps to each other, one is kept.
 *
 * So a property of the set of optimal schedules, which survives a shift and which an instance that splits has only if
 * one of its parts has it, holds for some instance of at most n jobs only if it holds for a listed one.
 *
 * Two built-in properties need a word more. Normality counts blocks from time 0, so a shift may change it. But a block
 * only finds it easier with more blocks before it, so normal schedules of the parts make a normal one of the whole.
 * Being ideal depends on the least makespan too. That is the last part's, so an instance that splits has an ideal
 * schedule exactly if its last part has.
 */
import { canonical, earlierTwins, has, type Order } from "./orders.ts";

/** Each list of dates once, always in the same sequence. The order must be canonical. */
export function* releaseDates(order: Order): Generator<number[]> {
  const all = (1 << order.length) - 1;
  const twins = earlierTwins(order);
  const symmetries = canonical(order).numberings;
  const dates = order.map(() => 0);

  const isLeast = (symmetry: readonly number[]): boolean => {
    const job = dates.findIndex((date, at) => date !== dates[symmetry[at]]);
    return job < 0 || dates[job] < dates[symmetry[job]];
  };

  /** Releases some more jobs at `time`. One machine would end those `released` before it at `makespan`. */
  function* releaseAt(time: number, released: number, makespan: number): Generator<number[]> {
    const ready = order.reduce((set, below, job) => (below & ~released ? set : set | (1 << job)), 0);
    const free = ready & ~released;
    for (let chosen = free; chosen > 0; chosen = (chosen - 1) & free) {
      const now = released | chosen;
      if (twins.some((earlier, job) => has(chosen, job) && (earlier & ~now) !== 0)) continue;
      let end = Math.max(makespan, time);
      for (let job = 0; job < order.length; job++) {
        if (!has(chosen, job)) continue;
        dates[job] = time;
        end++;
      }
      if (now !== all) {
        for (let next = time + 1; 2 * next < end + time + 1; next++) yield* releaseAt(next, now, end);
      } else if (symmetries.every(isLeast)) yield dates.slice();
    }
  }
  yield* releaseAt(0, 0, 0);
}

/**
 * J_p made irregular. Each stage has a few feeders and a join, and lasts about as long as two machines need for its
 * jobs. Joins mostly form a chain. A stray is released with one stage but feeds a later one, so it can fill gaps.
 */
import type { Random } from "../../solver/runtime/random.ts";
import { chance, type Draft, pick } from "./draft.ts";

const FEEDERS = [1, 1, 2, 2, 2, 3, 3, 3, 4];
const STRAYS = [0, 0, 1, 1, 2];
/** The most stages ahead that a stray feeds. */
const STRAY_REACH = 3;
const LATE_FEEDER_PERCENT = 18;
/** Joins that feed the join after next. */
const SKIP_PERCENT = 17;
/** Stages that last one unit more than they need. */
const SLACK_PERCENT = 13;

/** Each of the two bursts has this share of the jobs. */
const BURST_SHARE = 1 / 5;
const BURST_DELAYS = [0, 0, 1, 2];
/** The jobs of a burst that feed a join, and not another of its jobs. */
const BURST_ROOT_PERCENT = 17;
const BURST_REACH = 2;

/** A job that feeds the join of a stage, which may not exist yet, or the job some places after it. */
interface Pending {
  readonly release: number;
  readonly feeds: { readonly stage: number } | { readonly ahead: number };
}

export const ladder = (jobs: number, random: Random): Draft => stages(jobs, random, 0);

/** A ladder in which two stages also release a wide forest. */
export const burst = (jobs: number, random: Random): Draft =>
  stages(jobs, random, Math.floor(jobs * BURST_SHARE));

function stages(jobs: number, random: Random, burstSize: number): Draft {
  const pending: Pending[] = [];
  const joins: number[] = [];
  const rungs = jobs - 2 * burstSize;
  // A burst comes with the stage that holds a given one of the other jobs.
  const bursts = burstSize > 0 ? [random(rungs), random(rungs)] : [];

  for (let stage = 0, time = 0, made = 0; made < rungs; stage++) {
    const before = pending.length;
    const feeders = Math.min(pick(random, FEEDERS), rungs - made - 1);
    const strays = Math.min(pick(random, STRAYS), rungs - made - 1 - feeders);
    const next = made + feeders + strays + 1;
    for (let i = 0; i < feeders; i++) {
      pending.push({ release: time + Number(chance(random, LATE_FEEDER_PERCENT)), feeds: { stage } });
    }
    for (let i = 0; i < strays; i++) {
      pending.push({ release: time, feeds: { stage: stage + random(STRAY_REACH + 1) } });
    }
    for (const at of bursts) {
      if (at < made || at >= next) continue;
      for (let left = burstSize - 1; left >= 0; left--) {
        const isRoot = left === 0 || chance(random, BURST_ROOT_PERCENT);
        const feeds = isRoot ? { stage: stage + random(BURST_REACH + 1) } : { ahead: 1 + random(left) };
        pending.push({ release: time + pick(random, BURST_DELAYS), feeds });
      }
    }
    joins.push(pending.length);
    pending.push({ release: time, feeds: { stage: stage + (chance(random, SKIP_PERCENT) ? 2 : 1) } });
    time += Math.floor((pending.length - before + random(2)) / 2) + Number(chance(random, SLACK_PERCENT));
    made = next;
  }

  return pending.map(({ release, feeds }, job) => {
    const successor = "ahead" in feeds ? job + feeds.ahead : (joins[feeds.stage] ?? jobs - 1);
    return { release, successors: job < jobs - 1 ? [successor] : [] };
  });
}

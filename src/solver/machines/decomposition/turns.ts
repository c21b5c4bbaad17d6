/** Works on the gap of one problem in turns of doubling effort: first by bounds and local search alone, then by the search too. */

import { compare, ONE } from "../../../exact/rational.ts";
import type { Improver, Prover } from "../../runtime/improver.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { Task } from "../../runtime/task.ts";
import type { Root } from "../bounds/root.ts";
import { laterBounds } from "../bounds/root-bound.ts";
import { Passes } from "../labels/passes.ts";
import { Search } from "../labels/search.ts";
import type { ListScheduler } from "../schedules/list-schedule.ts";
import { minMaxSchedules } from "../schedules/min-max-schedules.ts";
import { sumSchedules } from "../schedules/sum-schedules.ts";
import type { Context } from "./context.ts";
import { isWorthRelaxing, Relaxations } from "./relaxations.ts";

/** Within a turn, the search and the improvers alternate this often. */
const ROUNDS = 8;
/** Where the search suits, the improvers' share is at most this after a turn in which they closed under an eighth of the gap. */
const STALLED_SHARE = 0.1;

export class Turns {
  /** How many it has taken. */
  count = 0;
  private readonly root: Root;
  private readonly incumbent: Incumbent;
  private readonly context: Context;
  private readonly improvers: readonly Improver[];
  /** The improvers' effort before the search begins, and after that for each unit of the search's. */
  private readonly headStart: number;
  private readonly share: number;
  private readonly suitsSearch: boolean;
  private hasGained = true;
  private owed = 0;
  private provers?: readonly Prover[];

  constructor(root: Root, scheduler: ListScheduler, incumbent: Incumbent, context: Context) {
    const { problem, scaled } = root;
    const jobs = problem.ids.length;
    [this.root, this.incumbent, this.context] = [root, incumbent, context];
    this.improvers = [laterBounds(root), (scaled.isSum ? sumSchedules : minMaxSchedules)(root, scheduler)];
    // The search is strong on small instances and on long narrow ones of unit jobs. Elsewhere the improvers get most of the time.
    const suitsSearch = problem.machines <= 2 && problem.duration.every((work) => compare(work, ONE) === 0);
    this.suitsSearch = suitsSearch;
    this.share = suitsSearch ? 0.05 + jobs / 1000 : 0.1 + (jobs / 30) ** 2;
    this.headStart = suitsSearch ? 0.2 * jobs ** 2 : Math.min(jobs ** 3, 1e4 * jobs);
  }

  get isSearching(): boolean {
    return this.provers !== undefined;
  }

  /** That of the last turn. */
  get effort(): number {
    return 2 * this.root.size * 2 ** this.count;
  }

  *turn(): Task {
    const { root, incumbent } = this;
    const share = this.suitsSearch && !this.hasGained ? Math.min(this.share, STALLED_SHARE) : this.share;
    this.hasGained = false;
    this.count++;
    const { effort } = this;
    if (this.count === 1 || effort < this.headStart) return yield* this.improve(effort);

    this.provers ??= this.beginSearch();
    const portion = effort / (1 + share) / ROUNDS;
    for (let round = 0; round < ROUNDS && !incumbent.isProved; round++) {
      for (const prover of this.provers) if (!incumbent.isProved) yield* prover.work(portion);
      this.owed += share * portion;
      if (this.owed < 8 * root.size) continue;
      yield* this.improve(this.owed);
      this.owed = 0;
    }
  }

  /** Gives back its memory. No turn may follow. */
  release(): void {
    for (const prover of this.provers ?? []) prover.release();
  }

  private *improve(effort: number): Task {
    const { incumbent } = this;
    const gap = incumbent.value.sub(incumbent.lowerBound);
    for (const improver of this.improvers)
      if (!incumbent.isProved) yield* improver.improve(incumbent, effort);
    this.hasGained ||= incumbent.value.sub(incumbent.lowerBound).lt(gap.mul(7, 8));
  }

  private beginSearch(): Prover[] {
    const { root, incumbent, context } = this;
    const { budget, rules } = context.shared;
    const passes = new Passes(new Search(root, budget, rules), incumbent, context.write);
    context.shared.hasSearched = true;
    return rules.relax && isWorthRelaxing(root.scaled, incumbent)
      ? [passes, new Relaxations(root, incumbent, context)]
      : [passes];
  }
}

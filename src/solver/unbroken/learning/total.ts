/** The cost is at least the weighted sum of the jobs' ends. So each job must end by what the others' earliest ends leave. */
import { type Causes, TOTAL, type Trail } from "./trail.ts";

export class Total {
  private readonly weight: Float64Array;
  private readonly trail: Trail;

  constructor(weight: Float64Array, trail: Trail) {
    [this.weight, this.trail] = [weight, trail];
  }

  /** False on a conflict. */
  propagate(): boolean {
    const { weight, trail } = this;
    const { bound, length, jobs } = trail;
    let sum = 0;
    for (let job = 0; job < jobs; job++) sum += weight[job] * (bound[2 * job] + length[2 * job]);
    const spare = -bound[2 * jobs + 1] - sum;
    if (spare < 0 || (trail.marks.length === 0 && sum > bound[2 * jobs]))
      if (!trail.raise(2 * jobs, sum, TOTAL, 0)) return false;
    for (let job = 0; job < jobs; job++) {
      const end = bound[2 * job] + length[2 * job];
      if (weight[job] * (-bound[2 * job + 1] - end) > spare)
        trail.raise(2 * job + 1, 0 - end - (spare - (spare % weight[job])) / weight[job], TOTAL, 0);
    }
    return true;
  }

  explain(entry: number, value: number, causes: Causes): void {
    const { weight, trail } = this;
    const { length, jobs } = trail;
    const view = trail.view[entry];
    const own = view >> 1;
    // How far the sum is above what is needed, if the view were below the value.
    let spare = -value;
    if (own < jobs) {
      const limit = trail.boundBefore(2 * jobs + 1, entry);
      causes.add(2 * jobs + 1, limit);
      spare = weight[own] * (1 - value) + limit - 1;
    }
    for (let job = 0; job < jobs; job++)
      if (job !== own) spare += weight[job] * (trail.boundBefore(2 * job, entry) + length[2 * job]);
    for (let job = 0; job < jobs; job++) {
      if (job === own || weight[job] === 0) continue;
      let start = trail.boundBefore(2 * job, entry);
      const saving = weight[job] * (start - causes.known[2 * job]);
      if (saving > 0 && saving <= spare) {
        spare -= saving;
        start = causes.known[2 * job];
      }
      causes.add(2 * job, start);
    }
    causes.hint[0] = view;
  }
}

/**
 * Jobs with no arcs or release dates, on identical machines. Pauses gain nothing there (McNaughton 1959), and each machine runs its
 * jobs by Smith's rule with no idle time. So a schedule is only a choice of machine for each job.
 */
import { compareIntegers } from "../../../exact/integers.ts";
import { isZero, rational } from "../../../exact/rational.ts";
import type { Problem } from "../../../model/problem.ts";
import type { Piece } from "../../../model/schedule.ts";
import { Costs } from "../../resources/costs.ts";
import type { Project } from "../../resources/project.ts";

export const hasFreeJobs = ({ objective, resources, release, predecessors }: Problem): boolean =>
  objective === "total-completion" &&
  !resources &&
  release.every(isZero) &&
  predecessors.every((before) => before.length === 0);

export class Shop {
  readonly costs: Costs;
  readonly machines: number;
  /** The jobs with work, most weight for their duration first, and then the shorter and the earlier. All that follows is by place here. */
  readonly jobs: readonly number[];
  /** On the grid. */
  readonly duration: Float64Array;
  readonly weight: Float64Array;
  /** No job starts after another machine has ended. So each job ends by its `latest`, and no machine before `earliest`. */
  readonly latest: Float64Array;
  readonly earliest: number;
  private readonly project: Project;

  constructor(project: Project) {
    const { duration: p, weight: w, problem, grid } = project;
    [this.project, this.costs, this.machines] = [
      project,
      new Costs(project),
      Math.min(problem.machines, p.length),
    ];
    this.jobs = [...p.keys()]
      .filter((job) => p[job] > 0n)
      .sort((a, b) => compareIntegers(w[b] * p[a], w[a] * p[b]) || compareIntegers(p[a], p[b]));
    this.duration = Float64Array.from(this.jobs, (job) => Number(p[job] / grid));
    this.weight = Float64Array.from(this.jobs, (job) => Number(w[job] / this.costs.weightStep));
    const { duration, machines } = this;
    const work = duration.reduce((a, b) => a + b, 0);
    this.latest = duration.map((own) => Math.floor((work - own) / machines) + own);
    this.earliest = Math.ceil(
      (work - (machines - 1) * duration.reduce((a, b) => Math.max(a, b), 0)) / machines,
    );
  }

  /** The weighted sum of the ends, given each job's machine. */
  costOf(machineOf: Int32Array): number {
    const time = new Float64Array(this.machines);
    return this.duration.reduce((sum, work, i) => {
      time[machineOf[i]] += work;
      return sum + this.weight[i] * time[machineOf[i]];
    }, 0);
  }

  scheduleOf(machineOf: Int32Array): Piece[] {
    const { duration } = this.project.problem;
    const time = Array.from({ length: this.machines }, () => rational(0));
    const pieces = duration.map((_, job) => ({ job, machine: 0, start: time[0], end: time[0] }));
    for (const [i, job] of this.jobs.entries()) {
      const [machine, start] = [machineOf[i], time[machineOf[i]]];
      time[machine] = start.add(duration[job]);
      pieces[job] = { job, machine, start, end: time[machine] };
    }
    return pieces;
  }
}

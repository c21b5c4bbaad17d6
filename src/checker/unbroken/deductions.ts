/** What follows from bounds on the starts. Each rule raises only what it can show, whatever it is asked. All times are in ticks. */
import { larger, smaller } from "../../exact/integers.ts";
import { index, list, need } from "../format.ts";
import type { Grid } from "../resources/grid.ts";
import type { Project } from "../resources/project.ts";
import type { Supply } from "../resources/supply.ts";
import { Bounds } from "./bounds.ts";

interface Resource {
  readonly supply: Supply;
  /** The jobs with work that need it. */
  readonly users: readonly { readonly job: number; readonly amount: bigint }[];
}

export class Deductions {
  readonly bounds: Bounds;
  readonly jobs: number;
  readonly resources: readonly Resource[];
  readonly pairs: (readonly [number, number])[] = [];
  private readonly project: Project;
  private readonly tick: bigint;
  /** The cost is at least a job's end plus its lead, or the weighted sum of the ends. */
  private readonly lead: readonly (bigint | undefined)[];
  private readonly weight: readonly bigint[];

  /** `pairs` is [job, job, resource, …], where that resource is too small for the two at once. */
  constructor(project: Project, { tick, horizon, weightStep }: Grid, ids: unknown, pairs: unknown) {
    const { duration, release, due, weight } = project.scaled;
    [this.project, this.tick, this.jobs] = [project, tick, duration.length];
    this.lead = due.map((date) => (date === undefined ? date : (project.latest - date) / tick));
    this.weight = weight.map((each) => each / weightStep);
    need(new Set(list(ids)).size === list(ids).length, "a resource is listed twice");
    this.resources = list(ids).map((id) => {
      const supply = project.supply(id);
      return {
        supply,
        users: [...supply.needs]
          .filter(([job]) => duration[job] > 0n)
          .map(([job, amount]) => ({ job, amount })),
      };
    });
    for (let [i, numbers] = [0, list(pairs)]; i < numbers.length; i += 3) {
      const [a, b] = [index(numbers[i], this.jobs, "job"), index(numbers[i + 1], this.jobs, "job")];
      const { supply } = this.resources[index(numbers[i + 2], this.resources.length, "resource")];
      const clash =
        a !== b && duration[a] * duration[b] > 0n && supply.need(a) + supply.need(b) > supply.capacity;
      need(clash, `jobs ${a} and ${b} can run together`);
      this.pairs.push([a, b]);
    }
    // No schedule within the horizon costs more.
    const most = this.weight.reduce(
      (a, b) => a + b * horizon,
      this.lead.reduce<bigint>((a, b = 0n) => a + b, horizon),
    );
    this.bounds = new Bounds(
      [
        ...release.flatMap((date) => [date / tick, -horizon]),
        0n,
        -most,
        ...this.pairs.flatMap(() => [-1n, -1n]),
      ],
      [...duration.map((work) => work / tick), 0n, ...this.pairs.map(() => 1n)],
    );
  }

  /** A job starts after its predecessors, and ends before its successors and its lead. */
  arcs(view: number): void {
    const { bounds, lead, jobs } = this;
    const { predecessors, successors } = this.project.scaled.instance;
    const [job, way] = [view >> 1, view & 1];
    if (job === jobs) {
      for (const [other, time] of lead.entries())
        if (way === 0 && time !== undefined) bounds.raise(view, bounds.end(2 * other) + time);
      return;
    }
    for (const other of (way ? successors : predecessors)[job])
      bounds.raise(view, bounds.end(2 * other + way));
    if (way === 1 && lead[job] !== undefined) bounds.raise(view, bounds.low[2 * jobs + 1] + lead[job]);
  }

  /** An order that leaves no room is ruled out, and one that holds is an arc. */
  pair(number: number): void {
    const { bounds } = this;
    const [a, b] = this.pairs[number];
    const view = 2 * (this.jobs + 1 + number);
    for (const [order, first, second] of [
      [view, a, b],
      [view + 1, b, a],
    ]) {
      if (bounds.end(2 * first) + bounds.end(2 * second + 1) > 0n) bounds.deny(order, 0n);
      if (bounds.low[order] < 0n) continue;
      bounds.raise(2 * second, bounds.end(2 * first));
      bounds.raise(2 * first + 1, bounds.end(2 * second + 1));
    }
  }

  /** If other jobs surely fill a resource from `from` until `to`, a job that cannot be over by then comes after. */
  timetable(view: number, { supply, users }: Resource, from: bigint, to: bigint): void {
    const { bounds, tick } = this;
    const { low, length } = bounds;
    const job = view >> 1;
    if (from < 0n || to <= from || length[job] === 0n) return;
    let held = supply.need(job);
    const before = -from;
    for (const { job: other, amount } of users) {
      const [start, back] = [low[2 * other], low[2 * other + 1]];
      if (start <= from && other !== job && start + length[other] >= to && back + length[other] >= before)
        held += amount;
    }
    const [near, far] = view & 1 ? [-to, before] : [from, to];
    if (held > supply.mostIn(from * tick, to * tick) && bounds.end(view) > near) bounds.raise(view, far);
  }

  /** Wherever a job starts, so much of it lies between `from` and `to`. Together they cannot need more than there is. */
  energy({ supply, users }: Resource, from: bigint, to: bigint): void {
    const { bounds, tick } = this;
    if (from < 0n || to <= from) return;
    let needed = 0n;
    for (const { job, amount } of users) {
      const limits = [
        bounds.length[job],
        to - from,
        bounds.end(2 * job) - from,
        bounds.end(2 * job + 1) + to,
      ];
      needed += amount * larger(0n, limits.reduce(smaller));
    }
    if (needed * tick > supply.givenIn(from * tick, to * tick)) bounds.isEmpty = true;
  }

  /** The cost is at least the sum at the earliest ends, and no job may end so late that the sum passes the cost. */
  total(view: number): void {
    const { bounds, weight, jobs } = this;
    const job = view >> 1;
    const sum = weight.reduce((total, each, other) => total + each * bounds.end(2 * other), 0n);
    bounds.raise(2 * jobs, sum);
    if (job < jobs && weight[job] > 0n && !bounds.isEmpty)
      bounds.raise(2 * job + 1, -bounds.end(2 * job) - (-bounds.low[2 * jobs + 1] - sum) / weight[job]);
  }
}

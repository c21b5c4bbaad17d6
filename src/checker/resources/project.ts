/** An instance with resources in integers, and what holds for each job in every schedule. */
import { commonDenominator, gcd, larger, smaller } from "../../exact/integers.ts";
import { need, quote } from "../format.ts";
import type { Instance } from "../instance.ts";
import { type Account, numberBytes } from "../memory.ts";
import { type Scaled, scale } from "../scale.ts";
import { Supply } from "./supply.ts";

export class Project {
  readonly scaled: Scaled;
  /** How many times finer its scale and its grid are than they need be. */
  readonly parts: bigint;
  readonly supplies = new Map<string, Supply>();
  /** No job starts before its head, or completes before its end. */
  readonly head: bigint[];
  readonly end: bigint[];
  /** The latest due date, or 0. A schedule's *length* is its makespan or lateness plus this. */
  readonly latest: bigint;
  /** A job completes at least its tail before the length. It has none if neither it nor a descendant is due. */
  readonly tail: (bigint | undefined)[];

  constructor(instance: Instance, account: Account, parts = 1n) {
    account.hold(
      instance.jobs.reduce((count, { needs }) => count + 10 + 3 * needs.size, 0) * numberBytes(instance),
    );
    const dates = [...instance.resources.values()].flatMap(({ off }) =>
      off.flatMap(({ start, end }) => [start, end]),
    );
    const absent = commonDenominator(dates);
    this.parts = parts;
    this.scaled = scale(instance, (parts * absent) / gcd(absent, scale(instance).unit));
    const { unit, release, duration, due } = this.scaled;
    const users = new Map([...instance.resources.keys()].map((id) => [id, [] as number[]]));
    for (const [job, { needs }] of instance.jobs.entries())
      for (const id of needs.keys()) users.get(id)?.push(job);
    for (const [id, resource] of instance.resources)
      this.supplies.set(id, new Supply(instance, id, resource, users.get(id) ?? [], unit));

    [this.head, this.end] = [release.slice(), release.slice()];
    for (const job of instance.order) {
      for (const other of instance.predecessors[job])
        this.head[job] = larger(this.head[job], this.end[other]);
      this.end[job] = this.endAlone(job);
    }
    const given = due.filter((date) => date !== undefined);
    this.latest = given.length > 0 ? given.reduce(larger) : 0n;
    this.tail = due.map((date) => (date === undefined ? date : this.latest - date));
    for (const job of instance.order.toReversed()) {
      for (const next of instance.successors[job]) {
        const tail = this.tail[next];
        if (tail !== undefined) this.tail[job] = larger(this.tail[job] ?? 0n, tail + duration[next]);
      }
    }
  }

  supply(id: unknown): Supply {
    const supply = this.supplies.get(id as string);
    need(supply, `there is no resource ${typeof id === "string" ? quote(id) : "of that name"}`);
    return supply;
  }

  /** When the job would complete if it ran from its head on, whenever there is enough of all that it needs. */
  private endAlone(job: number): bigint {
    const own = [...this.scaled.instance.jobs[job].needs.keys()].map((id) => this.supply(id));
    let [time, left] = [this.head[job], this.scaled.duration[job]];
    while (left > 0n) {
      let [fits, next] = [true, undefined as bigint | undefined];
      for (const supply of own) {
        const step = supply.stepAt(time);
        fits &&= supply.need(job) <= supply.free[step];
        if (step + 1 < supply.time.length)
          next = smaller(next ?? supply.time[step + 1], supply.time[step + 1]);
      }
      if (next === undefined || (fits && time + left <= next)) return time + left;
      if (fits) left -= next - time;
      time = next;
    }
    return time;
  }
}

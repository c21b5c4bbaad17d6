/** Local search over the choice of machines. Of two jobs on one machine, the earlier delays the later, and that is all that a choice costs. */
import type { Random } from "../../runtime/random.ts";
import type { Shop } from "./shop.ts";

export class Assignment {
  readonly machineOf: Int32Array;
  /** Pairs of jobs looked at so far. */
  work = 0;
  private readonly shop: Shop;
  /** At `i * machines + k`, what job i and the other jobs of machine k would cost each other. */
  private readonly friction: Float64Array;

  constructor(shop: Shop) {
    this.shop = shop;
    this.machineOf = new Int32Array(shop.jobs.length);
    this.friction = new Float64Array(shop.jobs.length * shop.machines);
    for (let i = 0; i < shop.jobs.length; i++) this.count(i, 1);
  }

  /** Gives each job in turn the machine that is free first. */
  follow(order: Iterable<number>): void {
    const time = new Float64Array(this.shop.machines);
    for (const i of order) {
      const machine = time.indexOf(Math.min(...time));
      time[machine] += this.shop.duration[i];
      this.move(i, machine);
    }
  }

  load(machineOf: Int32Array): void {
    for (const [i, machine] of machineOf.entries()) this.move(i, machine);
  }

  /** Lets two machines exchange all their jobs from some place on. */
  kick(random: Random): void {
    const { machineOf } = this;
    const [a, b] = [machineOf[random(machineOf.length)], random(this.shop.machines)];
    for (let i = random(machineOf.length); i < machineOf.length; i++)
      if (machineOf[i] === a || machineOf[i] === b) this.move(i, a + b - machineOf[i]);
  }

  /** Moves and swaps jobs while that gains. */
  descend(): void {
    const { machineOf, friction } = this;
    const { machines } = this.shop;
    const change = (i: number, machine: number): number =>
      friction[i * machines + machine] - friction[i * machines + machineOf[i]];
    for (let hasGained = true; hasGained; this.work += machineOf.length ** 2 / 2) {
      hasGained = false;
      for (let i = 0; i < machineOf.length; i++) {
        for (let machine = 0; machine < machines; machine++) {
          if (change(i, machine) >= 0) continue;
          this.move(i, machine);
          hasGained = true;
        }
        for (let k = 0; k < i; k++) {
          const [own, other] = [machineOf[i], machineOf[k]];
          if (own === other || change(i, other) + change(k, own) >= 2 * this.between(k, i)) continue;
          this.move(i, other);
          this.move(k, own);
          hasGained = true;
        }
      }
    }
  }

  private between(first: number, second: number): number {
    return this.shop.duration[first] * this.shop.weight[second];
  }

  private move(i: number, machine: number): void {
    if (this.machineOf[i] === machine) return;
    this.count(i, -1);
    this.machineOf[i] = machine;
    this.count(i, 1);
  }

  private count(i: number, sign: number): void {
    const { machineOf, friction } = this;
    const { machines } = this.shop;
    for (let k = 0; k < machineOf.length; k++)
      if (k !== i)
        friction[k * machines + machineOf[i]] += sign * (k < i ? this.between(k, i) : this.between(i, k));
    this.work += machineOf.length;
  }
}

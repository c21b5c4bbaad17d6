/** The schedules that are bred from. A newcomer replaces its near twin, if it has one, so that they stay varied. */
import type { Random } from "../../runtime/random.ts";
import type { Plan } from "./serial.ts";

export interface Member extends Plan {
  readonly score: number;
  readonly start: Float64Array;
}

/** Two schedules are twins if their starts differ on average by less than this share of the last start. */
const NEAR = 0.02;

export class Population {
  readonly members: Member[] = [];
  size: number;
  private readonly random: Random;

  constructor(size: number, random: Random) {
    [this.size, this.random] = [size, random];
  }

  get isFull(): boolean {
    return this.members.length >= this.size;
  }

  any(): Member {
    return this.members[this.random(this.members.length)];
  }

  add(member: Member): void {
    const { members, size } = this;
    if (!this.isFull) {
      members.push(member);
      return;
    }
    let worst = this.random(size);
    for (let i = 0; i < size; i++) if (members[i].score > members[worst].score) worst = i;
    if (member.score > members[worst].score) return;
    const place = this.twinOf(member) ?? worst;
    if (member.score <= members[place].score) members[place] = member;
  }

  private twinOf({ start, list }: Member): number | undefined {
    const { members } = this;
    let twin: number | undefined;
    // In a long schedule, a job moves by no more than in a short one.
    let least = NEAR * start[list[list.length - 1]] * Math.min(list.length, 120) + 0.5;
    for (let i = 0; i < members.length; i++) {
      const other = members[i].start;
      let distance = 0;
      for (let job = 0; job < start.length && distance < least; job++)
        distance += Math.abs(start[job] - other[job]);
      if (distance < least) [twin, least] = [i, distance];
    }
    return twin;
  }
}

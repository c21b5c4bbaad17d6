import { installOrTools } from "../peers/or-tools.ts";
import type { Result } from "./journal.ts";
import type { Entry } from "./published.ts";
import { provedCount } from "./rows.ts";
import { isBelow, runAll } from "./run.ts";

export interface Pair {
  readonly own: Result;
  readonly peer: Result;
}

/** pmtn and then CP-SAT, on the same entries. It throws if a schedule of CP-SAT's refutes a bound of pmtn's. */
export async function besideCpSat(entries: readonly Entry[]): Promise<Pair[]> {
  installOrTools();
  const [owns, peers] = [await runAll(entries), await runAll(entries, "cp-sat")];
  return owns.map((own, i) => {
    const peer = peers[i];
    if (isBelow(peer.value, own.bound))
      throw new Error(`on ${own.name}, CP-SAT's value ${peer.value} is below pmtn's bound ${own.bound}`);
    return { own, peer };
  });
}

export const provedBy = (pairs: readonly Pair[]): Record<keyof Pair, number> => ({
  own: provedCount(pairs.map(({ own }) => own)),
  peer: provedCount(pairs.map(({ peer }) => peer)),
});

const beats = (a: Result, b: Result): boolean =>
  a.value !== undefined && (b.value === undefined || isBelow(a.value, b.value));

/** How often pmtn's schedule is the better and the worse. */
export function tally(pairs: readonly Pair[]): { better: number; worse: number; text: string } {
  const better = pairs.filter(({ own, peer }) => beats(own, peer)).length;
  const worse = pairs.filter(({ own, peer }) => beats(peer, own)).length;
  return { better, worse, text: `pmtn's is better on ${better} and worse on ${worse} of ${pairs.length}` };
}

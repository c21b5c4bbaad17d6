/** Bounds on makespan and lateness. */
import { floorDivide, larger } from "../../exact/integers.ts";
import { index, integer, need } from "../format.ts";
import type { Rule } from "./facts.ts";
import { leastOver } from "./heads.ts";

/** The lateness so far, and each job's earliest end plus its tail. */
export const paths: Rule = (outlook) => {
  const { available, later, ends, facts, points } = outlook;
  const bounds = points.length > 0 ? [leastOver(outlook, ([cost]) => cost)] : [];
  for (const job of available.concat(later))
    if (facts.tails[job] !== undefined) bounds.push(ends[job] + facts.tails[job]);
  return bounds.reduce(larger);
};

/** The work that lies after time a, and more than b before the value. For the whole instance only. */
export const window: Rule = ({ facts: { heads, tails, scaled } }, before, after) => {
  const [a, b] = [integer(before), integer(after)];
  let work = 0n;
  for (const [job, tail] of tails.entries()) {
    if (tail !== undefined)
      work += larger(0n, scaled.duration[job] - larger(0n, a - heads[job]) - larger(0n, b - tail));
  }
  need(work > 0n, "the window holds no work");
  return a + b + work / BigInt(scaled.machines);
};

/** The work left of the jobs whose tails are at least that of a given job, which must be left itself. For a label only. */
export const crowd: Rule = (outlook, number) => {
  const { tails, scaled } = outlook.facts;
  const { available, later } = outlook;
  const [job, m] = [index(number, tails.length, "job"), BigInt(scaled.machines)];
  const tail = tails[job];
  need(
    tail !== undefined && (available.includes(job) || later.includes(job)),
    `job ${job} is complete or has no tail`,
  );
  const counts = (other: number): boolean => tails[other] !== undefined && tails[other] >= tail;
  const toCome = later.filter(counts).reduce((sum, other) => sum + scaled.duration[other], 0n);
  const now = leastOver(outlook, (point) =>
    available.reduce((sum, other, i) => (counts(other) ? sum + point[2 + i] : sum), m * point[1]),
  );
  return tail + floorDivide(now + toCome, m);
};

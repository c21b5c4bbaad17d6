/**
 * `npm run planted-bugs` plants each bug in turn, and solves instances with `verify` until it has seen some wrong bounds.
 * A bound is wrong if the sound solver has a checked schedule below it. It fails if the checker accepts one, or if a bug gives none.
 */
import { compare, exact } from "../../src/exact/rational.ts";
import { type InstanceInput, solve } from "../../src/index.ts";
import { BUGS, type Bug, NO_LOCAL_SEARCH, NO_PRICES } from "./bugs.ts";
import { POOLS } from "./instances.ts";
import { solverWith } from "./plant.ts";
import { LEARNING_ALONE } from "./unbroken.ts";

const ENOUGH = 10;
const SECONDS = 1;

const pools = new Map(Object.entries(POOLS).map(([name, make]) => [name, make()]));
const values = new Map<InstanceInput, string>();

async function bestKnown(instance: InstanceInput, preemption: boolean): Promise<string> {
  const value = values.get(instance) ?? (await solve(instance, { timeLimit: SECONDS, preemption })).value;
  values.set(instance, value);
  return value;
}

async function trial(bug: Bug): Promise<{ runs: number; wrong: number; accepted: number }> {
  const preemption = bug.pool !== "unbroken" && bug.pool !== "builds";
  const faulty = await solverWith([bug, ...(preemption ? [NO_LOCAL_SEARCH, NO_PRICES] : LEARNING_ALONE)]);
  const counts = { runs: 0, wrong: 0, accepted: 0 };
  for (const instance of pools.get(bug.pool) ?? []) {
    let last = "[]";
    const onCertificate = (line: string): void => {
      last = line;
    };
    // A bug may also trip one of the solver's own assertions, and then no answer is given.
    const solution = await faulty(instance, {
      timeLimit: SECONDS,
      preemption,
      verify: true,
      onCertificate,
    }).catch(() => {});
    const [kind, claim] = Array.from<string>(JSON.parse(last));
    counts.runs++;
    if (
      !solution ||
      kind !== "claim" ||
      compare(exact(claim), exact(await bestKnown(instance, preemption))) <= 0
    )
      continue;
    if (solution.verified !== false) counts.accepted++;
    if (++counts.wrong === ENOUGH) break;
  }
  return counts;
}

console.log("| Bug | Runs | Wrong bounds | Refused |\n| --- | --: | --: | --: |");
const total = { wrong: 0, accepted: 0, unseen: 0 };
for (const bug of BUGS) {
  const { runs, wrong, accepted } = await trial(bug);
  console.log(`| ${bug.name} | ${runs} | ${wrong} | ${wrong - accepted} |`);
  total.wrong += wrong;
  total.accepted += accepted;
  if (wrong === 0) total.unseen++;
}
console.log(
  `\n${BUGS.length - total.unseen} of ${BUGS.length} bugs gave ${total.wrong} wrong bounds, and the checker accepted ${total.accepted}.`,
);
if (total.accepted > 0 || total.unseen > 0) process.exitCode = 1;

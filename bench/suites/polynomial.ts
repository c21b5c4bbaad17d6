/** For each polynomial problem that `classify` knows, an instance of 1,000 jobs with all that the problem allows. */
import type { InstanceInput, JobInput } from "pmtn";
import { exact, toNumber } from "../../src/exact/rational.ts";
import { type Random, seededRandom } from "../../src/solver/runtime/random.ts";
import { RESULTS } from "../../src/study/classify/results.ts";
import { FIRST_SEED } from "../fresh.ts";
import { measure } from "../measure.ts";
import { percent } from "../rows.ts";
import { formatSeconds, type Row } from "../suite.ts";

const JOBS = 1000;
const OBJECTIVES = { C_max: "makespan", L_max: "max-lateness" } as const;

/** By job. A series-parallel graph is built by joining neighbouring groups, one after the other or side by side. */
function predecessorsOf(fields: readonly string[], random: Random): number[][] {
  const before = Array.from({ length: JOBS }, (): number[] => []);
  const near = (most: number): number => 1 + random(Math.min(50, most));
  const join = (from: number, to: number): [first: number[], last: number[]] => {
    if (to - from === 1) return [[from], [from]];
    const middle = from + 1 + random(to - from - 1);
    const [[first, last], [next, end]] = [join(from, middle), join(middle, to)];
    if (random(3) > 0) return [first.concat(next), last.concat(end)];
    for (const job of next) before[job].push(...last);
    return [first, end];
  };
  if (fields.includes("sp-graph")) join(0, JOBS);
  for (let job = 1; job < JOBS; job++) {
    if (fields.includes("prec")) before[job] = [...new Set([job - near(job), job - near(job)])];
    if (fields.includes("outtree")) before[job] = [job - near(job)];
    if (fields.includes("intree")) before[job - 1 + near(JOBS - job)].push(job - 1);
    if (fields.includes("chains") && random(10) > 0) before[job] = [job - 1];
  }
  return before;
}

/** Machines of different speeds count as identical ones. */
function instanceOf(problem: string, random: Random): InstanceInput {
  const [shop, middle, goal] = problem.split("|");
  const fields = middle.split(",");
  const machines = shop === "1" ? 1 : shop.endsWith("2") ? 2 : 4;
  const fixed = fields.includes("p_j=1") ? 1 : fields.includes("p_j=p") ? 7 : undefined;
  const dateOf = (job: number): number => Math.floor(((job + random(100)) * (fixed ?? 10)) / machines);
  const jobs = predecessorsOf(fields, random).map(
    (before, job): JobInput => ({
      id: `j${job}`,
      duration: fixed ?? 1 + random(20),
      release: fields.includes("r_j") ? dateOf(job) : 0,
      weight: goal.includes("w_j") ? 1 + random(10) : 1,
      ...(goal === "L_max" && { due: dateOf(job) }),
      after: before.map((other) => `j${other}`),
    }),
  );
  return { machines, objective: OBJECTIVES[goal as keyof typeof OBJECTIVES], jobs };
}

export default async function* polynomial(): AsyncIterable<Row> {
  for (const { problem, complexity } of RESULTS) {
    if (complexity !== "polynomial") continue;
    const instance = instanceOf(problem, seededRandom(FIRST_SEED));
    const { proved, seconds, solution } = await measure(
      { name: problem, instance },
      10,
      problem.includes("pmtn"),
    );
    const [value, bound] = [solution.value, solution.lowerBound].map((text) => toNumber(exact(text)));
    yield {
      work: problem.replaceAll("|", "\\|"),
      target: "proved within 10 s",
      measured: proved
        ? `${solution.method}, ${formatSeconds(seconds)}`
        : `gap ${percent((value - bound) / Math.abs(value))}`,
      met: proved,
    };
  }
}

/** All that an explanation tells people, in words and tables. The terminal and the report only lay it out. */
import { compare, exact, isPositive, sum } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import { counted } from "../../model/words.ts";
import type { Explanation } from "../../study/explain/explanation.ts";
import { relativeGap } from "../numbers.ts";
import { STOPS } from "../terminal/solution.ts";
import { decimal, Phrases, percent, type Setting } from "./phrases.ts";
import { enoughSentence, headline, limitsOf, runSentence, usesMachines } from "./sentences.ts";

const REASONS = { ...STOPS, gap: "explain stops this near, while solve goes on" };

export interface Topic {
  readonly title: string;
  readonly text: string;
  readonly rows: readonly Readonly<Record<string, string>>[];
}

export interface Account {
  readonly headline: string;
  readonly run?: string;
  readonly facts: Readonly<Record<string, string | undefined>>;
  /** In the order in which to show them. */
  readonly topics: Readonly<Record<"limits" | "path" | "gains" | "use", Topic> & { sweep?: Topic }>;
}

const SOURCES = { run: ", as in the recorded run", default: ", assumed; --machines gives another number" };

/** No table but the sweep's has more than `most` rows. */
export function accountOf(
  problem: Problem,
  explanation: Explanation,
  setting: Setting,
  most: number,
): Account {
  const phrases = new Phrases(problem, setting);
  const { machines, run, sweep, status, stopped, verified, preemptive } = explanation;
  const hasMachines = usesMachines(explanation);
  const reason = stopped ? REASONS[stopped] : "the solver had nothing more to try";
  return {
    headline: headline(explanation, phrases),
    run: run && runSentence(run, phrases, hasMachines),
    facts: {
      Jobs: `${problem.ids.length}, ${preemptive === false ? "each in one piece" : "which may be split"}`,
      Machines: hasMachines
        ? `${machines}${setting.machinesFrom ? SOURCES[setting.machinesFrom] : ""}`
        : undefined,
      Work: phrases.time(explanation.work),
      Status:
        status === "optimal" ? "optimal (proved)" : `within ${gapText(explanation)} of optimal; ${reason}`,
      Verified: verified ? "the checker accepted the proof of each lower bound" : undefined,
    },
    topics: {
      limits: limitsTopic(explanation, phrases, most),
      path: pathTopic(explanation, phrases, most),
      gains: gainsTopic(explanation, phrases),
      use: useTopic(explanation, most),
      ...(sweep && { sweep: sweepTopic(explanation, sweep) }),
    },
  };
}

const gapText = ({ value, lowerBound }: Pick<Explanation, "value" | "lowerBound">): string =>
  relativeGap("makespan", exact(value), exact(lowerBound)) ?? "0%";

const leftOut = (count: number, most: number, which: string): string =>
  count > most ? ` The ${most} ${which} of ${count} are shown.` : "";

function limitsTopic(explanation: Explanation, phrases: Phrases, most: number): Topic {
  const limits = limitsOf(explanation);
  return {
    title: "Limits",
    text: `No schedule is shorter than any of these.${leftOut(limits.length, most, "highest")}`,
    rows: limits.slice(0, most).map(({ cause, length }) => ({
      Limit: cause,
      Takes: phrases.cell(length),
      "Of the makespan": percent(length, explanation.value),
    })),
  };
}

function pathTopic({ criticalPath, criticalPathLength }: Explanation, phrases: Phrases, most: number): Topic {
  const jobs = criticalPath.map((id) => ({ id, duration: phrases.duration(id) }));
  const wait = exact(criticalPathLength).sub(sum(jobs.map(({ duration }) => duration)));
  const longest = new Set(jobs.toSorted((a, b) => compare(b.duration, a.duration)).slice(0, most));
  const start = isPositive(wait) ? `, from a release date of ${decimal(wait)}` : "";
  return {
    title: "Critical path",
    text: `${counted(jobs.length, "job")} in a row${start}.${leftOut(jobs.length, most, "longest")}`,
    rows: jobs
      .filter((job) => longest.has(job))
      .map(({ id, duration }) => ({
        Job: phrases.name(id),
        Duration: phrases.cell(duration),
        "Of the path": percent(duration, criticalPathLength),
      })),
  };
}

function gainsTopic({ gains }: Explanation, phrases: Phrases): Topic {
  const last = gains.at(-1);
  return {
    title: "Worth shortening",
    text: last
      ? `What the least makespan would gain if one job took no time. No other job gains more than ${phrases.time(last.atMost, "ceil")}.`
      : "No one job gains anything, however short it is made.",
    rows: gains.map(({ job, duration, atLeast, atMost }) => {
      const least = atLeast === "0" ? "at most" : `${decimal(atLeast, "floor")} to`;
      return {
        Job: phrases.name(job),
        Duration: phrases.cell(duration),
        Gain: atLeast === atMost ? phrases.cell(atMost) : `${least} ${phrases.cell(atMost, "ceil")}`,
      };
    }),
  };
}

function useTopic({ resources, busy, machines, value }: Explanation, most: number): Topic {
  const rows = resources.map(({ id, work, available }) => ({
    Resource: id === MACHINES_ID ? "all machines" : id,
    Work: decimal(work),
    Use: percent(work, available),
  }));
  const each = machines > 1 && rows.length + busy.length <= most ? busy : [];
  const idle =
    busy.length > 0 && busy.length < machines
      ? ` It needs only ${busy.length} of the ${machines} machines.`
      : "";
  return {
    title: "Use",
    text: `How busy the best schedule keeps each, absences aside.${idle}${leftOut(rows.length, most, "tightest")}`,
    rows: [
      ...rows.slice(0, most),
      ...each.map((time, i) => ({
        Resource: `machine ${i + 1}`,
        Work: decimal(time),
        Use: percent(time, value),
      })),
    ],
  };
}

function sweepTopic({ enoughMachines }: Explanation, sweep: NonNullable<Explanation["sweep"]>): Topic {
  // Numbers of machines with the same answer share a row.
  const isLike = (i: number, k: number): boolean =>
    sweep[i].value === sweep[k]?.value && sweep[i].lowerBound === sweep[k].lowerBound;
  const firsts = [...sweep.keys()].filter((i) => !isLike(i, i - 1));
  return {
    title: "More machines",
    text: enoughMachines ? enoughSentence(enoughMachines) : "",
    rows: firsts.map((first, i) => {
      const [point, last] = [sweep[first], sweep[(firsts[i + 1] ?? sweep.length) - 1]];
      const isProved = point.value === point.lowerBound;
      return {
        Machines: point === last ? `${point.machines}` : `${point.machines} to ${last.machines}`,
        Makespan: decimal(point.value),
        "Lower bound": decimal(point.lowerBound, isProved ? undefined : "floor"),
        Gap: isProved ? "none" : gapText(point),
      };
    }),
  };
}

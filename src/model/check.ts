import { compare, formatRational, type Rational, rational } from "../exact/rational.ts";
import { type ClaimedDates, claimedDates, falseDates } from "./check-dates.ts";
import { violations } from "./feasibility.ts";
import { FieldReader, type Locate, type Path, pathText } from "./fields.ts";
import { InvalidSolution, quote } from "./input-error.ts";
import { type InstanceInput, OBJECTIVES, type Objective } from "./instance.ts";
import { LIMITS } from "./limits.ts";
import type { Problem } from "./problem.ts";
import { countInterruptions, type Piece, type Schedule, scheduleValue } from "./schedule.ts";
import { SOLUTION_FORMAT, type SolutionInput } from "./solution.ts";
import { suggest } from "./suggest.ts";
import { problemOf } from "./validate.ts";

export interface CheckResult {
  readonly valid: boolean;
  /** Each reads `constraint: what happens`. */
  readonly problems: readonly string[];
  /** The schedule's value, computed afresh. Present if the schedule is feasible. */
  readonly value?: string;
  /** The problem that the verdict is about: the one without preemption if the solution says `preemptive: false`. */
  readonly preemptive: boolean;
}

/** What a solution says, read but not yet compared with an instance. */
interface Claims extends ClaimedDates {
  readonly status?: "optimal" | "feasible";
  readonly objective?: Objective;
  readonly value?: Rational;
  readonly lowerBound?: Rational;
  readonly preemptive: boolean;
  readonly preemptions?: Rational;
  readonly migrations?: Rational;
  readonly pieces: readonly (Omit<Piece, "job"> & ClaimedDates & { readonly job: string })[];
}

const MAX_PROBLEMS = 100;

/** Reads data in the shape of a solution, or throws an `InputError`. Fields that it does not know are passed over. */
export function readClaims(data: unknown, locate: Locate = pathText): Claims {
  const reader = new FieldReader(locate, LIMITS.solutionDigits);
  const fields = reader.object(data, [], "a solution") ?? {};
  reader.throwIfFaulty();
  const number = (field: string): Rational | undefined =>
    fields[field] === undefined ? undefined : reader.number(fields[field], [field]);
  const choice = <T extends string>(field: string, choices: readonly T[]): T | undefined =>
    fields[field] === undefined ? undefined : reader.choice(fields[field], [field], choices);

  const format = number("format");
  if (format && !format.equals(SOLUTION_FORMAT)) {
    reader.fail(
      ["format"],
      `this pmtn reads solutions of format ${SOLUTION_FORMAT}, not ${formatRational(format)}`,
    );
  }
  const machineAt = (value: unknown, path: Path): number | undefined =>
    reader.whole(value, path, -LIMITS.machines, LIMITS.machines);
  const pieces = Array.from(reader.list(fields.pieces, ["pieces"]) ?? []).flatMap((entry, i) => {
    const piece = reader.object(entry, ["pieces", i], "a piece");
    if (!piece) return [];
    const job = reader.id(piece.job, ["pieces", i, "job"]);
    const machine = machineAt(piece.machine, ["pieces", i, "machine"]);
    const machines =
      (piece.machines ?? undefined) !== undefined &&
      Array.from(
        reader.list(piece.machines, ["pieces", i, "machines"]) ?? [],
        (each, k) => (machineAt(each, ["pieces", i, "machines", k]) ?? 0) - 1,
      );
    const start = reader.number(piece.start, ["pieces", i, "start"]);
    const end = reader.number(piece.end, ["pieces", i, "end"]);
    const dates = claimedDates(piece);
    return job !== undefined && machine !== undefined && start && end
      ? [
          {
            job,
            machine: machine - 1,
            ...(machines && machines.length > 0 && { machines }),
            start,
            end,
            ...dates,
          },
        ]
      : [];
  });
  const { preemptive = true } = fields;
  if (typeof preemptive !== "boolean")
    reader.fault(["preemptive"], "preemptive must be true or false, with no quotes");
  const claims = {
    status: choice("status", ["optimal", "feasible"] as const),
    objective: choice("objective", OBJECTIVES),
    value: number("value"),
    lowerBound: number("lowerBound"),
    preemptive: preemptive !== false,
    preemptions: number("preemptions"),
    migrations: number("migrations"),
    ...claimedDates(fields),
    pieces,
  };
  reader.throwIfFaulty();
  return claims;
}

/** A user's schedule in the problem's terms, with all that is wrong with it or with what is claimed of it. */
export function inspectSolution(
  problem: Problem,
  solution: SolutionInput,
  { heedsDates = true } = {},
): { schedule: Schedule; problems: string[]; value?: Rational; lowerBound?: Rational; preemptive: boolean } {
  const claims = readClaims(solution);
  const { preemptive } = claims;
  const numbers = new Map(problem.ids.map((id, job) => [id, job]));
  const unknown = new Set<string>();
  const schedule: Piece[] = [];
  for (const { job: id, machine, machines, start, end } of claims.pieces) {
    const job = numbers.get(id);
    if (job === undefined) unknown.add(id);
    else schedule.push({ job, machine, ...(machines && { machines }), start, end });
  }
  const problems = [...unknown]
    .map((id, i) => `jobs: the instance has no job ${quote(id)}${i < 10 ? suggest(id, problem.ids) : ""}`)
    .concat(violations(preemptive ? problem : { ...problem, preemptive: false }, schedule));
  if (problems.length > MAX_PROBLEMS) {
    problems.splice(MAX_PROBLEMS, Infinity, `and ${problems.length - MAX_PROBLEMS} more problems`);
  }
  if (problems.length > 0) return { schedule, problems, preemptive };
  const value = scheduleValue(problem, schedule);
  return {
    schedule,
    problems: [
      ...falseClaims(problem, schedule, value, claims),
      ...(heedsDates ? falseDates(problem, schedule, claims) : []),
    ],
    value,
    lowerBound: claims.lowerBound,
    preemptive,
  };
}

/** The schedule of a solution that passes `check`, but for its dates: those follow from the times. Any other throws an `InvalidSolution`. */
export function validSchedule(problem: Problem, solution: SolutionInput): Schedule {
  const { schedule, problems } = inspectSolution(problem, solution, { heedsDates: false });
  if (problems.length > 0) throw new InvalidSolution(problems.map((message) => ({ message })));
  return schedule;
}

function falseClaims(problem: Problem, schedule: Schedule, value: Rational, claims: Claims): string[] {
  if (claims.objective && claims.objective !== problem.objective) {
    return [
      `objective: the solution is for ${claims.objective}, but the instance asks for ${problem.objective}`,
    ];
  }
  const problems: string[] = [];
  const { preemptions, migrations } = countInterruptions(problem, schedule);
  const actual = { value, preemptions: rational(preemptions), migrations: rational(migrations) };
  for (const field of ["value", "preemptions", "migrations"] as const) {
    const claimed = claims[field];
    if (claimed && compare(claimed, actual[field]) !== 0) {
      problems.push(
        `${field}: the solution says ${formatRational(claimed)}, but its pieces give ${formatRational(actual[field])}`,
      );
    }
  }
  if (claims.lowerBound) {
    const order = compare(claims.lowerBound, value);
    const [bound, reached] = [formatRational(claims.lowerBound), formatRational(value)];
    if (order > 0) problems.push(`lowerBound: ${bound} is above the schedule's own value ${reached}`);
    else if (claims.status && (claims.status === "optimal") !== (order === 0)) {
      problems.push(`status: it cannot be ${claims.status} with lower bound ${bound} and value ${reached}`);
    }
  }
  return problems;
}

/**
 * Verifies that a schedule is feasible and that the solution's other fields agree with it.
 * With `preemptive: false`, each job must be in one piece.
 * It does not verify that `lowerBound` is a true bound. Malformed input throws an `InputError`.
 */
export function check(instance: InstanceInput, solution: SolutionInput): CheckResult {
  const { problems, value, preemptive } = inspectSolution(problemOf(instance), solution);
  return {
    valid: problems.length === 0,
    problems,
    ...(value && { value: formatRational(value) }),
    preemptive,
  };
}

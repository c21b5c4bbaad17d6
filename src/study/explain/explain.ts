import { formatRational, type Rational, sum, ZERO } from "../../exact/rational.ts";
import { assertKnownOptions } from "../../model/fields.ts";
import type { InstanceInput } from "../../model/instance.ts";
import { onMachines } from "../../model/lanes.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Problem } from "../../model/problem.ts";
import { machinesIn, type Schedule } from "../../model/schedule.ts";
import { solutionOf, solutionPieces } from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";
import { checkedOptions } from "../../solver/options.ts";
import { finishingSeconds } from "../../solver/runtime/finishing.ts";
import { Curve } from "./curve.ts";
import type { Explanation, RunComparison, SweepPoint } from "./explanation.ts";
import { gainsOf } from "./gains.ts";
import { Limits } from "./limits.ts";
import { countsOf, DEFAULT_EXPLAIN_SECONDS, EXPLAIN_OPTIONS, type ExplainOptions } from "./options.ts";
import { type Recording, recordingOf, replay } from "./run.ts";
import { type Bracket, CLOSE, gapOf, Session } from "./session.ts";
import { sweep } from "./sweep.ts";

/** The time that is kept back to put the answer together, in units of `finishingSeconds`. */
const FINISHING = 3;
/** The share of the time left that goes to the last solves before those for the gains. */
const BEFORE_GAINS = 0.9;

/**
 * Says why the least makespan is what it is, whatever the instance's objective. It ends early once all is proved or nearly so. If a
 * limit or the signal stops it first, all that it says is still true.
 */
export async function explain(input: InstanceInput, options: ExplainOptions = {}): Promise<Explanation> {
  const began = performance.now();
  assertKnownOptions(options, EXPLAIN_OPTIONS);
  const {
    sweep: range,
    run,
    onProgress,
    preemption = false,
    timeLimit = DEFAULT_EXPLAIN_SECONDS,
    ...rest
  } = options;
  const shared = checkedOptions({ ...rest, preemption, timeLimit });
  const instance = forMakespan(input, options);
  const problem = { ...problemOf(instance), preemptive: preemption };
  const { machines } = problem;
  const counts = range && countsOf(problem, range);
  const recording = run && recordingOf(problem, run);

  const session = new Session(began, timeLimit, FINISHING * finishingSeconds(problem), shared);
  const limits = new Limits(problem);
  const curve = new Curve(instance, problem, limits, session);
  const replayed =
    recording?.runs.length && recording.unrecorded === 0 ? replay(problem, recording) : undefined;
  if (replayed && !replayed.violation) curve.offer(replayed.runs);
  session.onTick = () => onProgress?.({ ...written(curve.progressAt(machines)), seconds: session.elapsed });

  const { stopped, enoughMachines } = await search(curve, session, recording?.machines ?? machines, counts);
  const best = curve.at(machines);
  const gains = await gainsOf(instance, problem, limits, best, session);

  const schedule = curve.scheduleAt(machines);
  const isOpen = !best.value.equals(best.bound);
  const { pieces, ...solution } = solutionOf(
    problem,
    schedule,
    best.bound,
    isOpen && stopped ? { stopped } : {},
  );
  return {
    ...solution,
    ...(shared.verify && { verified: !session.refusal }),
    ...(session.refusal && { refusal: session.refusal }),
    machines,
    ...reasonsOf(problem, limits, best),
    busy: busyTimes(schedule),
    gains,
    ...(counts && { sweep: counts.map((count) => ({ machines: count, ...written(curve.at(count)) })) }),
    ...(enoughMachines && { enoughMachines }),
    ...(recording && { run: comparisonOf(curve, recording, replayed?.violation) }),
    pieces,
  };
}

/** Shares the time among the instance's machines, the run's, and a sweep, which counts as three. */
async function search(
  curve: Curve,
  session: Session,
  runMachines: number,
  counts?: readonly number[],
): Promise<Pick<Explanation, "stopped" | "enoughMachines">> {
  const { machines } = curve.problem;
  const isEnough = (bracket: Bracket, seconds: number): boolean =>
    gapOf(bracket) <= CLOSE && seconds >= session.patience;
  const parts = (runMachines === machines ? 1 : 2) + (counts ? 3 : 0);
  const first = session.allot(BEFORE_GAINS / parts)();
  let stopped = await curve.improve(machines, { seconds: first, isEnough });
  if (runMachines !== machines)
    await curve.improve(runMachines, { seconds: session.allot(BEFORE_GAINS / (parts - 1))(), isEnough });
  const enoughMachines = counts && (await sweep(curve, session, counts, BEFORE_GAINS));

  // A solve begins afresh, so what the others left over is of use only if it is more than the first had.
  const spare = session.allot(BEFORE_GAINS)();
  if (stopped === "time-limit" && spare > first && gapOf(curve.at(machines)) > CLOSE)
    stopped = await curve.improve(machines, { seconds: spare, isEnough });
  return { stopped, enoughMachines };
}

/** An instance that is already so is passed on as it is, which spares validating it again. */
function forMakespan(input: InstanceInput, { run }: ExplainOptions): InstanceInput {
  if (typeof input !== "object" || input === null || Array.isArray(input)) return input;
  if (input.objective === "makespan" && input.machines !== undefined) return input;
  const instance = { ...input, objective: "makespan" as const };
  if (input.machines !== undefined || !run) return instance;
  return {
    ...instance,
    machines: recordingOf(problemOf({ ...instance, machines: LIMITS.machines }), run).machines,
  };
}

const written = ({ value, bound }: Bracket): Omit<SweepPoint, "machines"> => ({
  value: formatRational(value),
  lowerBound: formatRational(bound),
});

type Reasons = Pick<Explanation, "setBy" | "work" | "criticalPath" | "criticalPathLength" | "resources">;

function reasonsOf(
  { ids, duration }: Problem,
  { path, pathLength, loads }: Limits,
  { value, bound }: Bracket,
): Reasons {
  // A limit holds whatever else is changed. If the least makespan equals it, nothing else is needed to explain that makespan.
  const sets = (limit: Rational): boolean => value.equals(bound) && value.equals(limit);
  return {
    setBy: {
      criticalPath: sets(pathLength),
      resources: loads.filter((load) => sets(load.bound)).map(({ resource }) => resource.id),
    },
    work: formatRational(sum(duration)),
    criticalPath: path.jobs.map((job) => ids[job]),
    criticalPathLength: formatRational(pathLength),
    resources: loads.map((load) => ({
      id: load.resource.id,
      work: formatRational(load.work),
      available: formatRational(load.givenBy(value)),
      lowerBound: formatRational(load.bound),
    })),
  };
}

function busyTimes(schedule: Schedule): string[] {
  const busy: Rational[] = [];
  for (const piece of schedule) {
    if (piece.start.equals(piece.end)) continue;
    const length = piece.end.sub(piece.start);
    for (const machine of machinesIn(piece)) busy[machine] = length.add(busy[machine] ?? ZERO);
  }
  return Array.from(busy, (time) => formatRational(time ?? ZERO));
}

function comparisonOf(
  curve: Curve,
  { value, machines, runs, unrecorded }: Recording,
  violation?: string,
): RunComparison {
  const { problem } = curve;
  return {
    value: formatRational(value),
    machines,
    ...(unrecorded > 0 && { unrecorded }),
    ...(violation && { violation }),
    best: {
      ...written(curve.at(machines)),
      ...(machines !== problem.machines && { pieces: solutionPieces(problem, curve.scheduleAt(machines)) }),
    },
    pieces: solutionPieces(problem, onMachines(problem, runs)),
  };
}

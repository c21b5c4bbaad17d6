import "./result.css";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { exact, type Rational } from "../../src/exact/rational.ts";
import { scheduleValue } from "../../src/model/schedule.ts";
import { type StopReason, scheduleOf } from "../../src/model/solution.ts";
import { problemOf } from "../../src/model/validate.ts";
import { exactText, hasDecimalData, relativeGap, withDecimal } from "../../src/render/numbers.ts";
import { lazy } from "../shell/lazy.tsx";
import { allowsPauses, instance, isPlanned, type Shown } from "../state.ts";
import { draft } from "../work/history.ts";
import { latest } from "./answer.ts";
import { Convergence } from "./convergence.tsx";
import { Figure, Status } from "./figure.tsx";
import { Pauses } from "./pauses.tsx";
import { answer, isBusy, ownShown, run, solveAgain, stop, timeLimit } from "./solver.ts";
import { Verification } from "./verification.tsx";

const PlanResult = lazy(async () => (await import("./plan-result.tsx")).PlanResult);

const STOPS: Record<StopReason, string> = {
  interrupted: "Stopped",
  "time-limit": "Out of time",
  "memory-limit": "Out of memory",
  gap: "Within the gap",
};

const TIME_LIMITS = [
  [10, "10 s"],
  [60, "1 min"],
  [600, "10 min"],
  [Infinity, "none"],
] as const;

function statusOf(): [tone: string, text: string, note?: string] {
  const solution = answer.value?.solution;
  if (solution?.status === "optimal")
    return ["good", "Optimal", allowsPauses.value ? "proved exactly" : "with no pauses"];
  if (solution) {
    const why = solution.stopped ? STOPS[solution.stopped] : "Nothing more to try";
    return ["warn", "Feasible", `${why}; not proved best`];
  }
  if (run.value?.state === "failed") return ["bad", "Failed", run.value.failure];
  if (run.value) return ["muted", run.value.state === "stopping" ? "Stopping…" : "Solving…"];
  return draft.value ? ["bad", "Not solved", "the instance has errors"] : ["muted", "Opening…"];
}

/** A fraction too long to take in at a glance goes below its decimal. */
function partsOf(number: Rational | undefined, isDecimal: boolean): { text?: string; note?: string } {
  if (!number) return {};
  const [fraction, sign, decimal] = withDecimal(number, isDecimal).split(" ");
  if (!Number.isFinite(Number(decimal))) return { text: fraction };
  if (fraction.length <= 8) return { text: fraction, note: `${sign} ${decimal}` };
  return {
    text: sign === "=" && decimal.length <= 8 ? decimal : `≈${Number(Number(decimal).toPrecision(6))}`,
    note: fraction,
  };
}

function SolverFigures({ isDecimal }: { isDecimal: boolean }): JSX.Element {
  const [tone, text, note] = statusOf();
  const trail = run.value?.trail ?? [];
  const now = trail.at(-1);
  const [value, bound] = now ? [exact(now.value), exact(now.lowerBound)] : [];
  const gap = value && bound && exactText(value.sub(bound), isDecimal);
  const share =
    instance.value && value && bound && gap !== "0"
      ? relativeGap(instance.value.objective, value, bound)
      : undefined;
  return (
    <div class="figures">
      <dl>
        <Status {...{ tone, text, note }} />
        <Figure label="Value" {...partsOf(value, isDecimal)} />
        <Figure label="Lower bound" {...partsOf(bound, isDecimal)} />
        <Figure label="Gap" text={share ?? gap} />
        {allowsPauses.value && (
          <Figure label="Preemptions" text={answer.value?.solution.preemptions.toString()} />
        )}
      </dl>
      <Convergence trail={trail} />
    </div>
  );
}

/** A schedule that is not the solver's, measured against the solver's. */
function OwnFigures({ instance, pieces, title, isDecimal }: Shown & { isDecimal: boolean }): JSX.Element {
  const value = useMemo(() => {
    const problem = problemOf(instance);
    return scheduleValue(problem, scheduleOf(problem, pieces));
  }, [instance, pieces]);
  const solution = answer.value?.solution;
  const best = solution && exact(solution.value);
  const excess = best && value.sub(best);
  const isProved = solution?.status === "optimal";
  const rival = `${isProved ? "Optimum" : "Best found"}${allowsPauses.value ? "" : " unpaused"}`;
  return (
    <div class="figures">
      <dl>
        <Status
          tone={isProved && excess?.equals(0) ? "good" : "warn"}
          text="Your schedule"
          note={title.replace(/^Your schedule(?:: )?/, "")}
        />
        <Figure label="Value" {...partsOf(value, isDecimal)} />
        <Figure label={rival} {...partsOf(best, isDecimal)} />
        <Figure label={excess?.lt(0) ? "Better by" : "Worse by"} {...partsOf(excess?.abs(), isDecimal)} />
      </dl>
    </div>
  );
}

function Headline(): JSX.Element {
  const current = instance.value;
  const isDecimal = useMemo(() => !!current && hasDecimalData(problemOf(current)), [current]);
  const solution =
    run.value?.state !== "failed" && latest.value?.instance === current && latest.value?.solution;
  if (ownShown.value) return <OwnFigures {...ownShown.value} isDecimal={isDecimal} />;
  if (!isPlanned.value) return <SolverFigures isDecimal={isDecimal} />;
  if (solution) return <PlanResult plan={solution} doubt={statusOf()[2]} />;
  const [tone, text, note] = statusOf();
  return (
    <div class="figures">
      <dl>
        <Status {...{ tone, text, note }} />
      </dl>
    </div>
  );
}

/** The state of the run on the current draft. Nothing of an earlier draft appears here. */
export function Result(): JSX.Element {
  const canRetry = run.value && answer.value?.solution.status !== "optimal";
  return (
    <section class="card result" aria-label="Result">
      <Headline />
      <Pauses />
      <div class="toolbar">
        <button type="button" class="run" hidden={!canRetry} onClick={isBusy.value ? stop : solveAgain}>
          {canRetry && !isBusy.value ? "Solve again" : "Stop"}
        </button>
        {!ownShown.value && <Verification />}
        <label class="muted">
          Time limit{" "}
          <select
            value={`${timeLimit.value}`}
            onChange={({ currentTarget }) => {
              timeLimit.value = Number(currentTarget.value);
              if (isBusy.value) solveAgain();
            }}
          >
            {TIME_LIMITS.map(([seconds, text]) => (
              <option key={text} value={`${seconds}`}>
                {text}
              </option>
            ))}
          </select>
        </label>
      </div>
    </section>
  );
}

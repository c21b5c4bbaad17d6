import "./result.css";
import type { JSX } from "preact";
import { exact, formatRational, type Rational } from "../../src/exact/rational.ts";
import type { StopReason } from "../../src/model/solution.ts";
import { relativeGap, withDecimal } from "../../src/render/numbers.ts";
import { instance } from "../state.ts";
import { draft } from "../work/history.ts";
import { Convergence } from "./convergence.tsx";
import { answer, isBusy, run, solveAgain, stop, timeLimit } from "./solver.ts";
import { Verification } from "./verification.tsx";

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
  if (solution?.status === "optimal") return ["good", "Optimal", "proved exactly"];
  if (solution) {
    const why = solution.stopped ? STOPS[solution.stopped] : "Nothing more to try";
    return ["warn", "Feasible", `${why}; not proved best`];
  }
  if (run.value?.state === "failed") return ["bad", "Failed", run.value.failure];
  if (run.value) return ["muted", run.value.state === "stopping" ? "Stopping…" : "Solving…"];
  return draft.value ? ["bad", "Not solved", "the instance has errors"] : ["muted", "Opening…"];
}

/** A fraction too long to take in at a glance goes below its decimal. */
function partsOf(number?: Rational): { text?: string; note?: string } {
  if (!number) return {};
  const [fraction, sign, decimal] = withDecimal(number).split(" ");
  if (!Number.isFinite(Number(decimal))) return { text: fraction };
  if (fraction.length <= 8) return { text: fraction, note: `${sign} ${decimal}` };
  return {
    text: sign === "=" && decimal.length <= 8 ? decimal : `≈${Number(Number(decimal).toPrecision(6))}`,
    note: fraction,
  };
}

function Figure({ label, text = "–", note }: { label: string; text?: string; note?: string }): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      <dd class="figure" title={text} data-figure={label}>
        {text}
      </dd>
      <dd class="note" title={note}>
        {note}
      </dd>
    </div>
  );
}

/** The state of the run on the current draft. Nothing of an earlier draft appears here. */
export function Result(): JSX.Element {
  const [tone, status, note] = statusOf();
  const trail = run.value?.trail ?? [];
  const now = trail.at(-1);
  const [value, bound] = now ? [exact(now.value), exact(now.lowerBound)] : [];
  const gap = value && bound && formatRational(value.sub(bound));
  const share =
    instance.value && value && bound && gap !== "0"
      ? relativeGap(instance.value.objective, value, bound)
      : undefined;
  const canRetry = run.value && answer.value?.solution.status !== "optimal";
  return (
    <section class="card result" aria-label="Result">
      <div class="figures">
        <dl>
          <div>
            <dt>Status</dt>
            <dd class={`figure ${tone}`} aria-live="polite" data-figure="Status">
              {status}
            </dd>
            <dd class="note wrap">{note}</dd>
          </div>
          <Figure label="Value" {...partsOf(value)} />
          <Figure label="Lower bound" {...partsOf(bound)} />
          <Figure label="Gap" text={share ?? gap} />
          <Figure label="Preemptions" text={answer.value?.solution.preemptions.toString()} />
        </dl>
        <Convergence trail={trail} />
      </div>
      <div class="toolbar">
        <button type="button" class="run" disabled={!canRetry} onClick={isBusy.value ? stop : solveAgain}>
          {canRetry && !isBusy.value ? "Solve again" : "Stop"}
        </button>
        <Verification />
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

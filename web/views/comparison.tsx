import { useMemo, useState } from "preact/hooks";
import { exact } from "../../src/exact/rational.ts";
import type { Instance } from "../../src/model/instance.ts";
import type { Solution } from "../../src/model/solution.ts";
import { withDecimal } from "../../src/render/numbers.ts";
import { rangeText } from "../../src/render/range.ts";
import { preemptionGain } from "../../src/study/pausing.ts";
import { solved } from "../state.ts";
import { Problems, Switch, ZoomButtons } from "./controls.tsx";
import { GanttCanvas } from "./gantt/canvas.tsx";
import { useChart } from "./gantt/use-chart.ts";
import { Viewport } from "./gantt/viewport.ts";
import { useTask } from "./use-task.ts";

/** The solver's answer beside the best schedule without preemption. */
export function Comparison() {
  const [on, setOn] = useState(false);
  const viewport = useMemo(() => new Viewport(), []);
  const { instance, solution } = solved.value ?? {};
  const reply = useTask("solveUnbroken", on ? instance : undefined);
  if (!instance || !solution) return null;
  const unbroken = reply?.result;
  return (
    <div class="view comparison" data-testid="comparison">
      <div class="view-bar">
        <span class="view-title">
          <Switch label="Compare with no preemption" on={on} set={setOn} />
        </span>
        {unbroken && <ZoomButtons name="comparison" view={viewport} />}
      </div>
      {on && !reply && <p class="view-note">Solving without preemption…</p>}
      {reply?.problems && <Problems title="The comparison failed." problems={reply.problems} />}
      {unbroken && (
        <>
          <p role="status">{gainOf(solution, unbroken)}</p>
          <Side name="With preemption" {...{ instance, viewport, solution }} other={unbroken} />
          <Side name="Without preemption" {...{ instance, viewport }} solution={unbroken} other={solution} />
        </>
      )}
    </div>
  );
}

function gainOf(paused: Solution, unbroken: Solution): string {
  const { gain } = preemptionGain(paused, unbroken);
  if (gain.upper === "0") return "Preemption gains nothing here.";
  const why = gain.lower === gain.upper ? "" : " The two schedules are not both proved optimal.";
  return `Preemption gains ${rangeText(gain)}.${why}`;
}

interface SideProps {
  readonly name: string;
  readonly instance: Instance;
  readonly solution: Solution;
  readonly other: Solution;
  readonly viewport: Viewport;
}

function Side({ name, instance, solution, other, viewport }: SideProps) {
  const chart = useChart({ instance, pieces: solution.pieces, axis: "time", beside: other.pieces });
  return (
    <div>
      <p class="view-note">
        {name}: {withDecimal(exact(solution.value))}, {solution.status}
      </p>
      {chart && (
        <GanttCanvas chart={chart} viewport={viewport} label={name} testId="comparison-chart" compact />
      )}
    </div>
  );
}

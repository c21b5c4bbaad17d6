import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { isCoreProblem } from "../../src/model/problem.ts";
import { problemOf } from "../../src/model/validate.ts";
import { type Shown, shown } from "../state.ts";
import { Switch, ZoomButtons } from "./controls.tsx";
import { GanttCanvas, useChart } from "./gantt/canvas.tsx";
import { onScreen } from "./gantt/on-screen.ts";
import { Readout } from "./gantt/readout.tsx";
import { Viewport } from "./gantt/viewport.ts";

/** The Gantt chart of the shown schedule. */
export function Chart() {
  return shown.value ? <ShownChart {...shown.value} /> : <p class="view-empty">No schedule yet.</p>;
}

function ShownChart({ instance, pieces, title, analysis }: Shown) {
  const [equalBlocks, setEqualBlocks] = useState(false);
  const [choice, setMarked] = useState<boolean | undefined>(undefined);
  // Outside the paper's problem nearly every schedule is abnormal, and the marks say little.
  const problem = useMemo(() => problemOf(instance), [instance]);
  const isCore = useMemo(() => isCoreProblem(problem), [problem]);
  const marked = choice ?? isCore;
  const viewport = useMemo(() => new Viewport(), []);
  const axis = equalBlocks ? "blocks" : "time";
  const chart = useChart({ instance, pieces, axis });
  useLayoutEffect(() => viewport.fit(), [instance, equalBlocks]);
  useLayoutEffect(
    () => () => {
      onScreen.value = undefined;
    },
    [],
  );
  const marks = marked ? analysis : undefined;
  return (
    <div class="view">
      <div class="view-bar">
        <span class="view-title" data-testid="chart-title">
          {title}
        </span>
        <Switch label="Equal blocks" on={equalBlocks} set={setEqualBlocks} />
        {!problem.resources && <Switch label="Mark structure" on={marked} set={setMarked} />}
        <ZoomButtons name="chart" view={viewport} />
      </div>
      {chart ? (
        <>
          <GanttCanvas
            chart={chart}
            viewport={viewport}
            analysis={marks}
            label={`Gantt chart: ${title}`}
            testId="chart"
            onView={({ range, width }) => {
              onScreen.value = { axis, range, width, analysis: marks };
            }}
          />
          <Readout instance={instance} pieces={pieces} />
        </>
      ) : (
        <p class="view-empty">Drawing the schedule…</p>
      )}
    </div>
  );
}

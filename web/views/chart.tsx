import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { isCoreProblem, type Problem } from "../../src/model/problem.ts";
import { problemOf } from "../../src/model/validate.ts";
import type { Meaning } from "../../src/render/colouring.ts";
import { type Shown, shown } from "../state.ts";
import { Choice, Switch, ZoomButtons } from "./controls.tsx";
import { explained } from "./explanation/state.ts";
import { Finder } from "./finder.tsx";
import { GanttCanvas } from "./gantt/canvas.tsx";
import { onScreen } from "./gantt/on-screen.ts";
import { Readout } from "./gantt/readout.tsx";
import { useChart } from "./gantt/use-chart.ts";
import { Viewport } from "./gantt/viewport.ts";
import { chosenMeaning, chosenRows, colourBy, hasStructure, meanings, rows } from "./look.ts";

const MEANING_WORDS: Record<Meaning, string> = {
  job: "job",
  kind: "kind",
  person: "person",
  critical: "critical path",
};

/** The Gantt chart of the shown schedule. */
export function Chart() {
  return shown.value ? <ShownChart {...shown.value} /> : <p class="view-empty">No schedule yet.</p>;
}

function ShownChart({ instance, pieces, title, analysis }: Shown) {
  const [equalBlocks, setEqualBlocks] = useState(false);
  const [choice, setMarked] = useState<boolean | undefined>(undefined);
  const problem = problemOf(instance);
  const hasBlocks = hasStructure.value;
  // Outside the paper's problem nearly every schedule is abnormal, and the marks say little.
  const isCore = useMemo(() => isCoreProblem(problem), [problem]);
  const isMarked = hasBlocks && (choice ?? isCore);
  const marks = isMarked ? analysis : undefined;
  const path = explained.value?.subject === instance ? explained.value.explanation.criticalPath : undefined;
  const options = {
    axis: hasBlocks && equalBlocks ? "blocks" : "time",
    rows: rows.value,
    colourBy: colourBy.value,
    marked: path,
  } as const;
  const chart = useChart({ instance, pieces, ...options });
  const viewport = useMemo(() => new Viewport(), []);
  useLayoutEffect(() => viewport.fit(), [instance, options.axis]);
  useLayoutEffect(
    () => () => {
      onScreen.value = undefined;
    },
    [],
  );
  return (
    <div class="view">
      <div class="view-bar">
        <span class="view-title" data-testid="chart-title">
          {title}
        </span>
        {hasBlocks && <Switch label="Equal blocks" on={equalBlocks} set={setEqualBlocks} />}
        {hasBlocks && <Switch label="Mark structure" on={isMarked} set={setMarked} />}
        <ZoomButtons name="chart" view={viewport} />
      </div>
      <div class="view-bar">
        <Finder />
        <Choices problem={problem} />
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
              onScreen.value = { ...options, range, width, analysis: marks };
            }}
          />
          <Readout instance={instance} pieces={pieces} chart={chart} />
        </>
      ) : (
        <p class="view-empty">Drawing the schedule…</p>
      )}
    </div>
  );
}

function Choices({ problem: { calendar, resources } }: { problem: Problem }) {
  return (
    <>
      <Choice
        label="Rows"
        value={rows.value}
        options={[
          ["resources", calendar ? "people" : resources ? "resources" : "machines"],
          ["tasks", calendar ? "tasks" : "jobs"],
        ]}
        set={(value) => {
          chosenRows.value = value;
        }}
      />
      <Choice
        label="Colour by"
        value={colourBy.value}
        options={meanings.value.map((meaning) => [meaning, MEANING_WORDS[meaning]])}
        set={(value) => {
          chosenMeaning.value = value;
        }}
      />
    </>
  );
}

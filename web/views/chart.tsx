import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { escapeControls } from "../../src/model/input-error.ts";
import { isCoreProblem } from "../../src/model/problem.ts";
import { problemOf } from "../../src/model/validate.ts";
import { jobColour } from "../../src/render/palette.ts";
import { pointed, type Shown, shown } from "../state.ts";
import { Switch, ZoomButtons } from "./controls.tsx";
import { GanttCanvas, useScene } from "./gantt/canvas.tsx";
import type { Scene } from "./gantt/scene.ts";
import { Viewport } from "./gantt/viewport.ts";

const MOST_PIECES_LISTED = 8;

/** The Gantt chart of the shown schedule. */
export function Chart() {
  return shown.value ? <ShownChart {...shown.value} /> : <p class="view-empty">No schedule yet.</p>;
}

function ShownChart({ instance, pieces, title, analysis }: Shown) {
  const [equalBlocks, setEqualBlocks] = useState(false);
  const [choice, setMarked] = useState<boolean | undefined>(undefined);
  // Outside the paper's problem nearly every schedule is abnormal, and the marks say little.
  const isCore = useMemo(() => isCoreProblem(problemOf(instance)), [instance]);
  const marked = choice ?? isCore;
  const viewport = useMemo(() => new Viewport(), []);
  const scene = useScene({ instance, pieces, axis: equalBlocks ? "blocks" : "time" });
  useLayoutEffect(() => viewport.fit(), [instance, equalBlocks]);
  const marks = marked ? analysis : undefined;
  return (
    <div class="view">
      <div class="view-bar">
        <span class="view-title" data-testid="chart-title">
          {title}
        </span>
        <Switch label="Equal blocks" on={equalBlocks} set={setEqualBlocks} />
        <Switch label="Mark structure" on={marked} set={setMarked} />
        <ZoomButtons name="chart" view={viewport} />
      </div>
      {scene ? (
        <>
          <GanttCanvas
            scene={scene}
            viewport={viewport}
            analysis={marks}
            label={`Gantt chart: ${title}`}
            testId="chart"
          />
          <Readout scene={scene} />
          <ul class="gantt-legend" aria-label="Legend">
            <li class="idle">Idle</li>
            {scene.releases.length > 0 && <li class="release">Release date</li>}
            {marks && <li class="block">Block</li>}
            {marks?.normal === false && <li class="abnormal">Abnormality point</li>}
            {!!marks?.aConfigurations.length && <li class="configuration">A-configuration</li>}
            {marks?.alternatingChains.some(({ almost }) => !almost) && (
              <li class="chain">Alternating chain</li>
            )}
            {marks?.alternatingChains.some(({ almost }) => almost) && (
              <li class="chain almost">Almost alternating</li>
            )}
          </ul>
        </>
      ) : (
        <p class="view-empty">Drawing the schedule…</p>
      )}
    </div>
  );
}

/** The exact times of the pointed job. */
function Readout({ scene }: { scene: Scene }) {
  const lit = pointed.value === undefined ? undefined : scene.jobs.get(pointed.value);
  return (
    <p class="gantt-readout" aria-live="polite" data-testid="readout">
      {lit ? (
        <>
          <strong>
            <i style={{ background: jobColour(lit.number).fill }} />
            {escapeControls(lit.job.id)}
          </strong>{" "}
          <span>released {lit.job.release}</span> <span>completes {lit.bars.at(-1)?.piece.end}</span>{" "}
          {lit.job.due !== undefined && <span>due {lit.job.due} </span>}
          {lit.bars.slice(0, MOST_PIECES_LISTED).map(({ piece }) => (
            <span key={piece.start}>{`M${piece.machine} [${piece.start}, ${piece.end}] `}</span>
          ))}
          {lit.bars.length > MOST_PIECES_LISTED && (
            <span>and {lit.bars.length - MOST_PIECES_LISTED} more</span>
          )}
        </>
      ) : (
        <span class="view-note" aria-hidden="true">
          Point at a job, or use the arrow keys, for its exact times. Scroll to zoom, drag to pan.
        </span>
      )}
    </p>
  );
}

import { computed } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { exact } from "../../src/exact/rational.ts";
import { isCoreProblem } from "../../src/model/problem.ts";
import { problemOf } from "../../src/model/validate.ts";
import { hasDecimalData, withDecimal } from "../../src/render/numbers.ts";
import type { Analysis } from "../../src/theory/analysis-data.ts";
import { type Shown, shown } from "../state.ts";
import { Facts, Problems } from "./controls.tsx";
import { GanttCanvas } from "./gantt/canvas.tsx";
import { useChart } from "./gantt/use-chart.ts";
import { Viewport } from "./gantt/viewport.ts";
import { hasStructure } from "./look.ts";
import { Conditions } from "./structure/conditions.tsx";
import { Blocks, Names, Patterns } from "./structure/details.tsx";
import { Loader } from "./structure/loader.tsx";
import { Normalizer } from "./structure/normalizer.tsx";
import { backToAnswer, goTo, trail } from "./structure/trail.ts";
import type { Scheduled } from "./tasks.ts";
import { useTask } from "./use-task.ts";
import "./structure/structure.css";

/** Where the paper has nothing to say, the panel only takes a user's schedule. */
export const structureTitle = computed(() => (hasStructure.value ? "Structure" : "Your own schedule"));

/** The analysis of the shown schedule, and the steps that improve or normalise it. */
export function Structure() {
  const { instance, pieces, analysis } = shown.value ?? {};
  const schedule = useMemo(() => instance && pieces && { instance, pieces }, [instance, pieces]);
  // Outside the paper's theory there is nothing to analyse.
  const isOutside = !hasStructure.value;
  const reply = useTask("analyze", analysis || isOutside ? undefined : schedule, ({ result }, asked) => {
    if (result && shown.value?.pieces === asked.pieces) shown.value = { ...shown.value, analysis: result };
  });
  // The last report stays, out of reach, until the next is ready, so that the page does not jump.
  const last = useRef<ReportProps | undefined>(undefined);
  if (schedule && analysis) last.current = { schedule, analysis };
  else if (!schedule || isOutside || reply?.problems) last.current = undefined;
  return (
    <div class="view" data-testid="structure">
      <Loader hasSamples={!isOutside} />
      <Stepper />
      {trail.value && shown.value && !isOutside && <StepChart {...shown.value} />}
      {reply?.problems && <Problems title="There is no analysis." problems={reply.problems} />}
      {last.current ? (
        <div class="view structure-report" inert={!analysis} aria-busy={!analysis}>
          <Report {...last.current} />
        </div>
      ) : (
        !reply && !isOutside && <p class="view-empty">{schedule ? "Analysing…" : "No schedule yet."}</p>
      )}
    </div>
  );
}

function Stepper() {
  const element = useRef<HTMLDivElement>(null);
  // The button that made these steps is gone with the report that it was in, so the focus goes on from here.
  useLayoutEffect(() => element.current?.focus(), [trail.value?.steps]);
  if (!trail.value) return null;
  const { steps, at } = trail.value;
  // These buttons are never disabled outright, as that would drop the keyboard's focus at either end.
  const button = (label: string, to: number) => (
    <button type="button" aria-disabled={!steps[to]} onClick={() => steps[to] && goTo(to)}>
      {label}
    </button>
  );
  return (
    <div ref={element} class="view structure-steps" tabIndex={-1}>
      <div class="view-bar">
        <span class="view-title" role="status">
          {steps[at].title}{" "}
          {steps.length > 1 && <span class="view-note">{`· schedule ${at + 1} of ${steps.length}`}</span>}
        </span>
        {steps.length > 1 && button("Previous", at - 1)}
        {steps.length > 1 && button("Next", at + 1)}
        <button type="button" onClick={backToAnswer}>
          Back to the solver's answer
        </button>
      </div>
      {steps[at].explanation && <p>{steps[at].explanation}</p>}
    </div>
  );
}

/** The main chart may be off the screen while one steps. */
function StepChart({ instance, pieces, title, analysis }: Shown) {
  const viewport = useMemo(() => new Viewport(), [instance]);
  const chart = useChart({ instance, pieces, axis: "time" });
  return chart ? <GanttCanvas {...{ chart, viewport, analysis }} label={title} testId="step-chart" /> : null;
}

interface ReportProps {
  readonly schedule: Scheduled;
  readonly analysis: Analysis;
}

function Report({ schedule, analysis }: ReportProps) {
  const { normal, abnormalityPoint, abnormalJobs } = analysis;
  const problem = problemOf(schedule.instance);
  const isCore = isCoreProblem(problem);
  const facts = {
    Value: withDecimal(exact(analysis.value), hasDecimalData(problem)),
    Normal: normal ? "yes" : "no",
    Resolution: analysis.resolution ?? "none",
    Preemptions: analysis.preemptions,
    Migrations: analysis.migrations,
  };
  return (
    <>
      <Facts facts={facts} />
      {!normal && (
        <div class="view-bar">
          <p>
            The abnormality point is block {abnormalityPoint}
            {abnormalJobs.length > 0 && ", with abnormal work of "}
            <Names ids={abnormalJobs} />.
          </p>
          {isCore && <Normalizer schedule={schedule} />}
        </div>
      )}
      <Conditions {...analysis} />
      <div>
        <Blocks {...analysis} />
        <Patterns {...analysis} />
      </div>
      {analysis.notes.map((note) => (
        <p key={note} class="view-note">
          {note}
        </p>
      ))}
    </>
  );
}

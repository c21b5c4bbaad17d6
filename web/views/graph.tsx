import { useMemo, useState } from "preact/hooks";
import { counted } from "../../src/model/words.ts";
import { impliedNote } from "../../src/render/graph-arcs.ts";
import { addJob, instance } from "../state.ts";
import { Problems, ZoomButtons } from "./controls.tsx";
import { Camera } from "./graph/camera.ts";
import { refusal, select } from "./graph/editing.ts";
import { Editor } from "./graph/editor.tsx";
import { type Drawing, Picture } from "./graph/picture.tsx";
import { useTask } from "./use-task.ts";
import "./graph/graph.css";

const MOST_JOBS = 2000;

/** The draft's precedence graph, and the means to edit it. */
export function Graph() {
  const current = instance.value;
  const camera = useMemo(() => new Camera(), []);
  const [drawing, setDrawing] = useState<Drawing | undefined>(undefined);
  const jobs = (current ?? drawing?.instance)?.jobs ?? [];
  const arcs = jobs.reduce((count, { after }) => count + after.length, 0);
  const tooLarge = jobs.length > MOST_JOBS;
  const reply = useTask("layout", tooLarge ? undefined : current, ({ result }, laidOut) => {
    setDrawing(result && { instance: laidOut, layout: result });
    refusal.value = [];
  });
  const size = `${counted(jobs.length, "job")}, ${counted(arcs, "arc")}`;
  if (tooLarge) {
    return (
      <p class="view-empty">
        This graph is too large to draw: {size}. The limit is {MOST_JOBS} jobs.
      </p>
    );
  }
  return (
    <div class="view">
      <div class="view-bar">
        <span class="view-title view-note">{size}</span>
        <button type="button" disabled={!current} onClick={() => select({ id: addJob() })}>
          New job
        </button>
        <ZoomButtons name="graph" view={camera} />
      </div>
      {drawing && <Picture drawing={drawing} camera={camera} stale={!current} />}
      {!!drawing?.layout.implied && <p class="view-note">{impliedNote(drawing.layout.implied)}</p>}
      {!drawing && !reply && (
        <p class="view-empty">{current ? "Drawing the graph…" : "No valid instance to draw."}</p>
      )}
      {reply?.problems && <Problems title="The graph could not be drawn." problems={reply.problems} />}
      {drawing && !current && (
        <p class="warn">This is the last valid graph. Mend the errors in the jobs to go on.</p>
      )}
      {current && <Editor instance={current} />}
      {refusal.value.length > 0 && <Problems title="That change was not made." problems={refusal.value} />}
    </div>
  );
}

import { useMemo } from "preact/hooks";
import type { ViewInput } from "../../../src/render/gantt/view.ts";
import { ZoomButtons } from "../controls.tsx";
import { GanttCanvas } from "./canvas.tsx";
import { useChart } from "./use-chart.ts";
import { Viewport } from "./viewport.ts";

type Side = Omit<ViewInput, "axis"> & { readonly caption: string };

/** Schedules one above the other, which zoom and pan together. */
export function SideBySide({ name, sides, note }: { name: string; sides: readonly Side[]; note?: string }) {
  const viewport = useMemo(() => new Viewport(), []);
  return (
    <>
      {sides.map((side, i) => (
        <SideChart key={i} {...{ side, viewport }} testId={`${name}-chart`} />
      ))}
      <div class="view-bar">
        <span class="view-title view-note">{note}</span>
        <ZoomButtons name={name} view={viewport} />
      </div>
    </>
  );
}

function SideChart({ side, viewport, testId }: { side: Side; viewport: Viewport; testId: string }) {
  const { caption, ...input } = side;
  const chart = useChart({ ...input, axis: "time" });
  return (
    <div>
      <p>{caption}</p>
      {chart && <GanttCanvas {...{ chart, viewport, testId }} label={caption} compact />}
    </div>
  );
}

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { escapeControls } from "../../../src/model/input-error.ts";
import type { Topic } from "../../../src/render/explanation/account.ts";
import type { CaptionedSchedule } from "../../../src/render/explanation/schedules.ts";
import { sweepScene } from "../../../src/render/explanation/sweep-plot.ts";
import type { Explanation } from "../../../src/study/explain/explanation.ts";
import { useWidth } from "../controls.tsx";
import { MAGNIFIED, painterOf, restyled } from "../gantt/paint.ts";
import { SideBySide } from "../gantt/side-by-side.tsx";

/** With `children`, they are its figure, and the table is folded away under them. */
export function TopicTable({
  title,
  text,
  rows,
  children,
}: Topic & { readonly children?: ComponentChildren }) {
  const headings = Object.keys(rows[0] ?? {});
  const table = rows.length > 0 && (
    <table aria-label={title}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, i) => (
          <tr key={i}>
            {headings.map((heading) => (
              <td key={heading}>{escapeControls(row[heading])}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  return (
    <div class="explanation-topic">
      <h3>{title}</h3>
      <p class="view-note">{text}</p>
      {children}
      {children ? (
        <details>
          <summary>As a table</summary>
          {table}
        </details>
      ) : (
        table
      )}
    </div>
  );
}

export function Schedules({ schedules }: { schedules: readonly CaptionedSchedule[] }) {
  const sides = schedules.map(({ caption, options, ...scheduled }) => ({
    caption,
    ...scheduled,
    ...options,
  }));
  return <SideBySide name="explanation" sides={sides} note="The critical path is in the strong colour." />;
}

export function SweepPlot({ explanation, unit }: { explanation: Explanation; unit: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const width = useWidth(canvas) / MAGNIFIED;
  const scene = useMemo(
    () =>
      width > 0 && explanation.sweep ? sweepScene(explanation, explanation.sweep, unit, width) : undefined,
    [explanation, width],
  );
  useLayoutEffect(() => {
    if (scene && canvas.current) painterOf(scene)(canvas.current);
  }, [scene, restyled.value]);
  return <canvas ref={canvas} class="plot" role="img" aria-label={scene?.description} />;
}

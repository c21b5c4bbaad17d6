import { useMemo, useState } from "preact/hooks";
import { exact } from "../../src/exact/rational.ts";
import type { Instance } from "../../src/model/instance.ts";
import type { Solution } from "../../src/model/solution.ts";
import { problemOf } from "../../src/model/validate.ts";
import { dateText } from "../../src/render/dates.ts";
import { briefly, hasDecimalData } from "../../src/render/numbers.ts";
import { daysText } from "../../src/render/words.ts";
import { solved } from "../state.ts";
import { Problems, Switch } from "./controls.tsx";
import { SideBySide } from "./gantt/side-by-side.tsx";
import { colourBy } from "./look.ts";
import { useTask } from "./use-task.ts";

/** The best schedules with pauses and without. The switch for pauses says what they gain. */
export function Comparison() {
  const [on, setOn] = useState(false);
  const { instance, solution } = solved.value ?? {};
  const question = useMemo(() => instance && solution && { instance, solution }, [instance, solution]);
  const reply = useTask("solveOtherWay", on ? question : undefined);
  if (!instance || !solution) return null;
  const isUnbroken = solution.preemptive === false;
  const both = reply?.result && (isUnbroken ? [reply.result, solution] : [solution, reply.result]);
  const sides = both?.map((own, i) => ({
    caption: `${i === 0 ? "With" : "Without"} pauses: ${resultText(instance, own)}`,
    instance,
    pieces: own.pieces,
    beside: both[1 - i].pieces,
    colourBy: colourBy.value,
  }));
  return (
    <div class="view comparison" data-testid="comparison">
      <Switch label="Compare with and without pauses" on={on} set={setOn} />
      {on && !reply && <p class="view-note">Solving {isUnbroken ? "with" : "without"} pauses…</p>}
      {reply?.problems && <Problems title="The comparison failed." problems={reply.problems} />}
      {sides && <SideBySide name="comparison" sides={sides} />}
    </div>
  );
}

function resultText(instance: Instance, { value, status, finishDate }: Solution): string {
  const amount =
    finishDate && instance.objective === "makespan"
      ? `${daysText(exact(value))}, to ${dateText(finishDate)}`
      : briefly(exact(value), hasDecimalData(problemOf(instance)));
  return `${amount}, ${status === "optimal" ? "optimal" : "the best found"}`;
}

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { exact } from "../../src/exact/rational.ts";
import { problemOf } from "../../src/model/validate.ts";
import { exactText, hasDecimalData } from "../../src/render/numbers.ts";
import type { PreemptionGain, Range } from "../../src/study/pausing.ts";
import { ask } from "../ask.ts";
import { allowsPauses } from "../state.ts";
import { isPlan } from "../work/draft.ts";
import { edit } from "../work/edits.ts";
import type { Answer } from "./answer.ts";
import type { Request } from "./messages.ts";
import { answer } from "./solver.ts";

/** A plan comes with its gain, and an optimum that needs no pause has none. */
function knownGain({ solution }: Answer): Range | undefined {
  const isNeedless =
    solution.preemptive !== false && solution.status === "optimal" && solution.preemptions === 0;
  return isNeedless ? { lower: "0", upper: "0" } : solution.preemptionGain?.gain;
}

function useGain(current: Answer | undefined): Range | undefined {
  const [found, setFound] = useState<{ of: Answer; gain: Range }>();
  useEffect(() => {
    if (!current || knownGain(current)) return;
    const cancel = new AbortController();
    const request: Request = { kind: "gain", instance: current.instance, solution: current.solution };
    ask<PreemptionGain>("solve", request, cancel.signal).then(
      ({ gain }) => setFound({ of: current, gain }),
      () => {}, // The switch works without it.
    );
    return () => cancel.abort();
  }, [current]);
  return current && (found?.of === current ? found.gain : knownGain(current));
}

function gainText({ instance, solution }: Answer, { lower, upper }: Range): string {
  const verb = solution.preemptive === false ? "They would gain" : "They gain";
  if (upper === "0") return `${verb} nothing here.`;
  const unit = isPlan(instance) ? ` working day${upper === "1" ? "" : "s"}` : "";
  if (lower === upper)
    return `${verb} ${exactText(exact(lower), hasDecimalData(problemOf(instance)))}${unit}.`;
  const [from, to] = [exact(lower).floor(2), exact(upper).ceil(2)].map((end) => exactText(end, true));
  return `${verb} ${from === "0" ? "at most" : `between ${from} and`} ${to}${unit}.`;
}

/** The switch that allows pauses, with what they gain. */
export function Pauses(): JSX.Element {
  const current = answer.value;
  const gain = useGain(current);
  return (
    <p class="toolbar pauses">
      <label>
        <input
          type="checkbox"
          checked={allowsPauses.value}
          onChange={({ currentTarget }) => edit({ pauses: currentTarget.checked })}
        />{" "}
        Allow pauses
      </label>
      <span class="muted" data-testid="gain">
        {current && gain && gainText(current, gain)}
      </span>
    </p>
  );
}

import { exact, formatDecimal } from "../exact/rational.ts";
import type { Objective } from "../model/instance.ts";
import { relativeGap } from "../render/numbers.ts";
import type { Progress } from "../solver/options.ts";
import { CLEAR_LINE, isLive, terminalOf } from "./terminal.ts";

const QUIET_SECONDS = 1;
const REDRAW_SECONDS = 0.1;

export interface ProgressLine {
  readonly update: (progress: Progress) => void;
  readonly clear: () => void;
}

/** One line, redrawn in place once the process has lasted a second. There is none unless the stream is a terminal. */
export function progressLine(stream: NodeJS.WriteStream, objective: Objective): ProgressLine | undefined {
  if (!isLive(stream)) return undefined;
  let due = QUIET_SECONDS;
  return {
    update(progress) {
      const seconds = process.uptime();
      if (seconds < due) return;
      due = seconds + REDRAW_SECONDS;
      const [value, bound] = [exact(progress.value), exact(progress.lowerBound)];
      const gap = relativeGap(objective, value, bound) ?? formatDecimal(value.sub(bound));
      const line = `${seconds.toFixed(1)} s  best ${formatDecimal(value, 4)}  bound ${formatDecimal(bound, 4)}  gap ${gap}  (Ctrl-C stops)`;
      stream.write(CLEAR_LINE + line.slice(0, terminalOf(stream).columns - 1));
    },
    clear() {
      if (due > QUIET_SECONDS) stream.write(CLEAR_LINE);
    },
  };
}

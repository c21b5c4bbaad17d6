/** The sizes of a chart with a row for each task. */
import { AXIS_HEIGHT } from "./axis.ts";
import type { Chart } from "./chart.ts";
import type { Place, Plan } from "./plan.ts";
import { SMALL, TINY } from "./scene.ts";
import { textWidth } from "./text.ts";

export const INDENT = 10;
/** What names may take of a narrow chart. */
const NAME_ROOM = 130;
/** After so many rows the axis is drawn again, so that one is always near. */
const ROWS_TO_AXIS = 50;
/** More rows, at full height, would pass the size of a PNG or of a page in TeX. */
const MOST_ROWS = 900;
/** In pixels, for all the rows once they are too many to name. */
const SQUEEZED_HEIGHT = 2400;

type Sizes = Pick<Plan, "places" | "left" | "room" | "axes">;

/** Past `MOST_ROWS`, only the outermost summaries keep their height. */
export function taskSizes({ lanes, tasks }: Chart, width: number, repeatsAxis = true): Sizes {
  const list = tasks?.list ?? [];
  const isSqueezed = lanes.length > MOST_ROWS;
  const full = lanes.length <= 15 ? 24 : lanes.length <= 60 ? 19 : 16;
  const outermost = lanes.filter(({ kind, indent }) => kind === "summary" && indent === 0);
  const named = new Set(!isSqueezed ? lanes : outermost.length <= MOST_ROWS / 3 ? outermost : []);
  const stride = Math.ceil(
    lanes.length / Math.max(1, isSqueezed ? 3 : Math.round(lanes.length / ROWS_TO_AXIS)),
  );
  const axes: number[] = [];
  let y = 0;
  const places = lanes.map((lane, i): Place => {
    if (repeatsAxis && i > 0 && i % stride === 0) {
      axes.push(y);
      y += AXIS_HEIGHT;
    }
    const place = { top: y, height: named.has(lane) ? full : SQUEEZED_HEIGHT / lanes.length };
    y += place.height;
    return place;
  });
  const widest = (widths: number[]): number => widths.reduce((a, b) => Math.max(a, b), 0);
  const names = widest([...named].map(({ name, indent = 0 }) => indent * INDENT + textWidth(name, SMALL)));
  const left = Math.max(24, Math.min(names + 22, Math.max(0.3 * width, Math.min(NAME_ROOM, 0.42 * width))));
  // A note needs room past the axis only as far as its bar is near the end.
  const last = widest(list.map(({ to }) => to)) || 1;
  const notes = list.map(({ note = "", late = "", to }) =>
    isSqueezed ? 0 : textWidth(note + late, TINY) + 24 - (1 - to / last) * 0.5 * width,
  );
  return {
    places,
    axes,
    left,
    room: Math.max(1, width - left - Math.max(16, Math.min(widest(notes), 0.15 * width))),
  };
}

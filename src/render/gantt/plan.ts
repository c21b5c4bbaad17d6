import type { Chart, Lane } from "./chart.ts";
import type { Stretch } from "./scale.ts";
import { SMALL } from "./scene.ts";
import type { Structure } from "./structure.ts";
import { fitted, textWidth } from "./text.ts";

const LANE_GAP = 3;
/** More room between lanes of two kinds. */
const KIND_GAP = 6;
const TRACK_HEIGHT = 13;
const PROFILE_HEIGHT = 34;
/** A lower row of a task has no name, no link and no note. */
export const LEGIBLE = 12;

/** Where a lane lies below the top of its band, in pixels. */
export interface Place {
  readonly top: number;
  readonly height: number;
}

/** How a chart is put in pixels. It is decided before anything is drawn. */
export interface Plan {
  readonly chart: Chart;
  readonly structure?: Structure;
  readonly print?: boolean;
  /** How much is drawn of the pieces: each one, those that fill a pixel of their own, or only how busy each lane is. */
  readonly detail: "all" | "visible" | "load";
  /** Whether pieces say their times when they are pointed at. */
  readonly hasTitles: boolean;
  readonly isWrapped: boolean;
  readonly places: readonly Place[];
  /** Where the axis is drawn again among the lanes, below the top of the band. */
  readonly axes?: readonly number[];
  /** Where a band begins, the width of a full one, and the width of one position. */
  readonly left: number;
  readonly room: number;
  readonly unit: number;
}

type Head = Pick<Lane, "kind" | "name" | "tracks">;

export const countTracks = (lanes: readonly Head[]): number =>
  lanes.reduce((total, { kind, tracks }) => total + (kind === "profile" ? 0 : tracks), 0);

/** Lanes from the top down. Machines, or other jobs, are squeezed where together they would pass `mostHeight`. */
export function stacked(lanes: readonly Head[], laneHeight: number, mostHeight = Infinity): Place[] {
  const squeezeOf = (kind: Head["kind"]): number =>
    Math.min(1, mostHeight / (lanes.filter((lane) => lane.kind === kind).length * (laneHeight + LANE_GAP)));
  const squeezes: Partial<Record<Head["kind"], number>> = {
    machine: squeezeOf("machine"),
    other: squeezeOf("other"),
  };
  let y = 0;
  return lanes.map(({ kind, tracks }, lane) => {
    const full = kind === "profile" ? PROFILE_HEIGHT : Math.max(laneHeight, tracks * TRACK_HEIGHT);
    const isApart = lane > 0 && (kind === "profile" || kind !== lanes[lane - 1].kind);
    const squeeze = squeezes[kind] ?? 1;
    const place = { top: y + (isApart ? KIND_GAP : 0), height: full * squeeze };
    y = place.top + place.height + LANE_GAP * squeeze;
    return place;
  });
}

/** The plan for one band, in which the last rows of other jobs take no room if they are empty there. */
export function withoutEmptyRows(plan: Plan, { from, to }: Stretch): Plan {
  const { lanes, bars } = plan.chart;
  const [first, last] = [lanes.findIndex(isOther), lanes.findLastIndex(isOther)];
  if (first === last) return plan;
  const used = bars.reduce(
    (most, bar) => (bar.from <= to && bar.to >= from ? Math.max(most, bar.lane) : most),
    first,
  );
  const saved = plan.places[last].top - plan.places[used].top;
  const places = plan.places.map(({ top, height }, lane) => {
    if (lane <= used) return { top, height };
    return lane <= last ? { top: plan.places[used].top, height: 0 } : { top: top - saved, height };
  });
  return { ...plan, places };
}

const isOther = ({ kind }: Head): boolean => kind === "other";

export const heightOf = (places: readonly Place[]): number =>
  places.reduce((bottom, { top, height }) => Math.max(bottom, top + height), 0);

/** The room left and right of the axis, for the lanes' names and for half of a tick's label. */
export function marginsOf(names: readonly string[], tickWidth: number, width: number): [number, number] {
  const right = Math.max(14, tickWidth / 2 + 4);
  const most = Math.max(96, width / 6);
  const widest = names.reduce(
    (widest, name) => Math.max(widest, textWidth(fitted(name, SMALL, most) ?? "", SMALL)),
    0,
  );
  return [Math.max(right, widest + 14, 44), right];
}

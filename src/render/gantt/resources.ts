import { coarsened } from "../rows/levels.ts";
import type { Band } from "./band.ts";
import { loadShades } from "./lanes.ts";
import type { Plan } from "./plan.ts";
import { type Box, FAINT, INK, MUTED, type Point, SHADE, segment } from "./scene.ts";

/** Changes within this many pixels are drawn as their mean. */
const GRAIN = 3;
/** About as many absences as a scene draws one by one. */
const MOST_ABSENCES = 2000;

export const AWAY = { fill: SHADE, hatch: MUTED };
export const CAPACITY = { stroke: INK, weight: 0.8 };
export const loadFill = ({ print }: Plan): string => loadShades(print)[3];

/** The load on each larger resource, from the floor of its lane up. The lane's ceiling is the capacity. */
export function drawProfiles(band: Band): void {
  const { scene, plan } = band;
  plan.chart.lanes.forEach(({ profile }, lane) => {
    if (!profile) return;
    const { x, y, width, height } = band.laneBox(lane);
    const floor = y + height;
    const levels = coarsened(profile.load, band.from, band.to, GRAIN / plan.unit);
    const points = levels.flatMap(({ from, to, share }, i): Point[] => {
      const [left, right, level] = [band.x(from), band.x(to), floor - share * height];
      const rise: Point[] = levels[i - 1]?.to === from ? [] : [[left, floor]];
      const fall: Point[] = levels[i + 1]?.from === to ? [] : [[right, floor]];
      return [...rise, [left, level], [right, level], ...fall];
    });
    if (points.length > 0) scene.draw({ points, fill: loadFill(plan) });
    scene.draw(segment(x, y, x + width, y, CAPACITY));
  });
}

/** What is away hangs from the ceiling of its lane or track, so the room below it is what is left. */
export function drawAbsences(band: Band): void {
  const { scene, plan } = band;
  const { lanes, ruler } = plan.chart;
  const shown = plan.isWrapped ? { from: 0, to: ruler.length } : band;
  const counts = lanes
    .flatMap(({ away }) => away)
    .map((levels) => levels.filter(({ from, to }) => from < shown.to && to > shown.from).length)
    .filter((count) => count > 0);
  const isCrowded = counts.reduce((total, count) => total + count, 0) > MOST_ABSENCES;
  const grain = Math.max(
    GRAIN / plan.unit,
    isCrowded ? ((shown.to - shown.from) * counts.length) / MOST_ABSENCES : 0,
  );
  lanes.forEach(({ away, tracks }, lane) => {
    away.forEach((levels, track) => {
      for (const { from, to, share } of coarsened(levels, band.from, band.to, grain)) {
        const { y, height } = band.laneBox(lane);
        const [x, pitch] = [band.x(from), height / tracks];
        const width = Math.max(0.75, band.x(to) - x);
        const box: Box = { x, y: y + track * pitch, width, height: share * pitch };
        scene.draw({ ...box, ...(width >= GRAIN ? AWAY : { fill: FAINT }) });
      }
    });
  });
}

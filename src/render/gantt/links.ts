/** Arrows from the end of a task to the start of the next. */
import type { Band } from "./band.ts";
import { LEGIBLE, type Plan } from "./plan.ts";
import { FAINT, type Line, MUTED, type Point } from "./scene.ts";
import type { Link, Task } from "./tasks.ts";

const HEAD = 4;
/** With more links, those that hold no task back are left out. */
const MOST_LINKS = 150;
/** Past this, not even the others can be followed. */
const MOST_TIGHT_LINKS = 2000;

/** The links to draw, with the tight ones last, and a note on any that are left out. */
export function shownLinks({ chart, places }: Plan): { links: readonly Link[]; note?: string } {
  const all = chart.tasks?.links;
  const tight = all?.filter(({ isTight }) => isTight) ?? [];
  if (places.some(({ height }) => height < LEGIBLE))
    return { links: [], note: "There are too many tasks to show their names and links." };
  if (!all || tight.length > MOST_TIGHT_LINKS)
    return { links: [], note: "There are too many links to show." };
  if (all.length > MOST_LINKS && tight.length < all.length)
    return { links: tight, note: `Links with slack are not shown: ${all.length - tight.length}.` };
  return { links: [...all.filter(({ isTight }) => !isTight), ...tight] };
}

/** A line along the axes, with a head at its last point. */
export function arrow(points: readonly Point[], isTight: boolean): Line[] {
  const [[x0, y0], [x, y]] = points.slice(-2);
  const [dx, dy] = [Math.sign(x - x0), Math.sign(y - y0)];
  const [baseX, baseY, half] = [x - dx * HEAD, y - dy * HEAD, 0.6 * HEAD];
  const colour = isTight ? MUTED : FAINT;
  const head: Point[] = [
    [x, y],
    [baseX - dy * half, baseY - dx * half],
    [baseX + dy * half, baseY + dx * half],
  ];
  return [
    { points: points.with(-1, [baseX, baseY]), stroke: colour, weight: 0.8 },
    { points: head, fill: colour },
  ];
}

/** A link leaves from under the end of its bar, which keeps the room after the bar free for a note. */
export function drawLinks(band: Band, tasks: readonly Task[]): void {
  for (const { before, after, isTight } of shownLinks(band.plan).links) {
    const [first, second] = [tasks[before], tasks[after]];
    if (first.to > band.to || second.from < band.from) continue;
    const [y0, y1] = [band.middle(before), band.middle(after)];
    const tip = band.x(second.from) - (second.from === second.to ? band.diamondRadius(after) : 0);
    const x = Math.max(band.x(first.from), Math.min(band.x(first.to) - 3, tip - HEAD - 3));
    const turn: Point[] =
      first.to < band.from
        ? [[x, y1]]
        : [
            [x, y0],
            [x, y1],
          ];
    if (second.from > band.to) band.scene.draw({ points: [...turn, [tip, y1]], stroke: FAINT, weight: 0.8 });
    else if (tip - x > HEAD) band.scene.draw(...arrow([...turn, [tip, y1]], isTight));
    else if (first.to >= band.from) {
      // With no room to turn, it comes straight down on the bar.
      const [at, edge] = [band.x(second.from), y1 - Math.sign(y1 - y0) * band.diamondRadius(after)];
      band.scene.draw(
        ...arrow(
          [
            [x, y0],
            [at, y0],
            [at, edge],
          ],
          isTight,
        ),
      );
    }
  }
}

import type { Band } from "./band.ts";
import type { Plan } from "./plan.ts";
import type { Stretch } from "./scale.ts";
import {
  type Box,
  diamond,
  FAINT,
  INK,
  type Line,
  label,
  MUTED,
  STRIP,
  segment,
  TINT,
  TINY,
  WHITE,
} from "./scene.ts";
import type { Structure } from "./structure.ts";
import { fitted, textWidth } from "./text.ts";

export const BLOCKS_HEIGHT = 17;
export const PATTERN_HEIGHT = 21;

export const accentOf = ({ print }: Plan): string => (print ? INK : "#b2182b");

/** A numbered strip at `y`, and a line from each event across the lanes. They go under the jobs. */
export function drawBlocks(band: Band, structure: Structure, y: number): void {
  const { events, abnormal } = structure;
  const { scene, plan } = band;
  const height = BLOCKS_HEIGHT - 4;
  const number = (block: number, colour: string): void => {
    const [left, right] = [band.x(events[block - 1]), band.x(events[block])];
    if (textWidth(`${block}`, TINY) + 2 <= right - left)
      scene.write([label(`${block}`, (left + right) / 2, y + height / 2, "middle", colour, TINY)]);
  };
  scene.draw({ x: plan.left, y, width: band.x(band.to) - plan.left, height, fill: STRIP });
  scene.write([label("Block", plan.left - 8, y + height / 2, "end", MUTED, TINY)]);
  let drawn = -Infinity;
  events.forEach((at, block) => {
    if (block > 0 && band.holds(events[block - 1], at))
      number(block, block === abnormal?.number ? WHITE : MUTED);
    const x = band.x(at);
    if (at < band.from || at > band.to || x - drawn < 2) return;
    const paint = { stroke: FAINT, weight: 0.6 };
    scene.draw(segment(x, y, x, y + height, paint));
    if (plan.detail !== "load") scene.draw(segment(x, band.top, x, band.bottom + 4, paint));
    drawn = x;
  });
  const place = abnormalPlace(band, structure);
  if (place) scene.draw({ ...place, y, height, fill: accentOf(plan) });
}

/** The first block that is not normal, as a column behind the lanes from `y` to `bottom`. */
export function drawAbnormalColumn(band: Band, structure: Structure, y: number, bottom: number): void {
  const place = abnormalPlace(band, structure);
  if (place) band.scene.draw({ ...place, y, height: bottom - y, fill: band.plan.print ? "#d0d0d0" : TINT });
}

function abnormalPlace(band: Band, { abnormal }: Structure): { x: number; width: number } | undefined {
  if (!abnormal || !band.holds(abnormal.from, abnormal.to)) return undefined;
  const x = band.x(abnormal.from);
  return { x, width: Math.max(2, band.x(abnormal.to) - x) };
}

export const bracket = (left: number, right: number, y: number): Line => ({
  points: [
    [left, y - 4],
    [left, y],
    [right, y],
    [right, y - 4],
  ],
  stroke: INK,
  weight: 1,
});

export const chainShapes = (
  left: number,
  right: number,
  y: number,
  stops: readonly number[],
  almost: boolean,
): (Box | Line)[] => [
  segment(left, y, right, y, { stroke: INK, weight: 1, dotted: almost }),
  ...stops.map((x) => diamond(x, y, 3, { fill: almost ? WHITE : INK, stroke: INK, weight: 0.8 })),
];

/** How many rows the patterns take under a band's lanes. A view keeps room for all, so that it holds still. */
export function patternRows(band: Band, { configurations, chains }: Structure): number {
  const isHere = ({ from, to }: Stretch): boolean => band.plan.detail === "visible" || band.holds(from, to);
  return Number(configurations.some(isHere)) + chains.filter(isHere).length;
}

/** A bracket under the wait of each A-configuration, and for each chain a line through its completions. */
export function drawPatterns(band: Band, { configurations, chains }: Structure): void {
  const { scene, plan } = band;
  let y = band.bottom + 8;
  const own = configurations.filter(({ from, to }) => band.holds(from, to));
  const drawn = new Set<string>();
  for (const { from, to, name } of own) {
    const [left, right] = [band.x(from), band.x(to)];
    const key = `${Math.round(left / 2)} ${Math.round(right / 2)}`;
    if (!drawn.has(key) && drawn.size < 100) scene.draw(bracket(left, right, y));
    drawn.add(key);
    const text = fitted(name, TINY, Math.max(90, right - left)) ?? "A";
    scene.write([label(text, (left + right) / 2, y + 7.5, "middle", INK, TINY)], 4);
  }
  if (own.length > 0) y += PATTERN_HEIGHT;

  for (const { from, to, bars, almost } of chains.filter(({ from, to }) => band.holds(from, to))) {
    const ending = bars.filter((bar) => bar.to > band.from && bar.to <= band.to);
    const stops = ending.map((bar) => band.x(bar.to));
    scene.draw(...chainShapes(band.x(from), band.x(to), y, stops, almost));
    for (const bar of bars) {
      if (!almost && band.holds(bar.from, bar.to))
        scene.draw({ ...band.barBox(bar), stroke: INK, weight: 1.8 });
    }
    ending.forEach(({ job }, i) => {
      const text = fitted(plan.chart.jobs[job].name, TINY, 60);
      if (text) scene.write([label(text, stops[i] - 2, y + 8, "end", INK, TINY)], 4);
    });
    y += PATTERN_HEIGHT;
  }
}

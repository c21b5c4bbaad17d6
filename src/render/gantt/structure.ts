import { compare } from "../../exact/rational.ts";
import type { Analysis } from "../../theory/analysis-data.ts";
import { timeOf } from "../times.ts";
import type { Band } from "./band.ts";
import { boxOf } from "./lanes.ts";
import type { Bar, ChartPlan } from "./plan.ts";
import { type Box, diamond, FAINT, INK, type Line, label, MUTED, segment, TINY, WHITE } from "./scene.ts";
import { fitted, textWidth } from "./text.ts";

export const BLOCKS_HEIGHT = 17;
export const PATTERN_HEIGHT = 21;

interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** An analysis as positions on the scale. */
export interface Structure {
  readonly events: readonly number[];
  readonly abnormal?: Stretch & { readonly number: number };
  readonly configurations: readonly (Stretch & { readonly name: string })[];
  /** Each with the last piece of each of its jobs. */
  readonly chains: readonly (Stretch & { readonly bars: readonly Bar[]; readonly almost: boolean })[];
}

export function structureOf(plan: ChartPlan, analysis: Analysis): Structure {
  const { scale, name } = plan;
  const events = analysis.events.map((time) => scale.position(timeOf(time)));
  const number = analysis.abnormalityPoint;
  const abnormal = number ? { number, from: events[number - 1], to: events[number] } : undefined;
  if (plan.showsLoad) return { events, abnormal, configurations: [], chains: [] };

  const configurations = analysis.aConfigurations.map(({ a, b, time, length }) => ({
    name: `A(${name(a)}, ${name(b)})`,
    from: scale.position(timeOf(time).sub(timeOf(length))),
    to: scale.position(timeOf(time)),
  }));
  const byEnd = plan.bars.toSorted((a, b) => compare(a.end, b.end));
  const lastBars = new Map(byEnd.map((bar) => [plan.problem.ids[bar.job], bar]));
  const chains = analysis.alternatingChains.map(({ jobs, almost }) => {
    const bars = jobs.map((id) => lastBars.get(id) as Bar);
    return { bars, almost, from: abnormal?.to ?? 0, to: Math.max(...bars.map(({ to }) => to)) };
  });
  return { events, abnormal, configurations, chains };
}

export const accentOf = ({ print }: ChartPlan): string => (print ? INK : "#b2182b");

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
  scene.draw({ x: plan.left, y, width: band.x(band.to) - plan.left, height, fill: "#efefef" });
  scene.write([label("Block", plan.left - 8, y + height / 2, "end", MUTED, TINY)]);
  let drawn = -Infinity;
  events.forEach((at, block) => {
    if (block > 0 && band.holds(events[block - 1], at))
      number(block, block === abnormal?.number ? WHITE : MUTED);
    const x = band.x(at);
    if (at < band.from || at > band.to || x - drawn < 2) return;
    const paint = { stroke: FAINT, weight: 0.6 };
    scene.draw(segment(x, y, x, y + height, paint));
    if (!plan.showsLoad) scene.draw(segment(x, band.top, x, band.bottom + 4, paint));
    drawn = x;
  });
  const place = abnormalPlace(band, structure);
  if (place) scene.draw({ ...place, y, height, fill: accentOf(plan) });
}

/** The first block that is not normal, as a column behind the lanes from `y` to `bottom`. */
export function drawAbnormalColumn(band: Band, structure: Structure, y: number, bottom: number): void {
  const place = abnormalPlace(band, structure);
  if (place)
    band.scene.draw({ ...place, y, height: bottom - y, fill: band.plan.print ? "#d0d0d0" : "#f4c7c3" });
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

/** How many rows the patterns take under a band's lanes. */
export const patternRows = (band: Band, { configurations, chains }: Structure): number =>
  Number(configurations.some(({ from, to }) => band.holds(from, to))) +
  chains.filter(({ from, to }) => band.holds(from, to)).length;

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
        scene.draw({ ...boxOf(band, bar), stroke: INK, weight: 1.8 });
    }
    ending.forEach(({ job }, i) => {
      const text = fitted(plan.name(plan.problem.ids[job]), TINY, 60);
      if (text) scene.write([label(text, stops[i] - 2, y + 8, "end", INK, TINY)], 4);
    });
    y += PATTERN_HEIGHT;
  }
}

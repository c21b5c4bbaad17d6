import { releaseMark } from "./axis.ts";
import { holidayShape, holidaysOf } from "./date-axis.ts";
import { idleShapes, LATE, loadShades, OUTLINED } from "./lanes.ts";
import { arrow, shownLinks } from "./links.ts";
import type { Plan } from "./plan.ts";
import { AWAY, CAPACITY, loadFill } from "./resources.ts";
import {
  type Box,
  diamond,
  INK,
  type Line,
  label,
  MUTED,
  type Paint,
  type Scene,
  SMALL,
  segment,
  WHITE,
} from "./scene.ts";
import type { Structure } from "./structure.ts";
import { accentOf, bracket, chainShapes } from "./structure-marks.ts";
import { limitShape, pauseShape } from "./task-marks.ts";
import type { Tasks } from "./tasks.ts";
import { fitted, textWidth } from "./text.ts";

const LINE = 16;
const KEY = 18;

/** Some words, after a sample that is drawn from `x` on, around `y`. */
interface Entry {
  readonly text: string;
  readonly sample?: (x: number, y: number) => (Box | Line)[];
}

const swatch =
  (fill: string, paint?: Paint): Entry["sample"] =>
  (x, y) => [{ x, y: y - 5, width: KEY, height: 10, fill, ...paint }];

/** Explains the marks that the chart uses, and says what it leaves out. Returns where it ends. */
export function drawLegend(scene: Scene, plan: Plan, notes: readonly string[], top: number): number {
  const { chart, structure } = plan;
  const entries = colourEntries(plan);
  if (chart.lanes.some(({ kind }) => kind === "machine" || kind === "person"))
    entries.push({ text: "idle", sample: (x, y) => idleShapes(x, y - 5, KEY, 10) });
  if (chart.released.length > 0)
    entries.push({ text: "release", sample: (x, y) => [releaseMark(x + KEY - 4, y + 3.5)] });
  entries.push(
    ...workEntries(plan),
    ...resourceEntries(plan),
    ...(chart.tasks ? taskEntries(plan, chart.tasks) : []),
    ...dateEntries(plan),
    ...(structure ? structureEntries(plan, structure) : []),
    ...[...chart.notes, ...notes].map((text) => ({ text })),
  );

  const left = chart.tasks ? 6 : plan.left;
  let [x, y] = [left, top + LINE / 2];
  for (const entry of entries) {
    const indent = entry.sample ? KEY + 5 : 0;
    const text = fitted(entry.text, SMALL, scene.width - left - indent - 1) ?? "";
    const width = indent + textWidth(text, SMALL);
    if (x + width > scene.width) [x, y] = [left, y + LINE];
    scene.draw(...(entry.sample?.(x, y) ?? []));
    scene.write([label(text, x + indent, y, "start", MUTED)]);
    x += width + 12;
  }
  return y + LINE / 2;
}

function colourEntries({ chart: { colours, outlined }, detail }: Plan): Entry[] {
  if (detail === "load") return [];
  const entries = colours.map(({ name, colour }) => ({
    text: fitted(name, SMALL, 260) ?? "",
    sample: swatch(colour.fill, { stroke: INK, weight: 0.6 }),
  }));
  return outlined ? [...entries, { text: outlined, sample: swatch(WHITE, OUTLINED) }] : entries;
}

function taskEntries(plan: Plan, { list }: Tasks): Entry[] {
  const { links, note } = shownLinks(plan);
  const { bars, ruler } = plan.chart;
  const isShown = (at?: number): boolean => at !== undefined && at >= 0 && at <= ruler.length;
  const link = (text: string, isTight: boolean): Entry | false =>
    links.some((link) => link.isTight === isTight) && {
      text,
      sample: (x, y) =>
        arrow(
          [
            [x, y],
            [x + KEY, y],
          ],
          isTight,
        ),
    };
  const entries: (Entry | false)[] = [
    link("link", true),
    link("link with slack", false),
    bars.length > list.filter(({ job }) => job !== undefined).length && {
      text: "pause",
      sample: (x, y) => [pauseShape(x, x + KEY, y)],
    },
    list.some(({ release }) => isShown(release)) && {
      text: "not before",
      sample: (x, y) => [limitShape(x + KEY - 4, y, -1, MUTED, 5)],
    },
    list.some(({ due }) => isShown(due)) && {
      text: "deadline",
      sample: (x, y) => [limitShape(x + KEY - 1, y, 1, INK, 5)],
    },
    list.some(({ late }) => late) && { text: "late", sample: swatch(WHITE, LATE) },
    note !== undefined && { text: note },
  ];
  return entries.filter((entry) => entry !== false);
}

function dateEntries(plan: Plan): Entry[] {
  const calendar = plan.chart.dates?.calendar;
  if (!calendar || (calendar.workdays.length === 7 && calendar.holidays.length === 0)) return [];
  const holiday: Entry = { text: "holiday", sample: (x, y) => [holidayShape(x + KEY - 2, y - 6, y + 6)] };
  return [...(holidaysOf(plan).length > 0 ? [holiday] : []), { text: "The axis has working days only." }];
}

function workEntries({ detail, print, chart }: Plan): Entry[] {
  if (detail === "load") {
    const texts = ["under 1/3 busy", "under 2/3", "2/3 or more", "always busy"];
    return texts.map((text, i) => ({ text, sample: swatch(loadShades(print)[i + 1]) }));
  }
  const paint = { fill: WHITE, stroke: INK, weight: 0.6 };
  return chart.bars.some(({ isInstant }) => isInstant)
    ? [
        {
          text: chart.tasks || chart.dates ? "milestone" : "job of duration 0",
          sample: (x, y) => [diamond(x + KEY - 4, y, 4, paint)],
        },
      ]
    : [];
}

function resourceEntries(plan: Plan): Entry[] {
  const { lanes } = plan.chart;
  const entries: Entry[] = [];
  if (lanes.some(({ away }) => away.some((levels) => levels.length > 0)))
    entries.push({ text: "away", sample: (x, y) => [{ x, y: y - 5, width: KEY, height: 10, ...AWAY }] });
  if (lanes.some(({ profile }) => profile)) {
    entries.push({
      text: "load and capacity",
      sample: (x, y) => [
        { x, y: y - 1, width: KEY, height: 6, fill: loadFill(plan) },
        segment(x, y - 5, x + KEY, y - 5, CAPACITY),
      ],
    });
  }
  return entries;
}

function structureEntries(plan: Plan, { abnormal, configurations, chains }: Structure): Entry[] {
  const entries: Entry[] = abnormal
    ? [{ text: `abnormality point: block ${abnormal.number}`, sample: swatch(accentOf(plan)) }]
    : [];
  if (configurations.length > 0)
    entries.push({ text: "A-configuration", sample: (x, y) => [bracket(x, x + KEY, y + 2)] });
  for (const almost of new Set(chains.map((chain) => chain.almost))) {
    entries.push({
      text: almost ? "almost alternating chain" : "alternating chain",
      sample: (x, y) => chainShapes(x, x + KEY - 3, y, [x + KEY - 3], almost),
    });
  }
  return abnormal ? entries : [...entries, { text: "The schedule is normal." }];
}

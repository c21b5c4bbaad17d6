import { isZero } from "../../exact/rational.ts";
import { counted } from "../../model/words.ts";
import { releaseMark } from "./axis.ts";
import { idleShapes, loadShades } from "./lanes.ts";
import { type ChartPlan, isInstant } from "./plan.ts";
import { type Box, diamond, INK, type Line, label, MUTED, type Scene, SMALL, WHITE } from "./scene.ts";
import { accentOf, bracket, chainShapes, type Structure } from "./structure.ts";
import { fitted, textWidth } from "./text.ts";
import { timeText } from "./time-label.ts";

const LINE = 16;
const KEY = 18;

/** Some words, after a sample that is drawn from `x` on, around `y`. */
interface Entry {
  readonly text: string;
  readonly sample?: (x: number, y: number) => (Box | Line)[];
}

const swatch =
  (fill: string): Entry["sample"] =>
  (x, y) => [{ x, y: y - 5, width: KEY, height: 10, fill }];

/** Explains the marks that the chart uses, and says what it leaves out. Returns where it ends. */
export function drawLegend(
  scene: Scene,
  plan: ChartPlan,
  structure: Structure | undefined,
  hasReleases: boolean,
  top: number,
): number {
  const entries: Entry[] = [{ text: "idle", sample: (x, y) => idleShapes(x, y - 5, KEY, 10) }];
  if (hasReleases) entries.push({ text: "release", sample: (x, y) => [releaseMark(x + KEY - 4, y + 3.5)] });
  entries.push(...workEntries(plan), ...(structure ? structureEntries(plan, structure) : []), ...notes(plan));

  let [x, y] = [plan.left, top + LINE / 2];
  for (const entry of entries) {
    const indent = entry.sample ? KEY + 5 : 0;
    const text = fitted(entry.text, SMALL, scene.width - plan.left - indent - 1) ?? "";
    const width = indent + textWidth(text, SMALL);
    if (x + width > scene.width) [x, y] = [plan.left, y + LINE];
    scene.draw(...(entry.sample?.(x, y) ?? []));
    scene.write([label(text, x + indent, y, "start", MUTED)]);
    x += width + 12;
  }
  return y + LINE / 2;
}

function workEntries({ showsLoad, print, bars }: ChartPlan): Entry[] {
  if (showsLoad) {
    const texts = ["under 1/3 busy", "under 2/3", "2/3 or more", "always busy"];
    return texts.map((text, i) => ({ text, sample: swatch(loadShades(print)[i + 1]) }));
  }
  const paint = { fill: WHITE, stroke: INK, weight: 0.6 };
  return bars.some(isInstant)
    ? [{ text: "job of duration 0", sample: (x, y) => [diamond(x + KEY - 4, y, 4, paint)] }]
    : [];
}

function structureEntries(plan: ChartPlan, { abnormal, configurations, chains }: Structure): Entry[] {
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

function notes(plan: ChartPlan): Entry[] {
  const { bars, lanes, problem, zero } = plan;
  const unused = problem.machines - lanes.reduce((total, { machines }) => total + machines, 0);
  const thin = bars.filter((bar) => (bar.to - bar.from) * plan.unit < 1 && !isInstant(bar)).length;
  return [
    plan.axis === "blocks" && "Each block has equal width.",
    !isZero(zero) && `Times count from the first start, ${timeText(zero)}.`,
    unused > 0 && `Not shown: ${counted(unused, "machine")} with no work.`,
    plan.showsLoad
      ? `The load of ${counted(bars.length, "piece")} is shown.`
      : thin > 0 && `Too short to draw to scale: ${counted(thin, "piece")}.`,
  ].flatMap((text) => (text ? [{ text }] : []));
}

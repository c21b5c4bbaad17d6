import type { Analysis } from "../../theory/analysis-data.ts";
import { timeOf } from "../times.ts";
import type { Bar, Chart } from "./chart.ts";
import { type Stretch, scaleOf } from "./scale.ts";

/** An analysis as positions on the scale. */
export interface Structure {
  readonly events: readonly number[];
  readonly abnormal?: Stretch & { readonly number: number };
  readonly configurations: readonly (Stretch & { readonly name: string })[];
  /** Each with the last piece of each of its jobs. */
  readonly chains: readonly (Stretch & { readonly bars: readonly Bar[]; readonly almost: boolean })[];
}

export function structureOf(chart: Chart, analysis: Analysis, hasPatterns = true): Structure {
  const scale = scaleOf(chart.ruler);
  const events = analysis.events.map((time) => scale.position(timeOf(time)));
  const number = analysis.abnormalityPoint;
  const abnormal = number ? { number, from: events[number - 1], to: events[number] } : undefined;
  if (!hasPatterns) return { events, abnormal, configurations: [], chains: [] };

  const names = new Map(chart.jobs.map(({ id, name }) => [id, name]));
  const configurations = analysis.aConfigurations.map(({ a, b, time, length }) => ({
    name: `A(${names.get(a)}, ${names.get(b)})`,
    from: scale.position(timeOf(time).sub(timeOf(length))),
    to: scale.position(timeOf(time)),
  }));
  const byEnd = chart.bars.toSorted((a, b) => a.to - b.to);
  const lastBars = new Map(byEnd.map((bar) => [chart.jobs[bar.job].id, bar]));
  const chains = analysis.alternatingChains.map(({ jobs, almost }) => {
    const bars = jobs.map((id) => lastBars.get(id) as Bar);
    return { bars, almost, from: abnormal?.to ?? 0, to: Math.max(...bars.map(({ to }) => to)) };
  });
  return { events, abnormal, configurations, chains };
}

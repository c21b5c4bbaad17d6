import type { Instance } from "../../model/instance.ts";
import { problemOf } from "../../model/validate.ts";
import type { Explanation } from "../../study/explain/explanation.ts";
import { svgOf } from "../gantt/svg.ts";
import { PAGE_WIDTH, page, section } from "../report/page.ts";
import { facts, figure, lead, paragraph, table } from "../report/parts.ts";
import { accountOf, type Topic } from "./account.ts";
import { scheduleFigures } from "./figures.ts";
import { Phrases, type Setting } from "./phrases.ts";
import { sweepScene } from "./sweep-plot.ts";

const MOST_ROWS = 200;

/** One page that needs no other file. The instance is the one that was explained, with as many machines. */
export function explanationHtml(instance: Instance, explanation: Explanation, setting: Setting): string {
  const problem = problemOf(instance);
  const phrases = new Phrases(problem, setting);
  const account = accountOf(problem, explanation, setting, MOST_ROWS);
  const { sweep, ...others } = account.topics;
  const charts = scheduleFigures(instance, explanation, phrases, PAGE_WIDTH);
  const plot =
    explanation.sweep && svgOf(sweepScene(explanation, explanation.sweep, phrases.unit, PAGE_WIDTH));
  return page(
    "Why it takes so long",
    [lead(account.headline), account.run ? lead(account.run) : "", facts(account.facts)],
    [
      section(
        charts.length > 1 ? "The real run and the best" : "Schedule",
        ...charts.flatMap(({ caption, scene }) => [paragraph(caption), figure(svgOf(scene))]),
      ),
      ...Object.values(others).map((topic) => topicSection(topic)),
      ...(sweep ? [topicSection(sweep, plot)] : []),
    ],
  );
}

const topicSection = ({ title, text, rows }: Topic, svg?: string): string =>
  section(title, paragraph(text), svg ? figure(svg) : "", rows.length > 0 ? table(rows, (row) => row) : "");

import { exact, formatRational, isZero } from "../exact/rational.ts";
import { inspectSolution } from "../model/check.ts";
import { escapeControls, InvalidSolution } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import type { Problem } from "../model/problem.ts";
import {
  completionTimes,
  countInterruptions,
  piecesByJob,
  type Schedule,
  tidySchedule,
} from "../model/schedule.ts";
import { type SolutionInput, solutionPieces } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { counted } from "../model/words.ts";
import type { Analysis } from "../theory/analysis-data.ts";
import { ganttSvg } from "./gantt/index.ts";
import type { FigureOptions } from "./gantt/options.ts";
import { graphSvg } from "./graph-svg.ts";
import { escapeXml } from "./markup.ts";
import { briefly, relativeGap, withDecimal } from "./numbers.ts";

const PAGE_WIDTH = 992;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const STYLE = `
body { max-width: ${PAGE_WIDTH}px; margin: 2.5rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff }
h1 { font-size: 1.5rem; margin: 0 0 1rem }
h2 { font-size: 1.1rem; margin: 2rem 0 .5rem }
dl { display: flex; flex-wrap: wrap; gap: .75rem 2.25rem; margin: 0 }
dt, th, p { color: #59636e; font-size: 13px; font-weight: 500 }
dd { margin: 0; font-weight: 600; overflow-wrap: anywhere }
.wide { overflow: auto }
.chart svg { max-width: 100%; height: auto }
.graph { max-height: 44rem }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
th, td { padding: .3rem 1rem .3rem 0; border-bottom: 1px solid #d8dee4; text-align: left; vertical-align: top }
td { overflow-wrap: break-word; max-width: 26rem }
@media print { .graph { max-height: none } svg { max-width: 100%; height: auto } }
`;

const text = (value: string | number): string => escapeXml(escapeControls(`${value}`));
const section = (title: string, ...parts: string[]): string => [`<h2>${title}</h2>`, ...parts].join("\n");

/** Leaves out a fact with no value. */
function facts(entries: Record<string, string | number | null | undefined>): string {
  const items = Object.entries(entries).map(([term, value]) =>
    value === undefined || value === null ? "" : `<div><dt>${term}</dt><dd>${text(value)}</dd></div>`,
  );
  return `<dl>${items.join("")}</dl>`;
}

/** Leaves out a column with no value. */
function table(rows: readonly Record<string, string | number | undefined>[]): string {
  const headings = Object.keys(rows[0] ?? {}).filter((key) => rows.some((row) => (row[key] ?? "") !== ""));
  const head = headings.map((key) => `<th scope="col">${key}</th>`).join("");
  const body = rows.map(
    (row) => `<tr>${headings.map((key) => `<td>${text(row[key] ?? "")}</td>`).join("")}</tr>`,
  );
  return `<div class="wide"><table><thead><tr>${head}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table></div>`;
}

/**
 * One page with no scripts and no outside requests: the summary, the chart, the graph, the jobs and any analysis.
 * The schedule is checked first. The lower bound is shown as the solution states it.
 */
export function reportHtml(instance: Instance, solution: SolutionInput, options: FigureOptions = {}): string {
  const problem = problemOf(instance);
  const { schedule: given, problems, value, lowerBound } = inspectSolution(problem, solution);
  if (!value || problems.length > 0) throw new InvalidSolution(problems.map((message) => ({ message })));
  const schedule = tidySchedule(problem, given);
  const { preemptions, migrations } = countInterruptions(problem, schedule);
  const { width = PAGE_WIDTH } = options;
  const gap = lowerBound && value.sub(lowerBound);
  const percent = lowerBound && relativeGap(instance.objective, value, lowerBound);
  const size = `${counted(instance.jobs.length, "job")} on ${counted(instance.machines, "machine")}`;
  const title = `Schedule of ${size}${solution.preemptive === false ? ", without preemption" : ""}`;
  return [
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>\n<style>${STYLE}</style>\n</head>\n<body>\n<h1>${title}</h1>`,
    facts({
      Status: gap && isZero(gap) ? "optimal" : "feasible",
      Objective: instance.objective,
      Value: withDecimal(value),
      "Lower bound": lowerBound && (lowerBound.equals(value) ? withDecimal : briefly)(lowerBound),
      Gap: gap && !isZero(gap) ? `${briefly(gap)}${percent ? ` (${percent})` : ""}` : undefined,
      Preemptions: preemptions,
      Migrations: migrations,
    }),
    `<p>The schedule and its value are checked.${lowerBound ? " The bound is as the solution states it: this page holds no certificate." : ""}</p>`,
    section(
      "Chart",
      `<div class="chart">${ganttSvg(instance, solutionPieces(problem, schedule), { ...options, width })}</div>`,
    ),
    section("Precedence graph", `<div class="wide graph">${graphSvg(instance, options)}</div>`),
    section("Jobs", jobTable(instance, problem, schedule)),
    ...(options.analysis ? analysisSections(options.analysis) : []),
    "</body>\n</html>\n",
  ].join("\n");
}

function jobTable({ jobs }: Instance, problem: Problem, schedule: Schedule): string {
  const pieces = piecesByJob(problem, schedule);
  const completion = completionTimes(problem, schedule);
  const isWeighted = jobs.some(({ weight }) => weight !== "1");
  return table(
    jobs.map(({ id, release, duration, weight, due, after }, job) => ({
      Job: id,
      Release: release,
      Duration: duration,
      Weight: isWeighted ? weight : undefined,
      Due: due,
      After: after.join(", "),
      Completion: formatRational(completion[job]),
      Lateness: due && formatRational(completion[job].sub(exact(due))),
      Pieces: pieces[job]
        .map(
          ({ machine, start, end }) =>
            `M${machine + 1}\u00a0[${formatRational(start)},\u00a0${formatRational(end)}]`,
        )
        .join(", "),
    })),
  );
}

function analysisSections(analysis: Analysis): string[] {
  const patterns = [
    ...analysis.aConfigurations.map(({ a, b, time, length }) => ({
      Pattern: "A-configuration",
      Jobs: `${a} and ${b} at ${time}, of length ${length}`,
    })),
    ...analysis.alternatingChains.map(({ jobs, almost }) => ({
      Pattern: almost ? "Almost alternating chain" : "Alternating chain",
      Jobs: jobs.join(", "),
    })),
  ];
  const conditions = analysis.conditions.map(({ lemma, statement, status, reason, violation }) => ({
    Lemma: lemma,
    Condition: statement,
    Status: status === "not-applicable" ? "does not apply" : status,
    Why: violation
      ? `${violation.explanation} A better schedule has the value ${violation.better.value}.`
      : reason,
  }));
  const blocks = analysis.blocks.map(({ start, end, idle, normal, jobs }, i) => ({
    Block: i + 1,
    From: start,
    To: end,
    Idle: idle,
    Normal: normal ? "yes" : "no",
    "Jobs (work, unless spanning)": jobs
      .map(({ job, work, spanning }) => (spanning ? job : `${job} (${work})`))
      .join(", "),
  }));
  return [
    section(
      "Structure",
      facts({
        Normal: analysis.normal ? "yes" : "no",
        "Abnormality point": analysis.abnormalityPoint,
        Blocks: blocks.length,
        Resolution: analysis.resolution,
      }),
      ...analysis.notes.map((note) => `<p>${text(note)}</p>`),
    ),
    section("Necessary conditions of optimality", table(conditions)),
    ...(patterns.length > 0 ? [section("Patterns", table(patterns))] : []),
    section("Blocks", table(blocks)),
  ];
}

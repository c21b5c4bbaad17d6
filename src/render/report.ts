import { exact, formatRational, isZero, rational } from "../exact/rational.ts";
import type { Instance } from "../model/instance.ts";
import type { Problem } from "../model/problem.ts";
import {
  completionTimes,
  countInterruptions,
  piecesByJob,
  type Schedule,
  scheduleValue,
} from "../model/schedule.ts";
import type { SolutionInput, SolutionPiece } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import type { Analysis } from "../theory/analysis-data.ts";
import { ganttSvg } from "./gantt/index.ts";
import type { FigureOptions } from "./gantt/options.ts";
import { approximately } from "./gantt/time-label.ts";
import { GraphTooLarge } from "./graph-arcs.ts";
import { graphSvg } from "./graph-svg.ts";
import { escapeXml } from "./markup.ts";
import { briefly, relativeGap, withDecimal } from "./numbers.ts";
import { difference, shownSchedule, type Terms, timeOf } from "./times.ts";
import { needsText, pieceText, sizeOf } from "./words.ts";

const PAGE_WIDTH = 992;
const GRAPH_HEIGHT = 704;
/** A page is for reading. The JSON and the CSV have every row, item and digit. */
const MOST_ROWS = 5000;
const MOST_ITEMS = 20;
const LONG = 10n ** 40n;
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
.graph { max-height: ${GRAPH_HEIGHT}px }
#full:not(:checked) ~ .graph svg { display: block; width: 100%; height: ${GRAPH_HEIGHT}px }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
th, td { padding: .3rem 1rem .3rem 0; border-bottom: 1px solid #d8dee4; text-align: left; vertical-align: top }
td { overflow-wrap: break-word; max-width: 26rem }
@media print { .graph { max-height: none } svg { max-width: 100%; height: auto } }
`;

const text = (value: string | number): string => escapeXml(`${value}`);
const section = (title: string, ...parts: string[]): string => [`<h2>${title}</h2>`, ...parts].join("\n");

/** Leaves out a fact with no value. */
function facts(entries: Record<string, string | number | null | undefined>): string {
  const items = Object.entries(entries).map(([term, value]) =>
    value === undefined || value === null ? "" : `<div><dt>${term}</dt><dd>${text(value)}</dd></div>`,
  );
  return `<dl>${items.join("")}</dl>`;
}

function listed<T>(items: readonly T[], write: (item: T) => string = String): string {
  const more = items.length > MOST_ITEMS ? `, and ${items.length - MOST_ITEMS} more` : "";
  return items.slice(0, MOST_ITEMS).map(write).join(", ") + more;
}

function numberText(number: string | Terms): string {
  const { s, n, d } = typeof number === "string" ? timeOf(number) : number;
  return n === 0n || (n < LONG && d < LONG) ? formatRational(rational(s * n, d)) : approximately({ s, n, d });
}

/** Leaves out a column with no value. */
function table<T>(
  items: readonly T[],
  rowOf: (item: T, index: number) => Record<string, string | number | undefined>,
): string {
  const rows = items.slice(0, MOST_ROWS).map(rowOf);
  const note =
    items.length > MOST_ROWS ? `<p>These are the first ${MOST_ROWS} of ${items.length} rows.</p>` : "";
  const headings = Object.keys(rows[0] ?? {}).filter((key) => rows.some((row) => (row[key] ?? "") !== ""));
  const head = headings.map((key) => `<th scope="col">${key}</th>`).join("");
  const body = rows.map(
    (row) => `<tr>${headings.map((key) => `<td>${text(row[key] ?? "")}</td>`).join("")}</tr>`,
  );
  return `${note}<div class="wide"><table><thead><tr>${head}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table></div>`;
}

/**
 * One page with no scripts and no outside requests: the summary, the chart, the graph, the jobs and any analysis.
 * The solution must have passed `check`. The lower bound is shown as the solution states it.
 */
export function reportHtml(
  instance: Instance,
  solution: SolutionInput & { readonly pieces: readonly SolutionPiece[] },
  options: FigureOptions = {},
): string {
  const problem = problemOf(instance);
  const schedule = shownSchedule(problem, solution.pieces);
  const value = solution.value === undefined ? scheduleValue(problem, schedule) : exact(`${solution.value}`);
  const lowerBound = solution.lowerBound === undefined ? undefined : exact(`${solution.lowerBound}`);
  const { preemptions, migrations } = countInterruptions(problem, schedule);
  const { width = PAGE_WIDTH } = options;
  const valueText = (value.d < LONG ? withDecimal : briefly)(value);
  const gap = lowerBound && value.sub(lowerBound);
  const percent = lowerBound && relativeGap(instance.objective, value, lowerBound);
  const title = `Schedule of ${sizeOf(problem)}${solution.preemptive === false ? ", without preemption" : ""}`;
  return [
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>\n<style>${STYLE}</style>\n</head>\n<body>\n<h1>${title}</h1>`,
    facts({
      Status: gap && isZero(gap) ? "optimal" : "feasible",
      Objective: instance.objective,
      Value: valueText,
      "Lower bound": lowerBound && (lowerBound.equals(value) ? valueText : briefly(lowerBound)),
      Gap: gap && !isZero(gap) ? `${briefly(gap)}${percent ? ` (${percent})` : ""}` : undefined,
      Preemptions: preemptions,
      Migrations: migrations,
    }),
    `<p>The schedule and its value are checked.${lowerBound ? " The bound is as the solution states it: this page holds no certificate." : ""}</p>`,
    section(
      "Chart",
      `<div class="chart">${ganttSvg(instance, solution.pieces, { ...options, width })}</div>`,
    ),
    section("Precedence graph", graphPart(instance, options)),
    section("Jobs", jobTable(instance, problem, schedule)),
    ...(instance.resources ? [section("Resources", resourceTable(instance))] : []),
    ...(options.analysis ? analysisSections(options.analysis) : []),
    "</body>\n</html>\n",
  ].join("\n");
}

function graphPart(instance: Instance, options: FigureOptions): string {
  try {
    const svg = graphSvg(instance, options);
    // The corner of a tall graph may be empty, so it is first shown whole.
    const isTall = Number(/ height="(\d+)/.exec(svg)?.[1]) > 2 * GRAPH_HEIGHT;
    const toggle = isTall ? '<input type="checkbox" id="full"> <label for="full">Full size</label>' : "";
    return `${toggle}<div class="wide graph">${svg}</div>`;
  } catch (error) {
    if (error instanceof GraphTooLarge) return `<p>Left out, as ${text(error.message)}.</p>`;
    throw error;
  }
}

function jobTable({ jobs }: Instance, problem: Problem, schedule: Schedule): string {
  const pieces = piecesByJob(problem, schedule);
  const completion = completionTimes(problem, schedule);
  const isWeighted = jobs.some(({ weight }) => weight !== "1");
  return table(jobs, ({ id, name, release, duration, weight, due, after }, job) => ({
    Job: id,
    Name: name,
    Release: numberText(release),
    Duration: numberText(duration),
    Weight: isWeighted ? numberText(weight) : undefined,
    Due: due && numberText(due),
    Needs: listed(needsText(problem, job)),
    After: listed(after),
    Completion: numberText(completion[job]),
    Lateness: due && numberText(difference(completion[job], timeOf(due))),
    Pieces: listed(pieces[job], (piece) => pieceText(piece, numberText).replaceAll(" ", "\u00a0")),
  }));
}

function resourceTable({ resources = [], machines }: Instance): string {
  return table(resources, ({ id, capacity = `${machines}`, off = [] }) => ({
    Resource: id,
    Capacity: numberText(capacity),
    Away: listed(
      off,
      ({ start, end, amount }) =>
        `${amount ? numberText(amount) : "all"} in [${numberText(start)},\u00a0${numberText(end)}]`,
    ),
  }));
}

function analysisSections(analysis: Analysis): string[] {
  const patterns = [
    ...analysis.aConfigurations.map(({ a, b, time, length }) => ({
      Pattern: "A-configuration",
      Jobs: `${a} and ${b} at ${numberText(time)}, of length ${numberText(length)}`,
    })),
    ...analysis.alternatingChains.map(({ jobs, almost }) => ({
      Pattern: almost ? "Almost alternating chain" : "Alternating chain",
      Jobs: listed(jobs),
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
  const blocks = table(analysis.blocks, ({ start, end, idle, normal, jobs }, i) => ({
    Block: i + 1,
    From: numberText(start),
    To: numberText(end),
    Idle: numberText(idle),
    Normal: normal ? "yes" : "no",
    "Jobs (work, unless spanning)": listed(jobs, ({ job, work, spanning }) =>
      spanning ? job : `${job} (${numberText(work)})`,
    ),
  }));
  return [
    section(
      "Structure",
      facts({
        Normal: analysis.normal ? "yes" : "no",
        "Abnormality point": analysis.abnormalityPoint,
        Blocks: analysis.blocks.length,
        Resolution: analysis.resolution && numberText(analysis.resolution),
      }),
      ...analysis.notes.map((note) => `<p>${text(note)}</p>`),
    ),
    section(
      "Necessary conditions of optimality",
      table(conditions, (row) => row),
    ),
    ...(patterns.length > 0
      ? [
          section(
            "Patterns",
            table(patterns, (row) => row),
          ),
        ]
      : []),
    section("Blocks", blocks),
  ];
}

import { exact } from "../../exact/rational.ts";
import { escapeControls } from "../../model/input-error.ts";
import type { Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { counted } from "../../model/words.ts";
import type { Analysis, ConditionAnalysis } from "../../theory/analysis-data.ts";
import { isNormalNumber } from "../../theory/normality.ts";
import { hasDecimalData, withDecimal } from "../numbers.ts";
import { shownSchedule } from "../times.ts";
import { terminalGantt } from "./gantt.ts";
import { dim, fieldWriter, joinSections, styled, type Terminal, table } from "./text.ts";

const MOST_ROWS = 40;
const MOST_ITEMS = 6;
const LABEL_WIDTH = 20;
const STATUS_STYLES = { held: "32", violated: "1;31", "not-applicable": "2" };

/** An analysis for people to read. Long lists are cut short; the JSON has them whole. */
export function terminalAnalysis(
  problem: Problem,
  schedule: Schedule,
  analysis: Analysis,
  terminal: Terminal,
): string {
  const field = fieldWriter(terminal, LABEL_WIDTH);
  return joinSections([
    summary(problem, analysis, terminal),
    terminalGantt(problem, schedule, terminal),
    blockTable(analysis, terminal),
    jobTable(analysis, terminal),
    patterns(analysis, terminal),
    analysis.conditions.flatMap((condition) => conditionLines(condition, terminal)),
    ...analysis.conditions.map((condition) => violationLines(problem, condition, terminal)),
    analysis.notes.flatMap((note) => field("Note", note)),
  ]);
}

const names = (ids: readonly string[], between = ", "): string =>
  (ids.length > 12 ? [...ids.slice(0, 6), `(${ids.length - 8} more)`, ...ids.slice(-2)] : ids)
    .map(escapeControls)
    .join(between);

function summary(problem: Problem, analysis: Analysis, terminal: Terminal): string[] {
  const field = fieldWriter(terminal, LABEL_WIDTH);
  const { abnormalityPoint: point, abnormalJobs } = analysis;
  const violated = analysis.conditions
    .filter(({ status }) => status === "violated")
    .map(({ lemma }) => lemma);
  const why =
    point && isNormalNumber(exact(analysis.blocks[point - 1].length), point)
      ? `the work of ${names(abnormalJobs)} is not a multiple of 2^-${point + 1}`
      : `its length is not a multiple of 2^-${point}`;
  return [
    field("Value", `${withDecimal(exact(analysis.value), hasDecimalData(problem))} (${problem.objective})`),
    point
      ? field("Normal", `no: in block ${point}, the abnormality point, ${why}`, "1;33")
      : field("Normal", "yes", "1;32"),
    violated.length > 0 ? field("Optimal", `no, by Lemma ${violated.join(", ")}`, "1;31") : [],
    field("Events", `${analysis.events.length}, making ${counted(analysis.blocks.length, "block")}`),
    analysis.resolution
      ? field(
          "Resolution",
          `${analysis.resolution}, the shortest of ${counted(analysis.shifts.length, "shift")}`,
        )
      : [],
    field("Preemptions", `${analysis.preemptions}, and ${counted(analysis.migrations, "migration")}`),
  ].flat();
}

function blockTable({ blocks, abnormalityPoint }: Analysis, terminal: Terminal): string[] {
  const first = Math.max(0, Math.min((abnormalityPoint ?? 0) - MOST_ROWS / 2, blocks.length - MOST_ROWS));
  const rows = blocks.slice(first, first + MOST_ROWS).map((block, i) => {
    const work = block.jobs.map(({ job, work, spanning }) => (spanning ? job : `${job} (${work})`));
    return [
      `${first + i + 1}`,
      block.start,
      block.end,
      block.idle,
      block.normal ? "yes" : "no",
      names(work) || "none",
    ];
  });
  const headings = ["Block", "From", "To", "Idle", "Normal", "Jobs (work, unless spanning)"];
  return [...table(terminal, headings, rows), ...leftOut(terminal, blocks.length, "block")];
}

function jobTable({ jobs }: Analysis, terminal: Terminal): string[] {
  const breaks = (job: Analysis["jobs"][number]): number => job.preemptions + job.migrations;
  const shown =
    jobs.length > MOST_ROWS ? jobs.toSorted((a, b) => breaks(b) - breaks(a)).slice(0, MOST_ROWS) : jobs;
  const rows = shown
    .toSorted((a, b) => a.lastBlock - b.lastBlock)
    .map((job) => [
      escapeControls(job.job),
      ...[job.start, job.completion, job.lastBlock, job.preemptions, job.migrations].map(String),
      names(job.runs, " + "),
    ]);
  const headings = ["Job", "Start", "End", "τ", "Preemptions", "Migrations", "Runs"];
  return [...table(terminal, headings, rows), ...leftOut(terminal, jobs.length, "job")];
}

const leftOut = (terminal: Terminal, count: number, noun: string): string[] =>
  count > MOST_ROWS ? [dim(terminal, `Use --json for all ${counted(count, noun)}.`)] : [];

function patterns(analysis: Analysis, terminal: Terminal): string[] {
  const field = fieldWriter(terminal, LABEL_WIDTH);
  const list = <T>(label: string, items: readonly T[], text: (item: T) => string): string[] => {
    const lines = items.slice(0, MOST_ITEMS).map(text);
    if (items.length > MOST_ITEMS) lines.push(`and ${items.length - MOST_ITEMS} more`);
    return (lines.length > 0 ? lines : ["none"]).flatMap((line, i) => field(i === 0 ? label : "", line));
  };
  return [
    list(
      "Interlacing pairs",
      analysis.interlacing,
      ({ a, b, block }) => `${names([a, b], " and ")}, from block ${block}`,
    ),
    list(
      "A-configurations",
      analysis.aConfigurations,
      ({ a, b, time, length }) => `${names([a, b], " and ")} at ${time}, of length ${length}`,
    ),
    list("Chains", analysis.chains, ({ jobs, start }) => `${names(jobs, " → ")}, from ${start}`),
    list(
      "Alternating chains",
      analysis.alternatingChains,
      ({ jobs, almost }) => names(jobs) + (almost ? " (almost alternating)" : ""),
    ),
  ].flat();
}

function conditionLines(
  { lemma, statement, status, reason }: ConditionAnalysis,
  terminal: Terminal,
): string[] {
  const word = status === "not-applicable" ? "n/a" : status;
  const label = `Lemma ${lemma}`.padEnd(11);
  const [first, ...rest] = fieldWriter(terminal, LABEL_WIDTH)(
    label + word,
    reason ? `${statement} (does not apply: ${reason})` : statement,
  );
  return [first.replace(label + word, label + styled(terminal, STATUS_STYLES[status], word)), ...rest];
}

function violationLines(
  problem: Problem,
  { lemma, count = 1, violation }: ConditionAnalysis,
  terminal: Terminal,
): string[] {
  if (!violation) return [];
  const { explanation, better } = violation;
  const others = count > 1 ? ` It is the first of ${count} such places.` : "";
  const text = `${explanation}${others} The schedule below has the value ${withDecimal(exact(better.value))}.`;
  return [
    ...fieldWriter(terminal, LABEL_WIDTH)(`Against Lemma ${lemma}`, text),
    "",
    ...terminalGantt(problem, shownSchedule(problem, better.pieces), terminal),
  ];
}

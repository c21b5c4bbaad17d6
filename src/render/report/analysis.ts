import type { Analysis } from "../../theory/analysis-data.ts";
import { section } from "./page.ts";
import { facts, listed, numberWriter, paragraph, table } from "./parts.ts";

export function analysisSections(analysis: Analysis, decimal: boolean): string[] {
  const numberText = numberWriter(decimal);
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
      ...analysis.notes.map(paragraph),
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

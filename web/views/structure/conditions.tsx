import type { Analysis, ConditionAnalysis } from "../../../src/theory/analysis-data.ts";
import { extend } from "./trail.ts";

/** What each lemma means, for someone who has not read the paper. Its exact statement follows. */
const MEANINGS: Record<string, string> = {
  "3.4": "A job that is about to finish is not kept waiting.",
  "3.5": "No machine stands idle while a paused job could use it.",
  "3.6":
    "A job that pauses just before it finishes has not taken time that one finishing sooner could have used.",
  "3.7": "While no job arrives or finishes, at most two jobs take turns.",
  "3.8": "In a block with no idle time, one machine keeps to a single job, and the other runs at most two.",
  "3.9": "As a rule, when two jobs finish together, no paused job is left to finish straight after them.",
  "3.10": "As a rule, a paused job is overtaken only by a newcomer, and is then not the next to finish.",
};

/** The lemmas that apply, and in one line why the others do not. */
export function Conditions({ conditions }: Analysis) {
  const others = conditions.filter(({ status }) => status === "not-applicable");
  const apt = conditions.filter((condition) => !others.includes(condition));
  const reasons = new Set(others.flatMap(({ reason }) => reason?.split("; ") ?? []));
  return (
    <>
      {apt.length > 0 && (
        <>
          <p class="view-note">
            Every optimal schedule keeps these rules, though keeping them does not make one optimal. A block
            is the time from one start or completion to the next.
          </p>
          <ul class="structure-conditions" aria-label="Conditions of optimality">
            {apt.map((condition) => (
              <Condition key={condition.lemma} {...condition} />
            ))}
          </ul>
        </>
      )}
      {others.length > 0 && (
        <p class="view-note">
          Left out: {others.length > 1 ? "Lemmas" : "Lemma"} {others.map(({ lemma }) => lemma).join(", ")} (
          {[...reasons].join("; ")}).
        </p>
      )}
    </>
  );
}

function Condition({ lemma, statement, status, count = 1, violation }: ConditionAnalysis) {
  return (
    <li class={status}>
      <span>Lemma {lemma}</span>
      <strong>{status}</strong>
      <div>
        <p>{MEANINGS[lemma]}</p>
        <p class="view-note">Exactly: {statement}.</p>
        {violation && (
          <div class="structure-violation">
            <p>
              {violation.explanation} {count > 1 && `It is the first of ${count} such places.`}
            </p>
            <button type="button" onClick={() => improve(lemma, violation)}>
              Improve to {violation.better.value}
            </button>
          </div>
        )}
      </div>
    </li>
  );
}

function improve(lemma: string, { better, explanation }: NonNullable<ConditionAnalysis["violation"]>): void {
  extend([{ title: `Improved by Lemma ${lemma}`, pieces: better.pieces, explanation }]);
}

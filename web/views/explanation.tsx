import { counted } from "../../src/model/words.ts";
import { DEFAULT_EXPLAIN_SECONDS } from "../../src/study/explain/options.ts";
import type { Answer } from "../explain.worker.ts";
import { download } from "../files/download.ts";
import { instance, recordedRun } from "../state.ts";
import { Facts, Problems } from "./controls.tsx";
import { Schedules, SweepPlot, TopicTable } from "./explanation/parts.tsx";
import { explained, failure, goneJobs, isOpen, soFar, sweepEnd, usualSweepEnd } from "./explanation/state.ts";
import "./explanation/explanation.css";

/** What sets the least makespan, and what would shorten it. */
export function Explanation() {
  const toggle = (): void => {
    isOpen.value = !isOpen.value;
  };
  const isWorking = isOpen.value && instance.value && !explained.value && !failure.value;
  return (
    <div class="view" data-testid="explanation">
      <div class="view-bar">
        <button
          type="button"
          aria-expanded={isOpen.value}
          disabled={!instance.value && !isOpen.value}
          onClick={toggle}
        >
          {!isOpen.value ? "Explain" : isWorking ? "Cancel" : "Hide"}
        </button>
        <span class="view-title view-note" role="status">
          {isWorking && `Working it out, for up to ${DEFAULT_EXPLAIN_SECONDS} s…`}
          {isOpen.value && !instance.value && "Mend the errors in the jobs to go on."}
          {!isOpen.value && invitation()}
        </span>
        {isOpen.value && <SweepField />}
        {explained.value && (
          <button type="button" onClick={() => download("explanation.html")}>
            Save the report
          </button>
        )}
      </div>
      {isWorking && (
        <p class="explanation-working">
          <progress aria-label="Explaining" />
          {soFar}
        </p>
      )}
      {failure.value && <Problems title="There is no explanation." problems={failure.value.split("\n")} />}
      {explained.value && (
        <Report {...explained.value} isMakespan={explained.value.subject.objective === "makespan"} />
      )}
    </div>
  );
}

function invitation(): string {
  const last = recordedRun.value
    ? "how the real run compares"
    : usualSweepEnd.value
      ? "whether more machines help"
      : "who is busiest";
  return `What sets the finish, which jobs are worth shortening, and ${last}.`;
}

function SweepField() {
  if (usualSweepEnd.value === undefined) return null;
  return (
    <label class="view-switch explanation-sweep">
      Try up to
      <input
        type="number"
        min={1}
        value={sweepEnd.value}
        placeholder={`${usualSweepEnd.value}`}
        onChange={({ currentTarget }) => {
          sweepEnd.value = currentTarget.value;
        }}
      />
      machines
    </label>
  );
}

function Report({ account, explanation, schedules, unit, isMakespan }: Answer & { isMakespan: boolean }) {
  const { sweep, ...topics } = account.topics;
  // Without a run, the page's own chart is of the same problem.
  const isNew = schedules.length > 1 || !isMakespan;
  return (
    <>
      <p class="explanation-lead">{account.headline}</p>
      {account.run && <p class="explanation-lead">{account.run}</p>}
      {!isMakespan && (
        <p class="view-note">This is about the makespan, which is not the instance's objective.</p>
      )}
      {goneJobs.value > 0 && (
        <p class="view-note">
          The real run is left out: it has {counted(goneJobs.value, "job")} that the instance has not.
        </p>
      )}
      <Facts facts={account.facts} />
      {isNew && <Schedules schedules={schedules} />}
      <div class="explanation-topics">
        {Object.values(topics).map((topic) => (
          <TopicTable key={topic.title} {...topic} />
        ))}
      </div>
      {sweep && (
        <TopicTable {...sweep}>
          <SweepPlot explanation={explanation} unit={unit} />
        </TopicTable>
      )}
    </>
  );
}

import "./table.css";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { OBJECTIVES, type Objective } from "../../src/model/instance.ts";
import { isLag } from "../../src/model/lag.ts";
import { problemOf } from "../../src/model/validate.ts";
import { counted } from "../../src/model/words.ts";
import { RunButton } from "../files/open-file.tsx";
import { lazy } from "../shell/lazy.tsx";
import { addJob, faults, instance } from "../state.ts";
import { type Draft, isPlan } from "../work/draft.ts";
import { edit, setTeam, usesMachines } from "../work/edits.ts";
import { draft } from "../work/history.ts";
import { staffOf } from "../work/validate-draft.ts";
import { columnsOf } from "./columns.ts";
import { faultId } from "./job-row.tsx";
import { focusCell, JobTable } from "./job-table.tsx";
import { faultOf, Setting } from "./setting.tsx";

const CalendarSettings = lazy(async () => (await import("./calendar.tsx")).CalendarSettings);
const People = lazy(async () => (await import("./people.tsx")).People);

const OBJECTIVE_NAMES: Record<Objective, string> = {
  "total-completion": "Total completion time",
  makespan: "Makespan",
  "max-lateness": "Maximum lateness",
};

/** The ids of the rows that only stand for the wait on a link, when the draft was last valid. */
const waits = signal<ReadonlySet<string>>(new Set());
instance.subscribe((valid) => {
  const problem = valid && problemOf(valid);
  if (problem) waits.value = new Set(problem.ids.filter((_, job) => isLag(problem, job)));
});

/** The settings and the jobs, with what is wrong in them. */
export function Editor(): JSX.Element | null {
  const [showsAll, setShowsAll] = useState(false);
  const now = draft.value;
  if (!now) return null;
  const planned = isPlan(now);
  const noun = planned ? "task" : "job";
  const hasPeople = staffOf(now).people.length > 0;
  const faulty = faults.value.map(({ field }) => field);
  return (
    <section class="card editor" aria-labelledby="instance">
      <header>
        <h2 id="instance">{planned ? "Plan" : "Instance"}</h2>
        <span class="muted">{counted(now.jobs.filter((job) => !waits.value.has(job.id)).length, noun)}</span>
      </header>
      <div class="toolbar">
        {now.calendar && <CalendarSettings calendar={now.calendar} />}
        <Machines draft={now} hasPeople={hasPeople} />
        {(!planned || showsAll) && <ObjectiveChoice objective={now.objective} />}
      </div>
      {(hasPeople || planned || showsAll) && <People draft={now} />}
      <JobTable columns={columnsOf(now, faulty, showsAll)} />
      <Faults />
      <footer>
        <button
          type="button"
          onClick={() => {
            addJob();
            focusCell(now.jobs.length, "id");
          }}
        >
          Add {noun}
        </button>
        <button type="button" aria-pressed={showsAll} onClick={() => setShowsAll(!showsAll)}>
          All fields
        </button>
        {!now.calendar && <RunButton />}
        <span id="table-help" class="muted">
          {planned
            ? "Type 9 days, 2027-01-22 or Kim, Lee[50%]. Enter applies."
            : "Numbers are exact: 3, 1.25 or 5/4. Enter applies; ↑ and ↓ change row."}
        </span>
      </footer>
    </section>
  );
}

/** A plan's machines are a team that shares the tasks, which matters only if they have no owners. */
function Machines({ draft, hasPeople }: { draft: Draft; hasPeople: boolean }): JSX.Element | null {
  const value = usesMachines(draft) || faultOf("machines") ? draft.machines : undefined;
  if (value === undefined && hasPeople) return null;
  return isPlan(draft) ? (
    <Setting
      field="machines"
      label="Team size"
      value={value ?? ""}
      placeholder="any"
      onCommit={(size) => setTeam(size, waits.value)}
    />
  ) : (
    <Setting
      field="machines"
      label="Machines"
      value={draft.machines}
      onCommit={(machines) => edit({ machines })}
    />
  );
}

function ObjectiveChoice({ objective }: { objective: Objective }): JSX.Element {
  return (
    <label class="setting">
      <span>Objective</span>
      <select
        value={objective}
        aria-invalid={faultOf("objective") !== undefined}
        aria-describedby={faultOf("objective")}
        onChange={({ currentTarget }) => edit({ objective: currentTarget.value as Objective })}
      >
        {OBJECTIVES.map((name) => (
          <option key={name} value={name}>
            {OBJECTIVE_NAMES[name]}
          </option>
        ))}
      </select>
    </label>
  );
}

function Faults(): JSX.Element {
  return (
    <div class="faults bad" role="alert">
      {faults.value.map(({ row, person, field, message }, index) => (
        <p key={faultId(index)} id={faultId(index)}>
          {row !== undefined && (
            <button type="button" onClick={() => focusCell(row, field)}>
              Row {row + 1}, {field}:
            </button>
          )}
          {person !== undefined && <strong>{person}:</strong>} {message}
        </p>
      ))}
    </div>
  );
}

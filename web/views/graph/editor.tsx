import { useMemo } from "preact/hooks";
import { escapeControls } from "../../../src/model/input-error.ts";
import type { Instance, Job } from "../../../src/model/instance.ts";
import { addArc, deleteSelection, flipArc, type JobField, selection, setField } from "./editing.ts";

/** The fields of the selected job or arc. */
export function Editor({ instance }: { instance: Instance }) {
  const { job, from } = selection.value ?? {};
  if (!job) {
    return (
      <p class="view-note">
        Select a job or an arc to edit it. To add an arc, drag from a job's right edge to another job. By
        keyboard: arrows move, Enter selects, and Shift+Enter adds or removes an arc from the selected job.
      </p>
    );
  }
  return (
    <fieldset class="graph-editor" aria-label="Selection">
      {from === undefined ? (
        <JobFields instance={instance} job={job} />
      ) : (
        <span class="view-title">
          {escapeControls(from)} → {escapeControls(job.id)}
        </span>
      )}
      <button type="button" onClick={deleteSelection}>
        {from === undefined ? "Delete job" : "Remove arc"}
      </button>
    </fieldset>
  );
}

function JobFields({ instance, job }: { instance: Instance; job: Job }) {
  const fields: [JobField, string][] = [
    ["id", "Name"],
    ["release", "Release"],
    ["duration", "Duration"],
  ];
  if (instance.objective === "total-completion") fields.push(["weight", "Weight"]);
  if (instance.objective === "max-lateness") fields.push(["due", "Due"]);
  const others = useMemo(() => {
    const taken = new Set([job.id, ...job.after]);
    return instance.jobs.map(({ id }) => id).filter((id) => !taken.has(id));
  }, [instance, job]);
  return (
    <>
      {fields.map(([field, label]) => (
        <label key={field}>
          {label}
          <input
            value={job[field] ?? ""}
            spellcheck={false}
            onChange={(event) => setField(job.id, field, event.currentTarget.value)}
          />
        </label>
      ))}
      <div class="graph-arcs">
        <span class="view-note">After</span>
        {job.after.map((from) => (
          <button
            key={from}
            type="button"
            aria-label={`Remove the arc from ${from}`}
            onClick={() => flipArc(from, job.id)}
          >
            {escapeControls(from)} ×
          </button>
        ))}
        <select
          aria-label="Add an arc from"
          onChange={({ currentTarget }) => {
            const from = currentTarget.value;
            currentTarget.value = "";
            if (from) addArc(from, job.id);
          }}
        >
          <option value="">Add…</option>
          {others.map((id) => (
            <option key={id} value={id}>
              {escapeControls(id)}
            </option>
          ))}
        </select>
      </div>
    </>
  );
}

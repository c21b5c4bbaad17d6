import { useMemo } from "preact/hooks";
import { exact } from "../../../src/exact/rational.ts";
import type { Instance, Job } from "../../../src/model/instance.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { shownNames } from "../../../src/render/names.ts";
import { exactText, hasDecimalData } from "../../../src/render/numbers.ts";
import { addArc, deleteSelection, flipArc, type JobField, selection, setField } from "./editing.ts";

/** The fields of the selected job or arc. */
export function Editor({ instance }: { instance: Instance }) {
  const { job, from } = selection.value ?? {};
  const names = useMemo(() => {
    const shown = shownNames(problemOf(instance));
    return new Map(instance.jobs.map(({ id }, i) => [id, shown[i]]));
  }, [instance]);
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
        <JobFields instance={instance} job={job} names={names} />
      ) : (
        <span class="view-title">
          {names.get(from)} → {names.get(job.id)}
        </span>
      )}
      <button type="button" onClick={deleteSelection}>
        {from === undefined ? "Delete job" : "Remove arc"}
      </button>
    </fieldset>
  );
}

function JobFields({
  instance,
  job,
  names,
}: {
  instance: Instance;
  job: Job;
  names: ReadonlyMap<string, string>;
}) {
  const fields: [JobField, string][] = [
    ["id", job.name === undefined ? "Name" : "Id"],
    ["release", "Release"],
    ["duration", "Duration"],
  ];
  if (instance.objective === "total-completion") fields.push(["weight", "Weight"]);
  if (instance.objective === "max-lateness") fields.push(["due", "Due"]);
  const isDecimal = useMemo(() => hasDecimalData(problemOf(instance)), [instance]);
  const written = (number?: string): string => (number ? exactText(exact(number), isDecimal) : "");
  const others = useMemo(() => {
    const taken = new Set([job.id, ...job.after]);
    return instance.jobs.map(({ id }) => id).filter((id) => !taken.has(id));
  }, [instance, job]);
  return (
    <>
      {job.name !== undefined && <strong>{names.get(job.id)}</strong>}
      {fields.map(([field, label]) => (
        <label key={field}>
          {label}
          <input
            value={field === "id" ? job.id : written(job[field])}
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
            aria-label={`Remove the arc from ${names.get(from)}`}
            onClick={() => flipArc(from, job.id)}
          >
            {names.get(from)} ×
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
              {names.get(id)}
            </option>
          ))}
        </select>
      </div>
    </>
  );
}

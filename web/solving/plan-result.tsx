/** A plan's headline: when it ends, what is late, and who is busy. */
import type { JSX } from "preact";
import { exact, formatDecimal, toNumber } from "../../src/exact/rational.ts";
import { counted } from "../../src/model/words.ts";
import { dateText } from "../../src/render/dates.ts";
import type { Load } from "../../src/study/plan/loads.ts";
import type { MissedDeadline, PlanSummary } from "../../src/study/plan/summary.ts";
import type { Answer } from "./answer.ts";
import { Figure, Status } from "./figure.tsx";

const ROWS_SHOWN = 6;

/** `doubt` says why the search ended, and is absent while it goes on. */
export function PlanResult({ plan, doubt }: { plan: Answer["solution"]; doubt?: string }): JSX.Element {
  const {
    startDate,
    finishDate,
    earliestFinishDate,
    fileFinishDate,
    daysSooner = 0,
    staffing,
    missedDeadlines,
    loads,
  } = plan as PlanSummary;
  const isProved = earliestFinishDate === finishDate;
  const bound = earliestFinishDate ? ` No plan ends before ${dateText(earliestFinishDate)}.` : "";
  return (
    <>
      <div class="figures plan">
        <dl>
          <Status
            label="Finish"
            tone={isProved ? "good" : "warn"}
            text={dateText(finishDate)}
            note={isProved ? "proved the earliest" : `${doubt ?? "Still searching"}.${bound}`}
          />
          <Figure label="Start" text={dateText(startDate)} />
          <Figure label="Working days" text={formatDecimal(exact(plan.value).ceil(2), 2)} />
          {fileFinishDate && (
            <Figure
              label="The file's own finish"
              text={dateText(fileFinishDate)}
              note={comparison(daysSooner)}
            />
          )}
        </dl>
      </div>
      {daysSooner < 0 && (
        <p class="note">
          The file's dates may start sooner, give someone two tasks at once, or overlook links or days off.
        </p>
      )}
      {staffing === "links-alone" && (
        <p class="note">
          No task has an owner, so only the links count. Name owners, or give the team's size.
        </p>
      )}
      <Rows label="Missed deadlines" kind="late bad" rows={missedDeadlines.map(lateRow)} />
      <Rows
        label="Loads"
        kind="loads"
        rows={loads.toSorted((a, b) => shareOf(b) - shareOf(a)).map(loadRow)}
      />
    </>
  );
}

const comparison = (sooner: number): string =>
  sooner === 0
    ? "the same day"
    : `this plan is ${counted(Math.abs(sooner), "day")} ${sooner > 0 ? "sooner" : "later"}`;

/** A long list shows its first rows, and the rest on request. */
function Rows({
  label,
  kind,
  rows,
}: {
  label: string;
  kind: string;
  rows: JSX.Element[];
}): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <div>
      <ul class={kind} aria-label={label}>
        {rows.slice(0, ROWS_SHOWN)}
      </ul>
      {rows.length > ROWS_SHOWN && (
        <details>
          <summary class="note">and {rows.length - ROWS_SHOWN} more</summary>
          <ul class={kind}>{rows.slice(ROWS_SHOWN)}</ul>
        </details>
      )}
    </div>
  );
}

function lateRow({ job, name = job, deadline, daysLate }: MissedDeadline): JSX.Element {
  const by = daysLate === 0 ? "part of a day" : counted(daysLate, "working day");
  return (
    <li key={job}>
      <strong>{name}</strong> misses its deadline of {dateText(deadline)} by {by}.
    </li>
  );
}

const shareOf = ({ work, available }: Load): number =>
  available === "0" ? 0 : toNumber(exact(work).div(exact(available)));

function loadRow(load: Load): JSX.Element {
  const who = load.machine ? `Person ${load.machine}` : load.resource;
  const [work, available] = [load.work, load.available].map((days) => formatDecimal(exact(days), 2));
  const percent = `${Math.round(100 * shareOf(load))}%`;
  return (
    <li key={who} style={{ "--share": percent }} title={`${who}: ${counted(load.tasks, "task")}`}>
      <span>{who}</span> <span>{percent}</span>{" "}
      <span class="note">
        {work} of {available} days
      </span>
    </li>
  );
}

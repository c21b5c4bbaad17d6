import type { JSX } from "preact";
import { WEEKDAYS, type Weekday } from "../../src/model/instance.ts";
import type { DraftCalendar } from "../work/draft.ts";
import { edit } from "../work/edits.ts";
import { Setting } from "./setting.tsx";

/** The start date, the workdays and the holidays. */
export function CalendarSettings({ calendar }: { calendar: DraftCalendar }): JSX.Element {
  const { start, workdays, holidays } = calendar;
  const change = (part: Partial<DraftCalendar>): void => edit({ calendar: { ...calendar, ...part } });
  const toggle = (day: Weekday): void =>
    change({ workdays: WEEKDAYS.filter((each) => workdays.includes(each) !== (each === day)) });
  return (
    <>
      <Setting field="start" label="Start date" value={start} onCommit={(start) => change({ start })} />
      <fieldset class="workdays" aria-label="Workdays">
        {WEEKDAYS.map((day) => (
          <button key={day} type="button" aria-pressed={workdays.includes(day)} onClick={() => toggle(day)}>
            {day}
          </button>
        ))}
      </fieldset>
      <Setting
        isWide
        field="holidays"
        label="Holidays"
        value={holidays}
        placeholder="such as 2027-01-18, 2027-03-26"
        onCommit={(holidays) => change({ holidays })}
      />
    </>
  );
}

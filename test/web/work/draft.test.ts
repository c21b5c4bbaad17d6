import { expect, test } from "vitest";
import { WEEKDAYS } from "../../../src/model/instance.ts";
import { validateInstance } from "../../../src/model/validate.ts";
import { draftOf } from "../../../web/work/draft.ts";
import { validateDraft } from "../../../web/work/validate-draft.ts";

const TIMES = ["0", "1", "4", "5", "11/2", "19/3", "12", "4000000"];

test("a draft, whose times are dates, gives back the instance that it was made of", () => {
  const calendars = [1, 5, 7].map((days) => ({
    start: "2027-01-02",
    workdays: WEEKDAYS.slice(0, days),
    holidays: ["2027-01-04", "2027-01-11"],
  }));
  for (const calendar of [undefined, ...calendars]) {
    const off = TIMES.slice(1).map((end, i) => ({ start: TIMES[i], end, amount: i % 2 ? "1/2" : undefined }));
    const instance = validateInstance({
      calendar,
      resources: [
        { id: "Kim, Jr", capacity: 2, off },
        { id: "machines", off: [{ start: 1, end: 2, amount: 1 }] },
      ],
      jobs: TIMES.flatMap((time) => [
        { id: `a ${time}`, release: time, due: time, group: ["Phase"] },
        { id: `b ${time}`, duration: time, due: time === "0" ? 0 : `-${time}`, needs: { "Kim, Jr": "1/3" } },
      ]),
    });
    expect(validateDraft(draftOf("", instance))).toEqual({ instance, faults: [] });
  }
});

test("without a calendar, cells share the first unit, and days do not mix with weeks", () => {
  const withDurations = (...durations) => {
    const draft = draftOf("", validateInstance({ jobs: durations.map((_, i) => ({ id: `${i}` })) }));
    return validateDraft({
      ...draft,
      jobs: draft.jobs.map((job, i) => ({ ...job, duration: durations[i] })),
    });
  };
  expect(withDurations("30 min", "1.5h").instance?.jobs.map(({ duration }) => duration)).toEqual([
    "30",
    "90",
  ]);
  expect(withDurations("9 days", "1 week").faults).toMatchObject([{ row: 1, field: "duration" }]);
});

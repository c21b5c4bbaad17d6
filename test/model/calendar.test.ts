import fc from "fast-check";
import { expect, test } from "vitest";
import { parseInstance, solve, writeInstance } from "../../src/index.ts";
import { WorkingDays } from "../../src/model/calendar.ts";
import { formatDate, parseDate } from "../../src/model/dates.ts";
import { WEEKDAYS } from "../../src/model/instance.ts";

test("working days are those that a walk through the dates finds", () => {
  const calendars = fc.record({
    start: fc.integer({ min: -800, max: 30_000 }),
    workdays: fc.subarray([...WEEKDAYS], { minLength: 1 }),
    offsets: fc.uniqueArray(fc.integer({ min: -20, max: 60 })),
  });
  fc.assert(
    fc.property(calendars, ({ start, workdays, offsets }) => {
      const holidays = offsets.map((offset) => formatDate(start + offset)).sort();
      const days = new WorkingDays({ start: formatDate(start), workdays, holidays });
      let time = 0;
      for (let day = start; day < start + 70; day++) {
        const weekday = new Date(day * 86_400_000).toUTCString().slice(0, 3).toLowerCase();
        const works = workdays.includes(weekday) && !holidays.includes(formatDate(day));
        expect([days.timeAt(day), days.isWorking(day)]).toEqual([time, works]);
        if (works) expect(days.dayAt(time++)).toBe(day);
      }
    }),
  );
});

test("a date that does not exist is not read", () => {
  expect(["2027-02-29", "2027-13-01", "2027-1-4", "04/01/2027"].map(parseDate)).toEqual(
    Array(4).fill(undefined),
  );
  expect(formatDate(parseDate("2028-02-29"))).toBe("2028-02-29");
});

const instance = {
  objective: "makespan",
  calendar: { start: "2027-01-14", holidays: ["2027-01-18"] },
  jobs: [
    { id: "pour", group: ["Base"], duration: 3 },
    { id: "strip", duration: "1/2", after: ["pour"] },
    { id: "poured", duration: 0, after: ["pour"] },
    { id: "permit", duration: 0, release: 2 },
  ],
};

test("a job spans weekends and holidays, and a milestone falls on the day that it closes", async () => {
  const { pieces, finishDate } = await solve(instance);
  expect(
    Object.fromEntries(pieces.map(({ job, startDate, endDate }) => [job, [startDate, endDate]])),
  ).toEqual({
    pour: ["2027-01-14", "2027-01-19"],
    strip: ["2027-01-20", "2027-01-20"],
    poured: ["2027-01-19", "2027-01-19"],
    permit: ["2027-01-19", "2027-01-19"],
  });
  expect(finishDate).toBe("2027-01-20");
});

test("JSON keeps the calendar and the summaries", () => {
  const { calendar, jobs } = parseInstance(writeInstance(instance, "json"));
  expect(calendar).toEqual({ ...instance.calendar, workdays: WEEKDAYS.slice(0, 5) });
  expect(jobs[0].group).toEqual(["Base"]);
});

test.each([
  [{ calendar: {} }, /calendar.start: this must be a date/],
  [{ calendar: { start: "2027-01-04", workdays: [] } }, /at least one workday/],
  [{ calendar: { start: "2027-01-04", holidays: ["2027-02-30"] } }, /holidays\[0\].*"2027-02-30"/],
  [{ jobs: [{ id: "a", duration: 1e9 }] }, /more than the limit/],
  [{ jobs: [{ id: "a", group: [1] }] }, /group must be text/],
])("%j is refused", async (change, message) => {
  await expect(solve({ ...instance, ...change })).rejects.toThrow(message);
});

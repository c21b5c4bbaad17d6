import { describe, expect, test } from "vitest";
import { formatOf } from "../../src/formats/detect.ts";
import { readMsProject } from "../../src/formats/msproject.ts";
import { readFile } from "../../src/formats/parse.ts";
import { elementsOf } from "../../src/formats/write-xml.ts";
import { harness } from "./graph-files.ts";

const { read, refusal, survivesDamage } = harness(readMsProject);

const hours = (count) => `PT${count}H0M0S`;
const task = (UID, fields = {}) => ({ UID, ID: UID, Duration: hours(8), ...fields });
const follows = (PredecessorUID, fields = {}) => ({
  PredecessorLink: { PredecessorUID, Type: 1, ...fields },
});
const period = (from, to = from) => ({
  TimePeriod: { FromDate: `${from}T00:00:00`, ToDate: `${to}T23:59:00` },
});
const off = (from, to?, fields = {}) => ({ ...period(from, to), DayWorking: 0, ...fields });
const shift = (FromTime, ToTime) => ({ DayWorking: 1, WorkingTimes: { WorkingTime: { FromTime, ToTime } } });

/** It starts on a Monday. */
const file = (Task, fields = {}) =>
  `<?xml version="1.0"?>\n<Project xmlns="http://schemas.microsoft.com/project">\n${elementsOf({
    StartDate: "2027-01-04T08:00:00",
    Tasks: { Task },
    ...fields,
  })}</Project>`;
const withCalendar = (fields, tasks = [task(1)]) =>
  read(file(tasks, { CalendarUID: 1, Calendars: { Calendar: { UID: 1, ...fields } } }));
const withAnn = (resource, calendar = {}, tasks = [task(1)]) =>
  read(
    file(tasks, {
      CalendarUID: 1,
      Calendars: {
        Calendar: [
          { UID: 1, Exceptions: { Exception: off("2027-01-06") } },
          { UID: 2, BaseCalendarUID: 1, ...calendar },
        ],
      },
      Resources: { Resource: { UID: 1, Name: "Ann", CalendarUID: 2, ...resource } },
      Assignments: { Assignment: { TaskUID: 1, ResourceUID: 1 } },
    }),
  );

describe("time", () => {
  const undated = file([task(1, { Duration: hours(16) }), task(2, { Duration: hours(24), ...follows(1) })], {
    StartDate: undefined,
  });

  test("a file with no dates is in hours, and as a plan in days", async () => {
    expect(read(undated)).toMatchObject({
      jobs: "1:16 2:24<1",
      warnings: [expect.stringContaining("in hours")],
    });
    expect(read(undated).instance.calendar).toBeUndefined();
    const { instance } = await readFile(undated, { plan: { calendar: {}, defaultStart: "2027-03-01" } });
    expect(instance).toMatchObject({
      calendar: { start: "2027-03-01" },
      jobs: [{ duration: "2" }, { duration: "3" }],
    });
  });

  test("a day has the calendar's hours, or else the project's", () => {
    const WeekDay = [2, 3, 4, 5, 6, 7].map((DayType) => ({ DayType, ...shift("09:00:00", "15:00:00") }));
    const { jobs, instance, warnings } = withCalendar({ WeekDays: { WeekDay } }, [
      task(1, { Duration: hours(12) }),
    ]);
    expect([jobs, instance.calendar.workdays.at(-1)]).toEqual(["1:2", "sat"]);
    expect(warnings).toEqual(["times are in working days of 6 hours, from 2027-01-04"]);
    expect(read(file([task(1, { Duration: "PT7H30M0S" })], { MinutesPerDay: 450 })).jobs).toBe("1:1");
  });

  test("the user's start and holidays move the release dates, and not the file's finish", async () => {
    const dates = { ConstraintType: 4, ConstraintDate: "2027-01-11T13:00:00", Finish: "2027-01-13T08:00:00" };
    const calendar = { start: "2027-01-06", holidays: ["2027-01-07"] };
    const reading = await readFile(file([task(1, dates)]), {
      plan: { calendar, defaultStart: "2030-01-01" },
    });
    expect(reading).toMatchObject({
      finishDate: "2027-01-12",
      instance: { calendar, jobs: [{ release: "5/2" }] },
    });
  });

  test.each([
    [1, "1/8"],
    [24, "1"],
    [144, "5"],
    [192, "6"],
  ])("%i elapsed hours span at most %s working days", (count, days) => {
    const { jobs, warnings } = read(file([task(1, { Duration: hours(count), DurationFormat: 8 })]));
    expect([jobs, warnings[1]]).toEqual([`1:${days}`, expect.stringContaining("elapsed")]);
  });

  test.each([
    ["a range", {}, "2027-01-07", "01-04 01-05 01-06 01-07"],
    ["every third day", { Type: 7, Period: 3 }, "2027-01-11", "01-04 01-07 01-10"],
    ["a date of each year", { Type: 2, Month: 11, MonthDay: 25 }, "2028-12-31", "12-25 12-25"],
    [
      "the last Monday of May",
      { Type: 3, Month: 4, MonthItem: 4, MonthPosition: 4 },
      "2028-12-31",
      "05-31 05-29",
    ],
    [
      "the fourth Thursday of November",
      { Type: 3, Month: 10, MonthItem: 7, MonthPosition: 3 },
      "2028-12-31",
      "11-25 11-23",
    ],
    ["the 31st of each month", { Type: 4, MonthDay: 31 }, "2027-03-31", "01-31 02-28 03-31"],
    [
      "the first weekday of every other month",
      { Type: 5, Period: 2, MonthItem: 1 },
      "2027-05-31",
      "03-01 05-03",
    ],
    [
      "every other Sunday and Friday",
      { Type: 6, Period: 2, DaysOfWeek: 33 },
      "2027-01-30",
      "01-08 01-17 01-22",
    ],
  ])("an exception on %s", (_, fields, last, dates) => {
    const { instance } = withCalendar({ Exceptions: { Exception: off("2027-01-04", last, fields) } });
    expect(instance.calendar.holidays.map((date) => date.slice(5)).join(" ")).toBe(dates);
  });

  test("old exceptions and special weeks give holidays, and extra work is named", () => {
    const { instance, warnings } = withCalendar({
      WeekDays: {
        WeekDay: [
          { DayType: 0, ...off("2027-01-05") },
          { DayType: 0, ...period("2027-01-09"), ...shift("08:00:00", "12:00:00") },
        ],
      },
      WorkWeeks: {
        WorkWeek: {
          ...period("2027-02-01", "2027-02-14"),
          WeekDays: { WeekDay: { DayType: 6, DayWorking: 0 } },
        },
      },
    });
    expect(instance.calendar.holidays).toEqual(["2027-01-05", "2027-02-05", "2027-02-12"]);
    expect(warnings[1]).toBe("left out 1 extra working day: 2027-01-09");
  });
});

describe("tasks", () => {
  const outline = file([
    task(0, { Name: "House", OutlineLevel: 0, Summary: 1 }),
    task(1, { Name: "R&D", OutlineLevel: 1, Summary: 1, Deadline: "2027-01-08T17:00:00" }),
    task(2, { Name: "Dig", OutlineLevel: 2 }),
    task(3, { IsNull: 1, OutlineLevel: 0 }),
    task(4, { OutlineLevel: 2, Deadline: "2027-01-05" }),
    task(5, { Name: "Pond", OutlineLevel: 2, Active: 0 }),
    task(6, {
      OutlineLevel: 1,
      ConstraintType: 4,
      ConstraintDate: "2027-01-05T17:00:00",
      ...follows(1, { LinkLag: 9600 }),
    }),
    task(7, { OutlineLevel: 2, ConstraintType: 3, ...follows(5) }),
    task(8, {
      OutlineLevel: 1,
      Milestone: 1,
      Duration: undefined,
      ...follows(7, { LinkLag: 50, LagFormat: 19 }),
    }),
  ]);

  test("a summary passes its links and dates to its tasks", () => {
    const { jobs, instance, warnings } = read(outline);
    expect(jobs).toBe("2:1 4:1 7:1<lag 1 to 6 8:0<lag 7 to 8 lag 1 to 6:2<2,4 lag 7 to 8:1/2<7");
    expect(instance.jobs.slice(0, 3)).toMatchObject([
      { name: "Dig", group: ["R&D"], due: "5" },
      { due: "2" },
      { release: "2" },
    ]);
    expect(warnings.slice(1)).toEqual([
      'left out 1 inactive task, links and all: 5 "Pond"',
      'took "start no earlier than" for the release date of 1 task: 6',
      'dropped the constraint "must finish on" of 1 task: 7',
    ]);
  });

  test.each([
    [{ Type: 0 }, "a finish-to-finish link"],
    [{ Type: 2 }, "a start-to-finish link"],
    [{ Type: 3 }, "a start-to-start link"],
    [{ LinkLag: -4800 }, "a link with a negative lag"],
  ])("%o is refused, or dropped if asked", async (link, what) => {
    const text = file([task(1, { Name: "Dig" }), task(2, follows(1, link))]);
    expect(refusal(text)).toContain(`line 15, column 4: the link from 1 "Dig" to 2 is ${what}`);
    const warnings = [];
    const { instance } = await readFile(text, {
      dropLinks: true,
      onWarning: (message) => warnings.push(message),
    });
    expect([instance.jobs[1].after, warnings[0]]).toEqual([
      [],
      expect.stringContaining(`1 "Dig" to 2, ${what}`),
    ]);
  });

  test.each([
    [[task(1, follows(9))], "comes after the unknown UID 9"],
    [[task(1), task(1)], "the UID 1 is repeated"],
    [[task(1, follows(2)), task(2, follows(1))], "line 5, column 3: the jobs form a cycle"],
    [[task(1, { OutlineLevel: 1 }), task(2, { OutlineLevel: 2, ...follows(1) })], "one of its own tasks"],
    [[task(1, { Duration: "2 days" })], "line 8, column 4: Duration must be hours"],
    [[task(1, { Deadline: "2027-02-30T08:00:00" })], "Deadline must be a date"],
    [[task(1, { Active: 0 })], "no active tasks"],
  ])("refusal %#", (tasks, message) => expect(refusal(file(tasks))).toContain(message));

  test("damage gives a clear refusal or a plan", () =>
    survivesDamage(outline, ["-", "0", "99999999", "<Task>", "</Task>", "&", "T", "<UID>2</UID>"]));
});

describe("resources", () => {
  test("work resources are needs, and the others are left out", () => {
    const Resource = [
      { UID: 0 },
      { UID: 1, Name: "Ann" },
      { UID: 2, Name: "Crew", MaxUnits: "3.00" },
      { UID: 3, Name: "Sand", Type: 0 },
      { UID: 4, Name: "Ann" },
    ];
    const Assignment = [
      [1, 1, 0.5],
      [1, 2, 2],
      [1, 3, 40],
      [2, 4, 2],
      [3, -65535, 1],
    ].map(([TaskUID, ResourceUID, Units]) => ({ TaskUID, ResourceUID, Units }));
    const { instance, warnings } = read(
      file([task(1), task(2), task(3)], { Resources: { Resource }, Assignments: { Assignment } }),
    );
    expect(instance.jobs.map(({ needs }) => needs)).toEqual([
      { Ann: "1/2", Crew: "2" },
      { "Ann (4)": "1" },
      {},
    ]);
    expect(warnings.join("\n")).toMatch(
      /material or cost resource: "Sand".*name was taken.*cut 1 assignment/s,
    );
  });

  test("leave is an absence, in the project's working days", () => {
    const { instance } = withAnn({}, { Exceptions: { Exception: off("2027-01-05", "2027-01-11") } });
    expect(instance.resources[0].off).toEqual([{ start: "1", end: "5" }]);
  });

  test("a day off in each week is an absence, up to a date that is said", () => {
    const { instance, warnings } = withAnn({}, { WeekDays: { WeekDay: { DayType: 6, DayWorking: 0 } } }, [
      task(1, { Duration: hours(40) }),
    ]);
    expect(instance.resources[0].off.map(({ start }) => start)).toEqual(["3", "8"]);
    expect(warnings[1]).toMatch(/weekly days off .* up to 2027-01-20, .*"Ann" \(fri\)/);
  });

  test("periods of availability give the capacity, and absences where there is less", () => {
    const AvailabilityPeriod = [
      { AvailableFrom: "2027-01-05T00:00:00", AvailableTo: "2027-01-08T23:59:00", AvailableUnits: 1 },
      { AvailableFrom: "2027-01-09T00:00:00", AvailableTo: "2049-12-31T23:59:00", AvailableUnits: 3 },
    ];
    expect(withAnn({ MaxUnits: 1, AvailabilityPeriods: { AvailabilityPeriod } }).instance.resources).toEqual([
      {
        id: "Ann",
        capacity: "3",
        off: [
          { start: "0", end: "1" },
          { start: "1", end: "4", amount: "2" },
        ],
      },
    ]);
  });
});

test("fields that are not read change neither a name nor a fault's line", () => {
  const text = file([task(1, { Cost: 5, Notes: "a\nb", Name: "x" })]).replace(
    ">x<",
    "><![CDATA[<b>x</b>]]><",
  );
  expect(read(text).instance.jobs[0].name).toBe("<b>x</b>");
  expect(refusal(text.replace("</Task>", "</Task"))).toContain("line 12,");
});

test("the root tells MS Project from DAX", () => {
  expect(formatOf('<?xml version="1.0"?>\n<!-- a > b -->\n<p:Project xmlns:p="x"/>', "a.xml")).toBe(
    "msproject",
  );
  expect(formatOf('<?xml version="1.0"?><adag><Project/></adag>', "a.xml")).toBe("dax");
});

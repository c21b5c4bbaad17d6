import { describe, expect, test, vi } from "vitest";
import { exact } from "../../../src/exact/rational.ts";
import { check, plan, solve, verify } from "../../../src/index.ts";
import { randomProject } from "../../support/projects.ts";
import { seeds } from "../../support/random.ts";

const MONDAY = { startDate: "2027-01-04" };
const task = (id, duration, who, more = {}) => ({ id, duration, needs: who ? { [who]: 1 } : {}, ...more });
const project = (...jobs) => ({ resources: [{ id: "Kim" }, { id: "Lee" }], jobs });
const datesOf = ({ pieces }) => pieces.map(({ job, startDate, endDate }) => `${job} ${startDate} ${endDate}`);

describe("the calendar", () => {
  const week = project(task("a", 5, "Kim"));

  test.each([
    [{}, "2027-01-08"],
    [{ holidays: ["2027-01-06"] }, "2027-01-11"],
    [{ workdays: ["mon", "wed"] }, "2027-01-18"],
    [{ startDate: "2027-01-09" }, "2027-01-15"],
    [{ off: [{ name: "Kim", from: "2027-01-04" }] }, "2027-01-11"],
    [{ off: [{ name: "kim", from: "2026-12-20", to: "2027-01-05" }] }, "2027-01-12"],
    [{ off: [{ name: "Kim", from: "2027-01-08", to: "2027-01-11" }] }, "2027-01-18"],
    [{ off: [{ name: "Kim", from: "2027-01-08", to: "2027-01-11" }], split: true }, "2027-01-12"],
    [{ off: [{ name: "Lee", from: "2027-01-04" }] }, "2027-01-08"],
  ])("with %j, five days from a Monday end on %s", async (options, finishDate) => {
    expect(await plan(week, { ...MONDAY, ...options })).toMatchObject({
      finishDate,
      earliestFinishDate: finishDate,
    });
  });

  test("is the file's, with the user's holidays added", async () => {
    const dated = { ...week, calendar: { start: "2027-03-01", holidays: ["2027-03-02"] } };
    expect((await plan(dated, { holidays: ["2027-03-03"] })).finishDate).toBe("2027-03-09");
  });

  test("starts on the next working day", async () => {
    vi.useFakeTimers({ now: Date.parse("2027-01-08T23:30Z"), toFake: ["Date"] });
    const { startDate } = await plan(week, { holidays: ["2027-01-11"] }).finally(vi.useRealTimers);
    expect(startDate).toBe("2027-01-12");
  });

  test("warns of time off that holds no working day", async () => {
    const onWarning = vi.fn();
    await plan(week, { ...MONDAY, off: [{ name: "Kim", from: "2027-01-09" }], onWarning });
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining("holds no working day")]]);
  });

  test.each([
    [{ startDate: "2027-02-30" }, "startDate"],
    [{ holidays: "2027-01-05" }, "must be a list"],
    [{ workdays: [] }, "at least one workday"],
    [{ off: [{ name: "Kin", from: "2027-01-05" }] }, 'did you mean "Kim"'],
    [{ off: [{ name: "Kim", from: "2027-01-05", to: "2027-01-04" }] }, "before it starts"],
    [{ timelimit: 1 }, "timeLimit"],
  ])("%j is refused", (options, message) => expect(plan(week, options)).rejects.toThrow(message));
});

test("a graph's times are taken as days, with a warning", async () => {
  const onWarning = vi.fn();
  const made = await plan("digraph { a -> b }", { ...MONDAY, onWarning });
  expect(datesOf(made)).toEqual(["a 2027-01-04 2027-01-04", "b 2027-01-05 2027-01-05"]);
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining("taken as working days"));
});

describe("with no owners", () => {
  const jobs = ["a", "b", "c"].map((id) => ({ id, duration: 2 }));

  test("the links alone decide", async () =>
    expect(await plan({ jobs })).toMatchObject({ value: "2", staffing: "links-alone", loads: [] }));

  test("machines is the size of the team", async () => {
    const made = await plan(JSON.stringify({ jobs }), { machines: 2 });
    expect(made).toMatchObject({
      value: "4",
      staffing: "team",
      preemptionGain: { gain: { lower: "1", upper: "1" } },
    });
    expect(made.loads.map(({ work }) => work).sort()).toEqual(["2", "4"]);
  });

  test("and with owners it has no effect", async () => {
    const onWarning = vi.fn();
    const made = await plan(project(task("a", 2, "Kim"), task("b", 2, "Lee")), { machines: 1, onWarning });
    expect([made.value, onWarning.mock.calls]).toEqual(["2", [[expect.stringContaining("no effect")]]]);
  });
});

describe("deadlines", () => {
  const long = task("long", 10, "Lee");

  test("are met where that costs nothing, though another cannot be", async () => {
    const jobs = [task("a", 4, "Kim"), task("b", 3, "Kim", { due: 5 }), task("c", 2, "Kim", { due: 2 })];
    const made = await plan(project({ ...long, name: "Long", due: 8 }, ...jobs), MONDAY);
    expect(made).toMatchObject({ value: "10", status: "optimal" });
    expect(made.missedDeadlines).toEqual([
      { job: "long", name: "Long", deadline: "2027-01-13", endDate: "2027-01-15", daysLate: 2 },
    ]);
  });

  test("that cannot be met are missed by little", async () => {
    const jobs = [task("a", 6, "Kim"), task("b", 3, "Kim", { due: 2 })];
    expect((await plan(project(long, ...jobs))).missedDeadlines).toMatchObject([{ job: "b", daysLate: 1 }]);
  });

  test.each([
    [-1, "2026-12-31"],
    ["-1e400", "0001-01-01"],
  ])("may lie before the start, as %s does", async (due, deadline) =>
    expect((await plan(project({ ...long, due }), MONDAY)).missedDeadlines).toMatchObject([{ deadline }]),
  );

  test.each([
    [4, 5, []],
    [4, 4.5, []],
    [4, 4, [{ deadline: "2027-01-07", endDate: "2027-01-08", daysLate: 1 }]],
    [0, 0, [{ deadline: "2027-01-01", endDate: "2027-01-04", daysLate: 1 }]],
  ])("go by the date of a milestone that is released at %s and due at %s", async (release, due, missed) => {
    const made = await plan(project(long, task("m", 0, "", { release, due })), MONDAY);
    expect(made.missedDeadlines).toMatchObject(missed);
  });

  test("never lengthen the plan", async () => {
    const jobs = [task("first", 2, "Kim"), { ...long, after: ["first"] }, task("b", 1, "Kim", { due: 1 })];
    expect(await plan(project(...jobs))).toMatchObject({ value: "12", missedDeadlines: [{ job: "b" }] });
  });
});

test("a load counts shares, and leaves out time off", async () => {
  const jobs = [task("a", 10, "Lee"), { id: "b", duration: 3, needs: { Kim: 0.5 } }];
  const off = [{ name: "Kim", from: "2027-01-14", to: "2027-01-20" }];
  expect((await plan(project(...jobs), { ...MONDAY, off })).loads).toEqual([
    { resource: "Kim", tasks: 1, work: "3/2", available: "8" },
    { resource: "Lee", tasks: 1, work: "10", available: "10" },
  ]);
});

test("the date is proved once value and bound fall on one day", async () => {
  const jobs = ["a", "b", "c"].map((id) => ({ id, duration: "0.3", release: id === "a" ? "0.01" : 0 }));
  const made = await plan({ machines: 2, jobs }, { ...MONDAY, timeLimit: 0 });
  expect(made).toMatchObject({
    status: "feasible",
    finishDate: "2027-01-04",
    earliestFinishDate: "2027-01-04",
  });
});

test("a milestone that is held back ends the plan on its own day, and that is proved", async () => {
  const made = await plan(project(task("a", 1, "Kim"), task("m", 0, "", { release: 3 })), MONDAY);
  expect(datesOf(made).at(-1)).toBe("m 2027-01-07 2027-01-07");
  expect(made).toMatchObject({ finishDate: "2027-01-07", earliestFinishDate: "2027-01-07" });
});

test("a milestone never falls before the one that it follows", async () => {
  const jobs = [task("m", 0, "", { release: 5 }), task("n", 0, "", { after: ["m"] })];
  const { instance, ...made } = await plan(project(...jobs), MONDAY);
  expect(datesOf(made)).toEqual(["m 2027-01-11 2027-01-11", "n 2027-01-11 2027-01-11"]);
  expect(check(instance, made).valid).toBe(true);
});

describe.each([false, true])("a random plan with split %s", (split) => {
  test.each(seeds(25))("%i is as short as solve's, and certified", async (seed) => {
    const proof = [];
    const { instance, ...made } = await plan(randomProject(seed), {
      split,
      onCertificate: (text) => proof.push(text),
    });
    expect(made.value).toBe((await solve(instance, { preemption: split })).value);
    expect(made.earliestFinishDate).toBe(made.finishDate);
    expect(await verify(instance, made, proof)).toMatchObject({ valid: true, provedOptimal: true });
  });
});

test.each(seeds(25))("in plan %i, no task could start on an earlier day", async (seed) => {
  // With the machines left out, a moved piece needs no new place.
  const { resources, jobs } = randomProject(seed, { jobs: 9, whole: true, objective: "max-lateness" });
  const owned = jobs.map((job) => ({ ...job, needs: { ...job.needs, machines: undefined } }));
  const { instance, pieces } = await plan({ resources, jobs: owned });
  for (const [i, piece] of pieces.entries())
    for (let start = 0; start < Number(piece.start); start++) {
      const end = exact(piece.end).sub(piece.start).add(start).valueOf();
      const moved = pieces.with(i, { ...piece, start, end });
      expect(check({ ...instance, calendar: undefined }, { pieces: moved }).valid).toBe(false);
    }
});

describe("check", async () => {
  const { instance, ...made } = await plan(project(task("a", 6, "Kim")), MONDAY);
  const late = { ...made, pieces: [{ ...made.pieces[0], endDate: "2027-01-12" }] };

  test("refuses dates that disagree with the times", () => {
    expect(check(instance, made).valid).toBe(true);
    expect(check(instance, late).problems).toEqual([
      'endDate: job "a" says "2027-01-12", but its times give 2027-01-11',
    ]);
    expect(check(instance, { ...made, finishDate: "2027-01-08" }).problems).toEqual([
      expect.stringMatching(/^finishDate/),
    ]);
    const far = [{ ...made.pieces[0], start: 1e12, end: 1e12 + 6 }];
    expect(check(instance, { pieces: far }).problems).toEqual([expect.stringMatching(/^finishDate/)]);
  });

  test("but a start for solve may have any", async () =>
    expect((await solve(instance, { start: late })).finishDate).toBe("2027-01-11"));
});

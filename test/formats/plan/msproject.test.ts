import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { Entry } from "../../../src/formats/msproject/entry.ts";
import { writePlan } from "../../../src/formats/write-plan.ts";
import { validateInstance } from "../../../src/model/validate.ts";
import { AWKWARD, HOUSE, HOUSE_PLAN, planOfNames, projects, readBack, solved, unordered } from "./plans.ts";

const write = (instance, solution) => writePlan(instance, solution, "msproject") as Promise<string>;

test("a task is pinned only where its links and release date would start it sooner", async () => {
  const tasks = Entry.project(await write(HOUSE, HOUSE_PLAN)).all("Tasks", "Task");
  const fields = ["Name", "OutlineNumber", "Start", "Finish", "ConstraintDate"];
  expect(tasks.map((task) => fields.flatMap((field) => task.text(field) ?? []).join(" "))).toEqual([
    "Ground 1 2027-01-04T08:00:00 2027-01-12T17:00:00",
    "Dig 1.1 2027-01-04T08:00:00 2027-01-05T17:00:00",
    "Pour 1.2 2027-01-07T08:00:00 2027-01-12T17:00:00",
    "Paint 2 2027-01-13T08:00:00 2027-01-18T17:00:00 2027-01-13T08:00:00",
    "Done 3 2027-01-18T17:00:00 2027-01-18T17:00:00",
  ]);
  expect(tasks[2].all("PredecessorLink").map((link) => link.text("LinkLag"))).toEqual(["4800"]);
});

test("a split task has its work in stretches", async () => {
  const stretches = (await write(HOUSE, HOUSE_PLAN)).match(/<TimephasedData>.*?<\/TimephasedData>/gs);
  expect(stretches.map((xml) => xml.match(/2027[^<]*|PT[^<]*/g).join(" "))).toEqual([
    "2027-01-13T08:00:00 2027-01-13T17:00:00 PT8H0M0S",
    "2027-01-13T17:00:00 2027-01-18T08:00:00 PT0H0M0S",
    "2027-01-18T08:00:00 2027-01-18T17:00:00 PT8H0M0S",
  ]);
});

test("a pin is no release date, until someone moves it", async () => {
  const xml = await write(HOUSE, HOUSE_PLAN);
  expect((await readBack(xml)).instance).toEqual(HOUSE);
  const moved = xml.replace("<ConstraintDate>2027-01-13", "<ConstraintDate>2027-01-14");
  expect((await readBack(moved)).instance.jobs[2].release).toBe("7");
});

test("any plan reads back the same, with its finish date", async () => {
  await fc.assert(
    fc.asyncProperty(projects, fc.boolean(), async (instance, split) => {
      const solution = await solved(instance, split);
      const reading = await readBack(await write(instance, solution));
      expect(unordered(reading.instance)).toEqual(unordered(instance));
      expect(reading.finishDate).toBe(solution.finishDate);
    }),
    { numRuns: 150 },
  );
});

test("a team with no names reads back as machines", async () => {
  const instance = validateInstance({
    machines: 3,
    objective: "makespan",
    calendar: { start: "2027-01-04" },
    resources: [{ id: "machines", off: [{ start: 0, end: 2, amount: 1 }] }],
    jobs: [{ id: "a" }, { id: "b", needs: { machines: 2 } }, { id: "c", needs: {} }],
  });
  const reading = await readBack(await write(instance, await solved(instance)));
  expect(reading).toMatchObject({ instance, givesMachines: true });
});

test("names stay text, in XML that a strict parser takes", async () => {
  const { instance, solution } = planOfNames([...AWKWARD, " two\nlines\t", "\u202eflip\u007f"]);
  const xml = await write(instance, solution);
  new SaxesParser().write(xml).close();
  expect(xml).not.toContain("\u202e");
  expect((await readBack(xml)).instance.jobs.map(({ name, group }) => [name, group])).toEqual(
    instance.jobs.map(({ name, group }) => [name, group]),
  );
});

test("a plan needs a calendar and a piece of each job", async () => {
  const pieces = [{ job: "a", machine: 1, start: "0", end: "1" }];
  await expect(write({ jobs: [{ id: "a" }] }, { pieces })).rejects.toThrow("needs a calendar");
  await expect(write(HOUSE, { pieces: [] })).rejects.toThrow('job "1" has no piece');
});

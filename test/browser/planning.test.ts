import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { readInstance } from "../../src/index.ts";
import { button, cell, drop, figure, paste, save, shows, type } from "./actions.ts";
import { openPage } from "./harness.ts";

const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url), "utf8");
const field = (page, label) => page.getByLabel(label, { exact: true });
const cells = (...rows) => rows.map((row) => row.replaceAll("|", "\t")).join("\r\n");
const sees = (page, text) => page.getByText(text).first().waitFor();

const SHED = cells(
  "ID|Task|Duration|Worst case|Predecessors|Owner|Start|Finish",
  "1|Dig|2 days|4||Kim|2027-01-04|2027-01-05",
  "2|Pour|3 days|6|1|Lee|2027-01-11|2027-01-13",
  "3|Order|1 day|2||Kim|2027-01-14|2027-01-14",
);

async function openShed() {
  const page = await openPage();
  await shows(page, "Status", "Optimal");
  await paste(page, SHED);
  await shows(page, "Finish", "Fri 8 Jan 2027");
  return page;
}

test("plans pasted cells, takes another column, and undoes both", async () => {
  const page = await openShed();
  await sees(page, "proved the earliest");
  await sees(page, "this plan is 4 days sooner");
  expect(await field(page, "Loads").textContent()).toContain("Kim 60% 3 of 5 days");
  expect(await field(page, "Column for People").inputValue()).toBe("Owner");
  await field(page, "Column for Duration").selectOption("Worst case");
  await shows(page, "Finish", "Fri 15 Jan 2027");
  await button(page, "Undo").click();
  await shows(page, "Finish", "Fri 8 Jan 2027");
  expect(await field(page, "Column for Duration").inputValue()).toBe("Duration");
  await button(page, "Undo").click();
  await shows(page, "Status", "Optimal");
});

test("a paste that is no table, or is in a field, changes nothing", async () => {
  const page = await openPage();
  await shows(page, "Status", "Optimal");
  await paste(page, SHED, ".jobs input");
  for (const text of ["", "hello", "Dear Kim,\nthe shed is late.\nLee", '{"jobs":\n[{"id":"a"}]}']) {
    await paste(page, text);
    await sees(page, "it is not a table");
    await button(page, "Dismiss").click();
  }
  expect(await button(page, "Undo").isDisabled()).toBe(true);
});

test("asks with controls, and never for a flag", async () => {
  const page = await openPage();
  await shows(page, "Status", "Optimal");
  await paste(
    page,
    cells(
      "ID|Task|Duration|Predecessors|Owner|Start|Finish",
      "1|Dig|1||crew[2]|2/3/2027|2/3/2027",
      "2|Pour|1|1SS|crew[2]|4/5/2027|4/5/2027",
    ),
  );
  const answers = [
    [field(page, "drop links"), (box) => box.check()],
    [field(page, "size of crew"), (input) => input.fill("4")],
    [page.locator('select[name="dates"]'), (list) => list.selectOption("day-first")],
  ];
  const asked = new Set();
  while (asked.size < answers.length) {
    await page.locator(".notice.bad").waitFor();
    expect(await page.locator(".notices").textContent()).not.toContain("--");
    for (const [control, answer] of answers)
      if (await control.count()) asked.add(control) && (await answer(control));
    await button(page, "Read again").click();
  }
  await shows(page, "Finish", "Tue 2 Mar 2027");
  await sees(page, "dropped 1 link");
});

test("edits durations, links, people and the calendar, and dates stay where they are", async () => {
  const page = await openShed();
  const ends = async (input, text, date) => {
    await type(input, text);
    await shows(page, "Finish", date);
  };
  await ends(cell(page, "duration", 2), "40h", "Tue 12 Jan 2027");
  await ends(cell(page, "after", 2), "1FS+2 days", "Thu 14 Jan 2027");
  await ends(cell(page, "after", 2), "1", "Tue 12 Jan 2027");
  await sees(page, "3 tasks");
  await ends(cell(page, "needs", 3), "kim, Lee[50%], Ana", "Wed 13 Jan 2027");
  await ends(field(page, "Holidays"), "2027-01-05..2027-01-06", "Fri 15 Jan 2027");
  await page.getByText("People and absences").click();
  await ends(field(page, "Kim is away"), "2027-01-04", "Mon 18 Jan 2027");
  await type(cell(page, "name", 2), "Pour the slab");
  await type(cell(page, "due", 2), "8 Jan 2027");
  await sees(page, "Pour the slab misses its deadline of Fri 8 Jan 2027");
  await ends(field(page, "Start date"), "2027-01-11", "Wed 20 Jan 2027");
  await button(page, "sat").click();
  await shows(page, "Finish", "Tue 19 Jan 2027");
  await page.reload();
  await shows(page, "Finish", "Tue 19 Jan 2027");
  await type(cell(page, "due", 1), "3/4/2027");
  await sees(page, "write 2027-04-03 or 2027-03-04");
}, 60_000);

test("gives tasks with no owner to a team", async () => {
  const page = await openPage();
  await shows(page, "Status", "Optimal");
  await paste(page, cells("Task|Days", "a|2", "b|2", "c|2"));
  await shows(page, "Working days", "2");
  await type(field(page, "Team size"), "2");
  await shows(page, "Working days", "4");
  await sees(page, "They would gain 1 working day.");
  await field(page, "Allow pauses").check();
  await shows(page, "Working days", "3");
  await type(field(page, "Team size"), "");
  await shows(page, "Working days", "2");
});

test("downloads a plan for other tools, and opens it again as the same plan", async () => {
  const page = await openShed();
  expect(`${await save(page, "Plan", "Mermaid")}`).toContain("gantt");
  const files = [];
  for (const [name, ending] of [
    ["CSV", "csv"],
    ["Excel", "xlsx"],
    ["MS Project", "xml"],
  ])
    files.push({ name: `shed.${ending}`, mimeType: "text/plain", buffer: await save(page, "Plan", name) });
  for (const file of files) {
    await button(page, "New").click();
    await shows(page, "Value", "1");
    await field(page, "Instance file").setInputFiles(file);
    await shows(page, "Finish", "Fri 8 Jan 2027");
  }
}, 60_000);

test("opens a project's table as a plan, and a plain or saved one as an instance", async () => {
  const instance = {
    machines: 3,
    objective: "makespan",
    jobs: ["a", "b", "c", "d"].map((id) => ({ id, duration: 3 })),
  };
  const page = await openPage({ instance });
  await shows(page, "Value", "4");
  await sees(page, "They gain 2.");
  const saved = `${await save(page, "Instance", "CSV")}`;
  await field(page, "Allow pauses").uncheck();
  await shows(page, "Value", "6");
  await drop(page, "website.csv", example("website.csv"));
  await shows(page, "Working days", "31");
  await drop(page, "build.csv", example("build.csv"));
  await shows(page, "Status", "Optimal");
  await drop(page, "crew.csv", "Task,Days,Owner,Start,Finish\nDig,1,Kim,2/3/2027,2/3/2027\n");
  await sees(page, "2027-03-02 with day-first dates");
  await drop(page, "saved.csv", saved);
  await shows(page, "Value", "4");
  expect(await readInstance(await save(page, "Instance", "JSON"))).toMatchObject({
    machines: 3,
    objective: "makespan",
  });
}, 60_000);

test("takes durations from a dropped log or table", async () => {
  const page = await openPage();
  await shows(page, "Status", "Optimal");
  await drop(page, "build.dot", example("ninja/build.dot"));
  await sees(page, "with “Add a run's log”");
  await drop(page, ".ninja_log", example("ninja/ninja_log"));
  await sees(page, "Opened build.dot and .ninja_log");
  expect(await cell(page, "duration", 1).inputValue()).toBe("0.116");
  await drop(page, "times.csv", "id,start,end\ncalc,10,12.5\nmain.o,0,10\n");
  await sees(page, "the run lacks 11 jobs, which got duration 0");
  expect(await cell(page, "duration", 1).inputValue()).toBe("2.5");
});

test("speaks of a loaded schedule, and shares it", async () => {
  const sender = await openPage({ instance: { jobs: [{ id: "a" }, { id: "b" }] } });
  await shows(sender, "Value", "2");
  const buffer = Buffer.from("job,machine,start,end\na,1,0,1\nb,1,1,2\n");
  await sender.getByTestId("schedule-file").setInputFiles({ name: "mine.csv", mimeType: "text/csv", buffer });
  await shows(sender, "Status", "Your schedule");
  await button(sender, "Share").click();
  const page = await openPage({ hash: new URL(await field(sender, "Link").inputValue()).hash });
  await shows(page, "Worse by", "1");
  expect([await figure(page, "Value"), await figure(page, "Optimum")]).toEqual(["3", "2"]);
  await button(page, "Back to the solver's answer").click();
  await shows(page, "Status", "Optimal");
});

test("opens the first release's link and saved work", async () => {
  const { link, saved } = JSON.parse(readFileSync(new URL("released-work.json", import.meta.url), "utf8"));
  await shows(await openPage({ hash: link }), "Value", "16/3");
  const page = await openPage();
  await page.addInitScript((text) => sessionStorage.setItem("pmtn.work.1", text), JSON.stringify(saved));
  await page.reload();
  await shows(page, "Value", "16/3");
  await button(page, "Undo").click();
  await shows(page, "Value", "1");
});

test.each([
  ["light", 1440],
  ["dark", 390],
])(
  "axe-core finds nothing, %s and %i wide",
  async (colorScheme, width) => {
    const page = await openPage({ colorScheme, viewport: { width, height: 900 }, bypassCSP: true });
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
    const isClean = async () => {
      await page.getByTestId("chart").waitFor();
      await expect.poll(() => page.locator(".stale").count()).toBe(0);
      const faults =
        "axe.run().then(({ violations }) => violations.map(({ id, nodes }) => id + nodes[0].html))";
      expect(await page.evaluate(faults)).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
    };
    await sees(page, "They gain");
    await isClean();
    await button(page, "Build").click();
    await shows(page, "Value", "9.652");
    await isClean();
    await button(page, "Project plan").click();
    await shows(page, "Finish", "Mon 15 Feb 2027");
    await paste(page, SHED);
    await shows(page, "Finish", "Fri 8 Jan 2027");
    await page.getByText("People and absences").click();
    await paste(page, "hello");
    await sees(page, "it is not a table");
    await isClean();
  },
  90_000,
);

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { datedPlan } from "../render/plans.ts";
import { openPage } from "./harness.ts";

const SHED = {
  objective: "makespan",
  calendar: { start: "2027-01-04" },
  resources: [{ id: "Ann" }, { id: "Bo" }],
  jobs: [
    { id: "1", name: "Pour the slab", duration: 2.5, needs: { Ann: 1 } },
    { id: "2", name: "Order the façade", duration: 1, needs: { Bo: 1 } },
    { id: "3", name: "Frame", duration: 4, due: 5, after: ["1", "2"], needs: { Ann: 1 } },
  ],
} as const;
const BUILD = {
  objective: "makespan",
  jobs: [
    ...["io", "net", "main"].map((name) => ({ id: `out/objects/of/the/program/${name}.o`, duration: 1.1 })),
    { id: "<b>link", duration: 0.25, after: ["out/objects/of/the/program/io.o"] },
  ],
} as const;

/** Its three tasks ran one after the other, on two cores. */
const WORKFLOW = {
  schemaVersion: "1.5",
  workflow: {
    specification: { tasks: ["a", "b", "c"].map((id) => ({ id, name: id, parents: [], children: [] })) },
    execution: {
      makespanInSeconds: 30,
      machines: [{ nodeName: "one", cpu: { coreCount: 2 } }],
      tasks: ["a", "b", "c"].map((id, i) => ({
        id,
        runtimeInSeconds: 10,
        executedAt: `2027-01-04T10:00:${i}0Z`,
      })),
    },
  },
};

const soon = (read) => expect.poll(read, { timeout: 15_000 });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const readout = (page) => soon(() => page.getByTestId("readout").textContent());
const find = (page, text) => page.getByRole("searchbox", { name: "Find a job" }).fill(text);

async function saved(page, trigger) {
  const download = page.waitForEvent("download");
  await trigger.click();
  return readFileSync(await (await download).path(), "utf8");
}

async function chartSvg(page) {
  await button(page, "Download").click();
  return saved(page, button(page.getByRole("group", { name: "Chart" }), "SVG"));
}

test("a plan has a row for each task, with dates, and none of the paper's structure", async () => {
  const page = await openPage({ instance: SHED });
  await find(page, "frame");
  await readout(page).toBe(
    "Frame Wed 6 Jan 2027 to Tue 12 Jan 2027 4 days Ann due Fri 8 Jan 2027 1.5 days late ",
  );
  await soon(() => page.locator('[data-node="1"]').textContent()).toBe("Pour the slab2.5 days");
  expect(await page.getByText(/Equal blocks|Mark structure|Lemma|Try a sample/).count()).toBe(0);

  const byTask = await chartSvg(page);
  expect(byTask).toContain(">1.5 days late<");
  expect(byTask).not.toContain(">critical path<");
  await page.getByLabel("Colour by").selectOption("critical path");
  await page.getByRole("combobox", { name: "Rows" }).selectOption("people");
  const byPerson = await chartSvg(page);
  expect(byPerson).not.toContain(">1.5 days late<");
  expect(byPerson).toContain(">critical path<");
});

test("the readout has short names and decimals, and a search ignores accents", async () => {
  const page = await openPage({ instance: BUILD });
  await find(page, "NÉT");
  await readout(page).toMatch(/^net\.o released 0 completes \d\.\d+ M/);
  await find(page, "nothing");
  await soon(() => page.getByTestId("matches").textContent()).toBe("no such job");
});

test("a long plan scrolls under its axis, and a job that is found comes into every view", async () => {
  const page = await openPage({ instance: datedPlan(500).instance });
  const [chart, scroller] = [page.getByTestId("chart"), page.locator(".gantt-scroller").first()];
  const scrolled = () => scroller.evaluate(({ scrollTop }) => scrollTop);
  await page.getByTestId("graph").waitFor();
  await chart.hover();
  expect((await chart.boundingBox())?.height).toBeLessThan(900);
  await page.mouse.wheel(0, 600);
  await soon(scrolled).toBe(600);
  expect(await chart.getAttribute("data-size")).toBe("1");

  await page.mouse.move(0, 0);
  await find(page, "test part 9");
  await soon(() => page.getByTestId("matches").textContent()).toMatch(/^1 of \d\d/);
  await readout(page).toMatch(/^Test part 9 /);
  await find(page, "test part 90");
  await soon(scrolled).toBeGreaterThan(9000);
  await page.locator(".graph.zoomed .ring.selected").waitFor();
  await page
    .getByRole("group", { name: "Selection" })
    .getByText("Test part 90", { exact: true })
    .first()
    .waitFor();
  await page.locator("[data-node]").getByText("Test part 90").waitFor();
  await page.locator("tr.lit").waitFor();
  // The row in the middle of the frame is the one that was found.
  await find(page, "");
  await chart.hover({ position: { x: 60, y: ((await chart.boundingBox())?.height ?? 0) / 2 } });
  await readout(page).toMatch(/part (89|90|91) /);
});

test("the explanation follows the instance, marks the path, and is saved as a report", async () => {
  const page = await openPage({ instance: BUILD });
  const panel = page.getByTestId("explanation");
  const workers = () => page.workers().filter((worker) => worker.url().includes("explain"));
  await page.getByTestId("chart").waitFor();
  expect(workers()).toEqual([]);
  await button(panel, "Explain").click();
  await panel.getByText("The least makespan on 2 machines is 1.775, and the total work sets it.").waitFor();
  expect(await panel.getByRole("table", { name: "Critical path" }).textContent()).toContain("<b>link");
  await panel.getByRole("img", { name: "The least makespan on 1 to 4 machines" }).waitFor();
  expect(await chartSvg(page)).toContain(">critical path<");
  expect(await saved(page, button(panel, "Save the report"))).toContain("the total work sets it.");

  await panel.getByLabel("Try up to").fill("0");
  await page.keyboard.press("Enter");
  await panel.getByRole("alert").getByText("a sweep must be").waitFor();
  await panel.getByLabel("Try up to").fill("");
  await page.keyboard.press("Enter");
  await button(page, "New job").click();
  await panel.getByText("The least makespan on 2 machines is 2.275").waitFor();
  await button(panel, "Hide").click();
  expect(await chartSvg(page)).not.toContain(">critical path<");
});

test("a plan's explanation and comparison follow the switch for pauses", async () => {
  const page = await openPage({ instance: SHED });
  const jobs = () => soon(() => page.getByTestId("explanation").locator('[data-fact="Jobs"]').textContent());
  await button(page, "Explain").click();
  await jobs().toBe("3, each in one piece");
  await page.getByLabel("Compare with and without pauses").check();
  await page.getByText("With pauses: 6.5 days, to Tue 12 Jan 2027, optimal").waitFor();
  await page.getByLabel("Allow pauses").check();
  await jobs().toBe("3, which may be split");
});

test("an explanation shows that it is at work, and what it knows so far", async () => {
  const page = await openPage({ instance: BUILD });
  await page.getByTestId("chart").waitFor();
  // The worker's answer is lost, and its news is not.
  await page.route("**/explain.worker.js", async (route) => {
    const script = await (await route.fetch()).text();
    const filter = "{ const post = postMessage; self.postMessage = (data) => data.news && post(data); }";
    await route.fulfill({ contentType: "text/javascript", body: filter + script });
  });
  await button(page, "Explain").click();
  await page.getByRole("progressbar", { name: "Explaining" }).waitFor();
  await page.getByText(/^The least makespan is .*\d\.$/).waitFor();
  await button(page, "Cancel").click();
  await page.getByRole("progressbar").waitFor({ state: "detached" });
});

test("an edit ends the work on the explanation before it", async () => {
  const page = await openPage({ instance: BUILD });
  await page.getByTestId("chart").waitFor();
  // The first worker never answers.
  await page.route(
    "**/explain.worker.js",
    (route) => route.fulfill({ contentType: "text/javascript", body: "" }),
    { times: 1 },
  );
  const started = page.waitForEvent("worker", (worker) => worker.url().includes("explain"));
  await button(page, "Explain").click();
  const worker = await started;
  const ended = new Promise((resolve) => worker.once("close", resolve));
  await button(page, "New job").click();
  await ended;
  await button(page, "Save the report").waitFor();
});

test("a recorded run is set beside the best schedule", async () => {
  const page = await openPage();
  await page.getByTestId("chart").waitFor();
  const buffer = Buffer.from(JSON.stringify(WORKFLOW));
  await page
    .locator('input[type="file"]')
    .first()
    .setInputFiles({ name: "run.json", mimeType: "application/json", buffer });
  const panel = page.getByTestId("explanation");
  await panel.getByText("how the real run compares").waitFor();
  await button(panel, "Explain").click();
  await panel.getByText(/^The real run took/).waitFor();
  await soon(() => panel.getByTestId("explanation-chart").count()).toBe(2);
});

test.each([
  ["light", 1440, undefined],
  ["dark", 390, undefined],
  ["light", 390, SHED],
  ["dark", 1440, datedPlan(60).instance],
] as const)("axe-core finds nothing in the views, %s and %i wide", async (colorScheme, width, instance) => {
  const page = await openPage({ instance, colorScheme, viewport: { width, height: 900 }, bypassCSP: true });
  await button(page, "Explain").click();
  await button(page, "Save the report").waitFor();
  await find(page, "1");
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
  const faults = await page.evaluate(
    "axe.run('.panel').then(({ violations }) => violations.map(({ id, nodes }) => id + ': ' + nodes[0].html))",
  );
  expect(faults).toEqual([]);
});

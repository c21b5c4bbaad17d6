import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openPage } from "./harness.ts";

const FOUR_JOBS = {
  jobs: [{ id: "a" }, { id: "b" }, { id: "c" }, { id: "<b>d", release: 1, after: ["a", "b", "c"] }],
};
const soon = (read) => expect.poll(read, { timeout: 10_000 });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const fact = (page, name) =>
  soon(() => page.locator(`[aria-busy="false"] [data-fact="${name}"]`).textContent());

async function openSolved(instance = FOUR_JOBS) {
  const page = await openPage({ instance });
  await page.locator('[data-fact="Value"]').waitFor();
  return page;
}

test("the chart zooms, pans, and points at jobs by mouse and by keyboard", async () => {
  const page = await openSolved();
  const chart = page.getByTestId("chart");
  const view = async (name) => Number(await chart.getAttribute(`data-${name}`));
  await chart.press("End");
  await soon(() => page.getByTestId("readout").textContent()).toMatch(
    /<b>d released 1 completes 5\/2 M. \[3\/2, 5\/2\]/,
  );
  await soon(() => page.locator("[data-lit]").getAttribute("data-lit")).toBe("<b>d");

  await chart.hover({ position: { x: 60, y: 50 } });
  await soon(() => page.getByTestId("readout").textContent()).toContain("M1 [0, ");
  await page.mouse.wheel(0, -500);
  await soon(() => view("size")).toBeLessThan(0.5);
  const before = await view("from");
  await chart.dragTo(chart, { sourcePosition: { x: 300, y: 50 }, targetPosition: { x: 100, y: 50 } });
  await soon(() => view("from")).toBeGreaterThan(before);
  await chart.press("0");
  await soon(() => view("size")).toBe(1);
});

test("a job is pointed at by its name, in a person's lane", async () => {
  const page = await openPage({
    instance: {
      resources: [{ id: "<i>Ann", off: [{ start: 1, end: 2 }] }],
      jobs: [{ id: "1", name: "<b>Pour", duration: 2, needs: { "<i>Ann": 1 } }],
    },
  });
  await page.getByRole("region", { name: "Your own schedule" }).waitFor();
  await page.getByTestId("chart").hover({ position: { x: 120, y: 30 } });
  await soon(() => page.getByTestId("readout").textContent()).toMatch(
    /<b>Pour released 0 completes 3 needs <i>Ann \[0, 1\] \[2, 3\]/,
  );
  await soon(() => page.locator('[data-node="1"]').textContent()).toContain("<b>Pour");
});

test("a downloaded chart has the view's toggles and zoom", async () => {
  const page = await openSolved();
  await page.locator('[aria-busy="false"] [data-fact="Value"]').waitFor();
  const downloaded = async (format) => {
    await button(page, "Download").click();
    const saved = page.waitForEvent("download");
    await button(page.getByRole("group", { name: "Chart" }), format).click();
    return readFileSync(await (await saved).path(), "utf8");
  };
  const whole = await downloaded("SVG");
  expect(whole).toContain(">Block<");
  expect(whole).toContain("&lt;b&gt;d: 3/2 to 5/2");
  expect(whole).not.toContain("equal width");

  await page.getByLabel("Mark structure").uncheck();
  await page.getByLabel("Equal blocks").check();
  const chart = page.getByTestId("chart");
  await chart.hover({ position: { x: 60, y: 50 } });
  await page.mouse.wheel(0, -1000);
  await soon(async () => Number(await chart.getAttribute("data-size"))).toBeLessThan(0.3);
  const part = await downloaded("SVG");
  expect(part).toContain("Each block has equal width.");
  expect(part).not.toContain(">Block<");
  expect(part).not.toContain("3/2 to 5/2");
  const [width, height] = /width="(\d+)" height="(\d+)"/.exec(part).slice(1).map(Number);
  const box = await chart.boundingBox();
  expect(width / height).toBeCloseTo(box.width / box.height, 1);
  expect(await downloaded("TikZ")).toContain("equal\\ width");
});

test("the comparison shows the best schedules with and without pauses, on any number of machines", async () => {
  const page = await openSolved({
    jobs: [...FOUR_JOBS.jobs, { id: "e", after: ["<b>d"] }, { id: "f", after: ["e"] }],
  });
  await page.getByLabel("Compare with and without pauses").check();
  await page.getByText("With pauses: 29/2 = 14.5, optimal").waitFor();
  await page.getByText("Without pauses: 16, optimal").waitFor();
  expect(await page.getByTestId("comparison-chart").count()).toBe(2);
  const other = await openSolved({ ...FOUR_JOBS, machines: 3 });
  await other.getByLabel("Compare with and without pauses").check();
  await other.getByText("Without pauses: 5, optimal").waitFor();
});

test("the graph is edited by mouse and by keyboard, and refuses what would be invalid", async () => {
  const page = await openSolved();
  const node = (id) => page.locator(`[data-node="${id}"]`);
  const size = (text) => page.getByText(text, { exact: true }).waitFor();
  const editor = page.getByRole("group", { name: "Selection" });
  await node("<b>d").dragTo(node("a"), {
    sourcePosition: { x: (await node("<b>d").boundingBox()).width - 3, y: 8 },
  });
  await page.getByRole("alert").getByText(/cycle/).waitFor();

  await node("a").click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Shift+Enter");
  await size("4 jobs, 2 arcs");
  await editor.getByLabel("Add an arc from").selectOption("b");
  await size("4 jobs, 3 arcs");
  await editor.getByLabel("Release").fill("-1");
  await page.keyboard.press("Enter");
  await page.getByText("That change was not made.").waitFor();
  await editor.getByLabel("Name").fill("first");
  await page.keyboard.press("Enter");
  await node("first").click();
  await page.keyboard.press("Delete");
  await size("3 jobs, 2 arcs");
  await button(page, "New job").click();
  await size("4 jobs, 2 arcs");
});

test("a user's schedule is refused if infeasible, and else improved step by step", async () => {
  const page = await openSolved({ jobs: [{ id: "a" }, { id: "b" }, { id: "c" }] });
  const panel = page.getByTestId("structure");
  await button(panel, "Paste one").click();
  await panel.getByRole("textbox").fill("job,machine,start,end\na,1,0,1\nb,1,0,1\nc,2,0,1");
  await button(panel, "Analyse it").click();
  await soon(() => panel.getByRole("alert").textContent()).toMatch(/machine 1/);

  await page.getByTestId("schedule-file").setInputFiles("examples/three-jobs.spoilt.json");
  await fact(page, "Value").toBe("17/4 = 4.25");
  await button(panel, "Improve to 4").first().click();
  await fact(page, "Value").toBe("4");
  await button(panel, "Previous").click();
  await fact(page, "Value").toBe("17/4 = 4.25");
  await button(panel, "Back to the solver's answer").click();
  await fact(page, "Value").toBe("4");
});

test("a sample is normalised move by move", async () => {
  const page = await openSolved();
  await page.getByLabel("Try a sample schedule").selectOption("A schedule to normalise");
  await button(page, "Normalise").click();
  await page.getByText("The abnormality point is block 2").waitFor();
  await button(page, "Next").click();
  await fact(page, "Normal").toBe("yes");
  await fact(page, "Value").toBe("4");
});

test("the graph keeps its last picture while the draft is invalid", async () => {
  const page = await openSolved();
  await page.locator('[data-node="a"]').waitFor();
  await page
    .getByRole("textbox", { name: /release/i })
    .first()
    .fill("soon");
  await page.keyboard.press("Enter");
  await page.getByText("This is the last valid graph.").waitFor();
  expect(await page.locator("[data-node]").count()).toBe(4);
});

test("a graph with too many arcs is drawn without those that others imply, or else refused", async () => {
  const ids = Array.from({ length: 220 }, (_, i) => `j${i}`);
  const chain = await openPage({ instance: { jobs: ids.map((id, i) => ({ id, after: ids.slice(0, i) })) } });
  await chain.getByText("Not shown: 23871 arcs that others imply.").waitFor();
  expect(await chain.locator("[data-node]").count()).toBe(220);

  const jobs = ids.map((id, i) => ({ id, after: i < 110 ? [] : ids.slice(0, 110) }));
  const layers = await openPage({ instance: { jobs } });
  await layers.getByText("more arcs than the limit of 10000").waitFor();
  expect(await layers.locator("[data-node]").count()).toBe(0);
});

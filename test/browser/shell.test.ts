import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { check, parseInstance, readInstance, solve, verify } from "../../src/index.ts";
import { halving, weighted } from "../../src/study/families/index.ts";
import { button, cell, drop, figure, save, shows, type } from "./actions.ts";
import { openPage } from "./harness.ts";

const small = {
  jobs: [{ id: "a" }, { id: "b" }, { id: "c" }, { id: "d", release: 1, after: ["a", "b", "c"] }],
};

const linkTo = (text) => `#instance=${deflateSync(text).toString("base64url")}`;

test("opens on a solved example, verifies it, and follows p", async () => {
  const page = await openPage();
  await shows(page, "Value", (await solve(halving(2))).value);
  await button(page, "Verify certificate").click();
  await page.getByText("Verified: the schedule is feasible, and none is better.").waitFor();
  await page.getByRole("slider", { name: "p", exact: true }).press("ArrowRight");
  await shows(page, "Value", (await solve(halving(3))).value);
  expect(await page.getByText("Verified:").count()).toBe(0);
});

test("marks a fault at its cell, keeps arcs through renames, and keeps work and undo through a reload", async () => {
  const page = await openPage({ instance: small });
  await shows(page, "Value", "13/2");
  await type(cell(page, "id", 1), "b");
  await shows(page, "Value", "–");
  expect(await cell(page, "id", 2).getAttribute("aria-invalid")).toBe("true");
  await page.getByRole("region", { name: "Schedule", exact: true }).getByText("Out of date").waitFor();
  await type(cell(page, "id", 1), "<b>x, y</b>");
  await shows(page, "Value", "13/2");
  expect(await cell(page, "after", 4).inputValue()).toBe('"<b>x, y</b>", b, c');
  await type(cell(page, "duration", 4), "2");
  await shows(page, "Value", "15/2");
  await page.reload();
  await shows(page, "Value", "15/2");
  await page.keyboard.press("Control+z");
  await shows(page, "Value", "13/2");
  await button(page, "Redo").click();
  await shows(page, "Value", "15/2");
});

test("asks for a column and a decimal mark", async () => {
  const page = await openPage();
  const buffer = Buffer.from("id;Optimistic;Most Likely\na;1;1,5\n");
  await page.getByLabel("Instance file").setInputFiles({ name: "plan.csv", mimeType: "text/csv", buffer });
  await type(page.getByLabel("duration column"), "Most Likely");
  await page.getByText("Opened plan.csv, with warnings").waitFor();
  await shows(page, "Value", "1.5");
  await page.getByLabel("Instance file").setInputFiles({
    name: "plan.tsv",
    mimeType: "text/csv",
    buffer: Buffer.from("id\tduration\na\t1,250\n"),
  });
  await page.getByLabel("decimal").selectOption("comma");
  await button(page, "Read again").click();
  await shows(page, "Value", "1.25");
});

test("shares by a link, which undo takes back, and explains a bad link", async () => {
  const sender = await openPage({ instance: small });
  await button(sender, "Share").click();
  const { hash } = new URL(await sender.getByLabel("Link", { exact: true }).inputValue());
  const page = await openPage({ hash: linkTo('{"jobs":[{"id":"x","duration":7}]}') });
  await shows(page, "Value", "7");
  const address = page.url();
  await page.goto(address + hash.slice(0, -6));
  await page.getByText("the link is damaged").waitFor();
  await page.goto(address + linkTo(" ".repeat(5 * 2 ** 20)));
  await page.getByText("too large for a link").waitFor();
  await page.goto(address + hash);
  await shows(page, "Value", "13/2");
  await button(page, "Undo").click();
  await shows(page, "Value", "7");
});

test("downloads every export", async () => {
  const page = await openPage({ instance: small });
  await shows(page, "Status", "Optimal");
  const instance = parseInstance(JSON.stringify(small));
  for (const name of ["JSON", "CSV", "DOT"])
    expect(await readInstance(await save(page, "Instance", name))).toEqual(instance);
  const solution = JSON.parse(`${await save(page, "Solution", "JSON")}`);
  expect((await verify(instance, solution, await save(page, "Proof", "Certificate"))).provedOptimal).toBe(
    true,
  );
  for (const [group, name, mark] of [
    ["Instance", "Graph SVG", "<svg"],
    ["Solution", "CSV", "machine"],
    ["Solution", "HTML report", "13/2"],
    ["Solution", "Perfetto trace", "traceEvents"],
    ["Chart", "SVG", "<svg"],
    ["Chart", "PNG", "IHDR"],
    ["Chart", "TikZ", "tikzpicture"],
  ])
    expect(`${await save(page, group, name)}`).toContain(mark);
}, 60_000);

test("edits 1,000 jobs through a window of rows, and keeps the best schedule on Stop", async () => {
  const instance = weighted({ jobs: 1000 });
  const page = await openPage({ instance });
  await cell(page, "id", 1).press("Control+End");
  expect(await cell(page, "id", 1000).inputValue()).toBe(instance.jobs[999].id);
  expect(await page.locator(".jobs tr").count()).toBeLessThan(100);
  await button(page, "Stop").click();
  await shows(page, "Status", "Feasible");
  const solution = JSON.parse(`${await save(page, "Solution", "JSON")}`);
  expect(check(instance, solution).valid).toBe(true);
  expect(await page.getByRole("region", { name: "Result" }).textContent()).toContain(solution.value);
}, 60_000);

test("opens a dropped file, and keeps the work when one is refused", async () => {
  const page = await openPage({ instance: small });
  await shows(page, "Value", "13/2");
  await drop(page, "jobs.dot", "digraph { x -> y -> x }");
  await page.getByText("the jobs form a cycle").waitFor();
  expect(await figure(page, "Value")).toBe("13/2");
  await drop(page, "jobs.dot", "digraph { x -> y }");
  await shows(page, "Value", "3");
});

test("works when storage is full, and says so", async () => {
  const page = await openPage();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await button(page, "New").click();
  await page.getByText("This work is not being saved").waitFor();
  await shows(page, "Value", "1");
});

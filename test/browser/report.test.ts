import { createRequire } from "node:module";
import { expect, onTestFinished, test } from "vitest";
import { explain, solve } from "../../src/index.ts";
import { validateInstance } from "../../src/model/validate.ts";
import { explanationHtml } from "../../src/render/explanation/report.ts";
import { reportHtml } from "../../src/render/index.ts";
import { analyze } from "../../src/study/structure.ts";
import { NAMES, named } from "../render/awkward-names.ts";
import { datedPlan, HOUSE, HOUSE_PIECES } from "../render/plans.ts";
import { launchChromium } from "./chromium.ts";

test("in a report, names stay text and nothing is fetched", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const noise = [];
  page.on("request", (request) => noise.push(request.url()));
  page.on("console", (message) => noise.push(message.text()));
  const solution = await solve(named);
  await page.setContent(reportHtml(named, solution, { analysis: analyze(named, solution) }));
  expect(await page.locator("script, img, link, a").count()).toBe(0);
  expect(await page.locator("td:first-child").allTextContents()).toEqual(expect.arrayContaining(NAMES));
  expect(noise).toEqual([]);
});

test("axe-core finds nothing in any report, light or dark, wide or narrow", async () => {
  const [solution, plan] = [await solve(named), datedPlan(20)];
  const tall = { jobs: Array.from({ length: 40 }, (_, i) => ({ id: `${i}` })) };
  const explained = validateInstance({ ...tall, objective: "makespan" });
  const run = { pieces: tall.jobs.map(({ id }, i) => ({ job: id, start: i, end: i + 1 })) };
  const reports = {
    explanation: explanationHtml(explained, await explain(explained, { sweep: [1, 4], run }), {}),
    analysis: reportHtml(named, solution, { analysis: analyze(named, solution) }),
    resources: reportHtml(HOUSE, { pieces: HOUSE_PIECES }),
    "many jobs": reportHtml(tall, await solve(tall)),
    plan: reportHtml(plan.instance, { pieces: plan.pieces }),
  };
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  for (const [colorScheme, width] of [
    ["light", 1440],
    ["dark", 390],
  ] as const) {
    const page = await browser.newPage({ colorScheme, viewport: { width, height: 900 }, bypassCSP: true });
    for (const [name, html] of Object.entries(reports)) {
      await page.setContent(html);
      await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
      const faults = await page.evaluate(
        "axe.run().then(({ violations }) => violations.map(({ id }) => id))",
      );
      expect(faults, `${name}, ${colorScheme}`).toEqual([]);
      expect(await page.getByRole("main").getByRole("region").count()).toBeGreaterThan(2);
    }
  }
});

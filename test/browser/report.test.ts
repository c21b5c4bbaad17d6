import { expect, onTestFinished, test } from "vitest";
import { solve } from "../../src/index.ts";
import { reportHtml } from "../../src/render/report.ts";
import { analyze } from "../../src/study/structure.ts";
import { NAMES, named } from "../render/awkward-names.ts";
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

/** The built page in headless Chromium, from the server of `pmtn ui`: how soon it opens, and how smoothly it pans. */
import { fileURLToPath } from "node:url";
import type { Browser, Page } from "playwright-core";
import type { Instance } from "pmtn";
import { halving, workflow } from "pmtn/families";
import { readSite, serveSite } from "../../src/cli/ui-server.ts";
import { launchChromium } from "../../test/browser/chromium.ts";
import { formatSeconds, median, type Row } from "../suite.ts";

const PAGE = fileURLToPath(new URL("../../dist/web", import.meta.url));
const CHART = '[data-testid="chart"]';
const OPENINGS = 5;
const MOVES = 240;
/** Two frames at 60 Hz, and the clock's jitter. */
const LONGEST_FRAME = 0.034;

/** Each visit has an empty cache and empty storage. */
async function visit<T>(
  browser: Browser,
  instance: Instance | undefined,
  use: (page: Page) => Promise<T>,
): Promise<T> {
  const server = await serveSite(readSite(PAGE, instance && { name: "jobs.json", instance }), 0);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    // A new window spends its first moments loading the browser's own interface, which is not the page's time.
    await page.waitForTimeout(1500);
    await page.goto(server.url, { waitUntil: "commit" });
    return await use(page);
  } finally {
    await page.close();
    await server.close();
  }
}

/** From the start of navigation to the end of the first frame with a chart and a proved answer. */
const secondsToSolved = (page: Page): Promise<number> =>
  page.evaluate(async (chart) => {
    while (performance.now() < 30_000) {
      const status = document.querySelector('[data-figure="Status"]')?.textContent;
      const isSolved = document.querySelector(chart) && status === "Optimal";
      await new Promise(requestAnimationFrame);
      if (isSolved) return performance.now() / 1000;
    }
    throw new Error("the page shows no solved example");
  }, CHART);

/** Zooms in to about half of the schedule, drags it to and fro with the mouse, and gives the times between frames. */
async function framesOfPan(page: Page): Promise<number[]> {
  const chart = page.locator(CHART);
  await chart.hover();
  const box = await chart.boundingBox();
  if (!box) throw new Error("the chart is not shown");
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.wheel(0, -350);
  await page.mouse.down();
  const record = await chart.evaluateHandle((canvas) => {
    const frames: { time: number; from?: string }[] = [];
    void (async () => {
      for (;;) frames.push({ time: await new Promise(requestAnimationFrame), from: canvas.dataset.from });
    })();
    return frames;
  });
  for (let move = 1; move <= MOVES; move++)
    await page.mouse.move(x + (box.width / 3) * Math.sin(move / 20), y);
  const frames = await record.jsonValue();
  if (new Set(frames.map(({ from }) => from)).size < MOVES / 4)
    throw new Error("the chart did not follow the mouse");
  return frames.slice(1).map(({ time }, i) => (time - frames[i].time) / 1000);
}

export default async function* workbench(): AsyncIterable<Row> {
  const browser = await launchChromium();
  try {
    const times: number[] = [];
    for (let i = 0; i < OPENINGS; i++) times.push(await visit(browser, undefined, secondsToSolved));
    yield {
      work: "open the page, to its first solved example",
      target: "within 1 s",
      measured: `${formatSeconds(median(times))}; slowest of ${OPENINGS}, ${formatSeconds(Math.max(...times))}`,
      met: Math.max(...times) < 1,
    };

    const charts = {
      J_249: halving(249),
      "a workflow": workflow({ jobs: 1000, seed: 1 }),
      "a large workflow": workflow({ jobs: 10_000, seed: 1 }),
    };
    for (const [name, instance] of Object.entries(charts)) {
      const frames = (await visit(browser, instance, framesOfPan)).toSorted((a, b) => a - b);
      const slow = frames[Math.ceil(0.95 * frames.length) - 1];
      yield {
        work: `pan the chart of ${name}, ${instance.jobs.length.toLocaleString("en")} jobs`,
        target: `95% of frames within ${formatSeconds(LONGEST_FRAME)}`,
        measured: `median ${formatSeconds(median(frames))}; 95% within ${formatSeconds(slow)}; longest ${formatSeconds(Math.max(...frames))}`,
        met: slow <= LONGEST_FRAME,
      };
    }
  } finally {
    await browser.close();
  }
}

/** The built page in headless Chromium, from the server of `pmtn ui`: how soon it shows, how long it blocks, and how smoothly it pans. */
import { fileURLToPath } from "node:url";
import Papa from "papaparse";
import type { Browser, Page } from "playwright-core";
import type { Instance } from "pmtn";
import { halving, workflow } from "pmtn/families";
import { readSite, serveSite } from "../../src/cli/ui-server.ts";
import { launchChromium } from "../../test/browser/chromium.ts";
import { planFile } from "../plans.ts";
import { formatSeconds, median, type Row } from "../suite.ts";

const PAGE = fileURLToPath(new URL("../../dist/web", import.meta.url));
const CHART = '[data-testid="chart"]';
const OPENINGS = 5;
const PASTED_TASKS = 200;
const SETTLING_MILLISECONDS = 3000;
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

/** From a paste on the first example to the end of the first frame with the plan's chart. */
async function secondsToPasted(page: Page, cells: string): Promise<number> {
  await secondsToSolved(page);
  return page.evaluate(
    async ({ cells, chart, tasks }) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", cells);
      const began = performance.now();
      document.body.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
      while (performance.now() < began + 30_000) {
        const isShown = Number(document.querySelector<HTMLElement>(chart)?.dataset.jobs) >= tasks;
        await new Promise(requestAnimationFrame);
        if (isShown) return (performance.now() - began) / 1000;
      }
      throw new Error("the page shows no pasted plan");
    },
    { cells, chart: CHART, tasks: PASTED_TASKS },
  );
}

/** The longest task on the page's thread, from choosing a file until its chart and graph have been shown for a while. */
async function longestBlock(page: Page, instance: Instance): Promise<number> {
  await secondsToSolved(page);
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({
      type: "longtask",
    });
    return durations;
  });
  const file = {
    name: "jobs.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(instance)),
  };
  await page.locator('input[type="file"]').first().setInputFiles(file);
  await page.waitForFunction(
    (jobs) => document.querySelectorAll(`[data-jobs="${jobs}"]`).length === 2,
    instance.jobs.length,
    { polling: 100 },
  );
  await page.waitForTimeout(SETTLING_MILLISECONDS);
  return Math.max(0, ...(await tasks.jsonValue())) / 1000;
}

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
    /** Each of several visits must be within the limit. */
    const row = async (
      work: string,
      limit: number,
      measure: (page: Page) => Promise<number>,
    ): Promise<Row> => {
      const times: number[] = [];
      for (let i = 0; i < OPENINGS; i++) times.push(await visit(browser, undefined, measure));
      return {
        work,
        target: `within ${limit < 1 ? `${1000 * limit} ms` : `${limit} s`}`,
        measured: `${formatSeconds(median(times))}; slowest of ${OPENINGS}, ${formatSeconds(Math.max(...times))}`,
        met: Math.max(...times) < limit,
      };
    };
    yield row("open the page, to its first solved example", 1, secondsToSolved);

    const { csv } = planFile({ kind: "several owners", tasks: PASTED_TASKS, people: 12, seed: 1 });
    const cells = Papa.unparse(Papa.parse(csv.trim()).data, { delimiter: "\t" });
    yield row(`paste a plan of ${PASTED_TASKS} tasks, to its chart`, 2, (page) =>
      secondsToPasted(page, cells),
    );

    const large = workflow({ jobs: 1000, seed: 1 });
    yield row("open 1,000 jobs: the longest block of the page, or 0 if none reaches 50 ms", 0.2, (page) =>
      longestBlock(page, large),
    );

    const charts = {
      J_249: halving(249),
      "a workflow": large,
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

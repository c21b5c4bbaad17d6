import { expect, test } from "vitest";
import { distinct } from "../../../src/parallel/hunt/distinct.ts";
import { hunt } from "../../../src/parallel/hunt/index.ts";
import { directSuccessors, orders } from "../../../src/study/families/enumerate/orders.ts";
import { releaseDates } from "../../../src/study/families/enumerate/release-dates.ts";
import { Random } from "../../support/random.ts";

function renumbered({ draft }, random = new Random(1)) {
  const order = random.shuffled([...draft.keys()]);
  return {
    draft: order.map((job) => ({
      release: draft[job].release,
      successors: random.shuffled(draft[job].successors.map((other) => order.indexOf(other))),
    })),
  };
}

test("the enumeration's instances all stay, and their renumbered copies all go", () => {
  const random = new Random(1);
  const items = [...orders(5, "dag")].flatMap((order) =>
    [...releaseDates(order)].map((dates) => ({
      draft: directSuccessors(order).map((successors, job) => ({ release: dates[job], successors })),
    })),
  );
  expect(distinct([...items, ...items.map((item) => renumbered(item, random))])).toEqual(items);
  expect(distinct(items, 3)).toEqual(items.slice(0, 3));
});

/** Zigzags closed into rings. Every job has two neighbours, so colours alone cannot tell the rings' lengths. */
function rings(...lengths) {
  const draft = [];
  for (const length of lengths) {
    const first = draft.length;
    for (let i = 0; i < length; i++) {
      const successors = [i, (i + 1) % length].map((top) => first + 2 * top + 1);
      draft.push({ release: 0, successors }, { release: 0, successors: [] });
    }
  }
  return { draft };
}

test("graphs that look alike from every job are told apart", () => {
  const items = [rings(6), rings(3, 3), rings(2, 4), rings(2, 2, 2)];
  expect(distinct([...items, rings(4, 2), ...items.map((item) => renumbered(item))])).toEqual(items);
});

test("200 jobs with many symmetries are no trouble", () => {
  const draft = Array.from({ length: 200 }, (_, job) => ({
    release: 0,
    successors: job % 2 ? [] : [job + 1],
  }));
  expect(distinct([{ draft }, renumbered({ draft })])).toHaveLength(1);
});

test("finds that shrink to one instance are saved once", async () => {
  const chainAndMore = {
    name: "mine",
    summary: "",
    test: async ({ jobs }) => ({
      verdict: jobs.length >= 3 && jobs.some(({ after }) => after.length > 0) ? "found" : "cleared",
      score: 0,
    }),
  };
  const { finds } = await hunt(chainAndMore, { space: "random", graph: "dag", jobs: 6, count: 40, keep: 20 });
  expect(finds.map(({ instance }) => instance.jobs.length)).toEqual([3]);
});

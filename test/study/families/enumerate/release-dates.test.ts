import { expect, test } from "vitest";
import { exact } from "../../../../src/exact/rational.ts";
import { solve } from "../../../../src/solver/solve.ts";
import { namedInstance } from "../../../../src/study/families/draft.ts";
import { directSuccessors, has, orders } from "../../../../src/study/families/enumerate/orders.ts";
import { releaseDates } from "../../../../src/study/families/enumerate/release-dates.ts";

const tuples = (length, base) =>
  Array.from({ length: base ** length }, (_, code) =>
    Array.from({ length }, (_, at) => Math.floor(code / base ** at) % base),
  );

/** The first date before which everything is surely done, by the bound of rule 3. */
function splitOf(dates) {
  return dates.find((time) => {
    const before = dates.filter((date) => date < time).sort((a, b) => a - b);
    const makespan = before.reduce((end, date) => Math.max(end, date) + 1, 0);
    return before.length > 0 && 2 * time >= makespan + before.at(-1) + 1;
  });
}

const follows = (order, dates) =>
  order.every((below, job) => dates.every((date, other) => !has(below, other) || date < dates[job]));

test.each([1, 2, 3, 4, 5])("for %i jobs, each class that a naive enumeration finds comes once", (jobs) => {
  const permutations = tuples(jobs, jobs).filter((tuple) => new Set(tuple).size === jobs);
  const unsplit = tuples(jobs, jobs + 2).filter((dates) => dates.includes(0) && splitOf(dates) === undefined);
  for (const order of orders(jobs, "dag")) {
    const symmetries = permutations.filter((to) =>
      order.every((below, a) => order.every((_, b) => has(below, b) === has(order[to[a]], to[b]))),
    );
    const classOf = (dates) => symmetries.map((to) => to.map((job) => dates[job]).join()).sort()[0];
    const naive = new Set(unsplit.filter((dates) => follows(order, dates)).map(classOf));
    expect([...releaseDates(order)].map(classOf).sort()).toEqual([...naive].sort());
  }
});

test("an instance that is dropped because it splits has the optimum of its two parts", async () => {
  const optimum = async (jobs) => {
    const ids = jobs.map(({ id }) => id);
    const part = jobs.map((job) => ({ ...job, after: job.after.filter((id) => ids.includes(id)) }));
    return exact((await solve({ jobs: part })).value);
  };
  let tested = 0;
  for (const order of orders(5, "dag")) {
    const dropped = tuples(5, 3).filter(
      (dates) => dates.includes(0) && follows(order, dates) && splitOf(dates),
    );
    for (const dates of dropped) {
      const draft = directSuccessors(order).map((successors, job) => ({ release: dates[job], successors }));
      const { jobs } = namedInstance(draft);
      const time = splitOf(dates);
      const early = await optimum(jobs.filter(({ release }) => Number(release) < time));
      const late = await optimum(jobs.filter(({ release }) => Number(release) >= time));
      expect(await optimum(jobs)).toEqual(early.add(late));
      tested++;
    }
  }
  expect(tested).toBeGreaterThan(300);
});

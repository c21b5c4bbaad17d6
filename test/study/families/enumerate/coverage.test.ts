/** Holds the exhaustive space against instances as users write them, with any dates and implied arcs. */
import { expect, test } from "vitest";
import { namedInstance } from "../../../../src/study/families/draft.ts";
import { directSuccessors, orders } from "../../../../src/study/families/enumerate/orders.ts";
import { releaseDates } from "../../../../src/study/families/enumerate/release-dates.ts";
import { builtInProperty } from "../../../../src/study/properties/index.ts";
import { gridOptimum } from "../../../oracles/grid.ts";
import { Random, seeds } from "../../../support/random.ts";

// An instance is a list of { release, after }, where `after` holds earlier places.
const instanceOf = (jobs) =>
  namedInstance(
    jobs.map(({ release }, job) => ({
      release,
      successors: [...jobs.keys()].filter((other) => jobs[other].after.includes(job)),
    })),
  );

function* listed(size, kind) {
  for (const order of orders(size, kind)) {
    const successors = directSuccessors(order);
    const after = order.map((_, job) => [...order.keys()].filter((other) => successors[other].includes(job)));
    for (const dates of releaseDates(order))
      yield dates.map((release, job) => ({ release, after: after[job] }));
  }
}

/** With dates raised along the arcs, and every implied arc. */
function closed(jobs) {
  const result = [];
  for (const { release, after } of jobs) {
    result.push({
      release: Math.max(release, ...after.map((other) => result[other].release + 1)),
      after: [...new Set(after.flatMap((other) => [other, ...result[other].after]))],
    });
  }
  return result;
}

const arrangements = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => arrangements(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

/** The least text over all numberings. */
function classOf(written) {
  const jobs = closed(written);
  const text = (order) =>
    order
      .map((job) => `${jobs[job].release}<${jobs[job].after.map((other) => order.indexOf(other)).sort()}`)
      .join(" ");
  return arrangements([...jobs.keys()])
    .map(text)
    .sort()[0];
}

/** The jobs that pass the test, from time 0 on. */
function part(jobs, passes) {
  const kept = [...jobs.keys()].filter((job) => passes(jobs[job].release));
  const shift = Math.min(...kept.map((job) => jobs[job].release));
  return kept.map((job) => ({
    release: jobs[job].release - shift,
    after: jobs[job].after.map((other) => kept.indexOf(other)).filter((other) => other >= 0),
  }));
}

/** The first date at which rule 3 lets more jobs come without meeting these. */
function splittingDate(jobs) {
  const dates = jobs.map(({ release }) => release).sort((a, b) => a - b);
  return Math.ceil((dates.reduce((end, date) => Math.max(end, date) + 1, 0) + dates.at(-1) + 1) / 2);
}

function partsOf(written) {
  const jobs = closed(written);
  const dates = [...new Set(jobs.map(({ release }) => release))].sort((a, b) => a - b);
  const split = dates
    .slice(1)
    .find((date) => date >= splittingDate(jobs.filter(({ release }) => release < date)));
  const first = { jobs: part(jobs, (date) => split === undefined || date < split), shift: dates[0] };
  if (split === undefined) return [first];
  const rest = partsOf(part(jobs, (date) => date >= split));
  return [first, ...rest.map(({ jobs, shift }) => ({ jobs, shift: shift + split }))];
}

function* everyInstance(size, horizon) {
  if (size === 0) return yield [];
  for (const jobs of everyInstance(size - 1, horizon))
    for (let set = 0; set < 2 ** jobs.length; set++)
      for (let release = 0; release <= horizon; release++)
        yield [...jobs, { release, after: [...jobs.keys()].filter((job) => (set >> job) & 1) }];
}

/** The latest end of any schedule in half slots that never idles needlessly, however bad it is. */
function latestEnd(jobs) {
  const memo = new Map();
  function from(time, left) {
    if (left.every((work) => work === 0)) return time / 2;
    const key = `${time} ${left}`;
    if (memo.has(key)) return memo.get(key);
    const ready = [...jobs.keys()].filter(
      (job) =>
        left[job] > 0 && 2 * jobs[job].release <= time && jobs[job].after.every((other) => left[other] === 0),
    );
    const choices =
      ready.length < 2 ? [ready] : ready.flatMap((a, i) => ready.slice(i + 1).map((b) => [a, b]));
    const ends = choices.map((pair) =>
      from(
        time + 1,
        left.map((work, job) => work - Number(pair.includes(job))),
      ),
    );
    return memo.set(key, Math.max(...ends)).get(key);
  }
  return from(
    0,
    jobs.map(() => 2),
  );
}

const [SIZE, HORIZON, BOUND_SIZE, PAIRS] = [4, 2, 5, 16];

test("every instance is listed parts in a row, and has the sum of their optima", () => {
  const optima = new Map();
  for (const size of seeds(SIZE))
    for (const jobs of listed(size, "dag")) optima.set(classOf(jobs), gridOptimum(instanceOf(jobs), "1/2"));
  const met = new Set();
  for (const jobs of everyInstance(SIZE, HORIZON)) {
    const totals = partsOf(jobs).map(({ jobs, shift }) => {
      const name = classOf(jobs);
      met.add(name);
      return (optima.get(name) ?? expect.unreachable(`${name} is not listed`)).add(shift * jobs.length);
    });
    expect(totals.reduce((a, b) => a.add(b))).toEqual(gridOptimum(instanceOf(jobs), "1/2"));
  }
  expect(met.size).toBe(optima.size);
});

test("no schedule that never idles needlessly runs past the date that splits", () => {
  for (const jobs of listed(BOUND_SIZE, "dag"))
    expect(latestEnd(jobs)).toBeLessThanOrEqual(splittingDate(jobs));
});

test("an instance that only just splits has the verdicts that its parts give it", async () => {
  const stage = (release, first, more = []) => [
    ...[0, 1, 2].map(() => ({ release, after: [] })),
    { release: release + 1, after: [first, first + 1, first + 2, ...more] },
  ];
  const pair = { release: 2, after: [] };
  const rare = [
    stage(0, 0),
    [...stage(0, 0), ...stage(2, 4, [3])],
    [...stage(0, 0), pair, pair, { release: 3, after: [4, 5] }],
  ];
  const common = [...listed(4, "dag")];
  const properties = [
    ["no-normal"],
    ["non-dyadic"],
    ["no-ideal"],
    ["preemption-gain"],
    ...[1, 2, 3].map((k) => ["fine-step", k]),
    ...[1, 2].map((k) => ["forced-preemptions", k]),
  ];
  const found = new Set();
  for (const seed of seeds(PAIRS)) {
    const random = new Random(seed);
    const [early, late] = [0, 1].map(() => random.pick(random.chance(0.5) ? rare : common));
    const whole = early.concat(
      late.map(({ release, after }) => ({
        release: release + splittingDate(early),
        after: [
          ...after.map((job) => job + early.length),
          ...[...early.keys()].filter(() => random.chance(0.2)),
        ],
      })),
    );
    for (const [name, k] of properties) {
      const verdict = async (jobs) =>
        (await builtInProperty(name, k).test(instanceOf(jobs), { timeLimit: Infinity })).verdict;
      // Only the late part bears on the makespan.
      const holds =
        (await verdict(late)) === "found" || (name !== "no-ideal" && (await verdict(early)) === "found");
      expect(await verdict(whole), `${name} ${k}, seed ${seed}`).toBe(holds ? "found" : "cleared");
      if (holds) found.add(name);
    }
  }
  expect(found.size).toBe(4);
});

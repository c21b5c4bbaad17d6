import { expect, test } from "vitest";
import { parseInstance, solve } from "../../src/index.ts";
import { traceJson } from "../../src/render/trace.ts";
import { halving, halvingSchedule } from "../../src/study/families/index.ts";
import { named } from "./awkward-names.ts";

const eventsOf = (instance, pieces, kind) =>
  JSON.parse(traceJson(instance, pieces)).traceEvents.filter(({ ph }) => ph === kind);

test("each piece is a slice on its machine's track, with its name and exact times", async () => {
  const { pieces } = await solve(named);
  const slices = eventsOf(named, pieces, "X");
  const read = slices.map(({ name, tid, args }) => ({
    job: name,
    machine: tid,
    start: args.start,
    end: args.end,
  }));
  expect(new Set(read)).toEqual(new Set(pieces));
  expect(slices[0]).toMatchObject({ ts: 0, dur: 1e6 });
  expect(eventsOf(named, pieces, "M").map(({ args }) => args.name)).toContain("Machine 1");
});

test("rounding makes no slices overlap", () => {
  const ends = new Map();
  for (const { tid, ts, dur } of eventsOf(halving(40), halvingSchedule(40).pieces, "X")) {
    expect(Math.round(ts * 1000)).toBeGreaterThanOrEqual(ends.get(tid) ?? 0);
    ends.set(tid, Math.round(ts * 1000) + Math.round(dur * 1000));
  }
  expect(ends.size).toBe(2);
});

test("a long schedule is scaled to fit, and says so", () => {
  const end = `${10n ** 30n}`;
  const instance = parseInstance(JSON.stringify({ jobs: [{ id: "a", duration: end }] }));
  const pieces = [{ job: "a", machine: 1, start: "0", end }];
  expect(eventsOf(instance, pieces, "X")[0].dur).toBe(1e12);
  expect(eventsOf(instance, pieces, "M")[0].args.name).toContain(` ${10n ** 24n} `);
});

import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/model/input-error.ts";
import { solveBatch } from "../../src/parallel/batch/drive.ts";
import { linesOf } from "../../src/parallel/batch/lines.ts";
import { runBatchUnit } from "../../src/parallel/batch/unit.ts";
import { runUnit } from "../../src/parallel/units.ts";
import { difficult } from "../support/difficult.ts";

const settings = { timeLimit: null, memoryLimit: null, preemption: true };
const ONE = '{"jobs":[{"id":"a"}]}';
const unitOf = (texts, changes = {}) => ({
  kind: "batch" as const,
  settings: { ...settings, ...changes },
  lines: texts.map((text, i) => ({ number: i + 1, text })),
});
const answers = async (texts, changes = {}) =>
  (await runBatchUnit(unitOf(texts, changes))).map(({ text }) => JSON.parse(text));
const echo = (lines) => lines.map(({ text }) => ({ status: "optimal", text }));
const executorOf = (run) => ({ width: 4, run, close: async () => {} });

async function* chunksOf(bytes, size = 2 ** 16) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

test("lines are the same in every encoding, with every line end, however they are cut", async () => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  ];
  for (const encode of encodings)
    for (const mark of ["", "\ufeff"])
      for (const end of ["\n", "\r\n", "\r"])
        for (const size of [1, 3, 100]) {
          const lines = [];
          const bytes = encode(mark + ["{é😀}", " ", "{}"].join(end));
          for await (const some of linesOf(chunksOf(bytes, size))) lines.push(...some);
          expect(lines).toEqual([
            { number: 1, text: "{é😀}" },
            { number: 3, text: "{}" },
          ]);
        }
});

test("each line of a shard is answered once and in order, whatever units give up and whenever they end", async () => {
  const property = fc.asyncProperty(
    fc.nat(400),
    fc.integer({ min: 1, max: 3 }),
    fc.infiniteStream(fc.nat(70)),
    async (length, count, draws) => {
      const texts = Array.from({ length }, (_, i) => `#${i}`);
      const executor = executorOf(async ({ lines }) => {
        for (let turns = draws.next().value; turns > 0; turns--) await null;
        return echo(lines.length > 1 ? lines.slice(0, draws.next().value) : lines);
      });
      const written = [];
      await solveBatch(chunksOf(Buffer.from(texts.join("\n\n")), 700), executor, {
        settings,
        shard: { index: count, count },
        heldCharacters: 900,
        write: (some) => void written.push(...some.map(({ text }) => text)),
      });
      expect(written).toEqual(texts.filter((_, i) => i % count === count - 1));
    },
  );
  await fc.assert(property, { seed: 1 });
});

test.each(["instance", "writer"])("behind a stalled %s, work goes on but only so far", async (stalled) => {
  let read = 0;
  async function* source() {
    for (; read < 100_000; read++) yield Buffer.from("123456789\n");
  }
  const never = new Promise<void>(() => {});
  const stop = new AbortController();
  const done = solveBatch(
    source(),
    executorOf(async ({ lines }) => (stalled === "instance" && lines[0].number === 1 ? never : echo(lines))),
    { settings, heldCharacters: 1800, signal: stop.signal, write: () => never },
  );
  await sleep(0);
  expect(read).toBeGreaterThan(90);
  expect(read).toBeLessThan(110);
  stop.abort();
  await done;
});

test("a failure of the executor ends the batch", async () => {
  const executor = executorOf(() => Promise.reject(new Error("lost")));
  const chunks = chunksOf(Buffer.from("{}\n".repeat(1000)));
  await expect(solveBatch(chunks, executor, { settings, write() {} })).rejects.toThrow("lost");
});

test("a unit gives up at a slow instance, which alone gets its whole time limit", async () => {
  const changes = { timeLimit: 0.4 };
  expect(await answers([difficult, ONE], changes)).toEqual([]);
  expect(await answers([difficult], changes)).toMatchObject([{ status: "feasible", stopped: "time-limit" }]);
});

test("numbers are read from their text", async () => {
  const [{ value }] = await answers(['{"jobs":[{"id":"a","duration":9007199254740993.1}]}']);
  expect(value).toBe("90071992547409931/10");
});

test.each([
  ['{"jobs":[', /^column 10: invalid JSON.*end of the line/],
  ["[]", /must hold an instance/],
  ['{"instance":null}', /^column 2: /],
  [`{"name":[],"instance":${ONE}}`, /name must be text/],
  ['{"instance":{"jobs":[{"id":"a","release":-1}]}}', /^column 32: .*release/],
  ['{"jobs":[{"id":"\ufffd"}]}', /not valid UTF-8/],
])("%s gives an error line", async (text, error) => {
  expect(await answers([text])).toEqual([{ line: 1, status: "error", error: expect.stringMatching(error) }]);
});

test("a name is kept as text, on an instance or around it, and on an error", async () => {
  const [{ text }] = await runBatchUnit(unitOf(['{"name":"\u009b2J","jobs":[{"id":"a"}]}']));
  expect(text).toContain('"name":"\\u009b2J","format":1');
  expect(await answers(['{"name":"x","instance":{}}'])).toMatchObject([{ name: "x", status: "error" }]);
});

test.each([null, { kind: "other" }, { kind: "batch" }, unitOf([1]), unitOf([ONE], { timeLimit: "1" })])(
  "the malformed unit %j is refused",
  (unit) => expect(runUnit(unit as never)).rejects.toThrow(InputError),
);

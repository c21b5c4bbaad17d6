import fc from "fast-check";
import { expect, test } from "vitest";
import { parseInstance, parseSolution } from "../../src/formats/parse.ts";
import { writeInstanceJson } from "../../src/formats/write-json.ts";
import { InputError } from "../../src/model/input-error.ts";
import { validateInstance } from "../../src/model/validate.ts";

test("overrides apply before validation", () => {
  const text = '{"machines": 0, "objective": "max-lateness", "jobs": [{"id": "a"}]}';
  expect(parseInstance(text, { machines: 3, objective: "makespan" })).toMatchObject({
    machines: 3,
    objective: "makespan",
  });
  expect(() => parseInstance(text, { machines: -1, objective: "makespan" })).toThrow(/^machines must be/);
});

test("a named format is not second-guessed, and a misspelt option is not passed over", () => {
  expect(() => parseInstance("id\na", { format: "json" })).toThrow("invalid JSON");
  expect(() => parseInstance("id\na", { format: "xml" } as never)).toThrow("one of json, csv");
  expect(() => parseInstance("id\na", { machine: 3 } as never)).toThrow('did you mean "machines"?');
});

test("written JSON reads back the same, odd ids and fractions included", () => {
  const number = fc
    .tuple(fc.bigInt(0n, 10n ** 25n), fc.integer({ min: 1, max: 9 }))
    .map(([n, d]) => `${n}/${d}`);
  const job = fc.record(
    {
      id: fc.string({ unit: "binary", minLength: 1 }),
      release: number,
      duration: number,
      weight: number,
      due: number,
    },
    { requiredKeys: ["id"] },
  );
  fc.assert(
    fc.property(fc.uniqueArray(job, { minLength: 1, selector: ({ id }) => id }), (list) => {
      const jobs = list.map((entry, i) => ({ ...entry, after: list.slice(0, i % 3).map(({ id }) => id) }));
      const instance = validateInstance({ jobs });
      expect(parseInstance(Buffer.from(writeInstanceJson(instance)))).toEqual(instance);
    }),
  );
});

test.each([
  [parseInstance, '{"machines": 2, "jobs": [{"id": "a", "release": 1.5}, {"id": "b", "after": ["a"]}]}'],
  [parseInstance, 'id,release,after\na,1/2,\nb,,a\nc,3,"a, b"\n'],
  [parseSolution, '{"value": "1", "pieces": [{"job": "a", "machine": 1, "start": 0, "end": "1"}]}'],
])("damaged file %# is read or refused, with no crash", (parse, text) => {
  const insertion = fc.constantFrom("", "null", "[]", "{}", ...'{}[]",:;\n\\/-e0 é\0\x1b');
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(6), insertion), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(edits, (list) => {
      const damaged = list.reduce(
        (now, [at, cut, added]) => now.slice(0, at) + added + now.slice(at + cut),
        text,
      );
      try {
        parse(damaged);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect((error as Error).message).not.toContain("\x1b");
      }
    }),
    { numRuns: 2000 },
  );
});

test("a null duration gets the warning of an empty cell, and one that is left out gets none", () => {
  const warnings: string[] = [];
  const text = '{"jobs":[{"id":"a"},{"id":"dig","duration":null},{"id":"pour","duration":30}]}';
  const { jobs } = parseInstance(text, { onWarning: (message) => warnings.push(message) });
  expect(jobs.map(({ duration }) => duration)).toEqual(["1", "1", "30"]);
  expect(warnings).toEqual(['took 1 for the duration of 1 job with none, first "dig" at line 1, column 33']);
});

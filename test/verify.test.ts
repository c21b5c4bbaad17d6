import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LONGEST_LINE } from "../src/formats/json-lines.ts";
import { InputError, verify } from "../src/index.ts";
import { OBJECTIVES } from "../src/model/instance.ts";
import { certify, solveCertified } from "./support/certified.ts";
import { loadCorpus } from "./support/corpus.ts";
import { bursts, layers, outForest, withAll } from "./support/equal-jobs.ts";
import { randomMinMax } from "./support/min-max.ts";
import { randomGeneral, seeds } from "./support/random.ts";
import { randomUnbroken } from "./support/unbroken.ts";

const instance = {
  jobs: [{ id: "é" }, { id: "𝔟" }, { id: '["' }, { id: "d", release: 1, after: ["é", "𝔟", '["'] }],
};
const { solution, certificate } = await certify(instance);
const { pieces } = solution;
const lines = certificate.trimEnd().split("\n");
const claiming = (bound) => lines.with(-1, JSON.stringify(["claim", bound])).join("\n");
const PROVED = {
  valid: true,
  problems: [],
  value: "13/2",
  preemptive: true,
  boundVerified: true,
  certifiedBound: "13/2",
  provedOptimal: true,
};

describe("the verdict", () => {
  test("a bare schedule is proved optimal too", async () => {
    for (const given of [solution, { pieces }])
      expect(await verify(instance, given, certificate)).toEqual(PROVED);
  });

  test("a weaker certificate does for a weaker bound only", async () => {
    const weaker = { ...PROVED, certifiedBound: "6", provedOptimal: false };
    expect(await verify(instance, { pieces, lowerBound: "5" }, claiming("6"))).toEqual(weaker);
    for (const [says, problem] of [
      [{ lowerBound: "6.25" }, "lowerBound: the solution says 25/4, but the certificate proves 6 only"],
      [
        { status: "optimal" },
        "status: the solution says that 13/2 is optimal, but the certificate proves 6 only",
      ],
    ]) {
      expect(await verify(instance, { pieces, ...says }, claiming("6"))).toEqual({
        ...weaker,
        valid: false,
        boundVerified: false,
        problems: [problem],
      });
    }
  });

  test("a rejection names the line and the step", async () => {
    expect(await verify(instance, solution, `\r\n${claiming("7")}`)).toEqual({
      valid: false,
      problems: [expect.stringContaining(`certificate: line ${lines.length + 1}, step "claim": `)],
      value: "13/2",
      preemptive: true,
      boundVerified: false,
      provedOptimal: false,
    });
  });

  test("a good certificate does not save a bad schedule", async () => {
    for (const bad of [{ pieces: pieces.slice(1) }, { pieces, value: 6 }])
      expect(await verify(instance, bad, certificate)).toMatchObject({
        valid: false,
        certifiedBound: "13/2",
        provedOptimal: false,
      });
  });

  test("a bound without preemption counts only for a solution without it", async () => {
    const unbroken = await certify(instance, { preemption: false });
    expect(await verify(instance, unbroken.solution, unbroken.certificate)).toMatchObject({
      preemptive: false,
      certifiedBound: "7",
      provedOptimal: true,
    });
    const { problems } = await verify(
      instance,
      { ...unbroken.solution, preemptive: true },
      unbroken.certificate,
    );
    expect(problems).toEqual([expect.stringContaining("certificate: line 1, the header: ")]);
    expect(
      await verify(instance, { pieces: unbroken.solution.pieces, preemptive: false }, certificate),
    ).toMatchObject({ valid: true, preemptive: false, certifiedBound: "13/2", provedOptimal: false });
  });

  test("a bound with preemption that an unbroken schedule meets proves it optimal", async () => {
    const single = { jobs: [{ id: "a" }] };
    const proved = await certify(single);
    expect(await verify(single, { ...proved.solution, preemptive: false }, proved.certificate)).toMatchObject(
      { preemptive: false, provedOptimal: true },
    );
  });
});

describe("reading", () => {
  const untidy = `\ufeff\r\n${lines.join(" \r\n\r\n")}`;
  const utf16 = Buffer.from(untidy, "utf16le");
  const forms = (text) => [text, Buffer.from(text)];
  const split = (content, size) =>
    Array.from({ length: Math.ceil(content.length / size) }, (_, i) =>
      content.slice(i * size, (i + 1) * size),
    );

  test("encodings, line endings and chunks make no difference", async () => {
    for (const content of [
      ...forms(untidy),
      ...forms(lines.join("\r")),
      utf16,
      Buffer.from(utf16).swap16(),
    ]) {
      expect(await verify(instance, solution, content)).toEqual(PROVED);
      for (const size of [1, 2, 3, 50]) {
        async function* stream() {
          yield* split(content, size);
        }
        expect(await verify(instance, solution, split(content, size))).toEqual(PROVED);
        expect(await verify(instance, solution, stream())).toEqual(PROVED);
      }
    }
  });

  test.each([
    ["nothing", " \n", "line 1: the certificate is empty"],
    ["no claim", `${lines[0]}\n\n`, "line 1: the certificate ends with no claim"],
    ["bad JSON", [lines[0], "\r", "", "\n\r", "\n[,\n"], "line 3: the line is not valid JSON"],
    ["another file", JSON.stringify(solution), "line 1, the header: it is not a pmtn certificate"],
    ["an unknown step", `${lines[0]}\n["\\u001b"]`, 'line 2, step "\\u001b": there is no step'],
    ["a second certificate", certificate + certificate, `line ${lines.length + 1}, the step: `],
    [
      "a code page",
      Buffer.from(certificate.replace("𝔟", "b"), "latin1"),
      "line 1: the text is not valid UTF-8",
    ],
    ["deep nesting", `${lines[0]}\n${"[0,".repeat(100)}`, "line 2: the line is nested more than 64 deep"],
    ["no text", undefined, "must be a string or a Uint8Array"],
  ])("%s is an InputError", async (_, content, message) => {
    const error = await verify(instance, solution, content).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  });

  test("so is a certificate that is cut short anywhere", async () => {
    const bytes = Buffer.from(certificate.trimEnd());
    for (let length = 1; length < bytes.length; length++)
      await expect(verify(instance, solution, bytes.subarray(0, length))).rejects.toThrow(
        /^line \d+: .*cut short/,
      );
  });

  test("an endless line is refused, and its source is closed", async () => {
    let isClosed = false;
    function* endless() {
      try {
        for (const chunk = "1".repeat(2 ** 20); ; ) yield chunk;
      } finally {
        isClosed = true;
      }
    }
    await expect(verify(instance, solution, endless())).rejects.toThrow(
      `line 1: the line is longer than the limit of ${LONGEST_LINE}`,
    );
    expect(isClosed).toBe(true);
  });

  test("any value in any place gives a verdict or an InputError, in one short line", async () => {
    const known = loadCorpus("hard").find(({ name }) => name === "ladder-100-2012").instance;
    const searched = await certify(known);
    const steps = searched.certificate.trimEnd().split("\n").slice(0, 40);
    const odd = fc.constantFrom({ toString: 0 }, [{ toString: 0 }], "\x1b\n".repeat(500), 1e300, -1, []);
    await fc.assert(
      fc.asyncProperty(
        fc.nat(steps.length - 1),
        fc.nat(),
        fc.oneof(odd, fc.jsonValue()),
        async (i, place, value) => {
          const step = JSON.parse(steps[i]);
          const keys = Object.keys(step);
          step[keys[place % keys.length]] = value;
          const messages = await verify(
            known,
            searched.solution,
            steps.with(i, JSON.stringify(step)).join("\n"),
          ).then(
            ({ problems }) => problems,
            (error) => (error instanceof InputError ? [error.message] : Promise.reject(error)),
          );
          for (const message of messages) expect(message).toMatch(/^\P{Cc}{1,2500}$/u);
        },
      ),
      { numRuns: 100 },
    );
  });
});

describe("every route's answer is certified", () => {
  const many = (seed) => 2 + (seed % 4);
  const minMax = (kind) => (seed, jobs) => randomMinMax(seed, { machines: many(seed), jobs, ...kind });
  const oneMachine = (seed, jobs) =>
    randomGeneral(seed, { jobs, machines: 1, objective: "total-completion" });

  test.each([
    ["earliest-head-first", (seed, jobs) => withAll(oneMachine(seed, jobs), { duration: "2/3", weight: 1 })],
    ["out-forest-slots", outForest],
    ["pairs-and-triples", layers],
    ["staircase", (seed, jobs) => bursts(seed, jobs, many(seed))],
    ["mcnaughton", minMax({ shape: "independent" })],
    ["muntz-coffman", minMax({ shape: "graph", machines: 2 })],
    ["muntz-coffman", minMax({ shape: "in-forest" })],
    ["muntz-coffman", minMax({ shape: "out-forest" })],
    ["earliest-due-date", minMax({ shape: "graph", machines: 1, releases: true, objective: "max-lateness" })],
  ])("%s", async (method, make) => {
    const methods = [];
    for (const seed of seeds(40)) methods.push((await solveCertified(make(seed, 1 + seed))).method);
    expect(methods).toContain(method);
  });

  test.each(OBJECTIVES)("%s without preemption, to the end and stopped at once", async (objective) => {
    for (const seed of seeds(40)) {
      const unbroken = randomUnbroken(seed, objective, seed);
      expect((await solveCertified(unbroken, { preemption: false })).status).toBe("optimal");
      await solveCertified(unbroken, { preemption: false, timeLimit: 0 });
    }
  });
});

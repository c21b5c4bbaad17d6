import { expect, test } from "vitest";
import { classNamed, isSpecialCase, nameOf } from "../../../src/study/classify/notation.ts";
import { RESULTS } from "../../../src/study/classify/results.ts";
import { verdictOn, verdictsOn } from "../../../src/study/classify/verdict.ts";

const classes = Object.entries({
  machines: ["1", "P2", "P3", "P12", "P"],
  preemptive: [true, false],
  graph: [undefined, "chains", "intree", "outtree", "prec"],
  hasReleases: [true, false],
  durations: [undefined, "p_j=1", "p_j=p"],
  criterion: ["C_max", "L_max", "ΣC_j", "Σw_jC_j"],
}).reduce(
  (all, [key, values]) => all.flatMap((rest) => values.map((value) => ({ ...rest, [key]: value }))),
  [{}],
);

test("each published result is well formed, and is the verdict on its own problem", () => {
  for (const result of RESULTS) {
    expect(nameOf(classNamed(result.problem))).toBe(result.problem);
    expect(verdictOn(classNamed(result.problem)).basis).toEqual({ ...result, relation: "same" });
  }
});

test("no problem comes out both easy and hard", () => {
  for (const problemClass of classes) {
    const verdicts = verdictsOn(problemClass);
    if (verdicts[0]?.complexity === "polynomial") expect(verdicts).toHaveLength(1);
  }
});

test("being a special case is transitive", () => {
  const some = classes.filter((_, i) => i % 7 === 0);
  const wider = new Map(some.map((a) => [a, some.filter((b) => isSpecialCase(a, b))]));
  const broken = some.filter((a) => wider.get(a).some((b) => wider.get(b).some((c) => !isSpecialCase(a, c))));
  expect(broken.map(nameOf)).toEqual([]);
});

test.each([
  ["P2|pmtn,chains,r_j,p_j=1|ΣC_j", "polynomial", "special-case", "P2|pmtn,outtree,r_j,p_j=1|ΣC_j"],
  ["P2|pmtn,prec,r_j|C_max", "polynomial", "special-case", "Q2|pmtn,prec,r_j|L_max"],
  ["1|pmtn,intree|Σw_jC_j", "polynomial", "special-case", "1|sp-graph|Σw_jC_j"],
  ["1|pmtn,prec|ΣC_j", "strongly-np-hard", "generalisation", "1|prec|ΣC_j"],
  ["P2|pmtn,intree|ΣC_j", "strongly-np-hard", "generalisation", "P2|pmtn,chains|ΣC_j"],
  ["P4|pmtn,intree|ΣC_j", "strongly-np-hard", "more-machines", "P2|pmtn,chains|ΣC_j"],
  ["P3||C_max", "np-hard", "more-machines", "P2||C_max"],
  ["P4|prec|C_max", "strongly-np-hard", "more-machines", "P2|chains|C_max"],
  ["P2|r_j|L_max", "strongly-np-hard", "more-machines", "1|r_j|L_max"],
  ["P3|intree|ΣC_j", "strongly-np-hard", "more-machines", "P2|chains|ΣC_j"],
  ["P3||ΣC_j", "polynomial", "special-case", "R||ΣC_j"],
  ["P3|pmtn|Σw_jC_j", "np-hard", "more-machines", "P2|pmtn|Σw_jC_j"],
  ["P2|pmtn,prec,r_j,p_j=1|ΣC_j", "unknown", "generalisation", "P2|pmtn,intree,r_j,p_j=1|ΣC_j"],
])("%s is %s, by %s of %s", (name, complexity, relation, problem) => {
  expect(verdictOn(classNamed(name))).toMatchObject({ complexity, basis: { relation, problem } });
});

test.each([
  ["P3|pmtn,prec|C_max", "hardness on any number of machines says nothing of three"],
  ["P3|prec,p_j=1|C_max", "nor does an algorithm for two"],
  ["P|pmtn,intree,r_j,p_j=1|ΣC_j", "hardness without preemption says nothing of the problem with it"],
  ["P3|pmtn,intree,r_j,p_j=1|ΣC_j", "an algorithm for out-trees says nothing of in-trees"],
  ["P3|pmtn,outtree|L_max", "nor one for in-trees of out-trees"],
  ["P2|prec,r_j,p_j=p|ΣC_j", "with release dates, equal durations are not unit ones"],
  ["1|pmtn,r_j,p_j=p|Σw_jC_j", "with release dates, preemption matters on one machine"],
])("%s is unknown: %s", (name) => {
  expect(verdictOn(classNamed(name)).complexity).toBe("unknown");
});

/** Seeded changes to a certificate and to its instance. Each gives a new value. */
import { exact, formatRational } from "../../src/exact/rational.ts";

const shifted = (number, by) => formatRational(exact(`${number}`).add(by));

/** The paths to every entry of a nested list, inner lists included. */
const pathsIn = (value) =>
  Array.isArray(value) ? value.flatMap((item, i) => [[i], ...pathsIn(item).map((path) => [i, ...path])]) : [];
const entryAt = (value, path) => path.reduce((inner, i) => inner[i], value);

/** Replaces one entry by the entries that `change` gives. */
const spliced = (value, [i, ...path], change) =>
  path.length > 0
    ? value.with(i, spliced(value[i], path, change))
    : value.toSpliced(i, 1, ...change(value[i]));

/** The step that a line takes in the end, and the names of the parts and cases on the way there. */
export const innermost = (line) => (line[0] === "in" ? innermost(line[2]) : line);
const scopeOf = (line) => (line[0] === "in" ? `${line[1]} ${scopeOf(line[2])}` : "");
const withInnermost = (line, step) => (line[0] === "in" ? line.with(2, withInnermost(line[2], step)) : step);

/** Picks the kind first, so that rare steps are changed as often as common ones, at any depth. */
function placeOfStep(random, lines) {
  const kinds = lines.map((line) => innermost(line)[0]);
  const kind = random.pick([...new Set(kinds.slice(1))]);
  return random.pick([...lines.keys()].filter((i) => kinds[i] === kind));
}

const withEntry = (fits, change) => (random, lines) => {
  const at = placeOfStep(random, lines);
  const paths = pathsIn(lines[at]).filter((path) => path[0] > 0 && fits(entryAt(lines[at], path)));
  return paths.length > 0
    ? spliced(lines, [at, ...random.pick(paths)], (entry) => change(random, entry))
    : lines;
};

const isNumber = (value) => !Array.isArray(value) && /^-?\d+$/.test(value);
const RULES = [
  "ends",
  "ranks",
  "shortest",
  "agreeable",
  "busy",
  "load",
  "prices",
  "pairs",
  "slots",
  "paths",
  "window",
  "crowd",
];
const ODD_VALUES = [null, true, 0.5, -1, 1e300, "", "x", "__proto__", "9".repeat(40), [], [[]], [null], {}];

export const CERTIFICATE_MUTATIONS = {
  "raise the claim": (random, lines) =>
    lines.map((line) =>
      line[0] === "claim" ? ["claim", shifted(line[1], random.pick([1, "1/1000000"]))] : line,
    ),
  "drop a step": (random, lines) => lines.toSpliced(placeOfStep(random, lines), 1),
  "drop a label": (random, lines) => {
    const childrenIn = (line) => (innermost(line)[0] === "expand" ? innermost(line)[2] : []);
    const [scope, name] =
      random.pick(lines.flatMap((line) => childrenIn(line).map((child) => [scopeOf(line), child[2]]))) ?? [];
    return lines.flatMap((line) => {
      const step = innermost(line);
      if (scopeOf(line) !== scope) return [line];
      if (step[1] === name) return [];
      return [
        step[0] === "expand"
          ? withInnermost(
              line,
              step.with(
                2,
                step[2].filter((child) => child[2] !== name),
              ),
            )
          : line,
      ];
    });
  },
  "move a step to another scope": (random, lines) => {
    const at = placeOfStep(random, lines);
    const elsewhere = lines.slice(1).filter((line) => scopeOf(line) !== scopeOf(lines[at]));
    return elsewhere.length > 0
      ? lines.with(at, withInnermost(random.pick(elsewhere), innermost(lines[at])))
      : lines;
  },
  "repeat a step": (random, lines) =>
    lines.toSpliced(random.integer(1, lines.length - 1), 0, lines[placeOfStep(random, lines)]),
  "swap two steps": (random, lines) => {
    const a = placeOfStep(random, lines);
    const b = Math.min(a + random.pick([1, 1, 2, 9]), lines.length - 1);
    return lines.with(a, lines[b]).with(b, lines[a]);
  },
  "alter a number": withEntry(isNumber, (random, entry) => {
    const [number, size] = [BigInt(entry), 1n << BigInt(random.integer(0, 40))];
    const altered = random.pick([
      number + 1n,
      number - 1n,
      number + size,
      number - size,
      2n * number,
      number / 2n,
      -number,
      0n,
    ]);
    return [Number.isSafeInteger(Number(altered)) ? Number(altered) : `${altered}`];
  }),
  "drop or repeat an entry": withEntry(
    () => true,
    (random, entry) => random.pick([[], [entry, entry]]),
  ),
  "change a rule": withEntry(
    (entry) => RULES.includes(entry),
    (random) => [random.pick(RULES)],
  ),
  "change a type": withEntry(
    () => true,
    (random) => [random.pick(ODD_VALUES)],
  ),
};

const withJob = (fits, change) => (random, instance) => {
  const job = random.pick(instance.jobs.filter(fits));
  return {
    ...instance,
    jobs: instance.jobs.map((other) => (other === job ? { ...job, ...change(job, random) } : other)),
  };
};
const lowered = (field) =>
  withJob(
    () => true,
    (job, random) => ({ [field]: formatRational(exact(`${job[field] ?? 1}`).mul(random.pick([0, "1/2"]))) }),
  );

/** The first four keep the jobs equal in length and the machines two, as solving without preemption needs. */
export const EASINGS = {
  "remove an arc": withJob(
    ({ after }) => after?.length > 0,
    ({ after }, random) => ({ after: random.shuffled(after).slice(1) }),
  ),
  "remove a release date": withJob(
    ({ release = 0 }) => exact(`${release}`).n > 0n,
    () => ({ release: 0 }),
  ),
  "put off a due date": withJob(
    ({ due }) => due !== undefined,
    ({ due }) => ({ due: shifted(due, 1) }),
  ),
  "lower a weight": lowered("weight"),
  "lower a duration": lowered("duration"),
  "add a machine": (_, instance) => ({ ...instance, machines: (instance.machines ?? 2) + 1 }),
};

/**
 * Mutants stay near the order of steps that the solver uses. Here a search is made up instead: steps are tried at random, and
 * those that the checker accepts are kept. To aim them and to take back the others, it looks at the checker's open labels.
 */
import { expect, test } from "vitest";
import { Checker } from "../../src/checker/checker.ts";
import { compare, exact, formatRational } from "../../src/exact/rational.ts";
import { problemOf } from "../../src/model/validate.ts";
import { solve } from "../../src/solver/solve.ts";
import { Random, randomGeneral, seeds } from "../support/random.ts";
import { headerOf, isRefusal } from "./replay.ts";

const FUZZ = Number(process.env.FUZZ ?? 1);

function randomProof(random, instance, accepted) {
  const problem = problemOf(instance);
  const checker = new Checker(instance, headerOf(instance));
  const isSum = problem.objective === "total-completion";
  const steps = [];
  const attempt = (...step) => {
    const open = checker.machines?.search?.open ?? new Map();
    const saved = [step[1], step[2]]
      .filter((name) => open.has(name))
      .map((name) => [name, open.get(name)])
      .map(([name, label]) => [
        name,
        { ...label, points: label.points?.slice(), pending: [...label.pending] },
      ]);
    try {
      checker.step(step);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      for (const [name, label] of saved) open.set(name, label);
      return false;
    }
    accepted[step[0]] = (accepted[step[0]] ?? 0) + 1;
    steps.push(step);
    return true;
  };

  const job = () => random.pick(problem.order);
  const some = (make) => seeds(random.integer(0, 2)).map(make);
  const reason = () => [job(), random.integer(-8, 24), random.integer(-8, 8), random.integer(0, 1)];
  const rule = () =>
    random.pick(
      isSum
        ? [
            ["ends"],
            ["ranks", some(() => [random.integer(1, 4), random.integer(1, 3)])],
            [
              "load",
              3,
              some(() => [job(), random.integer(0, 3), ...some(() => [job(), random.integer(0, 3)]).flat()]),
            ],
          ]
        : [["paths"], ["crowd", job()]],
    );
  const sizeOf = (label) => checker.machines?.search.pointsOf(label).length;
  const mixture = (label) =>
    seeds(random.pick([1, 1, 2])).flatMap(() => [random.integer(0, sizeOf(label) - 1), random.integer(1, 2)]);

  attempt("refine", random.integer(1, 3));
  for (const _ of seeds(20)) attempt(random.pick(["heads", "tails"]), [reason()]);
  attempt("search", 1, isSum ? "0" : `${random.pick([-100, -100, -100, 2])}`);
  const { open } = checker.machines.search;
  let names = 1;
  const stageOf = (name) => open.get(name).branch.stage;
  while (open.size > 0) {
    const layer = [...open.keys()];
    for (const _ of seeds(Math.min(10 * layer.length, 60))) {
      const [name, label] = random.pick([...open]) ?? [];
      if (!label) break;
      const { available } = stageOf(name);
      const [by, rival] = random.pick(
        [...open].filter(([other]) => `${stageOf(other).available}` === `${available}`),
      );
      const either = () => random.pick([null, ...available]);
      const moves = [
        () =>
          attempt(
            "plan",
            name,
            some(() => [either(), either()]),
          ),
        () => attempt("cut", name),
        () => attempt("floor", name, either()),
        () => attempt("drop", name, [[mixture(label)[0], ...mixture(label)]]),
        () =>
          attempt(
            "cover",
            name,
            by,
            seeds(sizeOf(label)).map(() => mixture(rival)),
          ),
        () => attempt("hold", name, some(reason), ...rule()),
        () => random.chance(0.1) && attempt("pluck", name, mixture(label)[0], [], ...rule()),
      ];
      if (sizeOf(label) < 20) random.pick(moves)();
    }
    for (const name of open.keys()) if (!open.get(name).bound) attempt("hold", name, some(reason), ...rule());
    attempt("conclude");
    for (const name of layer) {
      if (!open.has(name)) continue;
      attempt("plan", name, []);
      for (const other of [null, ...stageOf(name).available])
        if (sizeOf(open.get(name)) < 20) attempt("floor", name, other);
      const children = [null, ...problem.order].flatMap((leader) =>
        [0, 1].map((completes) => [leader, completes, names++]),
      );
      if (open.size > 30 || sizeOf(open.get(name)) > 20 || !attempt("expand", name, children)) {
        if (!attempt("prune", name, [], isSum ? "ends" : "paths")) return { proved: checker.proved, steps };
      }
    }
  }
  attempt("conclude");
  return { proved: checker.proved, steps };
}

test(
  "steps in any order prove no more than the optimum",
  async () => {
    const accepted = {};
    let sharp = 0;
    for (const seed of seeds(300 * FUZZ)) {
      const general = randomGeneral(seed, { jobs: 3 + (seed % 3), machines: seed % 5 ? 2 : undefined });
      const instance =
        seed % 4 ? general : { ...general, jobs: general.jobs.map((job) => ({ ...job, duration: 1 })) };
      const optimum = exact((await solve(instance)).value);
      const { proved, steps } = randomProof(new Random(seed), instance, accepted);
      if (proved && compare(proved, optimum) > 0)
        expect.fail(`${formatRational(proved)} is accepted: ${JSON.stringify({ instance, steps })}`);
      if (proved?.equals(optimum)) sharp++;
    }
    expect(sharp).toBeGreaterThan(200 * FUZZ);
    for (const kind of ["heads", "tails", "plan", "cut", "floor", "drop", "cover", "hold", "pluck"])
      expect(accepted[kind], kind).toBeGreaterThan(20);
  },
  60_000 * FUZZ,
);

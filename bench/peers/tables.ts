import { formatSeconds, median } from "../suite.ts";
import { FAMILIES } from "./families.ts";
import { gridVerdict, isClearlyBelow, numberOf, type Pair, pairsOf, type Result } from "./results.ts";
import { SOLVERS, TITLES } from "./solver.ts";

type Cells = readonly (string | number)[];

const table = (title: string, head: Cells, rows: readonly Cells[]): string =>
  [title, "", ...[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`)].join(
    "\n",
  );

/** The names and results of each family and solver that has any. */
function* groups(results: readonly Result[], solvers = SOLVERS.slice()): Iterable<[Cells, Result[]]> {
  for (const { name } of FAMILIES) {
    for (const solver of solvers) {
      const runs = results.filter((result) => result.family === name && result.solver === solver);
      if (runs.length > 0) yield [[name, TITLES[solver]], runs];
    }
  }
}

function provedTable(results: readonly Result[], sizes: readonly number[], seeds: number): string {
  const rows = [...groups(results)].map(([names, runs]) => [
    ...names,
    ...sizes.map((size) => {
      const here = runs.filter(({ jobs }) => jobs === size);
      const times = here.filter(({ proved }) => proved).map(({ seconds }) => seconds);
      return here.length === 0
        ? ""
        : times.length === 0
          ? 0
          : `${times.length} (${formatSeconds(median(times))})`;
    }),
  ]);
  const title = `Instances proved of ${seeds}, by jobs, with the median time of the proofs. CP-SAT's are on its grid. A blank was not run.`;
  return table(title, ["Family", "Solver", ...sizes], rows);
}

function gridTable(results: readonly Result[]): string {
  const rows = [...groups(results, ["cp-sat"])].map(([[name], runs]) => {
    const verdicts = runs.filter(({ proved }) => proved).map((run) => gridVerdict(run, results));
    const count = (verdict: string): number => verdicts.filter((other) => other === verdict).length;
    const slots = FAMILIES.find((family) => family.name === name)?.slots;
    return [
      name,
      slots === 1 ? 1 : `1/${slots}`,
      verdicts.length,
      ...["optimum", "above", "unknown"].map(count),
    ];
  });
  const head = ["Family", "Grid", "Proved on the grid", "The optimum", "Above the optimum", "Not known"];
  return table("What CP-SAT's proofs are worth.", head, rows);
}

const LOSSES: Record<string, (pair: Pair) => boolean> = {
  "Proves what pmtn does not": ({ peer, own }) => peer.proved && !own.proved,
  "Proves it sooner": ({ peer, own }) => peer.proved && own.proved && peer.seconds < own.seconds,
  "Better schedule": ({ peer, own }) => isClearlyBelow(peer.value, own.value),
  "Better bound": ({ peer, own }) => peer.solver === "milp" && isClearlyBelow(own.bound, peer.bound),
};

/** The most by which a peer's schedule beats pmtn's, as a percentage. */
function largestGain(pairs: readonly Pair[]): string {
  const gains = pairs.flatMap(({ peer, own }) =>
    peer.value && own.value && isClearlyBelow(peer.value, own.value)
      ? [1 - numberOf(peer.value) / numberOf(own.value)]
      : [],
  );
  return gains.length === 0 ? "" : `${Number((100 * Math.max(...gains)).toPrecision(2))}%`;
}

function lossTable(results: readonly Result[]): string {
  const all = pairsOf(results);
  const rows = [...groups(results, ["milp", "cp-sat"])].flatMap(([names, runs]) => {
    const pairs = all.filter(({ peer }) => runs.includes(peer));
    const cells = Object.values(LOSSES).map((isLoss) => {
      const sizes = pairs.filter(isLoss).map(({ peer }) => peer.jobs);
      const span = [...new Set([Math.min(...sizes), Math.max(...sizes)])].join(" to ");
      return sizes.length === 0 ? "" : `${sizes.length}, at ${span} jobs`;
    });
    return cells.some(Boolean) ? [[...names, pairs.length, ...cells, largestGain(pairs)]] : [];
  });
  if (rows.length === 0)
    return `No peer is ahead of pmtn in any of the ${all.length} runs that it shares with one.`;
  const title =
    "Where pmtn loses. CP-SAT's proofs are on its grid, and its bounds are left out, as they hold only there.";
  return table(
    title,
    ["Family", "Peer", "Instances", ...Object.keys(LOSSES), "Schedule better by up to"],
    rows,
  );
}

export const tables = (results: readonly Result[], sizes: readonly number[], seeds: number): string[] => [
  provedTable(results, sizes, seeds),
  gridTable(results),
  lossTable(results),
];

export const SPACES = ["exhaustive", "random", "climb"] as const;
export const GRAPH_KINDS = ["forest", "dag"] as const;
export const VERDICTS = ["found", "candidate", "cleared", "undecided"] as const;

export type SpaceKind = (typeof SPACES)[number];
export type Verdict = (typeof VERDICTS)[number];

export const DEFAULTS = { count: 1_000, seed: 1, timeLimit: 10, keep: 5 } as const;

export const MOST = { jobs: 200, count: 10 ** 12, keep: 1_000 } as const;

/** Beyond these, the graphs alone would take too long to list. */
export const MOST_EXHAUSTIVE_JOBS = { forest: 13, dag: 9 } as const;

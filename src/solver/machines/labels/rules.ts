/** The search's optional rules. Each can be switched off, and the optimum must stay the same. */
export interface Rules {
  /** Prune a label whose bound reaches the best known value. */
  readonly bound: boolean;
  /** Drop a point that the rest of its label covers. Exact repeats always go. */
  readonly coverPoints: boolean;
  /** Drop a label that another one covers. */
  readonly coverLabels: boolean;
  /** Prune single points where the cost to come is concave. */
  readonly concave: boolean;
  /** A job that another dominates does not lead. */
  readonly order: boolean;
  /** A job never has less work left than its dominators. */
  readonly level: boolean;
  /** A job whose dominators have much work left gets none. */
  readonly starve: boolean;
  /** Solve apart the busy periods of the best schedule. */
  readonly split: boolean;
  /** Search relaxations too, which keep only the arcs that seem to matter. */
  readonly relax: boolean;
  /** Search a relaxation in cases, by which of two jobs starts first. */
  readonly cases: boolean;
  /** Bound a sum by prices on time and on arcs. */
  readonly prices: boolean;
  /** With no arcs or release dates, search over the machines' sequences. */
  readonly sequences: boolean;
  /** There, round bounds up to the grid too. */
  readonly round: boolean;
}

export const ALL_RULES: Rules = {
  bound: true,
  coverPoints: true,
  coverLabels: true,
  concave: true,
  order: true,
  level: true,
  starve: true,
  split: true,
  relax: true,
  cases: true,
  prices: true,
  sequences: true,
  round: true,
};

/**
 * Lower bounds on the *views* of a schedule on the grid. View 2j is the start of job j, and view 2j + 1 is minus its end. The cost
 * is a job of length 0 after the real ones. Then come the pairs, each of length 1: view 2v is 0 if the pair's first job runs before
 * its second, and otherwise -1.
 */
export class Bounds {
  /** Set once some variable has no room left. */
  isEmpty = false;
  readonly low: bigint[];
  /** By variable. */
  readonly length: readonly bigint[];
  private readonly undo: [view: number, low: bigint][] = [];

  constructor(low: bigint[], length: readonly bigint[]) {
    [this.low, this.length] = [low, length];
  }

  raise(view: number, value: bigint): void {
    const { low } = this;
    if (value <= low[view]) return;
    this.undo.push([view, low[view]]);
    low[view] = value;
    if (value + this.length[view >> 1] + low[view ^ 1] > 0n) this.isEmpty = true;
  }

  /** The view is below the value. */
  deny(view: number, value: bigint): void {
    this.raise(view ^ 1, 1n - value - this.length[view >> 1]);
  }

  /** The least end of a view's job, in that view's direction of time. */
  end(view: number): bigint {
    return this.low[view] + this.length[view >> 1];
  }

  /** Whether the bounds have no schedule once `steps` has raised them. They are then as before, even if it throws. */
  isEmptyAfter(steps: () => void): boolean {
    const { undo, low, isEmpty } = this;
    undo.length = 0;
    try {
      steps();
      return this.isEmpty;
    } finally {
      for (const [view, value] of undo.reverse()) low[view] = value;
      this.isEmpty = isEmpty;
    }
  }
}

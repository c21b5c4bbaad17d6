/**
 * A small simplex method in doubles that proposes a mixture to cover a point. It proves nothing: `cover.ts`
 * confirms each proposal exactly.
 *
 * Each column is a candidate point less the target. The rows are cost, time, some jobs' work, and then any others.
 * It looks for a mixture of the columns that is at most 0 in every row, with the help of two kinds of rays: letting
 * time pass (time +1, and work −1 for up to m jobs), and delaying the target (cost +1, time −1). To do so it lowers
 * the largest violation z until it is 0.
 */

const TOLERANCE = 1e-9;
const SHORTLIST_GROWTH = 8;

export interface MixtureQuestion {
  /** Column after column. */
  readonly matrix: Float64Array;
  readonly rows: number;
  readonly columns: number;
  /** Rows 2 up to this one hold work. */
  readonly workEnd: number;
  readonly machines: number;
  readonly mayDelay: boolean;
}

type Variable =
  | { readonly kind: "point"; readonly column: number }
  | { readonly kind: "slack"; readonly row: number }
  | { readonly kind: "pass"; readonly rows: readonly number[] }
  | { readonly kind: "delay" | "violation" };

/** The weight of each column in the last basis. */
export type MixtureGuess = ReadonlyMap<number, number>;

/** A variable's entry in a row, unless it is a point. */
function rayEntry(variable: Variable, row: number): number {
  switch (variable.kind) {
    case "slack":
      return row === variable.row ? 1 : 0;
    case "pass":
      return row === 1 ? 1 : variable.rows.includes(row) ? -1 : 0;
    case "delay":
      return row === 0 ? 1 : row === 1 ? -1 : 0;
    default:
      return -1;
  }
}

/** The guess takes rows² memory and cannot pause. */
export const MOST_ROWS = 127;

const inverse = new Float64Array((MOST_ROWS + 1) ** 2);
const entering = new Float64Array(MOST_ROWS + 1);
const image = new Float64Array(MOST_ROWS + 1);

export function guessMixture(question: MixtureQuestion): MixtureGuess | undefined {
  const { matrix, rows, columns } = question;
  const size = rows + 1;
  inverse.fill(0, 0, size * size);
  const basis: Variable[] = [];
  for (let row = 0; row < size; row++) {
    inverse[row * size + row] = 1;
    basis.push({ kind: "slack", row });
  }
  // The right-hand side is the last unit vector, so the basic values are the inverse's last column.
  const value = (row: number): number => inverse[row * size + rows];
  const answer = (): MixtureGuess => {
    const weights = new Map<number, number>();
    basis.forEach((variable, row) => {
      if (variable.kind === "point") weights.set(variable.column, value(row));
    });
    return weights;
  };

  let [nearest, worstRow, violation] = [0, 0, Infinity];
  for (let column = 0; column < columns; column++) {
    const first = column * rows;
    let worst = first;
    for (let entry = first + 1; entry < first + rows && matrix[worst] < violation; entry++) {
      if (matrix[entry] > matrix[worst]) worst = entry;
    }
    if (matrix[worst] < violation) [nearest, worstRow, violation] = [column, worst - first, matrix[worst]];
  }
  enter(question, basis, { kind: "point", column: nearest }, rows);
  if (violation <= TOLERANCE) return answer();
  enter(question, basis, { kind: "violation" }, worstRow);

  const shortlist: number[] = [];
  for (let round = 0; round < 10 * size; round++) {
    const variable = price(question, worstRow * size, shortlist);
    if (!variable) return undefined;
    enter(question, basis, variable, undefined, worstRow);
    if (basis[worstRow].kind !== "violation" || value(worstRow) <= TOLERANCE) return answer();
  }
  return undefined;
}

/** The variable that lowers the violation fastest, given where the violation's row of the inverse starts. */
function price(
  { matrix, rows, columns, workEnd, machines, mayDelay }: MixtureQuestion,
  at: number,
  shortlist: number[],
): Variable | undefined {
  let gain = TOLERANCE;
  let best: Variable | undefined;
  for (let row = 0; row < rows; row++) {
    if (inverse[at + row] > gain) [gain, best] = [inverse[at + row], { kind: "slack", row }];
  }
  if (mayDelay && inverse[at] - inverse[at + 1] > gain)
    [gain, best] = [inverse[at] - inverse[at + 1], { kind: "delay" }];

  const working: number[] = [];
  for (let row = 2; row < workEnd; row++) if (inverse[at + row] < 0) working.push(row);
  if (working.length > machines) working.sort((a, b) => inverse[at + a] - inverse[at + b]).length = machines;
  let passing = inverse[at + 1];
  for (const row of working) passing -= inverse[at + row];
  if (passing > gain) [gain, best] = [passing, { kind: "pass", rows: working }];

  const gainOf = (column: number): number => {
    let total = inverse[at + rows];
    for (let row = 0, entry = column * rows; row < rows; row++) total += inverse[at + row] * matrix[entry++];
    return total;
  };
  // Most pivots are settled among the columns that looked good at an earlier full scan.
  let bestColumn = -1;
  for (const column of shortlist) {
    const total = gainOf(column);
    if (total > gain) {
      gain = total;
      bestColumn = column;
    }
  }
  if (bestColumn < 0 && !best) {
    for (let from = 0, stride = Math.ceil(columns / SHORTLIST_GROWTH); from < columns; from += stride) {
      let [top, topGain] = [-1, TOLERANCE];
      for (let column = from; column < from + stride && column < columns; column++) {
        const total = gainOf(column);
        if (total > topGain) {
          topGain = total;
          top = column;
        }
      }
      if (top >= 0) shortlist.push(top);
      if (topGain > gain) [gain, bestColumn] = [topGain, top];
    }
  }
  return bestColumn >= 0 ? { kind: "point", column: bestColumn } : best;
}

/** Brings a variable into the basis, in the given row or else by the ratio test, where ties go to `preferred`. */
function enter(
  question: MixtureQuestion,
  basis: Variable[],
  variable: Variable,
  given?: number,
  preferred?: number,
): void {
  const { matrix, rows } = question;
  const size = rows + 1;
  for (let row = 0; row < rows; row++) {
    entering[row] =
      variable.kind === "point" ? matrix[variable.column * rows + row] : rayEntry(variable, row);
  }
  entering[rows] = variable.kind === "point" ? 1 : 0;

  let leaving = given ?? (preferred as number);
  let least = Infinity;
  for (let row = 0; row < size; row++) {
    let total = 0;
    if (variable.kind === "slack") total = inverse[row * size + variable.row];
    else for (let k = 0, entry = row * size; k < size; k++) total += inverse[entry++] * entering[k];
    image[row] = total;
    if (given !== undefined || total <= TOLERANCE) continue;
    const ratio = inverse[row * size + rows] / total - (row === preferred ? TOLERANCE : 0);
    if (ratio < least) {
      least = ratio;
      leaving = row;
    }
  }
  for (let k = 0; k < size; k++) inverse[leaving * size + k] /= image[leaving];
  for (let row = 0; row < size; row++) {
    const factor = image[row];
    if (row === leaving || factor === 0) continue;
    for (let k = 0; k < size; k++) inverse[row * size + k] -= factor * inverse[leaving * size + k];
  }
  basis[leaving] = variable;
}

/** A number up to `most` that makes all the values whole, within rounding. */
export function guessedDenominator(values: Iterable<number>, most: number, error = 1e-9): number | undefined {
  let common = 1;
  for (const value of values) {
    const x = value * common;
    let [before, denominator, rest] = [0, 1, x];
    while (Math.abs(x * denominator - Math.round(x * denominator)) > error * common * denominator) {
      rest = 1 / (rest - Math.floor(rest));
      [before, denominator] = [denominator, Math.floor(rest) * denominator + before];
      if (!(common * denominator <= most)) return undefined;
    }
    common *= denominator;
  }
  return common;
}

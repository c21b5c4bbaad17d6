/**
 * The inner loops of the simplex method, on a square matrix that is stored column by column. Each takes four columns at a time,
 * which shares the checks of the indices, and is about three times as fast. The matrix has one more column, of zeros, to pad with.
 */

/** Adds to `result` the columns in `chosen`, each times its factor. `count` is a multiple of 4. */
export function addColumns(
  matrix: Float64Array,
  size: number,
  chosen: Int32Array,
  factors: Float64Array,
  count: number,
  result: Float64Array,
): void {
  for (let i = 0; i < count; i += 4) {
    const a = Math.imul(chosen[i], size);
    const b = Math.imul(chosen[i + 1], size);
    const c = Math.imul(chosen[i + 2], size);
    const d = Math.imul(chosen[i + 3], size);
    const w = factors[i];
    const x = factors[i + 1];
    const y = factors[i + 2];
    const z = factors[i + 3];
    for (let k = 0; k < size; k++)
      result[k] +=
        w * matrix[(a + k) | 0] + x * matrix[(b + k) | 0] + y * matrix[(c + k) | 0] + z * matrix[(d + k) | 0];
  }
}

/** Takes a sparse vector, times each factor, from the columns in `chosen`. */
export function subtractFromColumns(
  matrix: Float64Array,
  size: number,
  chosen: Int32Array,
  factors: Float64Array,
  count: number,
  places: Int32Array,
  values: Float64Array,
  length: number,
): void {
  for (let i = 0; i < count; i += 4) {
    const a = Math.imul(chosen[i], size);
    const b = Math.imul(chosen[i + 1], size);
    const c = Math.imul(chosen[i + 2], size);
    const d = Math.imul(chosen[i + 3], size);
    const w = factors[i];
    const x = factors[i + 1];
    const y = factors[i + 2];
    const z = factors[i + 3];
    for (let k = 0; k < length; k++) {
      const place = places[k];
      const value = values[k];
      matrix[(a + place) | 0] -= w * value;
      matrix[(b + place) | 0] -= x * value;
      matrix[(c + place) | 0] -= y * value;
      matrix[(d + place) | 0] -= z * value;
    }
  }
}

import { halving } from "../dist/study/families/halving.js";
import type { Case } from "../test/support/corpus.ts";

/** J_p with its optimum 4(p + 1)(p + 2) − 3(1 − 2^−(p+1)). It is a plain copy, so that validation is timed too. */
export function halvingCase(p: number): Case {
  const denominator = 2n ** BigInt(p + 1);
  const optimum = `${BigInt(4 * (p + 1) * (p + 2) - 3) * denominator + 3n}/${denominator}`;
  return { name: `J_${p}`, instance: structuredClone(halving(p)), optimum, lower: optimum, upper: optimum };
}

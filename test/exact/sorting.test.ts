import { expect, test } from "vitest";
import { compareIntegers } from "../../src/exact/integers.ts";
import { sortedBy } from "../../src/exact/sorting.ts";
import { seededRandom } from "../../src/solver/runtime/random.ts";

const random = seededRandom(1);
const near = (size: bigint) => () => BigInt(random(5) - 2) * size + BigInt(random(200) - 100);

test.each([
  ["equal", () => 7n],
  ["small", near(0n)],
  ["rounded in a double", near(2n ** 53n)],
  ["tied in a double", near(2n ** 70n)],
  ["too long for a double", near(2n ** 2000n)],
])("sorts values that are %s, and keeps the order of ties", (_, draw) => {
  for (const count of [0, 50, 3000]) {
    const values = Array.from({ length: count }, draw);
    const places = Array.from(values.keys())
      .filter((place) => place % 7 > 0)
      .reverse();
    expect(sortedBy(places, values)).toEqual(
      places.toSorted((a, b) => compareIntegers(values[a], values[b])),
    );
  }
});

export const SMALL_HEAP = { NODE_OPTIONS: "--max-old-space-size=40" };

const SMALL = { jobs: [{ id: "a" }] };
const LARGE = { jobs: Array.from({ length: 150_000 }, (_, i) => ({ id: `j${i}`, duration: 1 + (i % 7) })) };

/** A batch whose second line does not fit in the small heap. */
export const EXHAUSTING_BATCH = [SMALL, { about: { name: "}" }, instance: LARGE, name: "large" }, SMALL]
  .map((line) => `${JSON.stringify(line)}\n`)
  .join("");

export const EXHAUSTING_ANSWERS = [
  { line: 1, status: "optimal" },
  { line: 2, name: "large", status: "error" },
  { line: 3, status: "optimal" },
];

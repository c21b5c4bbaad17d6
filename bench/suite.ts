/** One line of the report. */
export interface Row {
  readonly work: string;
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
}

/** The default export of each file in suites/. After its rows it may give Markdown. It throws if an answer is wrong. */
export type Suite = () => AsyncIterable<Row | string>;

/** The most memory that this process has held, in units of 10⁶ bytes. It includes Node and the loader. */
export const peakMegabytes = (): number => (process.resourceUsage().maxRSS * 1024) / 1e6;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function formatSeconds(seconds: number): string {
  const round = (value: number): number => Number(value.toPrecision(3));
  return seconds < 1 ? `${round(seconds * 1000)} ms` : `${round(seconds)} s`;
}

export async function timed<T>(work: () => Promise<T>): Promise<{ result: T; seconds: number }> {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

import type { Instance } from "../model/instance.ts";

const MANY_JOBS = 20_000;
const GROWTH_PERCENT = 70;

/**
 * Node lets its heap grow to four times the live data before it collects, which is most of the memory of a large run. This makes
 * it collect sooner. A small run is left alone, since a changed flag makes Node compile its own modules afresh.
 */
export async function restrainHeapFor({ jobs }: Instance): Promise<void> {
  if (jobs.length < MANY_JOBS) return;
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
}

import type { Job } from "./instance.ts";

/** Begins the id of the job that a reader makes of a link's lag. */
export const LAG_PREFIX = "lag ";

/** Whether a job only stands for the wait on a link, and is no task of the user's. */
export const isLag = ({ id, name, weight, needs }: Job): boolean =>
  id.startsWith(LAG_PREFIX) &&
  name === undefined &&
  weight === "0" &&
  needs !== undefined &&
  Object.keys(needs).length === 0;

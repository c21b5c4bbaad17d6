/** The run that a WfFormat file records. It is no part of the instance, so what is malformed in it is passed over. */
import { formatRational, isPositive, isWhole, type Rational, toNumber } from "../../exact/rational.ts";
import type { RecordedRun } from "../located.ts";
import { fromFirstStart } from "./recorded.ts";
import { numberOf, timestampOf } from "./times.ts";

interface Task {
  readonly id: string;
  readonly duration: unknown;
  readonly executedAt: unknown;
}

const numberIn = (value: unknown): Rational | undefined => numberOf(String(value));

export function runOfWorkflow(
  execution: Record<string, unknown>,
  tasks: readonly Task[],
): RecordedRun | undefined {
  const spans = tasks.flatMap(({ id, duration, executedAt }) => {
    const [start, length] = [timestampOf(String(executedAt)), numberIn(duration)];
    return start && length ? [[id, { start, end: start.add(length) }] as const] : [];
  });
  const stated = numberIn(execution.makespanInSeconds ?? execution.makespan);
  // A generated workflow has the makespan 0.
  const makespan = stated && isPositive(stated) ? formatRational(stated) : undefined;
  const hasStarts = spans.length === tasks.length;
  if (!makespan && !hasStarts) return undefined;

  const hosts = Array.isArray(execution.machines) ? execution.machines : [];
  const cores = hosts.map((host) => numberIn(host?.cpu?.coreCount ?? host?.cpu?.count));
  const counts = cores.flatMap((count) =>
    count && isWhole(count) && isPositive(count) ? toNumber(count) : [],
  );
  return {
    jobs: fromFirstStart(hasStarts ? spans : []),
    inSeconds: true,
    ...(makespan && { makespan }),
    ...(hosts.length > 0 && { hosts: hosts.length }),
    ...(hosts.length > 0 && counts.length === hosts.length && { machines: counts.reduce((a, b) => a + b) }),
  };
}

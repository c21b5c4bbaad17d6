/** The seconds that a proof takes to find, to write and to check, in process, with the certificate kept as text. */
import { solve, verify } from "pmtn";
import { assertRight, type Subject } from "./measure.ts";
import { median, timed } from "./suite.ts";

const REPEATS = 5;

export type Cost = Record<"solving" | "writing" | "checking" | "bytes", number>;

export async function costOnce(known: Subject, preemption = true): Promise<Cost> {
  const { name, instance } = known;
  const chunks: string[] = [];
  const plain = await timed(() => solve(instance, { preemption }));
  const written = await timed(() =>
    solve(instance, { preemption, onCertificate: (text) => chunks.push(text) }),
  );
  const certificate = chunks.join("");
  const checked = await timed(() => verify(instance, written.result, certificate));
  assertRight(known, written.result);
  const { problems } = checked.result;
  if (problems.length > 0 || !checked.result.provedOptimal)
    throw new Error(`${name} is not certified: ${problems.join("; ")}`);
  return {
    solving: plain.seconds,
    writing: written.seconds,
    checking: checked.seconds,
    bytes: Buffer.byteLength(certificate),
  };
}

/** The medians of several runs. */
export async function costOf(known: Subject, preemption = true): Promise<Cost & { name: string }> {
  const runs: Cost[] = [];
  while (runs.length < REPEATS) runs.push(await costOnce(known, preemption));
  const typical = (field: keyof Cost): number => median(runs.map((run) => run[field]));
  return {
    name: known.name,
    solving: typical("solving"),
    writing: typical("writing"),
    checking: typical("checking"),
    bytes: typical("bytes"),
  };
}

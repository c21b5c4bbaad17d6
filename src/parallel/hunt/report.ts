import { writeInstanceJson, writeJson } from "../../formats/write-json.ts";
import type { Instance } from "../../model/instance.ts";
import type { Solution } from "../../model/solution.ts";
import { solve } from "../../solver/solve.ts";
import { namedInstance } from "../../study/families/draft.ts";
import type { Finding } from "../../study/properties/property.ts";
import { distinct } from "./distinct.ts";
import type { Folder } from "./folder.ts";
import type { HuntPlan } from "./plan.ts";
import { shrunk } from "./shrink.ts";
import type { Counts, Sighting, Tally } from "./tally.ts";
import type { Judge } from "./unit.ts";

export interface Specimen extends Finding {
  /** Its files are `NAME.json`, `NAME.solution.json` and `NAME.certificate.jsonl`. */
  readonly name: string;
  readonly instance: Instance;
  readonly solution: Solution;
}

export interface HuntResult {
  readonly format: 1;
  readonly hunt: HuntPlan;
  /** False if it was interrupted. The counts then cover the work so far, and finds may not be shrunk. */
  readonly complete: boolean;
  readonly sizes: readonly Counts[];
  /** Shrunk, and no two isomorphic. Finds come before candidates. */
  readonly finds: readonly Specimen[];
  /** For each size, an instance of highest score, as it was met. */
  readonly records: readonly Specimen[];
}

/** After an interruption, the seconds that each instance gets for its schedule and certificate. */
const HURRIED_SECONDS = 0.2;

/** Shrinks the finds, solves them and the records, and saves them all. */
export async function reportOf(
  plan: HuntPlan,
  tally: Tally,
  { judge, folder, signal }: { judge: Judge; folder?: Folder; signal?: AbortSignal },
): Promise<HuntResult> {
  async function specimen(name: string, { draft, verdict, score, note }: Sighting): Promise<Specimen> {
    const instance = namedInstance(draft);
    const certificate: string[] = [];
    const solution = await solve(instance, {
      ...(signal?.aborted
        ? { timeLimit: HURRIED_SECONDS }
        : { timeLimit: plan.timeLimit ?? Infinity, signal }),
      onCertificate: (text) => certificate.push(text),
    });
    folder?.replace(`${name}.json`, writeInstanceJson(instance));
    folder?.replace(`${name}.solution.json`, writeJson(solution));
    folder?.replace(`${name}.certificate.jsonl`, certificate.join(""));
    return { name, verdict, score, ...(note !== undefined && { note }), instance, solution };
  }

  const small: Sighting[] = [];
  for (const find of tally.finds) {
    try {
      small.push(await shrunk(find, judge));
    } catch (error) {
      if (!signal?.aborted) throw error;
      small.push(find);
    }
  }
  small.sort((a, b) => b.verdict.localeCompare(a.verdict) || a.draft.length - b.draft.length);
  const finds: Specimen[] = [];
  for (const find of distinct(small)) finds.push(await specimen(`find-${finds.length + 1}`, find));
  folder?.trimFinds(finds.length);
  const records: Specimen[] = [];
  for (const record of tally.records) records.push(await specimen(`record-${record.draft.length}`, record));

  const complete = !signal?.aborted;
  const result = { format: 1, hunt: plan, complete, sizes: tally.sizes, finds, records } as const;
  folder?.replace("result.json", `${JSON.stringify(result, null, 2)}\n`);
  return result;
}

/** PSPLIB with preemption, beside CP-SAT on unit pieces. CP-SAT's proofs count, though they hold only for pauses at whole times. */
import { besideCpSat, provedBy, tally } from "../sets/beside.ts";
import { PSPLIB_SETS, psplib } from "../sets/published.ts";
import { conditions } from "../sets/rows.ts";
import { onlyOf, sampleOf } from "../sets/settings.ts";
import type { Row } from "../suite.ts";

export default async function* pieces(): AsyncIterable<Row | string> {
  for (const set of onlyOf(PSPLIB_SETS)) {
    const pairs = await besideCpSat(sampleOf(psplib(set, true)));
    const { own, peer } = provedBy(pairs);
    yield {
      work: `${set} with preemption, a sample of ${pairs.length}`,
      target: "more proved than CP-SAT",
      measured: `pmtn ${own}; CP-SAT ${peer}, on its grid`,
      met: own > peer,
    };
    const { worse, text } = tally(pairs);
    yield {
      work: `${set}: schedules`,
      target: set === "j30" ? "never worse" : "reported",
      measured: text,
      met: set !== "j30" || worse === 0,
    };
  }
  yield conditions();
}

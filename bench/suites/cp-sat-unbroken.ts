/** PSPLIB and the Standard Task Graphs without preemption, beside CP-SAT on intervals. */
import { besideCpSat, type Pair, provedBy, tally } from "../sets/beside.ts";
import { PSPLIB_SETS, unbrokenSet } from "../sets/published.ts";
import { conditions } from "../sets/rows.ts";
import { onlyOf, sampleOf } from "../sets/settings.ts";
import { formatSeconds, median, type Row } from "../suite.ts";

const bothProved = ({ own, peer }: Pair): boolean => own.proved && peer.proved;

function timeRow(set: string, pairs: readonly Pair[]): Row {
  const ratio = median(pairs.map(({ own, peer }) => own.seconds / peer.seconds));
  const time = (side: keyof Pair): string => formatSeconds(median(pairs.map((pair) => pair[side].seconds)));
  return {
    work: `${set}: time on the ${pairs.length} that both proved`,
    target: "a third of CP-SAT's, in the median",
    measured: `${ratio.toPrecision(2)} of it; pmtn ${time("own")}, CP-SAT ${time("peer")}`,
    met: ratio <= 1 / 3,
  };
}

export default async function* intervals(): AsyncIterable<Row | string> {
  for (const set of onlyOf([...PSPLIB_SETS, "stg"] as const)) {
    const pairs = await besideCpSat(sampleOf(unbrokenSet(set)));
    const { own, peer } = provedBy(pairs);
    yield {
      work: `${set} without preemption, a sample of ${pairs.length}`,
      target: "at least as many proved as CP-SAT",
      measured: `pmtn ${own}; CP-SAT ${peer}`,
      met: own >= peer,
    };
    if (pairs.some(bothProved)) yield timeRow(set, pairs.filter(bothProved));
    if (own === pairs.length) continue;
    const { better, worse, text } = tally(pairs.filter((pair) => !pair.own.proved));
    yield {
      work: `${set}: schedules on those that pmtn did not prove`,
      target: "better more often than worse",
      measured: text,
      met: better > worse,
    };
  }
  yield conditions();
}

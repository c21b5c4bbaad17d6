/** Writes what a tree knows as steps of a certificate. Each case is closed as high up as its prices allow. */
import { compare, formatRational, type Rational } from "../../../exact/rational.ts";
import { type ProofStep, written } from "../../runtime/proof.ts";
import { valueOfLength } from "../project.ts";
import type { Network } from "./network.ts";
import type { Prices } from "./pricing.ts";
import type { Case } from "./tree.ts";

/** What the shares of a blend add up to, about. */
const WHOLE = 2 ** 20;

/** That no schedule is shorter than `length`, which must be above the floor and at most the tree's bound. */
export function* treeProof(network: Network, root: Case, length: Rational): Iterable<ProofStep> {
  const { floor, clocks, heads, tails } = network.cuts;
  const target = formatRational(valueOfLength(network.project, length));
  yield ["network", target, written(floor), ...[clocks, heads, tails].map((cuts) => cuts.map(written))];
  for (const open = [root]; open.length > 0; ) {
    const { isEmpty, prices, split } = open.pop() as Case;
    if (isEmpty) yield ["empty"];
    else if (prices && compare(prices.bound, length) >= 0) yield weighing(network, prices);
    else if (split) {
      yield ["split", split.jobs];
      open.push(...split.cases.toReversed());
    } else throw new Error("pmtn claimed a bound with a case still open");
  }
}

function weighing({ project }: Network, { jobs, weights, most, blends }: Prices): ProofStep {
  const sharesOf = (blend: Float64Array): unknown[] =>
    project.supplies.flatMap(({ id }, r) =>
      blend[r] * WHOLE >= 1 ? [id, Math.floor(blend[r] * WHOLE)] : [],
    );
  return [
    "weigh",
    jobs.flatMap((job, i) => [job, written(weights[i])]),
    most.map((weight, slice) => [written(weight), ...sharesOf(blends[slice])]),
  ];
}

/** Unit jobs on two machines. Each case is solved once, in process, with no warm-up but the cases before it. */
import { loadCorpus } from "../../test/support/corpus.ts";
import { halvingCase } from "../halving.ts";
import { measureAll } from "../measure.ts";
import { medianSeconds, memoryRow, provedShare, summary } from "../rows.ts";
import type { Row } from "../suite.ts";

const HALVING_SIZES = [0, 1, 2, 3, 4, 5, 10, 25, 50, 100, 150, 200];

export default async function* core(): AsyncIterable<Row> {
  const small = await measureAll(loadCorpus("small"), 10);
  yield {
    work: "small",
    target: "all proved, with the listed optimum",
    measured: summary(small),
    met: provedShare(small) === 1,
  };

  const typical = await measureAll(loadCorpus("typical"), 10);
  yield {
    work: "typical",
    target: "all proved within 10 s each; median under 20 ms",
    measured: summary(typical),
    met: provedShare(typical) === 1 && medianSeconds(typical) < 0.02,
  };

  const hard = await measureAll(loadCorpus("hard"), 10);
  yield {
    work: "hard",
    target: "all proved within 10 s each; median under 100 ms",
    measured: summary(hard),
    met: provedShare(hard) === 1 && medianSeconds(hard) < 0.1,
  };

  const halving = await measureAll(HALVING_SIZES.map(halvingCase), 5);
  yield {
    work: `J_p for p = ${HALVING_SIZES.join(", ")}`,
    target: "all proved within 5 s each",
    measured: summary(halving),
    met: provedShare(halving) === 1,
  };
  yield memoryRow("over all of these", 500);
}

/** The corpus's small instances with resources, with and without preemption, against their known optima. */
import { loadCorpus } from "../../test/support/corpus.ts";
import { measureAll } from "../measure.ts";
import { provedShare, summary } from "../rows.ts";
import type { Row } from "../suite.ts";

const TIME_LIMIT = 10;

export default async function* resources(): AsyncIterable<Row> {
  for (const preemption of [true, false]) {
    const cases = loadCorpus("resources").flatMap(({ name, instance, optimum, unbroken }) => {
      const value = preemption ? optimum : unbroken;
      return value === undefined ? [] : [{ name, instance, lower: value, upper: value }];
    });
    const runs = await measureAll(cases, TIME_LIMIT, preemption);
    yield {
      work: `resources, ${preemption ? "with" : "without"} preemption`,
      target: `all proved within ${TIME_LIMIT} s`,
      measured: summary(runs),
      met: provedShare(runs) === 1,
    };
  }
}

/** Patterson's format: numbers alone, in which a line break is a space like any other. */
import { quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import { counted } from "../model/words.ts";
import { type Activity, CUT_SHORT, countOf, projectOf, type Word, wordsOf } from "./activities.ts";
import type { Located } from "./located.ts";
import type { ParseOptions } from "./options.ts";
import { tooMany } from "./task-graph.ts";
import { failAt } from "./text.ts";

export function readPatterson(text: string, options: ParseOptions = {}): Located {
  const words = wordsOf(text);
  let values = 0;
  const next = (what: string): Word => {
    const word = words.next().value;
    if (!word) return failAt(text, text.trimEnd().length, `expected ${what}; ${CUT_SHORT}`);
    if (++values > LIMITS.values)
      failAt(text, word.offset, `there are more values than the limit of ${LIMITS.values}`);
    return word;
  };
  const several = (count: number, what: string): Word[] => Array.from({ length: count }, () => next(what));
  const nextCount = (what: string, most: number): number => countOf(text, next(what), what, most);

  const jobs = nextCount("the number of jobs", LIMITS.jobs + 2);
  const resources = nextCount("the number of resources", LIMITS.resources);
  const capacities = several(resources, "a capacity for each resource");
  let arcs = 0;
  const activities = Array.from({ length: jobs }, (_, place): Activity => {
    const job = `job ${place + 1} of ${jobs}`;
    const duration = next(`the duration of ${job}`);
    refuseShifted(text, duration, job);
    const needs = several(resources, `the needs of ${job}`);
    const count = nextCount(`the number of successors of ${job}`, LIMITS.arcs);
    arcs += count;
    if (arcs > LIMITS.arcs) failAt(text, duration.offset, tooMany("arcs"));
    return { duration, needs, successors: several(count, `${counted(count, "successor")} of ${job}`) };
  });
  const extra = words.next().value;
  if (extra) {
    const message = `the file starts by counting ${counted(jobs, "job")}, but ${quote(extra.text)} follows the last`;
    failAt(text, extra.offset, message);
  }
  return projectOf(text, { activities, capacities }, options);
}

/** A job may run over several lines, but starts its own. Else a wrong count has shifted the numbers, which may still make a project. */
function refuseShifted(text: string, { offset }: Word, job: string): void {
  let at = offset - 1;
  while (/[^\S\r\n]/.test(text[at])) at--;
  if (text[at] === "\n" || text[at] === "\r") return;
  const cause = "a count of resources or successors before this does not fit the numbers that follow it";
  failAt(text, offset, `${job} must start on a new line; ${cause}`);
}

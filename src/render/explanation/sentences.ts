/** The answers of an explanation, a sentence each. None says more than is proved. */
import { compare, exact, isNegative, isZero } from "../../exact/rational.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import { counted } from "../../model/words.ts";
import type { Explanation, RunComparison } from "../../study/explain/explanation.ts";
import { joined, type Phrases, percent, workOf } from "./phrases.ts";

const MOST_NAMED = 4;
/** A limit that takes this share of the makespan leaves too little for anything else to matter. */
const NEARLY_ALL = exact("99/100");

export const usesMachines = ({ resources }: Explanation): boolean =>
  resources.some(({ id }) => id === MACHINES_ID);

/** The bounds that have one cause, the highest first. */
export function limitsOf({
  criticalPathLength,
  resources,
}: Explanation): { cause: string; length: string }[] {
  return [
    { cause: "the critical path", length: criticalPathLength },
    ...resources.map(({ id, lowerBound }) => ({ cause: workOf(id), length: lowerBound })),
  ].sort((a, b) => compare(exact(b.length), exact(a.length)));
}

export function headline(explanation: Explanation, phrases: Phrases): string {
  const { value, lowerBound, machines, setBy } = explanation;
  const where = usesMachines(explanation) ? ` on ${counted(machines, "machine")}` : "";
  const opening = `The least makespan${where} is ${phrases.optimum(explanation)}`;
  const causes = [...(setBy.criticalPath ? ["the critical path"] : []), ...setBy.resources.map(workOf)];
  if (causes.length > MOST_NAMED)
    causes.splice(MOST_NAMED - 1, Infinity, `${causes.length - MOST_NAMED + 1} other resources`);
  if (causes.length > 0)
    return `${opening}, and ${joined(causes)} ${causes.length > 1 ? "each set" : "sets"} it.`;

  const [{ cause, length }] = limitsOf(explanation);
  const share = percent(length, value);
  if (exact(length).gte(exact(value).mul(NEARLY_ALL)))
    return `${opening}, and ${cause} all but sets it, at ${share}.`;
  // An optimum above every limit equals none of them, wherever in its range it lies.
  return compare(exact(lowerBound), exact(length)) > 0
    ? `${opening}, and no one limit sets it alone: the nearest is ${cause}, at ${share}.`
    : `${opening}, and ${cause} accounts for at least ${share} of it.`;
}

export function runSentence(run: RunComparison, phrases: Phrases, hasMachines: boolean): string {
  const { value, machines, best, unrecorded, violation } = run;
  const took = `The real run took ${phrases.time(value)}${hasMachines ? ` on ${counted(machines, "machine")}` : ""}.`;
  if (unrecorded)
    return `${took} It leaves out ${counted(unrecorded, "job")} with work to do, so it cannot be compared.`;
  const both = `${took} The best possible${hasMachines ? " on as many" : ""} is ${phrases.optimum(best)}`;
  if (violation)
    return `${both}, but the run is no schedule of these jobs (${withDecimals(violation, phrases)}).`;
  const [least, most] = [best.value, best.lowerBound].map((end) => exact(value).sub(exact(end)));
  if (isNegative(most)) return `${both}, so the run cannot have kept to these durations, arcs and machines.`;
  if (isZero(most)) return `${both}, so no scheduler could have done better.`;
  const loss = least.equals(most) ? phrases.time(most) : `at most ${phrases.time(most, "ceil")}`;
  const share = most.div(exact(value)).mul(1000)[least.equals(most) ? "round" : "ceil"]();
  return `${both}, so the run's order and overhead cost ${loss} (${percent(share, "1000")}).`;
}

/** The checker writes times as fractions, and ids in quotes. */
const withDecimals = (violation: string, phrases: Phrases): string =>
  violation.replace(/"(?:\\.|[^"\\])*"|(?<=\bat )\d+(?:\/\d+)?/g, (text) =>
    text.startsWith('"') ? text : phrases.time(text),
  );

export function enoughSentence({ atLeast, atMost }: NonNullable<Explanation["enoughMachines"]>): string {
  if (atMost === 1) return "A second machine does not help.";
  const more = `More than ${atMost} machines do not help`;
  return atLeast === atMost
    ? `${more}, and fewer do not do as well.`
    : `${more}. The fewest that do as well are between ${atLeast} and ${atMost}.`;
}

import type { Classification } from "../../study/classify/classify.ts";
import type { Complexity } from "../../study/classify/results.ts";
import type { KnownResult, Verdict } from "../../study/classify/verdict.ts";
import { dim, fieldWriter, joinSections, type Terminal, wrapped } from "./text.ts";

const LABEL_WIDTH = 12;

const COMPLEXITIES: Record<Complexity, string> = {
  polynomial: "polynomial",
  "np-hard": "NP-hard",
  "strongly-np-hard": "strongly NP-hard",
  open: "open",
  unknown: "unknown: no result in pmtn's table settles it",
};

const RELATIONS = {
  "special-case": "It is a special case of",
  generalisation: "It generalises",
  "more-machines": "With its extra machines kept busy by long jobs, it generalises",
};

const CREDIT =
  "Complexity is that of the problem, not of this instance. Most results are as listed by the Scheduling Zoo (Christoph Dürr).";

/** A classification for people to read. */
export function terminalClassification(classification: Classification, terminal: Terminal): string {
  const field = fieldWriter(terminal, LABEL_WIDTH);
  const { anyMachines, notes } = classification;
  const lines = (verdict: Verdict, label: string, aside = ""): string[] => [
    ...field(label, verdict.name + aside, "1"),
    ...field("Complexity", COMPLEXITIES[verdict.complexity]),
    ...(verdict.basis ? field("Source", resultText(verdict.basis, verdict.name)) : []),
  ];
  return joinSections([
    [
      ...lines(classification, "Problem"),
      ...notes.flatMap((note) => field("Note", note)),
      ...field("Route", routeText(classification)),
    ],
    anyMachines && anyMachines.complexity !== classification.complexity
      ? lines(anyMachines, "Wider", ", with the number of machines as input")
      : [],
    wrapped(CREDIT.split(" "), terminal.columns).map((line) => dim(terminal, line)),
  ]);
}

function resultText({ relation, problem, complexity, source }: KnownResult, name: string): string {
  if (relation === "same") return source;
  const crosses = problem.includes("pmtn") !== name.includes("pmtn");
  const why = crosses ? " Preemption gains nothing on one machine with no release dates." : "";
  return `${RELATIONS[relation]} ${problem}, which is ${COMPLEXITIES[complexity]} (${source}).${why}`;
}

function routeText({ name, route }: Classification): string {
  if (route) return `solve takes the polynomial route ${route}`;
  if (/^PS.*pmtn.*Σ/.test(name))
    return "solve has no complete search for it, and gives a good schedule with a lower bound";
  return "solve has no polynomial route for it, and uses bounds, local search and the complete search";
}

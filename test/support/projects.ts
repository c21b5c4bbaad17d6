import { seededRandom } from "../../src/solver/runtime/random.ts";

/**
 * A small instance with all that resources bring: durations of 0, fractional needs, absences that overlap, jobs that need nothing
 * or several machines. Every third has times in halves or thirds.
 */
export function randomProject(seed, { jobs = 6, objective = undefined, whole = false } = {}) {
  const random = seededRandom(seed);
  const denominator = whole || seed % 3 ? 1 : 2 + random(2);
  const time = (least, most) =>
    `${least * denominator + random((most - least) * denominator + 1)}/${denominator}`;
  const absences = (amount) =>
    Array.from({ length: random(2) * random(4) }, () => {
      const start = random(2 * jobs * denominator);
      const span = {
        start: `${start}/${denominator}`,
        end: `${start + random(4 * denominator)}/${denominator}`,
      };
      return random(2) ? span : { ...span, amount: amount() };
    });
  const machines = 1 + random(4);
  const crew = 3 + random(5);
  const goal = objective ?? ["makespan", "max-lateness", "total-completion"][random(3)];
  const hasDates = random(2) === 0;
  const needs = () => ({
    ...(random(3) > 0 && { machines: 1 + random(2) * random(machines) }),
    ...(random(3) === 0 && { Ann: ["1", "1", "1/2", "1/3"][random(4)] }),
    ...(random(3) > 0 && { crew: `${1 + random(2 * crew)}/2` }),
  });
  return {
    machines,
    objective: goal,
    resources: [
      { id: "Ann", off: absences(() => "1/2") },
      { id: "crew", capacity: crew, off: absences(() => 1 + random(crew)) },
      { id: "machines", off: absences(() => 1) },
    ],
    jobs: Array.from({ length: jobs }, (_, job) => ({
      id: `j${job}`,
      duration: random(9) ? time(1, 5) : 0,
      release: hasDates && random(2) ? time(0, 6) : 0,
      weight: 1 + random(4),
      ...(goal === "max-lateness" && (job === 0 || random(4) > 0) && { due: time(0, 12) }),
      after: Array.from({ length: job }, (_, other) => `j${other}`).filter(() => random(jobs) === 0),
      ...(random(5) > 0 && { needs: needs() }),
    })),
  };
}

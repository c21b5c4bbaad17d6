/** Seeded project tables, as a lead would write them: work packages that run side by side, each through the same trades. */
import { type Day, formatDate, parseDate } from "../src/model/dates.ts";
import { type Random, seededRandom } from "../src/solver/runtime/random.ts";
import { chance, pick } from "../src/study/families/draft.ts";

export const PLAN_KINDS = ["one owner", "several owners", "half-time shares", "absences"] as const;

export interface PlanShape {
  readonly kind: (typeof PLAN_KINDS)[number];
  readonly tasks: number;
  readonly people: number;
  readonly seed: number;
}

const START = "2027-01-04";
const STEPS = ["Specify", "Design", "Build", "Test", "Release"];
const DAYS = [1, 1, 2, 2, 3, 3, 4, 5, 5, 8, 10, 15];
const PACKAGE_SIZE = 10;

/** The table as CSV, and the flags that go with it. */
export function planFile(shape: PlanShape): { csv: string; flags: string[] } {
  const random = seededRandom(shape.seed);
  const rows = Array.from({ length: shape.tasks }, (_, task) => {
    const step = Math.floor(((task % PACKAGE_SIZE) * STEPS.length) / PACKAGE_SIZE);
    const name = `${STEPS[step]} part ${1 + Math.floor(task / PACKAGE_SIZE)}${"ab"[task % 2]}`;
    return `${task + 1},${name},${pick(random, DAYS)} days,"${links(random, task)}","${owners(random, shape, step)}"`;
  });
  const off = shape.kind === "absences" ? leave(random, shape) : [];
  return {
    csv: `ID,Task,Duration,Predecessors,Owner\n${rows.join("\n")}\n`,
    flags: ["--start-date", START, ...off.flatMap((text) => ["--off", text])],
  };
}

/** Mostly within the package. A few wait for a recent package, and a few have a lag. */
function links(random: Random, task: number): string {
  const place = task % PACKAGE_SIZE;
  const before = new Set<number>();
  if (place > 0) before.add(task - 1 - random(Math.min(place, 2)));
  if (place > 2 && chance(random, 50)) before.add(task - 1 - random(3));
  if (task > place && chance(random, place === 0 ? 60 : 8))
    before.add(task - place - 1 - random(Math.min(task - place, 8 * PACKAGE_SIZE)));
  return [...before]
    .map((other) => `${other + 1}${chance(random, 4) ? `FS+${2 + random(4)} days` : ""}`)
    .join(",");
}

const person = (number: number): string =>
  `Person ${String.fromCharCode(65 + (number % 26)).repeat(1 + number / 26)}`;

/** The first owner is of the step's trade, and a helper of any. */
function owners(random: Random, { kind, people }: PlanShape, step: number): string {
  const team = new Set([step + STEPS.length * random(Math.floor(people / STEPS.length))]);
  while (kind !== "one owner" && team.size < 3 && chance(random, 30)) team.add(random(people));
  const share = (): string => (kind === "half-time shares" && chance(random, 40) ? "[50%]" : "");
  return [...team].map((number) => person(number) + share()).join(", ");
}

/** Each person is away twice, for up to two weeks. */
function leave(random: Random, { people }: PlanShape): string[] {
  return Array.from({ length: 2 * people }, (_, i) => {
    const first = (parseDate(START) as Day) + 7 * random(26);
    return `${person(i % people)}=${formatDate(first)}..${formatDate(first + pick(random, [0, 1, 4, 4, 11]))}`;
  });
}

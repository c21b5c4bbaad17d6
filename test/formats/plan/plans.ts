import fc from "fast-check";
import { lagJob } from "../../../src/formats/lags.ts";
import { readFile } from "../../../src/formats/parse.ts";
import { WEEKDAYS } from "../../../src/model/instance.ts";
import { validateInstance } from "../../../src/model/validate.ts";
import { solve } from "../../../src/solver/solve.ts";

export const AWKWARD = [
  "a: b #c; %% end",
  "=1+1",
  "@SUM(A1)",
  "+1",
  "-2",
  '<b>bold</b> & "quoted" &amp; ]]>',
  "section One",
  "title",
  "Click here",
  "2027-01-04 review",
  "Total",
  "$$x^2$$ **not bold** `code` a\\nb",
  "%%{init: {}}%%",
  "_x0041_",
  "'a'",
  "Größe 日本語 🙂",
  "3/4",
  "12",
];

/** Ann pours for three days from Thursday, over a weekend and a holiday. */
export const HOUSE = validateInstance({
  objective: "makespan",
  calendar: { start: "2027-01-04", holidays: ["2027-01-11"] },
  resources: [{ id: "Ann" }, { id: "Bo", off: [{ start: 7, end: 9 }] }],
  jobs: [
    { id: "1", name: "Dig", group: ["Ground"], duration: 2, needs: { Ann: 1 } },
    {
      id: "2",
      name: "Pour",
      group: ["Ground"],
      duration: 3,
      after: ["lag 1 to 2"],
      needs: { Ann: 1, Bo: 0.5 },
    },
    { id: "3", name: "Paint", duration: 2, release: 4, due: 12, needs: { Bo: 1 } },
    { id: "4", name: "Done", duration: 0, after: ["2", "3"], needs: {} },
    lagJob({ from: "1", to: "2", duration: "1" }, new Set()),
  ],
});

const piece = (job: string, start: number, end: number) => ({
  job,
  machine: 0,
  start: `${start}`,
  end: `${end}`,
});

/** Paint waits for Bo, and is split by Bo's absence. */
export const HOUSE_PLAN = {
  pieces: [
    piece("1", 0, 2),
    piece("lag 1 to 2", 2, 3),
    piece("2", 3, 6),
    piece("3", 6, 7),
    piece("3", 9, 10),
    piece("4", 10, 10),
  ],
};

/** One task of a day for each name, under a summary of the same name. */
export function planOfNames(names: readonly string[]) {
  const instance = validateInstance({
    objective: "makespan",
    calendar: { start: "2027-01-04" },
    jobs: names.map((name, i) => ({ id: `t${i}`, name, group: [name], needs: {} })),
  });
  return { instance, solution: { pieces: instance.jobs.map(({ id }) => piece(id, 0, 1)) } };
}

const task = fc.record({
  name: fc.constantFrom("Dig", "Pour the slab", ...AWKWARD),
  group: fc.constantFrom([], ["A"], ["A", "B"], ["B"], ["=x"]),
  duration: fc.constantFrom("0", "1", "2", "3", "1/2", "8/7"),
  release: fc.constantFrom(0, 0, 1, 6),
  due: fc.constantFrom(undefined, 3, 20),
  needs: fc.constantFrom({}, { Ann: 1 }, { Ann: 0.5, "Lee, Bo": 1 }, { crew: 2 }),
  links: fc.uniqueArray(fc.tuple(fc.nat(5), fc.constantFrom("0", "0", "2", "1/2")), {
    maxLength: 2,
    selector: ([from]) => from,
  }),
});

/** Small projects with a little of everything. */
export const projects = fc
  .record({
    tasks: fc.array(task, { minLength: 1, maxLength: 6 }),
    idOf: fc.constantFrom(
      (i: number) => `${9 - i}`,
      (i: number) => `T-${i}`,
      (i: number) => ["design", "build", "test", "ship", "train", "close"][i],
      (i: number) => `1.${i}0`,
      (i: number) => `job ${i}, part`,
    ),
    start: fc.constantFrom("2027-01-04", "2027-01-09", "2028-02-24"),
    workdays: fc.subarray([...WEEKDAYS], { minLength: 1 }),
    holidays: fc.subarray(["2027-01-06", "2027-01-12", "2028-02-29"]),
    off: fc.constantFrom([], [{ start: 1, end: 3 }], [{ start: 0.5, end: 2 }]),
  })
  .map(({ tasks, idOf, off, ...calendar }) => {
    const lags = [];
    const jobs = tasks.map(({ links, ...job }, i) => {
      const after = links
        .filter(([from]) => from < i)
        .map(([from, duration]) => {
          if (duration === "0") return idOf(from);
          lags.push(lagJob({ from: idOf(from), to: idOf(i), duration }, new Set()));
          return lags.at(-1).id;
        });
      return { ...job, id: idOf(i), after, ...(i === 0 && { needs: { Ann: 1 } }) };
    });
    const resources = [
      { id: "Ann", off },
      { id: "Lee, Bo" },
      { id: "crew", capacity: 3, off: [{ start: 2, end: 4, amount: 2 }] },
    ];
    return validateInstance({ objective: "makespan", calendar, resources, jobs: [...jobs, ...lags] });
  });

export const solved = (instance, preemption = false) => solve(instance, { preemption, gap: 1 });

export async function readBack(content, warnings: string[] = []) {
  const plan = { calendar: {}, defaultStart: "2030-01-01" };
  return readFile(content, { plan, objective: "makespan", onWarning: (message) => warnings.push(message) });
}

/** An instance without the order of its jobs and links, which an outline may change. */
export const unordered = ({ jobs, ...rest }) => ({
  ...rest,
  jobs: Object.fromEntries(jobs.map((job) => [job.id, { ...job, after: job.after.toSorted() }])),
});

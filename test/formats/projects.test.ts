import { describe, expect, test } from "vitest";
import { InputError, parseInstance } from "../../src/index.ts";

const STARS = "*".repeat(40);
const PSPLIB = `${STARS}
projects                      :  1
jobs (incl. supersource/sink ):  5
horizon                       :  9
RESOURCES
  - renewable                 :  2   R
  - nonrenewable              :  0   N
  - doubly constrained        :  0   D
${STARS}
PROJECT INFORMATION:
pronr.  #jobs rel.date duedate tardcost  MPM-Time
    1      3      0        7        2        7
${STARS}
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   3
   2        1          1           4
   3        1          1           5
   4        1          1           5
   5        1          0
${STARS}
REQUESTS/DURATIONS:
jobnr. mode duration  R 1  R 2
------------------------------
  1      1     0       0    0
  2      1     3       2    0
  3      1     2       1   10
  4      1     4       0    0
  5      1     0       0    0
${STARS}
RESOURCEAVAILABILITIES:
  R 1  R 2
    2   12
${STARS}
`;
const PATTERSON = "5 2\n2 12\n0 0 0 2 2 3\n3 2 0 1 4\n2 1 10 1 5\n4 0 0 1 5\n0 0 0 0\n";

const PROJECT = parseInstance(
  JSON.stringify({
    objective: "makespan",
    resources: [
      { id: "R1", capacity: 2 },
      { id: "R2", capacity: 12 },
    ],
    jobs: [
      { id: "2", duration: 3, needs: { R1: 2 } },
      { id: "3", duration: 2, needs: { R1: 1, R2: 10 } },
      { id: "4", duration: 4, needs: {}, after: ["2"] },
    ],
  }),
);

function read(text, options = {}) {
  const warnings = [];
  return {
    instance: parseInstance(text, { ...options, onWarning: (each) => warnings.push(each) }),
    warnings,
  };
}

describe.each([
  ["psplib", PSPLIB],
  ["patterson", PATTERSON],
] as const)("%s", (format, text) => {
  test("is known by its content, however it is spaced", () => {
    const spaced = [
      text.replaceAll("\n", "\r\n"),
      text.replaceAll("\n", " \n\n"),
      text.replace(/ +(?=\d)/g, "\t"),
    ];
    for (const each of [text, ...spaced]) expect(read(each)).toEqual({ instance: PROJECT, warnings: [] });
  });

  test("is refused or the same, wherever it is cut", () => {
    for (let length = 1; length < text.length; length++) {
      let instance = PROJECT;
      try {
        instance = parseInstance(text.slice(0, length), { format });
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      expect(instance).toEqual(PROJECT);
    }
  });
});

test.each([
  ["   2        1  ", "   2        3  ", /line 17, column 13: job 2 has 3 modes/],
  [":  0   N", ":  2   N", /line 7, column 34: the file has 2 non-renewable resources/],
  [":  0   D", ":  1   D", /1 doubly constrained resource/],
  [":  1\n", ":  2\n", /2 projects/],
  ["):  5", "):  6", /counts 6 jobs, but PRECEDENCE RELATIONS lacks job 6/],
  ["):  5", "):  4", /line 20, column 4: there is a job 5/],
  [":  2   R", ":  1   R", /line 25, column 3: expected the mode, the duration and 1 need of job 1/],
  ["2   3\n", "2\n", /job 1 must have 2 successors, but lists 1/],
  ["2   3\n", "2   9\n", /line 16, column 40: job 1 has the successor 9/],
  ["1   10", "1   13", /line 27, column 28: job "3" needs 13 of "R2", whose capacity is 12/],
  ["  4      1     4", "  3      1     4", /job 3 is repeated/],
])("PSPLIB with %j as %j is refused", (from, to, message) => {
  expect(() => read(PSPLIB.replace(from, to))).toThrow(message);
});

test("a project's release date holds for its jobs", () => {
  const { jobs } = read(PSPLIB.replace("3      0  ", "3      4  ")).instance;
  expect(jobs.map(({ release }) => release)).toEqual(["4", "4", "4"]);
});

test.each([
  ["5 2\n", "6 2\n", /expected the duration of job 6 of 6; the file may have been cut short/],
  ["5 2\n", "4 2\n", /line 7, column 1: the file starts by counting 4 jobs/],
  ["3 2 0 1 4", "3 2 0 2 4", /line 5, column 3: job 3 of 5 must start on a new line/],
  ["4 0 0 1 5", "4 0 0 1 2", /cycle/],
  ["2 12", "0 12", /line 2, column 1: the capacity of "R1" must be above 0/],
])("Patterson with %j as %j is refused", (from, to, message) => {
  expect(() => read(PATTERSON.replace(from, to))).toThrow(message);
});

test("a job's numbers may run over several lines", () => {
  expect(read(PATTERSON.replace("2 2 3", "2 2\n 3")).instance).toEqual(PROJECT);
});

test("an end that takes time or passes an order on is a job", () => {
  const { instance, warnings } = read("3 1\n1\n2 1 1 3\n1 1 0\n0 0 1 2\n");
  expect(instance.jobs.map(({ id, after }) => [id, after])).toEqual([
    ["1", []],
    ["2", ["3"]],
    ["3", ["1"]],
  ]);
  expect(warnings).toEqual([
    "kept job 1, which is no dummy: it takes time",
    "kept job 3, which is no dummy: it has successors",
  ]);
});

test("a resource of capacity 0 that no job needs is left out", () => {
  const { instance, warnings } = read("3 2\n0 1\n0 0 0 1 2\n1 0 1 1 3\n0 0 0 0\n");
  expect(instance.resources).toEqual([{ id: "R2", capacity: "1" }]);
  expect(warnings).toEqual([expect.stringContaining("R1")]);
});

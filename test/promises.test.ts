/**
 * What users may rely on for good. Add to these lists with care, and never take from them. The files in
 * fixtures/ were written by pmtn 0.1.0 and are never written again. .ci/consumer.ts pins the library's options.
 */
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, parseSolution, plan, readInstance, verify } from "../src/index.ts";
import { hunt } from "../src/parallel/hunt/index.ts";
import { commandsOf } from "./cli/commands.ts";
import { J2, pmtn, ROOT, scratchFolder } from "./cli/pmtn.ts";

const wordsOf = (text: string) => text.split(/\s+/).filter(Boolean).sort();

const EXPORTS = {
  ".": {
    values:
      "InputError check classify explain parseInstance parseSolution plan readInstance readSolution solve verify writeInstance writePlan",
    types: `Calendar CalendarInput CheckResult Classification ExplainOptions Explanation Fault Instance InstanceFormat InstanceInput Job JobInput NumberInput Objective
      ParseOptions Plan PlanOptions Progress Resource ResourceInput ScheduleData Solution SolutionInput SolutionPiece SolveOptions StopReason UnverifiedSolution VerifyResult`,
  },
  "./families": {
    values:
      "climbed forcedPreemptions forcedPreemptionsSchedule halving halvingSchedule layered noIdeal project seeded shortHalving weighted workflow",
    types: "SeededFamily WorkflowShape",
  },
  "./structure": {
    values: `analyze buildSchedule chainEndingIn covers cyclicShift exchange exchangeChains isAtMost isNormalNumber
      normalize push pushLimits subChain swapJobs`,
    types: `Analysis BlockAnalysis ChainData ConditionAnalysis JobAnalysis Normalization NormalizationStep
      PushLimitsResult TransformResult`,
  },
  "./render": {
    values: "ganttSvg ganttTikz graphSvg graphTikz reportHtml traceJson",
    types: "FigureOptions",
  },
  "./hunt": { values: "hunt", types: "Counts Finding HuntOptions HuntResult Property Specimen" },
};

const READS =
  "--machines --objective --format --column --sheet --decimal --dates --drop-links --capacity --encoding --run --arrows --needs";
const LIMITS = "--time-limit --memory-limit";
const DRAWS = "-o --output --axis --rows --colour-by --print --math";
const SHARES = "--threads --shard --queue";
const SEEDED = "--json --jobs --seed";
const COMMANDS = {
  pmtn: "-V --version",
  "pmtn solve": `<file> ${READS} ${LIMITS} ${DRAWS} --gap --start --no-preemption --preemption-gain --threads --certificate --verify --json`,
  "pmtn plan": `<file> ${READS} ${LIMITS} --start-date --workdays --holiday --off --split -o --output --rows --colour-by --print --threads
    --certificate --verify --save-instance --json`,
  "pmtn explain": `<file> ${READS} ${LIMITS} --sweep --split --threads --verify -o --output --json`,
  "pmtn check": `<file> <solution> ${READS} --no-preemption --certificate --memory-limit --json`,
  "pmtn analyze": `<file> [solution] ${READS} ${LIMITS} ${DRAWS} --json`,
  "pmtn normalize": `<file> <solution> ${READS} ${LIMITS} ${DRAWS} --steps --json`,
  "pmtn classify": `<file> ${READS} --no-preemption --json`,
  "pmtn convert": `<file> ${READS} -o --output --colour-by --print --math --to --json`,
  "pmtn generate": "",
  "pmtn generate short-halving": "--json --k",
  "pmtn generate halving": "--json --p --schedule",
  "pmtn generate forced-preemptions": "--json --p --tail --schedule",
  "pmtn generate no-ideal": "--json",
  "pmtn generate random": SEEDED,
  "pmtn generate flat": SEEDED,
  "pmtn generate assembly": SEEDED,
  "pmtn generate ladder": SEEDED,
  "pmtn generate burst": SEEDED,
  "pmtn generate dag": SEEDED,
  "pmtn generate climbed": `${SEEDED} --graph --steps`,
  "pmtn generate layered": `${SEEDED} --degree`,
  "pmtn generate workflow": `${SEEDED} --shape`,
  "pmtn generate weighted": `${SEEDED} --density`,
  "pmtn generate project": `${SEEDED} --people --pools --absences --objective`,
  "pmtn batch": `<file> ${LIMITS} ${SHARES} --machines --objective --no-preemption -o --output --json`,
  "pmtn hunt": `<property> ${SHARES} --k --space --graph --jobs --count --seed --time-limit --keep -o --output --json`,
  "pmtn worker": "--queue --threads",
  "pmtn ui": `[file] ${READS} --port --open --export`,
};
const CHOICES = {
  "pmtn solve --objective": "total-completion makespan max-lateness",
  "pmtn solve --format": "json csv tsv xlsx dot stg wfformat dax psplib patterson msproject",
  "pmtn solve --decimal": "point comma",
  "pmtn solve --axis": "time blocks",
  "pmtn solve --rows": "tasks resources",
  "pmtn solve --colour-by": "job kind person critical",
  "pmtn convert --to": "json csv dot",
  "pmtn generate climbed --graph": "tree dag",
  "pmtn generate workflow --shape": "mosaic hazard genome search gather",
  "pmtn hunt --space": "exhaustive random climb",
  "pmtn hunt --graph": "forest dag",
};

const FROZEN = "test/fixtures/format-1";
const SOLUTION =
  "format status objective value lowerBound method preemptions migrations pieces.job pieces.machine pieces.start pieces.end";
/** What each command prints with `--json`, at the least. */
const FIELDS = {
  [`solve ${J2} --verify`]: `${SOLUTION} verified`,
  [`convert ${FROZEN}/instance.csv`]:
    "machines objective jobs.id jobs.release jobs.duration jobs.weight jobs.due jobs.after",
  "convert examples/slab.json": `jobs.name jobs.needs resources.id resources.capacity resources.off.start resources.off.end
    resources.off.amount`,
  "plan examples/website.csv --start-date 2027-01-25": `${SOLUTION} preemptive pieces.startDate pieces.endDate startDate finishDate
    earliestFinishDate staffing preemptionGain.gain.lower preemptionGain.gain.upper missedDeadlines.job missedDeadlines.name
    missedDeadlines.deadline missedDeadlines.endDate missedDeadlines.daysLate loads.resource loads.tasks loads.work loads.available`,
  "solve examples/slab.json": `${SOLUTION} pieces.machines`,
  [`check ${FROZEN}/instance.json ${FROZEN}/solution.json --certificate ${FROZEN}/certificate.jsonl`]:
    "valid problems value boundVerified certifiedBound provedOptimal preemptive",
  "analyze examples/three-jobs.json examples/three-jobs.spoilt.json": `value events normal abnormalityPoint abnormalJobs shifts
    resolution preemptions migrations interlacing aConfigurations chains alternatingChains notes
    blocks.start blocks.end blocks.length blocks.idle blocks.normal blocks.jobs.job blocks.jobs.work blocks.jobs.spanning
    jobs.job jobs.start jobs.completion jobs.lastBlock jobs.runs jobs.preemptions jobs.migrations
    conditions.lemma conditions.statement conditions.status conditions.violation.jobs conditions.violation.blocks
    conditions.violation.explanation conditions.violation.better.value conditions.violation.better.pieces`,
  "normalize examples/three-jobs.json examples/three-jobs.abnormal.json --steps": `${SOLUTION}
    steps.kind steps.explanation steps.abnormalityPoint steps.value steps.pieces`,
  "explain examples/ninja/build.dot --run examples/ninja/ninja_log --sweep 4..5": `status value lowerBound machines work criticalPath
    criticalPathLength setBy.criticalPath setBy.resources resources.id resources.work resources.available resources.lowerBound busy
    gains.job gains.duration gains.atLeast gains.atMost sweep.machines sweep.value sweep.lowerBound enoughMachines.atLeast
    enoughMachines.atMost run.value run.machines run.best.value run.best.lowerBound run.pieces pieces`,
  "classify examples/build.csv --machines 3 --objective makespan": `name complexity basis notes solvable route anyMachines.name
    anyMachines.basis.problem anyMachines.basis.complexity anyMachines.basis.source anyMachines.basis.relation`,
};

const read = (...path: string[]) => readFileSync(join(ROOT, ...path), "utf8");
const pathsOf = (data: unknown): string[] =>
  Array.isArray(data)
    ? data.flatMap(pathsOf)
    : Object.entries(typeof data === "object" ? (data ?? {}) : {}).flatMap(([key, value]) => [
        key,
        ...pathsOf(value).map((path) => `${key}.${path}`),
      ]);
const missing = (fields: string, data: unknown) =>
  wordsOf(fields).filter((path) => !pathsOf(data).includes(path));

describe("the package", () => {
  const { exports } = JSON.parse(read("package.json"));

  test("has these entry points", () => expect(Object.keys(exports)).toEqual(Object.keys(EXPORTS)));

  test.each(Object.entries(EXPORTS))("exports from %s just these names", async (entry, { values, types }) => {
    expect(Object.keys(await import(join(ROOT, exports[entry].default))).sort()).toEqual(wordsOf(values));
    const declared = [
      ...read(exports[entry].types).matchAll(
        /^export (?:(?:type )?\{([^}]*)\}|(?:declare )?\w+ (\S+?)\b|.*)/gm,
      ),
    ];
    const names = declared.map(
      ([line, list, name]) => list?.replace(/\btype |\w+ as |,/g, " ") ?? name ?? line,
    );
    expect(wordsOf(names.join(" "))).toEqual(wordsOf(`${values} ${types}`));
  });
});

describe("the command", () => {
  const commands = commandsOf();

  test("has just these commands", () =>
    expect([...commands.keys()].sort()).toEqual(Object.keys(COMMANDS).sort()));

  test.each(Object.entries(COMMANDS))("%s has just these arguments and flags", (name, words) => {
    const { registeredArguments, options } = commands.get(name);
    const given = registeredArguments.map((each) =>
      each.required ? `<${each.name()}>` : `[${each.name()}]`,
    );
    const flags = options.flatMap(({ short, long }) => (short ? [short, long] : [long]));
    expect([...given, ...flags].sort()).toEqual(wordsOf(words));
  });

  test.each(Object.entries(CHOICES))("%s takes these values", (line, words) => {
    const [name, flag] = line.split(/ (?=--)/);
    const { argChoices } = commands.get(name).options.find(({ long }) => long === flag);
    expect(argChoices).toEqual(expect.arrayContaining(wordsOf(words)));
  });

  test.each(Object.entries(FIELDS))("%s prints these fields", (line, fields) => {
    expect(missing(fields, JSON.parse(pmtn([...line.split(" "), "--json"]).stdout))).toEqual([]);
  });
});

describe("a file of format 1 still opens:", () => {
  const instance = JSON.parse(read(FROZEN, "instance.json"));

  test.each(["instance.json", "instance.csv", "instance.dot"])("%s", async (name) => {
    expect(await readInstance(read(FROZEN, name))).toMatchObject(instance);
  });

  test.each(["solution.json", "solution.csv"])("%s", (name) => {
    expect(check(instance, parseSolution(read(FROZEN, name)))).toEqual({
      valid: true,
      problems: [],
      value: "1/9",
      preemptive: true,
    });
  });

  // test/checker/fixtures holds a frozen certificate for each rule.
  test("certificate.jsonl", async () => {
    const solution = parseSolution(read(FROZEN, "solution.json"));
    expect(await verify(instance, solution, read(FROZEN, "certificate.jsonl"))).toMatchObject({
      valid: true,
      provedOptimal: true,
    });
  });

  test("checkpoint.json, from which the hunt goes on to the result of an unbroken one", async () => {
    const output = scratchFolder();
    copyFileSync(join(ROOT, FROZEN, "checkpoint.json"), join(output, "checkpoint.json"));
    const options = { jobs: [3, 5], keep: 2 };
    const sizesSeen = new Set();
    const resumed = await hunt("preemption-gain", {
      ...options,
      output,
      onProgress: (sizes) => sizesSeen.add(sizes.length),
    });
    expect([...sizesSeen]).toEqual([3]);
    expect(resumed).toEqual(await hunt("preemption-gain", options));
    const fields = `format complete records hunt.property hunt.space hunt.graph hunt.jobs hunt.timeLimit hunt.keep hunt.shard
      sizes.jobs sizes.found sizes.candidate sizes.cleared sizes.undecided
      finds.name finds.verdict finds.score finds.note finds.instance finds.solution`;
    expect(missing(fields, resumed)).toEqual([]);
  });
});

describe("a saved plan still opens:", () => {
  const saved = (name: string) => readFileSync(join(ROOT, "test/fixtures/plan-1", name));

  test("its instance, solution and certificate", async () => {
    const [instance, solution] = [
      await readInstance(saved("project.json")),
      parseSolution(saved("plan.json")),
    ];
    expect(await verify(instance, solution, saved("proof.jsonl"))).toMatchObject({
      valid: true,
      provedOptimal: true,
    });
  });

  test.each(["plan.csv", "plan.xlsx", "plan.xml", "instance.csv", "instance.dot"])("%s", async (name) => {
    expect(await plan(saved(name))).toMatchObject({ status: "optimal", finishDate: "2027-01-19" });
  });
});

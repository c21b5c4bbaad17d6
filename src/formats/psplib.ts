/** The format of Kolisch and Sprecher's PSPLIB, for one project with one mode a job and renewable resources. */
import { InputError, quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import { counted } from "../model/words.ts";
import { type Activity, CUT_SHORT, countOf, projectOf, type Word, wordsOf } from "./activities.ts";
import type { Located } from "./located.ts";
import type { ParseOptions } from "./options.ts";
import { failAt } from "./text.ts";

const TITLES = {
  "PROJECT INFORMATION": /^\s*project\s*information/i,
  "PRECEDENCE RELATIONS": /^\s*precedence\s*relations/i,
  "REQUESTS/DURATIONS": /^\s*requests\s*\/\s*durations/i,
  RESOURCEAVAILABILITIES: /^\s*resource\s*availabilities/i,
};

type Title = keyof typeof TITLES;

/** The lines of numbers under a title. */
interface Section {
  readonly title: Title;
  readonly offset: number;
  readonly rows: Word[][];
}

export function readPsplib(text: string, options: ParseOptions = {}): Located {
  const sections = sectionsOf(text);
  const section = (title: Title): Section =>
    sections.get(title) ?? failAt(text, text.trimEnd().length, `there is no section ${title}; ${CUT_SHORT}`);

  const jobs = stated(text, "jobs", LIMITS.jobs + 2)?.count;
  const resources = stated(text, "renewable", LIMITS.resources)?.count;
  if (jobs === undefined || resources === undefined)
    throw new InputError(
      'a PSPLIB file must state its counts, in lines such as "jobs : 32" and "- renewable : 4"',
    );
  refuseModes(text, section("PRECEDENCE RELATIONS"));
  refuseOtherKinds(text);
  const links = rowsByJob(text, section("PRECEDENCE RELATIONS"), jobs);
  const requests = rowsByJob(text, section("REQUESTS/DURATIONS"), jobs);
  const activities = links.map((row, place) => activityOf(text, row, requests[place], resources));
  const capacities = capacitiesOf(text, section("RESOURCEAVAILABILITIES"), resources);
  const release = sections.get("PROJECT INFORMATION")?.rows[0]?.[2];
  return projectOf(text, { activities, capacities, release }, options);
}

function sectionsOf(text: string): Map<Title, Section> {
  const sections = new Map<Title, Section>();
  let open: Section | undefined;
  let values = 0;
  for (const { 0: line, index: offset } of text.matchAll(/\S[^\r\n]*/g)) {
    const title = (Object.keys(TITLES) as Title[]).find((each) => TITLES[each].test(line));
    if (title) {
      if (sections.has(title))
        failAt(text, offset, `the section ${title} is repeated; a file holds one project`);
      open = { title, offset, rows: [] };
      sections.set(title, open);
    } else if (line[0] === "*") open = undefined;
    else if (open && /^-?\d/.test(line)) {
      const row: Word[] = [];
      for (const word of wordsOf(line, offset)) {
        if (++values > LIMITS.values)
          failAt(text, offset, `there are more values than the limit of ${LIMITS.values}`);
        row.push(word);
      }
      open.rows.push(row);
    }
  }
  return sections;
}

/** The count in a line such as `- renewable : 4 R`. */
function stated(text: string, label: string, most?: number): { count: number; offset: number } | undefined {
  const found = new RegExp(String.raw`^[ \t-]*${label}\b[^:\r\n]*:[ \t]*(\S+)`, "im").exec(text);
  if (!found) return undefined;
  const offset = found.index + found[0].length - found[1].length;
  return { count: countOf(text, { text: found[1], offset }, "the count", most), offset };
}

function refuseModes(text: string, { rows }: Section): void {
  for (const [job, modes] of rows) {
    const count = modes ? countOf(text, modes, "the number of modes") : 1;
    if (count !== 1)
      failAt(
        text,
        modes.offset,
        `job ${job.text} has ${count} modes, and pmtn reads only projects with one mode a job`,
      );
  }
}

function refuseOtherKinds(text: string): void {
  for (const [label, most, noun, rule] of [
    ["projects", 1, "project", "one"],
    ["non-?renewable", 0, "non-renewable resource", "renewable ones"],
    ["doubly constrained", 0, "doubly constrained resource", "renewable ones"],
  ] as const) {
    const found = stated(text, label);
    if (found && found.count > most)
      failAt(text, found.offset, `the file has ${counted(found.count, noun)}, and pmtn reads only ${rule}`);
  }
}

/** One row for each job, in the order of their numbers. */
function rowsByJob(text: string, { title, offset, rows }: Section, jobs: number): Word[][] {
  const byJob = new Array<Word[]>(jobs);
  for (const row of rows) {
    const job = countOf(text, row[0], "a job's number");
    if (job < 1 || job > jobs)
      failAt(text, row[0].offset, `there is a job ${job}, but the file counts its jobs from 1 to ${jobs}`);
    if (byJob[job - 1]) failAt(text, row[0].offset, `job ${job} is repeated under ${title}`);
    byJob[job - 1] = row;
  }
  const missing = byJob.findIndex((row) => !row);
  if (missing < 0) return byJob;
  const hint = missing === rows.length ? `; ${CUT_SHORT}` : "";
  return failAt(
    text,
    offset,
    `the file counts ${counted(jobs, "job")}, but ${title} lacks job ${missing + 1}${hint}`,
  );
}

function activityOf(text: string, links: Word[], requests: Word[], resources: number): Activity {
  const [job, , count, ...successors] = links;
  if (!count) failAt(text, job.offset, `expected the numbers of modes and of successors of job ${job.text}`);
  const expected = countOf(text, count, "the number of successors");
  if (successors.length !== expected) {
    const message = `job ${job.text} must have ${counted(expected, "successor")}, but lists ${successors.length}`;
    failAt(text, count.offset, message);
  }
  const [start, mode, duration, ...needs] = requests;
  if (!duration || needs.length !== resources) {
    const message = `expected the mode, the duration and ${counted(resources, "need")} of job ${job.text}`;
    failAt(text, start.offset, `${message}, but found ${counted(requests.length - 1, "number")}`);
  }
  if (Number(mode.text) !== 1)
    failAt(text, mode.offset, `the mode of job ${job.text} must be 1, not ${quote(mode.text)}`);
  return { duration, needs, successors };
}

function capacitiesOf(text: string, { offset, rows }: Section, resources: number): Word[] {
  const capacities = rows.flat();
  const last = capacities.at(-1);
  // A cut in the last number would leave a smaller capacity, and a file that looks whole.
  if (last && last.offset + last.text.length === text.length)
    failAt(text, last.offset, `no line of stars follows the capacities; ${CUT_SHORT}`);
  if (capacities.length === resources) return capacities;
  const message = `expected a capacity for each of ${counted(resources, "resource")}, but found ${capacities.length}`;
  return failAt(text, offset, capacities.length < resources ? `${message}; ${CUT_SHORT}` : message);
}

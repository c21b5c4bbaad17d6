/** DAX, the XML workflows of Pegasus. */
import { quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import { suggest } from "../model/suggest.ts";
import { counted } from "../model/words.ts";
import type { Located } from "./located.ts";
import type { ParseOptions } from "./options.ts";
import { agree, assertLength, faultsIn, jobLocator, reviewWorkflow, tooMany } from "./task-graph.ts";
import { failAt } from "./text.ts";
import { workflowNeeds } from "./workflow-needs.ts";
import { readXml, type XmlElement } from "./xml.ts";

const LONGEST_FILE = 2 ** 26;
const ATTRIBUTES = ["id", "ref", "runtime", "cores", "memory", "key", "namespace"];
const SUB_WORKFLOWS = ["dax", "dag", "subdax"];
/** These stand beside the jobs and say nothing of their order or their work. */
const CATALOGS = ["filename", "file", "executable", "transformation", "metadata", "invoke", "profile"];

export function readDax(text: string, options: ParseOptions = {}): Located {
  assertLength(text, "DAX", LONGEST_FILE);
  const root = readXml(text, ATTRIBUTES);
  if (root.name !== "adag") {
    failAt(text, root.offset, `the root of a DAX file must be adag, not ${quote(root.name)}`);
  }
  const faults = faultsIn(text);
  const needed = ({ name, offset, attributes }: XmlElement, key: string): string =>
    attributes[key] || (faults.fault([offset], `a ${name} must have the attribute ${key}`) ?? "");

  const elements = root.children.filter(({ name }) => name === "job");
  if (elements.length > LIMITS.jobs) faults.fail([elements[LIMITS.jobs].offset], tooMany("jobs"));
  const tasks = elements.map((job) => ({
    id: needed(job, "id"),
    duration: settingsOf(job, "runtime").at(0),
    cores: settingsOf(job, "cores").at(0),
    memory: settingsOf(job, "memory").at(0),
    hasFiles: job.children.some(({ name }) => name === "uses"),
  }));
  for (const { name, offset } of root.children) {
    if (SUB_WORKFLOWS.includes(name)) {
      faults.fault(
        [offset],
        `this ${name} is a sub-workflow, whose jobs are in another file; put them here, or make it a job`,
      );
    }
  }
  faults.throwIfFaulty();

  const numbers = new Map(tasks.map(({ id }, i) => [id, i]));
  const parents = tasks.map((): { id: string; offset: number }[] => []);
  const unknown = root.children.filter(
    ({ name }) => name !== "job" && name !== "child" && !CATALOGS.includes(name),
  );
  for (const child of root.children) {
    if (child.name !== "child") continue;
    const id = needed(child, "ref");
    const job = numbers.get(id);
    if (job === undefined) {
      if (id)
        faults.fault(
          [child.offset],
          `the child is the unknown job ${quote(id)}${suggest(id, numbers.keys())}`,
        );
      continue;
    }
    for (const parent of child.children) {
      if (parent.name === "parent") parents[job].push({ id: needed(parent, "ref"), offset: parent.offset });
      else unknown.push(parent);
    }
  }
  reviewWorkflow(tasks, options, faults, (job) => [elements[job].offset]);
  const twice = tasks.filter(({ duration = "" }, i) =>
    settingsOf(elements[i], "runtime")
      .slice(1)
      .some((other) => !agree(duration, other)),
  );
  if (twice.length > 0) {
    options.onWarning?.(
      `took the first run time of ${counted(twice.length, "job")} with several that differ, such as ${quote(twice[0].id)}`,
    );
  }
  if (unknown.length > 0) {
    options.onWarning?.(
      `left out ${counted(unknown.length, "unknown element")}, such as ${quote(unknown[0].name)}`,
    );
  }

  const { needs, ...pools } = workflowNeeds(tasks, options, {});
  const jobs = tasks.map(({ id, duration }, i) => ({
    id,
    duration,
    after: parents[i].map((parent) => parent.id),
    needs: needs[i],
  }));
  const locate = jobLocator(
    text,
    (job, field, entry) => (field === "after" ? parents[job][entry] : elements[job])?.offset,
  );
  return { data: { ...pools, jobs }, locate };
}

/**
 * The job's attribute, then its profiles with that key, as DAX 3 has them. A profile in another namespace than
 * Pegasus's own means something else: in `env` it sets a variable for the program.
 */
function settingsOf({ attributes, children }: XmlElement, key: string): string[] {
  const profiles = children.filter(
    ({ name, attributes: own }) =>
      name === "profile" && own.key === key && (own.namespace || "pegasus").toLowerCase() === "pegasus",
  );
  return [attributes[key] ?? "", ...profiles.map(({ text }) => text)].filter(Boolean);
}

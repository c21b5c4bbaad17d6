/** Graphviz DOT. In a plain graph a node is a job, and `a -> b` puts b after a. A known tool's is read as it is meant. */
import type { Locate, Path } from "../model/fields.ts";
import { quote } from "../model/input-error.ts";
import { counted } from "../model/words.ts";
import { type Fields, fieldsOf } from "./dot/fields.ts";
import { Graph, type Node } from "./dot/graph.ts";
import { nameOf } from "./dot/labels.ts";
import { CALENDAR, ESCAPED, readGroup, unescapeName } from "./dot/names.ts";
import { identify, type Step, stepsOf, withoutJunctions } from "./dot/steps.ts";
import { Parser } from "./dot/syntax.ts";
import { toolOf } from "./dot/tools/index.ts";
import type { Part, Tool } from "./dot/tools/tool.ts";
import { toolNotice, warnOfDurations, warnOfText } from "./dot/warnings.ts";
import type { Located } from "./located.ts";
import type { ParseOptions } from "./options.ts";
import { readNeeds, readResourceLists } from "./resource-lists.ts";
import { assertLength, faultsIn, jobLocator } from "./task-graph.ts";
import { lineAndColumn } from "./text.ts";

const LONGEST_FILE = 2 ** 27;

export function readDot(text: string, options: ParseOptions = {}): Located {
  assertLength(text, "DOT", LONGEST_FILE);
  const faults = faultsIn(text);
  const parser = new Parser(text);
  const graph = new Graph(faults);
  graph.read(parser.statements());

  const nodes = [...graph.nodes.values()];
  const fields = nodes.map((node) => fieldsOf(node.name, node.attributes, faults));
  const settings = fieldsOf(undefined, graph.settings.values(), faults);
  const resources = readResourceLists(
    { resources: settings.resources?.value, off: settings.off?.value },
    (list, message) => faults.fault([settings[list]?.offset ?? 0], message),
  );
  const needs = fields.map(
    ({ needs }) => needs && readNeeds(needs.value, (message) => faults.fault([needs.offset], message)),
  );
  faults.throwIfFaulty();

  const tool = toolOf({ name: parser.name, rankdir: settings.rankdir?.value, nodes });
  const plainParts = (): Part[][] => nodes.map((node, i) => [plainPart(node, fields[i])]);
  const steps = tool
    ? toolSteps(tool, nodes, options)
    : stepsOf(nodes, plainParts(), options.arrows ?? "before");
  const known = identify(steps);
  const jobs = steps.map((step) => {
    const { name, group, duration, release, weight, due } = fields[step.node.number];
    return {
      id: known.get(step)?.id,
      name: name ? unescapeName(name.value) : known.get(step)?.name,
      group: group && readGroup(group.value),
      duration: step.isJunction ? "0" : duration?.value,
      release: release?.value,
      weight: step.isJunction ? "0" : weight?.value,
      due: due?.value,
      after: step.after.map((other) => known.get(other)?.id),
      needs: needs[step.node.number],
    };
  });
  const [machines, objective] = [settings.machines?.value, settings.objective?.value];
  // pmtn writes both of these, and leaves out durations only if all are 1.
  warnOfDurations(steps, fields, Boolean(machines && objective), tool, options);
  warnOfText(graph, options);
  if (!tool && graph.hiddenArcs > 0)
    options.onWarning?.(`read ${counted(graph.hiddenArcs, "invisible edge")} as precedence`);

  const locateJob = jobLocator(text, (job, field, entry) => {
    const { node, after } = steps[job];
    if (field !== "after") return (fields[node.number][field] ?? node).offset;
    const other = after[entry]?.node;
    return (other && (node.arcs.get(other) ?? other.arcs.get(node))) ?? node.offset;
  });
  const locate: Locate = (path) => {
    const setting = settings[settingAt(path)];
    return setting ? lineAndColumn(text, setting.offset) : locateJob(path);
  };
  const calendar = calendarIn(settings);
  return {
    data: { machines, objective, calendar, ...(resources.length > 0 && { resources }), jobs },
    locate,
  };
}

function settingAt([field, inner, innermost]: Path): Path[number] {
  if (field === "calendar") return CALENDAR[inner as keyof typeof CALENDAR] ?? CALENDAR.start;
  return field === "resources" && innermost === "off" ? "off" : field;
}

function calendarIn(settings: Fields): object | undefined {
  const [start, workdays, holidays] = Object.values(CALENDAR).map((key) => settings[key]?.value.trim());
  if (!start && !workdays && !holidays) return undefined;
  return { start, workdays: workdays?.split(/[\s,]+/), holidays: holidays?.split(/[\s,]+/) };
}

const plainPart = (node: Node, fields: Fields): Part =>
  fields[ESCAPED]?.value === "true" ? { id: unescapeName(node.name) } : { id: node.name, name: nameOf(node) };

function toolSteps(tool: Tool, nodes: readonly Node[], options: ParseOptions): Step[] {
  const { arrows = tool.arrows, onWarning = () => {} } = options;
  const all = stepsOf(nodes, tool.partsOf(nodes, onWarning), arrows);
  // A task may need itself where the node stands for many, as a rule of Snakemake does.
  const loops = all.filter((step) => step.after.includes(step));
  for (const step of loops) step.after = step.after.filter((other) => other !== step);
  const steps = withoutJunctions(all);
  const [junctions, milestones] = [all, steps].map((some) => some.filter(({ isJunction }) => isJunction));
  onWarning(toolNotice(tool, arrows, junctions.length, milestones.length));
  if (loops.length > 0) onWarning(`left out ${counted(loops.length, "edge")} from a node to itself`);
  const timed = junctions.filter(({ node }) => node.attributes.length > 0);
  if (timed.length > 0)
    onWarning(`left out the attributes of what is no job, such as those of ${quote(timed[0].node.name)}`);
  return steps;
}

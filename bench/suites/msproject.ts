/** Loading MS Project XML, from bytes to a validated instance. */
import { readInstance } from "pmtn";
import { elementsOf } from "../../src/formats/write-xml.ts";
import { formatSeconds, median, type Row } from "../suite.ts";

const TASKS = 5_000;
const PEOPLE = 15;

const numbers = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);

/** A chain of tasks. Each task and each assignment also has this many fields that pmtn does not read. */
function project(unread: number): string {
  const rest = Object.fromEntries(numbers(unread).map((i) => [`RemainingCost${i}`, "0.00"]));
  const Task = numbers(TASKS).map((UID) => ({
    UID,
    ID: UID,
    Name: `Task ${UID}`,
    Start: "2027-01-04T08:00:00",
    Finish: "2027-01-05T17:00:00",
    Duration: "PT16H0M0S",
    ...rest,
    PredecessorLink: UID > 1 ? { PredecessorUID: UID - 1, Type: 1, LinkLag: 0 } : undefined,
  }));
  const Resource = numbers(PEOPLE).map((UID) => ({ UID, Name: `Person ${UID}` }));
  const Assignment = numbers(TASKS).map((TaskUID) => ({
    TaskUID,
    ResourceUID: 1 + (TaskUID % PEOPLE),
    ...rest,
  }));
  return `<Project>${elementsOf({ Tasks: { Task }, Resources: { Resource }, Assignments: { Assignment } })}</Project>`;
}

export default async function* msproject(): AsyncIterable<Row> {
  // MS Project itself writes about 90 fields for each.
  for (const unread of [10, 90]) {
    const bytes = new TextEncoder().encode(project(unread));
    const times: number[] = [];
    while (times.length < 3) {
      const began = performance.now();
      const { jobs, resources } = await readInstance(bytes);
      times.push((performance.now() - began) / 1000);
      if (jobs.length !== TASKS || resources?.length !== PEOPLE) throw new Error("the project is misread");
    }
    yield {
      work: `load MS Project XML, 5,000 tasks in ${Math.round(bytes.length / 1e6)} MB`,
      target: "under 2 s",
      measured: formatSeconds(median(times)),
      met: median(times) < 2,
    };
  }
}

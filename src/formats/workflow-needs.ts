/** Turns the cores and the memory of a workflow's tasks into needs, as far as the user asks. */
import { formatRational, max, ONE, sum } from "../exact/rational.ts";
import { InputError } from "../model/input-error.ts";
import { counted } from "../model/words.ts";
import type { ParseOptions } from "./options.ts";
import { numberOf } from "./runs/times.ts";
import type { WorkflowTask } from "./task-graph.ts";

/** What the hosts of the recorded run had: their cores in all, and each one's memory in MB. */
interface Hosts {
  readonly cores?: number;
  readonly memory?: readonly unknown[];
}

interface Needs {
  /** By task. */
  readonly needs: readonly (Record<string, unknown> | undefined)[];
  readonly machines?: number;
  readonly resources?: readonly { id: string; capacity: unknown }[];
}

export function workflowNeeds(tasks: readonly WorkflowTask[], options: ParseOptions, hosts: Hosts): Needs {
  const [cores, memory] = (["cores", "memory"] as const).map((need) => isWanted(need, tasks, options));
  if (!cores && !memory) return { needs: [] };
  const machines = cores && options.machines === undefined ? hosts.cores : undefined;
  if (machines) options.onWarning?.(`took the run's ${counted(machines, "core")} as the machines`);
  return {
    needs: tasks.map((task) => ({
      machines: cores ? wholeCores(task.cores) : "1",
      ...(memory && { memory: task.memory }),
    })),
    ...(machines && { machines }),
    ...(memory && { resources: [{ id: "memory", capacity: memoryCapacity(hosts, options) }] }),
  };
}

function isWanted(need: "cores" | "memory", tasks: readonly WorkflowTask[], options: ParseOptions): boolean {
  if (!options.needs?.includes(need)) return false;
  const lacking = tasks.filter((task) => (task[need] ?? undefined) === undefined).length;
  if (lacking > 0) {
    const taken = need === "cores" ? "one core" : "no memory";
    options.onWarning?.(
      `the file does not give the ${need} of ${counted(lacking, "task")}; took ${taken} for each`,
    );
  }
  return lacking < tasks.length;
}

/** A trace may give a share of a core. What is no number is left for validation to refuse. */
function wholeCores(cores: unknown): unknown {
  const number = numberOf(String(cores ?? 1));
  return number ? formatRational(max(number.ceil(), ONE)) : cores;
}

function memoryCapacity({ memory = [] }: Hosts, { capacities = {}, onWarning }: ParseOptions): unknown {
  const given = Object.entries(capacities).find(([name]) => name.toLowerCase() === "memory");
  if (given) return given[1];
  const amounts = memory.flatMap((amount) => numberOf(String(amount)) ?? []);
  if (amounts.length === 0 || amounts.length < memory.length)
    throw new InputError(
      "the file does not say how much memory there is; give it in MB, as in --capacity memory=64000",
    );
  const total = sum(amounts);
  onWarning?.(
    `took the memory of the run's ${counted(amounts.length, "host")} as one pool of ${total.floor()} MB`,
  );
  return formatRational(total);
}

/** From an instance as it was read to the one that a plan solves. */
import { WorkingDays } from "../../model/calendar.ts";
import { type Day, parseDate } from "../../model/dates.ts";
import { InputError, quote } from "../../model/input-error.ts";
import type { Calendar, Instance, Job, ResourceInput } from "../../model/instance.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import { suggest } from "../../model/suggest.ts";
import { validateInstance } from "../../model/validate.ts";
import { calendarWishes, type PlanSettings, type TimeOff } from "./settings.ts";

/** Who does the tasks: the owners that they name, any of a team of `machines`, or as many people as it takes. */
export type Staffing = "owners" | "team" | "links-alone";

export interface ProjectSource {
  readonly instance: Instance;
  /** Whether the instance's number of machines was given, and is not just the default. */
  readonly givesMachines: boolean;
  /** The file's format, if there is a file. */
  readonly format?: string;
  /** The last working day by the file's own dates. */
  readonly finishDate?: string;
}

export interface DatedProject {
  /** Its objective is the makespan. */
  readonly instance: Instance & { readonly calendar: Calendar };
  readonly staffing: Staffing;
  readonly fileFinishDate?: string;
}

const NAMES_SHOWN = 10;

export const needsMachines = ({ needs }: Job): boolean => !needs || MACHINES_ID in needs;
export const hasOwner = ({ needs = {} }: Job): boolean => Object.keys(needs).some((id) => id !== MACHINES_ID);

export function datedProject(source: ProjectSource, settings: PlanSettings): DatedProject {
  const { calendar: wished, defaultStart } = calendarWishes(settings);
  const { calendar: own, jobs, machines } = source.instance;
  const staffing = staffingOf(source, settings);
  if (settings.machines !== undefined && !jobs.some(needsMachines))
    settings.onWarning?.("the number of machines has no effect, as the file says what each task needs");
  if (!own && (source.format ?? "json") !== "json")
    settings.onWarning?.("the file has no calendar, so its times are taken as working days");

  const instance = validateInstance({
    ...source.instance,
    machines: settings.machines ?? machines,
    objective: "makespan",
    calendar: {
      start: defaultStart,
      ...own,
      ...wished,
      holidays: [...(own?.holidays ?? []), ...(wished.holidays ?? [])],
    },
    jobs: staffing === "links-alone" ? jobs.map((job) => ({ ...job, needs: {} })) : jobs,
  }) as DatedProject["instance"];
  return { instance: withTimeOff(instance, settings), staffing, fileFinishDate: source.finishDate };
}

function staffingOf({ instance, givesMachines }: ProjectSource, { machines }: PlanSettings): Staffing {
  const { jobs, resources = [] } = instance;
  if (jobs.some(hasOwner)) return "owners";
  const speaksOfMachines =
    resources.some(({ id }) => id === MACHINES_ID) || jobs.some(({ needs }) => needs && MACHINES_ID in needs);
  const hasSize = givesMachines || machines !== undefined || speaksOfMachines;
  return hasSize && jobs.some(needsMachines) ? "team" : "links-alone";
}

function withTimeOff(
  instance: DatedProject["instance"],
  { off = [], onWarning }: PlanSettings,
): DatedProject["instance"] {
  if (off.length === 0) return instance;
  const days = new WorkingDays(instance.calendar);
  const resources = new Map<string, ResourceInput>(instance.resources?.map((each) => [each.id, each]));
  if (instance.jobs.some(needsMachines) && !resources.has(MACHINES_ID))
    resources.set(MACHINES_ID, { id: MACHINES_ID });

  for (const { name, from, to = from } of off) {
    const resource = resourceNamed(name, resources);
    const start = Math.max(0, days.timeAt(parseDate(from) as Day));
    const end = days.timeAt((parseDate(to) as Day) + 1);
    if (start < end)
      resources.set(resource.id, { ...resource, off: [...(resource.off ?? []), { start, end }] });
    else {
      const dates = from === to ? `on ${from}` : `from ${from} to ${to}`;
      onWarning?.(`the time off of ${quote(name)} ${dates} holds no working day of the plan`);
    }
  }
  return validateInstance({ ...instance, resources: [...resources.values()] }) as DatedProject["instance"];
}

/** Letter case counts only where two names differ by nothing else. */
function resourceNamed(name: TimeOff["name"], resources: ReadonlyMap<string, ResourceInput>): ResourceInput {
  const folded = (text: string): string => text.normalize().toLowerCase();
  const ids = [...resources.keys()];
  const alike = resources.has(name) ? [name] : ids.filter((id) => folded(id) === folded(name));
  if (alike.length === 1) return resources.get(alike[0]) as ResourceInput;
  const known =
    ids.slice(0, NAMES_SHOWN).map(quote).join(", ") + (ids.length > NAMES_SHOWN ? " and others" : "");
  const hint = ids.length === 0 ? "; no task has an owner" : suggest(name, ids) || `; it has ${known}`;
  throw new InputError(`there is time off for ${quote(name)}, who is not in the plan${hint}`);
}

import { InputError, quote } from "../model/input-error.ts";
import type { ResourceInput } from "../model/instance.ts";
import { MACHINES_ID } from "../model/resources.ts";
import { suggest } from "../model/suggest.ts";
import type { ParseOptions } from "./options.ts";

/** A reader's data with the capacities that the user gave. A name may differ from the file's in letter case. */
export function withCapacities(data: object, capacities: ParseOptions["capacities"]): object {
  const given = Object.entries(capacities ?? {});
  const { resources: listed = [] } = data as { resources?: unknown };
  if (given.length === 0 || !Array.isArray(listed)) return data;
  const resources: ResourceInput[] = [...listed];
  const ids = resources.map((resource) => String(resource?.id));
  for (const [name, capacity] of given) {
    if (name === MACHINES_ID) throw new InputError("give the number of machines with --machines");
    const at = ids.includes(name)
      ? ids.indexOf(name)
      : ids.findIndex((id) => id.toLowerCase() === name.toLowerCase());
    if (at < 0)
      throw new InputError(`--capacity names the unknown resource ${quote(name)}${suggest(name, ids)}`);
    resources[at] = { ...resources[at], capacity };
  }
  return { ...data, resources };
}

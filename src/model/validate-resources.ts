/** Reads an instance's resources and its jobs' needs. Each message names the job or the resource. */
import { lcm } from "../exact/integers.ts";
import {
  compare,
  formatRational,
  isNegative,
  isWhole,
  isZero,
  ONE,
  type Rational,
  rational,
} from "../exact/rational.ts";
import type { FieldReader, Path } from "./fields.ts";
import { quote } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import {
  type Absence,
  MACHINES,
  MACHINES_ID,
  type Need,
  ONE_MACHINE,
  type Resource,
  type Resources,
} from "./resources.ts";
import { suggest } from "./suggest.ts";
import { counted } from "./words.ts";

const RESOURCE_FIELDS = ["id", "capacity", "off"];
const ABSENCE_FIELDS = ["start", "end", "amount"];
const TOO_MANY_DIGITS = 10n ** BigInt(LIMITS.digits);

type Fields = Record<string, unknown>;

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** Nothing if the instance lists no resource, and each job needs just one machine. */
export function readResources(
  reader: FieldReader,
  listed: unknown,
  jobs: readonly (Fields | undefined)[],
  machines: number | undefined,
): Resources | undefined {
  if (!isGiven(listed) && !jobs.some((job) => isGiven(job?.needs))) return undefined;
  const own = new ResourceReader(reader, machines);
  own.readList(listed ?? []);
  const needs = jobs.map((job, i) => (job && isGiven(job.needs) ? own.readNeeds(job, i) : ONE_MACHINE));
  const { list } = own;
  const isPlain =
    list.length === 1 && list[MACHINES].off.length === 0 && needs.every((each) => each === ONE_MACHINE);
  return isPlain ? undefined : { list, needs };
}

class ResourceReader {
  readonly list: Resource[];
  private readonly reader: FieldReader;
  private readonly numbers = new Map([[MACHINES_ID, MACHINES]]);
  /** The resources whose capacity is at fault. No need is held against that. */
  private readonly faulty = new Set<number>();
  /** The common denominators so far, by what they are of. */
  private readonly denominators = new Map<string, bigint>();
  private absences = 0;

  constructor(reader: FieldReader, machines: number | undefined) {
    this.reader = reader;
    if (machines === undefined) this.faulty.add(MACHINES);
    this.list = [{ id: MACHINES_ID, capacity: rational(machines ?? 1), off: [] }];
  }

  readList(listed: unknown): void {
    const { reader, list, numbers } = this;
    const entries = reader.list(listed, ["resources"]) ?? [];
    if (entries.length > LIMITS.resources)
      reader.fail(
        ["resources"],
        `there are ${entries.length} resources, and the limit is ${LIMITS.resources}`,
      );
    const seen = new Set<string>();
    for (const [i, entry] of entries.entries()) {
      const path = ["resources", i];
      const fields = reader.object(entry, path, "a resource", RESOURCE_FIELDS);
      const id = fields && this.readId(fields.id, [...path, "id"]);
      if (!fields || id === undefined) continue;
      if (seen.has(id)) reader.fault([...path, "id"], `the resource ${quote(id)} is listed twice`);
      seen.add(id);
      const number = numbers.get(id) ?? list.length;
      numbers.set(id, number);
      const capacity = this.readCapacity(fields.capacity, [...path, "capacity"], id);
      if (!capacity) this.faulty.add(number);
      const resource = { id, capacity: capacity ?? ONE, off: [] };
      list[number] = { ...resource, off: this.readAbsences(fields.off ?? [], [...path, "off"], resource) };
    }
  }

  readNeeds({ id, needs: given }: Fields, place: number): readonly Need[] {
    const { reader, list, numbers } = this;
    const job = typeof id === "string" || typeof id === "number" ? `job ${quote(`${id}`)}` : "the job";
    // A map has no fields, and would pass for a job that needs nothing.
    if (given instanceof Map)
      reader.fault(["jobs", place, "needs"], `the needs of ${job} must be a plain object, not a Map`);
    const entries = Object.entries(
      reader.object(given, ["jobs", place, "needs"], `the needs of ${job}`) ?? {},
    );
    const needs = entries.flatMap(([name, value]): Need[] => {
      if (value === undefined) return [];
      const path = ["jobs", place, "needs", name];
      const resource = numbers.get(name);
      if (resource === undefined) {
        const hint = suggest(name, numbers.keys()) || "; list it under resources";
        return reader.fault(path, `${job} needs the unknown resource ${quote(name)}${hint}`) ?? [];
      }
      const amount = this.readAmount(value, path, name, `what ${job} needs of ${quote(name)}`);
      if (!amount || isZero(amount) || this.faulty.has(resource)) return [];
      const { capacity } = list[resource];
      if (compare(amount, capacity) <= 0) return [{ resource, amount }];
      const message =
        resource === MACHINES
          ? `${job} needs ${formatRational(amount)} machines, but the instance has ${counted(Number(capacity.n), "machine")}`
          : `${job} needs ${formatRational(amount)} of ${quote(name)}, whose capacity is ${formatRational(capacity)}`;
      return reader.fault(path, message) ?? [];
    });
    const isDefault = needs.length === 1 && needs[0].resource === MACHINES && needs[0].amount.equals(ONE);
    return isDefault ? ONE_MACHINE : needs.sort((a, b) => a.resource - b.resource);
  }

  private readId(value: unknown, path: Path): string | undefined {
    const id = typeof value === "number" && Number.isFinite(value) ? `${value}` : value;
    if (typeof id !== "string" || id === "")
      return this.reader.fault(path, "a resource needs an id, which is text and not empty");
    if (id.length <= LIMITS.idLength) return id;
    return this.reader.fault(path, `the id is longer than the limit of ${LIMITS.idLength} characters`);
  }

  private readCapacity(value: unknown, path: Path, id: string): Rational | undefined {
    if (id === MACHINES_ID) {
      if (isGiven(value))
        this.reader.fault(
          path,
          `the resource ${quote(id)} takes no capacity; the instance's own field machines says how many there are`,
        );
      return this.list[MACHINES].capacity;
    }
    const capacity = isGiven(value) ? this.readAmount(value, path, id, `the capacity of ${quote(id)}`) : ONE;
    return capacity && isZero(capacity)
      ? this.reader.fault(path, `the capacity of ${quote(id)} must be above 0`)
      : capacity;
  }

  private readAbsences(value: unknown, path: Path, { id, capacity }: Resource): Absence[] {
    const { reader } = this;
    const entries = reader.list(value, path) ?? [];
    this.absences += entries.length;
    if (this.absences > LIMITS.absences)
      reader.fail(path, `there are more absences than the limit of ${LIMITS.absences}`);
    const what = `an absence of ${quote(id)}`;
    return Array.from(entries).flatMap((entry, k): Absence[] => {
      const fields = reader.object(entry, [...path, k], what, ABSENCE_FIELDS);
      if (!fields) return [];
      const [start, end] = ["start", "end"].map((field) =>
        this.readNumber(fields[field], [...path, k, field], "the absences' times", `the ${field} of ${what}`),
      );
      const isAll = !isGiven(fields.amount);
      const amount = isAll
        ? capacity
        : this.readAmount(fields.amount, [...path, k, "amount"], id, `the amount of ${what}`);
      if (!start || !end || !amount) return [];
      if (compare(start, end) <= 0) return [{ start, end, amount, isAll }];
      return (
        reader.fault(
          [...path, k, "end"],
          `${what} ends at ${formatRational(end)}, before it starts at ${formatRational(start)}`,
        ) ?? []
      );
    });
  }

  private readAmount(value: unknown, path: Path, id: string, what: string): Rational | undefined {
    const amount = this.readNumber(value, path, `the amounts of ${quote(id)}`, what);
    if (!amount || id !== MACHINES_ID || isWhole(amount)) return amount;
    return this.reader.fault(path, `${what} must be a whole number, not ${formatRational(amount)}`);
  }

  /** A number of at least 0. Those of one `kind` are scaled together, so their common denominator has a limit. */
  private readNumber(value: unknown, path: Path, kind: string, what: string): Rational | undefined {
    const { reader, denominators } = this;
    const number = reader.number(value, path, what);
    if (number && isNegative(number))
      return reader.fault(path, `${what} must be at least 0, not ${formatRational(number)}`);
    if (!number || isWhole(number)) return number;
    const denominator = lcm(denominators.get(kind) ?? 1n, number.d);
    if (denominator >= TOO_MANY_DIGITS)
      reader.fail(path, `the common denominator of ${kind} passes the limit of ${LIMITS.digits} digits`);
    denominators.set(kind, denominator);
    return number;
  }
}

/** MS Project keeps each value in an element of its own. An `Entry` is a task, a calendar or the like, with typed fields. */
import { exact, parseRational, type Rational, ZERO } from "../../exact/rational.ts";
import { type Day, parseDate } from "../../model/dates.ts";
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { failAt } from "../text.ts";
import { decode, readXml, type XmlElement } from "../xml.ts";

export interface Moment {
  readonly day: Day;
  /** Since midnight. Absent if the file gives only the date. */
  readonly second?: number;
}

/** The elements that are read. The others are nine tenths of a real file, and are not kept. */
const READ = new Set(
  `Project StartDate ScheduleFromStart MinutesPerDay CalendarUID UID ID Name Type IsNull
  Calendars Calendar BaseCalendarUID WeekDays WeekDay DayType DayWorking WorkingTimes WorkingTime FromTime ToTime
  WorkWeeks WorkWeek Exceptions Exception TimePeriod FromDate ToDate Period DaysOfWeek MonthItem MonthPosition Month MonthDay
  Tasks Task Active Manual OutlineLevel OutlineNumber Summary Milestone Start Finish Duration DurationFormat PercentComplete
  ConstraintType ConstraintDate Deadline ExternalTask IsSubproject ExtendedAttributes ExtendedAttribute FieldID Alias Value
  PredecessorLink PredecessorUID CrossProject LinkLag LagFormat
  Resources Resource IsCostResource MaxUnits AvailabilityPeriods AvailabilityPeriod AvailableFrom AvailableTo AvailableUnits
  Assignments Assignment TaskUID ResourceUID Units Work WorkContour`.split(/\s+/),
);

const AMOUNT = String.raw`(\d{1,12}(?:\.\d{1,20})?)`;
const DURATION = new RegExp(`^P(?:0Y)?(?:0M)?(?:0D)?T(?=\\d)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?$`);
const CLOCK = /^([01]\d|2[0-4]):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?$/;
const TRUTH = new Map(Object.entries({ 1: true, true: true, 0: false, false: false }));

export class Entry {
  private readonly source: string;
  private readonly element: XmlElement;

  private constructor(source: string, element: XmlElement) {
    this.source = source;
    this.element = element;
  }

  static project(text: string): Entry {
    const root = readXml(text, [], READ);
    if (root.name !== "Project")
      failAt(text, root.offset, `the root of an MS Project file must be Project, not ${quote(root.name)}`);
    return new Entry(text, root);
  }

  get offset(): number {
    return this.element.offset;
  }

  /** The entries of a name, or those inside them, such as `Tasks`, `Task`. */
  all(name: string, inner?: string): Entry[] {
    const found = this.element.children
      .filter((child) => child.name === name)
      .map((child) => new Entry(this.source, child));
    return inner ? found.flatMap((entry) => entry.all(inner)) : found;
  }

  text(field: string): string | undefined {
    const child = this.child(field);
    return child?.text ? decode(this.source, child.offset, child.text) : undefined;
  }

  flag(field: string): boolean | undefined {
    return this.parsed(field, "1 or 0", (text) => TRUTH.get(text.toLowerCase()));
  }

  whole(field: string): number | undefined {
    return this.parsed(field, "a whole number", (text) =>
      /^-?\d{1,15}$/.test(text) ? Number(text) : undefined,
    );
  }

  number(field: string): Rational | undefined {
    return this.parsed(field, "a number", (text) => {
      const number = parseRational(text, LIMITS.digits);
      return typeof number === "string" ? undefined : number;
    });
  }

  seconds(field: string): Rational | undefined {
    return this.parsed(field, "hours, minutes and seconds such as PT16H0M0S", (text) =>
      DURATION.exec(text)
        ?.slice(1)
        .reduce((total, part = "0") => total.mul(60).add(exact(part)), ZERO),
    );
  }

  /** A time of day, in seconds since midnight. */
  clock(field: string): number | undefined {
    return this.parsed(field, "a time such as 08:00:00", secondOf);
  }

  /** A time zone, which some writers add, is passed over: the date is the one that is written. */
  moment(field: string): Moment | undefined {
    if (this.text(field) === "NA") return undefined;
    return this.parsed(field, "a date such as 2027-01-04T08:00:00", (text) => {
      const [day, time] = [parseDate(text.slice(0, 10)), text.slice(11)];
      const second = secondOf(time);
      return day === undefined || (time && second === undefined) ? undefined : { day, second };
    });
  }

  fail(message: string, field?: string): never {
    return failAt(this.source, this.child(field)?.offset ?? this.offset, message);
  }

  private child(field?: string): XmlElement | undefined {
    return this.element.children.find(({ name }) => name === field);
  }

  private parsed<T>(field: string, what: string, parse: (text: string) => T | undefined): T | undefined {
    const text = this.text(field);
    if (text === undefined) return undefined;
    return parse(text) ?? this.fail(`${field} must be ${what}, not ${quote(text)}`, field);
  }
}

function secondOf(clock: string): number | undefined {
  return CLOCK.exec(clock)
    ?.slice(1)
    .reduce((total, part = "0") => 60 * total + Number(part), 0);
}

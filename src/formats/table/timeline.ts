/** A table's dates: its calendar, its constraints, and the durations that only its starts and finishes give. */
import { DEFAULT_WORKDAYS, WorkingDays } from "../../model/calendar.ts";
import { type Day, formatDate } from "../../model/dates.ts";
import { quote } from "../../model/input-error.ts";
import type { Calendar, CalendarInput } from "../../model/instance.ts";
import { counted } from "../../model/words.ts";
import type { Columns } from "./choice.ts";
import { Dates } from "./dates.ts";
import type { Link } from "./links.ts";
import { isDate, shareOf } from "./looks.ts";
import type { Numbers } from "./numbers.ts";
import type { Sheet } from "./sheet.ts";
import { fillDurations, type Span } from "./spans.ts";
import { isNone, keyOf } from "./vocabulary.ts";

type Limit = "release" | "due";

/** Types of constraint, by the limit that their date sets. A fixed date is loosened to a limit. */
const CONSTRAINTS: readonly (readonly [RegExp, Limit | "none"])[] = [
  [
    /^$|^snet$|^mso$|^startnoearlier|^muststart|^starton(?:orafter)?$|^anfangnichtfruher|^debutauplustot|^nocomenzarantes/,
    "release",
  ],
  [
    /^fnlt$|^mfo$|^finishnolater|^mustfinish|^finishon(?:orbefore)?$|^endenichtspater|^finauplustard|^nofinalizardespues/,
    "due",
  ],
  [/^asap$|^assoon|^sofruh|^desque|^loantes/, "none"],
];

export class Timeline {
  /** Absent outside a plan, unless the table has constraints by date or pmtn's own settings. */
  readonly calendar?: Calendar;
  /** The columns that hold numbers and not dates. */
  readonly numeric: Columns;
  /** The file's own dates for each row. */
  readonly spans: readonly (Span | undefined)[];
  private readonly sheet: Sheet;
  private readonly columns: Columns;
  private readonly dates: Dates;
  private readonly days?: WorkingDays;
  private readonly limits: readonly { row: number; limit: Limit; day: Day }[];
  /** The rows whose durations are from their dates. */
  private dated: readonly number[] = [];
  private lastDayCounts = true;

  constructor(sheet: Sheet, columns: Columns, own: Partial<CalendarInput> = {}) {
    this.sheet = sheet;
    this.columns = columns;
    const { plan } = sheet.options;
    const holdsDates = (column: number): boolean => shareOf(sheet, column, isDate) >= 0.5;
    const release = columns.release.filter(holdsDates);
    // Due dates alone do not tell when the work begins.
    const due =
      plan || own.start || release.length + columns.start.length > 0 ? columns.due.filter(holdsDates) : [];
    this.numeric = {
      ...columns,
      release: release.length > 0 ? [] : columns.release,
      due: due.length > 0 ? [] : columns.due,
    };
    const [[start], [finish]] = [columns.start, columns.finish];
    this.dates = new Dates(
      sheet,
      [...columns.start, ...columns.finish, ...release, ...due, ...columns.constraintDate],
      [start, finish, columns.duration[0]],
    );
    this.spans =
      finish === undefined
        ? []
        : sheet.rows.map((_, row) => {
            const span = { start: this.dates.at(row, start), finish: this.dates.at(row, finish) };
            return span.start === undefined || span.finish === undefined ? undefined : (span as Span);
          });
    this.limits = [
      ...this.limitsIn(release, () => "release"),
      ...this.limitsIn(due, () => "due"),
      ...this.constraints(),
    ];
    this.checkOrder(Boolean(plan?.calendar.start ?? own.start));

    const starts = start === undefined ? [] : sheet.rows.map((_, row) => this.dates.at(row, start));
    const first = extreme(Math.min, [
      ...starts,
      ...this.limits.map(({ limit, day }) => (limit === "release" ? day : undefined)),
    ]);
    const begin =
      plan?.calendar.start ?? own.start ?? (first === undefined ? plan?.defaultStart : formatDate(first));
    if (!plan && this.limits.length === 0 && own.start === undefined) return;
    this.calendar = {
      start: begin as string,
      workdays: plan?.calendar.workdays ?? own.workdays ?? DEFAULT_WORKDAYS,
      holidays: [...new Set([...(own.holidays ?? []), ...(plan?.calendar.holidays ?? [])])].sort(),
    };
    this.days = new WorkingDays(this.calendar);
    if (!plan && !own.start && begin)
      sheet.warn(`counted time in working days from ${begin}, the table's first date`);
  }

  /** The last day of the file's own schedule, over the given rows. */
  finishDate(rows: readonly number[]): string | undefined {
    const [finish] = this.columns.finish;
    const last = extreme(
      Math.max,
      rows.map((row) => (finish === undefined ? undefined : this.dates.at(row, finish))),
    );
    return last === undefined || !this.spans.some(Boolean) || this.dates.doubt
      ? undefined
      : formatDate(last - Number(!this.lastDayCounts));
  }

  /** Adds what the dates say to the numbers. */
  fill(numbers: Numbers, links: readonly Link[]): void {
    for (const { row, limit, day } of this.limits) {
      // Work may begin with a release date, and may take all of a due date.
      const time = this.days?.timeAt(limit === "due" ? day + 1 : day) ?? 0;
      const [other, tighter] = [Number(numbers[limit][row] ?? time), limit === "due" ? Math.min : Math.max];
      numbers[limit][row] = `${Math.max(limit === "due" ? -Infinity : 0, tighter(time, other))}`;
    }
    const { sheet, columns, spans, days } = this;
    const isUntimed = columns.duration.length === 0;
    // Where the durations rest on the dates, a cell that is no date is a fault.
    for (const column of isUntimed && spans.length > 0 ? [...columns.start, ...columns.finish] : [])
      for (const row of sheet.rows.keys()) this.dayAt(row, column);
    if (sheet.options.plan || isUntimed)
      ({ dated: this.dated, lastDayCounts: this.lastDayCounts } = fillDurations(
        sheet,
        columns,
        numbers.duration,
        { spans, links, days },
      ));
    const isOff = (day: Day): boolean => this.days?.isWorking(day) === false;
    const off = this.dates.doubt
      ? []
      : this.spans.filter(
          (span) => span && (isOff(span.start) || (this.lastDayCounts && isOff(span.finish))),
        );
    if (off.length > 0)
      this.sheet.warn(
        `the table starts or ends ${counted(off.length, "task")} on a day off; if it counts every day, say so with --workdays`,
      );
  }

  /** A summary's duration is never used, so it is not told of. */
  reportDurations(isSummary: (row: number) => boolean): void {
    const count = this.dated.filter((row) => !isSummary(row)).length;
    if (count === 0) return;
    const last = this.lastDayCounts
      ? "the end day counts"
      : "the end day does not count, as the next tasks start on it";
    this.sheet.warn(
      `took ${counted(count, "duration")} from the dates, in whole ${this.days ? "working" : "calendar"} days; ${last}`,
    );
  }

  /** Dates in doubt are a fault, unless they are only the file's own schedule and the start is known. */
  private checkOrder(hasStart: boolean): void {
    const { sheet, columns, dates } = this;
    if (!dates.doubt) return;
    const { row, column, message } = dates.doubt;
    const areTimed = sheet.rows.every(({ cells }, at) => cells[columns.duration[0]] || !this.spans[at]);
    if (hasStart && areTimed && this.limits.length === 0)
      sheet.warn(`left out the table's own dates, as ${message}`);
    else {
      sheet.fault(sheet.rows[row], column, message);
      sheet.throwIfFaulty();
    }
  }

  private dayAt(row: number, column: number): Day | undefined {
    const line = this.sheet.rows[row];
    const cell = line.cells[column];
    const day = this.dates.at(row, column);
    if (day !== undefined || !cell || isNone(cell) || /^tb[adc]$/i.test(cell)) return day;
    const cause = this.dates.isMisordered(row, column)
      ? "has its day and month in another order than the rest"
      : "is not a date";
    return this.sheet.fault(line, column, `${quote(cell)} ${cause}; write one such as 2027-01-04`);
  }

  private limitsIn(
    columns: readonly number[],
    limitOf: (row: number) => Limit | undefined,
  ): { row: number; limit: Limit; day: Day }[] {
    return columns.flatMap((column) =>
      this.sheet.rows.flatMap((_, row) => {
        const day = this.dayAt(row, column);
        const limit = day === undefined ? undefined : limitOf(row);
        return day !== undefined && limit ? [{ row, limit, day }] : [];
      }),
    );
  }

  private constraints(): { row: number; limit: Limit; day: Day }[] {
    const { sheet, columns } = this;
    const unmet = new Set<string>();
    const limits = this.limitsIn(columns.constraintDate, (row) => {
      const type = sheet.rows[row].cells[columns.constraint[0]] ?? "";
      const [, limit] = CONSTRAINTS.find(([pattern]) => pattern.test(keyOf(type))) ?? [];
      if (!limit || /^m(?:ust|[sf]o)|on$/.test(keyOf(type)))
        unmet.add(`${quote(type)} ${limit ? `only as a ${limit} date` : "not at all"}`);
      return limit === "none" ? undefined : limit;
    });
    if (unmet.size > 0) sheet.warn(`kept the constraint ${[...unmet].slice(0, 8).join(", and ")}`);
    return limits;
  }
}

function extreme(
  pick: (a: number, b: number) => number,
  days: readonly (Day | undefined)[],
): Day | undefined {
  return days.reduce(
    (best, day) => (best === undefined || day === undefined ? (best ?? day) : pick(best, day)),
    undefined,
  );
}

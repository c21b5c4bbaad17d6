/**
 * An axis of dates. It has working days only, as time does, so a bar's length is its work. The legend says so, and a
 * line marks where holidays fall.
 */

import { WorkingDays } from "../../model/calendar.ts";
import { type Day, parseDate, weekdayOf } from "../../model/dates.ts";
import { WEEKDAYS } from "../../model/instance.ts";
import { MONTHS, partsOfDay } from "../dates.ts";
import { AXIS_HEIGHT } from "./axis.ts";
import type { Band } from "./band.ts";
import type { Dates } from "./chart.ts";
import type { Plan } from "./plan.ts";
import { FAINT, INK, type Line, label, MUTED, SHADE, SMALL, segment, TINY } from "./scene.ts";
import { textWidth } from "./text.ts";

/** A length of the calendar that the axis is cut into. */
interface Period {
  /** About how many days it has. */
  readonly days: number;
  /** The pixels that it needs. */
  readonly room: number;
  /** The first day of the next. */
  readonly next: (day: Day) => Day;
  /** What to call the one with this day, from the fullest form to the shortest. */
  readonly names: (day: Day) => string[];
}

const months = (count: number, room: number, names: (year: number, month: number) => string[]): Period => ({
  days: 30 * count,
  room,
  next: (day) => {
    const { year, month } = partsOfDay(day);
    return (
      new Date(0).setUTCFullYear(0, (Math.floor((12 * year + month) / count) + 1) * count, 1) / 86_400_000
    );
  },
  names: (day) => names(partsOfDay(day).year, partsOfDay(day).month),
});

const dateOf = (day: Day): string => `${partsOfDay(day).date}`;
const DAY: Period = { days: 1, room: 14, next: (day) => day + 1, names: (day) => [dateOf(day)] };
const WEEK: Period = { days: 7, room: 17, next: (day) => day + 7 - weekdayOf(day), names: DAY.names };
const MONTH = months(1, 25, (_, month) => [MONTHS[month]]);
const QUARTER = months(3, 20, (_, month) => [`Q${Math.floor(month / 3) + 1}`]);
const MONTH_OF_YEAR = months(1, 0, (year, month) => [`${MONTHS[month]} ${year}`, MONTHS[month]]);
const years = (count: number): Period => months(12 * count, 32, (year) => [`${year}`]);

/** The lower and upper row of the axis, from the finest. */
const TIERS: readonly (readonly [Period, Period?])[] = [
  [DAY, MONTH_OF_YEAR],
  [WEEK, MONTH_OF_YEAR],
  [MONTH, years(1)],
  [QUARTER, years(1)],
  ...[1, 2, 5, 10, 20, 50, 100, 500, 2000].map((count) => [years(count)] as const),
];

/** A period in pixels, and its first working day. */
interface Cell {
  readonly left: number;
  readonly right: number;
  readonly day: Day;
}

export const holidayShape = (x: number, top: number, bottom: number): Line =>
  segment(x, top, x, bottom, { stroke: MUTED, weight: 1.2, dotted: true });

function tiersOf({ calendar, step }: Dates, unit: number): (typeof TIERS)[number] {
  const fits = ({ days, room }: Period): boolean =>
    (Math.max(1, (days * calendar.workdays.length) / 7) * unit) / step >= room;
  return TIERS.find(([lower]) => fits(lower)) ?? TIERS[TIERS.length - 1];
}

/** The positions at which holidays fall between two working days. An axis of months or years marks none. */
export function holidaysOf({ chart: { dates, ruler }, unit }: Plan): number[] {
  if (!dates || tiersOf(dates, unit)[0].days > WEEK.days) return [];
  const { calendar, origin, step } = dates;
  const days = new WorkingDays(calendar);
  const places = calendar.holidays
    .map((holiday) => parseDate(holiday) as Day)
    .filter((day) => calendar.workdays.includes(WEEKDAYS[weekdayOf(day)]))
    .map((day) => (days.timeAt(day) - origin) / step);
  return [...new Set(places)].filter((at) => at > 0 && at < ruler.length);
}

export class DateAxis {
  private readonly band: Band;
  private readonly dates: Dates;
  private readonly days: WorkingDays;
  private readonly lower: Period;
  private readonly upper?: Period;

  constructor(band: Band, dates: Dates) {
    this.band = band;
    this.dates = dates;
    this.days = new WorkingDays(dates.calendar);
    [this.lower, this.upper] = tiersOf(dates, band.plan.unit);
  }

  /** Lines down the lanes, where weeks or longer periods begin and where holidays fall. */
  drawGrid(): void {
    const { scene, top, bottom } = this.band;
    for (const { left } of this.cells(this.lower === DAY ? WEEK : this.lower))
      scene.draw(segment(left, top, left, bottom, { stroke: SHADE, weight: 0.8 }));
    for (const at of holidaysOf(this.band.plan))
      if (this.band.holds(at)) scene.draw(holidayShape(this.band.x(at), top, bottom));
  }

  /** The two rows of dates, from `y` down. */
  draw(y: number): void {
    const { scene, plan } = this.band;
    const [middle, bottom] = [y + AXIS_HEIGHT / 2, y + AXIS_HEIGHT - 1];
    const rule = { stroke: FAINT, weight: 0.6 };
    const uppers = this.upper ? this.cells(this.upper) : [];
    uppers.forEach(({ left, right, day }, i) => {
      const room = (i + 1 < uppers.length ? right : scene.width) - left - 4;
      const text = this.upper?.names(day).find((name) => textWidth(name, SMALL) <= room);
      scene.draw(segment(left, y + 3, left, middle, rule));
      if (text) scene.write([{ ...label(text, left + 3, y + 9, "start", INK), bold: true }]);
    });
    for (const { left, right, day } of this.cells(this.lower)) {
      const [text] = this.lower.names(day);
      scene.draw(segment(left, middle + 1, left, bottom, rule));
      if (textWidth(text, TINY) + 2 > right - left) continue;
      const [x, anchor] =
        this.lower === DAY ? [(left + right) / 2, "middle" as const] : [left + 2.5, "start" as const];
      scene.write([label(text, x, middle + 7.5, anchor, MUTED, TINY)]);
    }
    scene.draw(segment(plan.left, bottom, this.band.x(this.band.to), bottom, { stroke: INK, weight: 0.6 }));
  }

  private position(time: number): number {
    return (time - this.dates.origin) / this.dates.step;
  }

  private cells({ next }: Period): Cell[] {
    const { band, days, dates } = this;
    const cells: Cell[] = [];
    let time = Math.floor(dates.origin + band.from * dates.step + 1e-9);
    while (this.position(time) < band.to - 1e-9) {
      const day = days.dayAt(time);
      const end = days.timeAt(next(day));
      cells.push({ left: band.x(this.position(time)), right: band.x(this.position(end)), day });
      time = end;
    }
    return cells;
  }
}

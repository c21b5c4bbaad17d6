import { type Rational, rational } from "../../exact/rational.ts";
import { keyOf, keysOf } from "./vocabulary.ts";

/** Elapsed time runs through nights and weekends, so in a project tool an elapsed day is not a day. */
const SPELLINGS = {
  milliseconds: "ms, msec, millisecond",
  seconds: "s, sec, second, sek, sekunden, seconde, segundo, сек, 秒, 초",
  minutes: "m, min, minute, minuten, minuto, minuti, minut, мин, минут, dakika, 分, 分钟, 분, menit, phút",
  hours: `h, hr, hour, std, stunde, stunden, uur, uren, tim, timme, timmar, timer, heure, hora, ora, ore, godz, godzin
    godziny, hod, hodin, hodiny, ч, час, часа, часов, часы, saat, 小时, 工时, 小時, 時間, 시간, jam, giờ`,
  days: `d, dy, day, workday, working day, work day, business day, t, tag, tage, tagen, arbeitstage, dag, dagen, dagar, dage, dager
    j, jr, jour, día, día hábil, días hábiles, dias úteis, g, gg, giorno, giorni, dzień, dni, dn, den, dny, dnů, д, дн, день, дня, дней, дни, gün
    天, 日, 工作日, 个工作日, 日間, 일, hari, ngày`,
  weeks: `w, wk, week, woche, wochen, weken, vecka, veckor, uge, uger, uke, uker, sem, sm, semaine, semana, sett, settimana
    settimane, tydz, tydzień, tygodnie, tygodni, týden, týdny, týdnů, нед, неделя, недели, недель, hafta, 周, 週, 週間, 주, minggu, tuần`,
  months: `mo, mon, month, monat, monate, maand, maanden, månad, månader, måned, måneder, mois, mes, meses, mese, mesi
    mies, miesiąc, miesiące, měsíc, měsíce, мес, месяц, месяца, месяцев, ay, 个月, か月, ヶ月, 개월, bulan, tháng`,
  years: "y, yr, year",
  "elapsed hours": "eh, ehr, ehour, fstd",
  "elapsed days": "ed, eday, elapsed day, ft, ftag, ftage",
  "elapsed weeks": "ew, ewk, eweek",
};

export type Unit = keyof typeof SPELLINGS;

const UNITS = new Map(
  Object.entries(SPELLINGS).flatMap(([unit, words]) =>
    keysOf(words).map((word) => [word, unit as Unit] as const),
  ),
);

/** The unit of time that a word names. */
export function unitOf(word: string): Unit | undefined {
  const key = /^[a-z]+$/.test(word) ? word : keyOf(word);
  return UNITS.get(key) ?? UNITS.get(key.replace(/s$/, ""));
}

/** Splits `20 days` into an amount and a unit. Project tools mark an estimate as `2d?` or `~2d`, and Smartsheet writes `2ed` as `e2d`. */
export function splitUnit(text: string): { amount: string; unit?: Unit } {
  const cell = text.replace(/^[~≈]\s?(?=\d)/, "").replace(/^e([\d.,]+)([hdw])$/, "$1e$2");
  const found = /(?<=[\d.])\s?(\p{L}[\p{L}\p{M} ]{0,15})(?:\(s\))?\.?\??$/u.exec(cell);
  const unit = found && unitOf(found[1]);
  return unit ? { amount: cell.slice(0, found.index), unit } : { amount: cell };
}

/** The parts of `1w 2d`, `PT8H30M` or `1:30`, or nothing if the cell is not like one of those. */
export function splitCompound(cell: string): { amount: string; unit: Unit }[] | undefined {
  if (cell.length > 60 || !/[:\p{L}]\s?\d/u.test(cell)) return undefined;
  const spelt = cell
    .replace(/^(\d+):([0-5]\d)(?::([0-5]\d))?$/, (_, h, m, s = "0") => `${h}h ${m}m ${s}s`)
    .replace(/^P(?=T|\d+[WD])(\w*?)T?((?:[\d.]+[HMS])*)$/, "$1$2");
  const parts = spelt.split(/(?<=\p{L})\s?(?=\d)/u).map(splitUnit);
  const isWhole = parts.every(({ amount, unit }) => unit && /^\d+(?:\.\d+)?$/.test(amount));
  return isWhole && (parts.length > 1 || spelt !== cell)
    ? (parts as { amount: string; unit: Unit }[])
    : undefined;
}

const HOURS_A_DAY = 8n;

/** A unit in working days. As in project tools a month is four weeks. Elapsed time counts by the week's share of work. */
export function daysIn(unit: Unit, workdays: number): Rational {
  const week = BigInt(workdays);
  const [days, per] = {
    milliseconds: [1n, HOURS_A_DAY * 3_600_000n],
    seconds: [1n, HOURS_A_DAY * 3600n],
    minutes: [1n, HOURS_A_DAY * 60n],
    hours: [1n, HOURS_A_DAY],
    days: [1n, 1n],
    weeks: [week, 1n],
    months: [4n * week, 1n],
    years: [52n * week, 1n],
    "elapsed hours": [week, 7n * 24n],
    "elapsed days": [week, 7n],
    "elapsed weeks": [week, 1n],
  }[unit];
  return rational(days, per);
}

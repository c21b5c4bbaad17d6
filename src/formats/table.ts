/** A header and then one job a row, whatever kind of file they came from. An empty cell takes the default. */
import { DEFAULT_WORKDAYS } from "../model/calendar.ts";
import type { Locate } from "../model/fields.ts";
import { InputError } from "../model/input-error.ts";
import { validateInstance } from "../model/validate.ts";
import { withCapacities } from "./capacities.ts";
import { unescapeCell } from "./cells.ts";
import { reportDropped } from "./lags.ts";
import type { Located } from "./located.ts";
import type { ColumnRole, ReadOptions } from "./options.ts";
import { arcsOf } from "./table/arcs.ts";
import { assignColumns } from "./table/columns.ts";
import { reportDoubtfulJobs, totalRow, withoutNotes, withoutSummedLinks } from "./table/footer.ts";
import { sheetOf } from "./table/header.ts";
import { identify } from "./table/ids.ts";
import { reportLeftOut, reportTaken } from "./table/left-out.ts";
import { readLinks } from "./table/links.ts";
import { readStaffing } from "./table/needs.ts";
import { readNumbers } from "./table/numbers.ts";
import {
  grouping,
  inactiveRows,
  reportSummaries,
  reportSummaryNeeds,
  withoutHeadings,
} from "./table/other-rows.ts";
import { inheritDates } from "./table/outline.ts";
import { withLengths } from "./table/periods.ts";
import { withSerialDates } from "./table/serial-dates.ts";
import { readSettings } from "./table/settings.ts";
import type { Row, Sheet } from "./table/sheet.ts";
import { readOutline } from "./table/summaries.ts";
import { Timeline } from "./table/timeline.ts";

export type { Row };

/** `pointInDoubt` says that the file may come from a country that writes 1.500 for 1500. */
export function readTable(rows: readonly Row[], options: ReadOptions = {}, pointInDoubt = false): Located {
  const choice = assignColumns(withSerialDates(sheetOf(rows, options)));
  const { columns } = choice;
  const taken = reportTaken(choice);
  const body = withoutSummedLinks(withoutNotes(withLengths(choice), columns), columns);
  reportLeftOut(body, choice);
  const { sheet, sections } = withoutHeadings(body, choice);
  const settings = readSettings(sheet);

  const { ids, index } = identify(sheet, choice);
  const dropped: string[] = [];
  const links = readLinks(sheet, columns, ids, index, dropped);
  const timeline = new Timeline(sheet, columns, settings.calendar);
  const { calendar, spans } = timeline;
  const workdays = new Set(calendar?.workdays).size || DEFAULT_WORKDAYS.length;
  const numbers = readNumbers(sheet, timeline.numeric, pointInDoubt, calendar && workdays);
  timeline.fill(numbers, links);

  const outline = readOutline(sheet, choice, { numbers, links, spans });
  timeline.reportDurations((row) => outline.isSummary(row));
  inheritDates(outline, numbers);
  const total = totalRow(sheet, columns, numbers, links, outline);
  reportSummaries(sheet, columns.id[0], ids, outline);
  reportSummaryNeeds(sheet, columns.needs[0], outline);
  const inactive = inactiveRows(sheet, columns, ids, outline);
  const { after, lags } = arcsOf(sheet, links, { ids, outline, numbers, inactive, workdays }, dropped);
  reportDropped(dropped, options);

  const jobRows = Array.from(ids.keys()).filter(
    (row) => row !== total && !outline.isSummary(row) && !inactive.has(row),
  );
  const { needs, resources } = readStaffing(
    sheet,
    columns,
    jobRows.map((row) => sheet.rows[row]),
    settings.resources,
  );
  const groupOf = grouping(sheet, choice, outline, sections);
  const [nameColumn] = columns.name;
  const jobs = jobRows.map((row, job) => ({
    id: ids[row] || undefined,
    name: nameColumn === undefined ? undefined : unescapeCell(sheet.rows[row].cells[nameColumn] ?? ""),
    group: groupOf(row),
    duration: numbers.duration[row],
    release: numbers.release[row],
    weight: numbers.weight[row],
    due: numbers.due[row],
    after: after[row],
    needs: needs?.[job],
  }));
  reportDoubtfulJobs(sheet, columns, numbers, links, jobRows);

  const locate: Locate = (path) => {
    const [key, job, field] = path;
    if (key !== "jobs" || typeof job !== "number") return settings.locate(path);
    const row = jobRows[job];
    const isElsewhere = field === "after" && columns.after.length === 0;
    const link = lags[job - jobs.length]?.link ?? (isElsewhere && links.find((link) => link.after === row));
    if (link) return sheet.place(sheet.rows[link.row], link.column);
    return sheet.place(sheet.rows[row], columns[field as ColumnRole]?.[0]);
  };
  const { machines, objective } = settings;
  const data = {
    calendar,
    ...(resources.length > 0 && { resources }),
    jobs: [...jobs, ...lags.map(({ job }) => job)],
  };
  if (sheet.faults.length > 0)
    failWithAllFaults(sheet, { ...data, machines: options.machines ?? machines }, locate);
  const notes = { columns: taken, finishDate: timeline.finishDate(jobRows) };
  return { data: { machines, objective, ...data }, locate, notes };
}

/** Throws the table's faults together with those that the model finds in the rest of it. */
function failWithAllFaults(sheet: Sheet, data: object, locate: Locate): void {
  try {
    validateInstance(withCapacities(data, sheet.options.capacities), locate);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const places = new Set(sheet.faults.map(({ place }) => place));
    sheet.faults.push(...error.faults.filter(({ place }) => !places.has(place)));
  }
  sheet.throwIfFaulty();
}

/** A header and then one job a row, whatever kind of file they came from. An empty cell takes the default. */
import type { Locate } from "../model/fields.ts";
import { InputError, quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import { validateInstance } from "../model/validate.ts";
import { counted } from "../model/words.ts";
import { unescapeCell } from "./cells.ts";
import type { Located } from "./located.ts";
import type { ColumnRole, ParseOptions } from "./options.ts";
import { assignColumns, reportLeftOut } from "./table/columns.ts";
import { reportDoubtfulJobs, totalRow, withoutNotes } from "./table/footer.ts";
import { findHeader } from "./table/headings.ts";
import { type Link, readIds, readLinks } from "./table/links.ts";
import { readStaffing } from "./table/needs.ts";
import { readNumbers } from "./table/numbers.ts";
import { inheritDates, type Outline, readOutline } from "./table/outline.ts";
import { readSettings } from "./table/settings.ts";
import { listed, type Row, Sheet } from "./table/sheet.ts";

export type { Row };

/** Far more than a table of jobs has, and few enough to go through for each row. */
const MAX_COLUMNS = 1_000;

/** `pointInDoubt` says that the file may come from a country that writes 1.500 for 1500. */
export function readTable(rows: readonly Row[], options: ParseOptions = {}, pointInDoubt = false): Located {
  const whole = sheetOf(rows, options);
  const columns = assignColumns(whole);
  const sheet = withoutNotes(whole, columns);
  const settings = readSettings(sheet);
  reportLeftOut(sheet, columns);
  const ids = readIds(sheet, columns.id[0]);
  const numbers = readNumbers(sheet, columns, pointInDoubt);
  const links = readLinks(sheet, columns, ids);
  const outline = readOutline(sheet, columns, numbers, links);
  inheritDates(outline, numbers);
  const total = totalRow(sheet, columns, numbers, links, outline);
  reportSummaries(sheet, columns.id[0], ids, outline);
  reportSummaryNeeds(sheet, columns.needs[0], outline);

  const after = predecessors(sheet, ids, links, outline);
  const jobRows = Array.from(ids.keys()).filter((row) => row !== total && !outline.isSummary(row));
  const [nameColumn, needsColumn] = [columns.name.at(0), columns.needs.at(0)];
  const { needs, resources } =
    needsColumn === undefined
      ? { needs: undefined, resources: settings.resources }
      : readStaffing(
          sheet,
          needsColumn,
          jobRows.map((row) => sheet.rows[row]),
          settings.resources,
        );
  const jobs = jobRows.map((row, job) => ({
    id: ids[row] || undefined,
    name: nameColumn === undefined ? undefined : unescapeCell(sheet.rows[row].cells[nameColumn] ?? ""),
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
    const link = field === "after" && columns.after.length === 0 && links.find((link) => link.after === row);
    if (link) return sheet.place(sheet.rows[link.row], link.column);
    return sheet.place(sheet.rows[row], columns[field as ColumnRole]?.[0]);
  };
  const { machines, objective } = settings;
  const data = { ...(resources.length > 0 && { resources }), jobs };
  if (sheet.faults.length > 0)
    failWithAllFaults(sheet, { data: { ...data, machines: options.machines ?? machines }, locate });
  return { data: { machines, objective, ...data }, locate };
}

function sheetOf(rows: readonly Row[], options: ParseOptions): Sheet {
  if (rows.length === 0) throw new InputError("the table is empty");
  const index = findHeader(rows, options)?.index;
  const { number, cells } = rows[index ?? 0];
  const fail = (message: string): never => {
    throw new InputError([{ place: `row ${number}`, message }]);
  };
  if (index === undefined) {
    const id = options.columns?.id
      ? quote(options.columns.id)
      : "id, task or name, or be given by --column id=HEADING";
    return fail(
      `a table needs a row that names its columns, and one must be ${id}; this row has ${listed(cells, 8)}`,
    );
  }
  if (cells.findLastIndex(Boolean) >= MAX_COLUMNS)
    fail(`there are more columns than the limit of ${MAX_COLUMNS}`);
  const sheet = new Sheet({ number, cells: cells.slice(0, MAX_COLUMNS) }, rows.slice(index + 1), options);
  if (index > 0) sheet.warn(`left out ${counted(index, "row")} above the header, which is row ${number}`);
  return sheet;
}

function reportSummaries(sheet: Sheet, column: number, ids: readonly string[], outline: Outline): void {
  const summaries = Array.from(ids.keys()).filter((row) => outline.isSummary(row));
  if (summaries.length === 0) return;
  const rows = new Map(summaries.map((row) => [ids[row], row]));
  ids.forEach((id, row) => {
    const other = rows.get(id) ?? row;
    if (id === "" || other === row) return;
    const message = `the id ${quote(id)} is repeated; it is also the summary in row ${sheet.rows[other].number}`;
    sheet.fault(sheet.rows[row], column, message);
  });
  const names = listed(
    summaries.map((row) => ids[row]),
    5,
  );
  sheet.warn(
    `left out ${counted(summaries.length, "summary row")} (${names}); a summary's links apply to all its tasks`,
  );
}

function reportSummaryNeeds(sheet: Sheet, column: number | undefined, outline: Outline): void {
  const rows =
    column === undefined
      ? []
      : sheet.rows.filter(({ cells }, row) => cells[column] && outline.isSummary(row));
  if (rows.length === 0) return;
  sheet.warn(
    `left out the needs of ${counted(rows.length, "summary row")}, first row ${rows[0].number}; give them to its tasks`,
  );
}

/** Each task's predecessors, with every summary replaced by its tasks. */
function predecessors(
  sheet: Sheet,
  ids: readonly string[],
  links: readonly Link[],
  outline: Outline,
): string[][] {
  let arcs = 0;
  const kept = links.filter(({ before, after, row, column }) => {
    if (outline.areNested(before, after)) {
      const message = `${quote(ids[after])} cannot come after ${quote(ids[before])}, as one is a summary of the other`;
      return sheet.fault(sheet.rows[row], column, `${message}; delete the link`);
    }
    arcs += outline.count[before] * outline.count[after];
    if (arcs > LIMITS.arcs) {
      sheet.fault(
        sheet.rows[row],
        column,
        `the summaries' links make more arcs than the limit of ${LIMITS.arcs}`,
      );
      sheet.throwIfFaulty();
    }
    return true;
  });
  const lists = ids.map((): string[] => []);
  for (const { before, after } of kept) {
    const earlier = outline.tasksOf(before);
    for (const task of outline.tasksOf(after))
      for (const other of earlier) if (ids[other]) lists[task].push(ids[other]);
  }
  return lists;
}

/** Throws the table's faults together with those that the model finds in the rest of it. */
function failWithAllFaults(sheet: Sheet, { data, locate }: Located): void {
  try {
    validateInstance(data, locate);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    sheet.faults.push(...error.faults);
  }
  sheet.throwIfFaulty();
}

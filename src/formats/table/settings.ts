/** Settings are in the header, where sorting or deleting rows cannot lose them. */
import type { Path } from "../../model/fields.ts";
import type { CalendarInput, ResourceInput } from "../../model/instance.ts";
import { calendarIn } from "../calendar-setting.ts";
import { readResourceLists } from "../resource-lists.ts";
import type { Sheet } from "./sheet.ts";

/** A heading such as `machines=3`, with nothing under it. */
export const SETTING = /^(machines|objective|resources|off|calendar)\s*=\s*(.*)$/is;

export interface Settings {
  readonly machines?: string;
  readonly objective?: string;
  readonly calendar?: CalendarInput;
  readonly resources: readonly ResourceInput[];
  /** The heading that a field of the instance came from. */
  locate(path: Path): string | undefined;
}

export function readSettings(sheet: Sheet): Settings {
  const values: Record<string, string> = {};
  const columns = new Map<Path[number], number>();
  sheet.header.cells.forEach((cell, column) => {
    const setting = SETTING.exec(cell);
    if (!setting) return;
    const name = setting[1].toLowerCase();
    if (columns.has(name)) sheet.fault(sheet.header, column, `${name} is set twice; delete one`);
    values[name] = setting[2];
    columns.set(name, column);
  });
  return {
    machines: values.machines,
    objective: values.objective?.toLowerCase(),
    calendar: calendarIn(sheet.header.cells),
    resources: readResourceLists(values, (list, message) =>
      sheet.fault(sheet.header, columns.get(list), message),
    ),
    locate([key, , field]) {
      const column = columns.get(field === "off" ? field : key);
      return column === undefined ? undefined : sheet.place(sheet.header, column);
    },
  };
}

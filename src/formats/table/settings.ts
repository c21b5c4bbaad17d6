/** Settings are in the header, where sorting or deleting rows cannot lose them. */
import type { Path } from "../../model/fields.ts";
import type { ResourceInput } from "../../model/instance.ts";
import { readResourceLists } from "../resource-lists.ts";
import { SETTING } from "./columns.ts";
import type { Sheet } from "./sheet.ts";

export interface Settings {
  readonly machines?: string;
  readonly objective?: string;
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
    objective: values.objective,
    resources: readResourceLists(values, (list, message) =>
      sheet.fault(sheet.header, columns.get(list), message),
    ),
    locate([key, , field]) {
      const column = columns.get(field === "off" ? field : key);
      return column === undefined ? undefined : sheet.place(sheet.header, column);
    },
  };
}

import { quote } from "../../model/input-error.ts";
import { suggest } from "../../model/suggest.ts";
import { COLUMN_ROLES, type ColumnRole } from "../options.ts";
import { PIECES } from "../plan/pieces.ts";
import { type Meaning, meaningOf, type Role } from "./headings.ts";
import { SETTING } from "./settings.ts";
import { listed, type Sheet } from "./sheet.ts";
import { HEADINGS, keyOf } from "./vocabulary.ts";

/** Each role's columns. Only links, owners, pools and parents can have several. */
export type Columns = Record<Role, number[]>;

const ROLES = [
  ...new Set([...COLUMN_ROLES, ...Object.keys(HEADINGS), "linkKind", "from", "to", "period"]),
] as Role[];

/** The roles that a sheet's columns have been given so far. It starts with those that the user gave. */
export class Choice {
  readonly sheet: Sheet;
  readonly columns = Object.fromEntries(ROLES.map((role) => [role, [] as number[]])) as Columns;
  /** By column. One that the user gave a role has none, and neither has one whose cells belie its heading. */
  readonly meanings: (Meaning | undefined)[];
  /** The columns that could hold the ids or the names, likeliest first. */
  labels: number[] = [];
  /** Whether some column was taken on other grounds than a plain heading or the user's word. */
  isGuessed = false;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
    for (const role of COLUMN_ROLES) this.takeGiven(role);
    // The names and the levels may be in the column of ids.
    const given = new Set(
      COLUMN_ROLES.flatMap((role) => (role === "name" || role === "level" ? [] : this.columns[role])),
    );
    const shared = [...this.columns.name, ...this.columns.level];
    this.meanings = sheet.header.cells.map((cell, column) => {
      const meaning = given.has(column) ? undefined : meaningOf(cell);
      return shared.includes(column) && meaning?.role !== "id" && meaning?.role !== "wbs"
        ? undefined
        : meaning;
    });
  }

  heading(column: number): string {
    return this.sheet.header.cells[column] ?? "";
  }

  /** Whether the role has no column, and the user has said nothing of it. */
  isOpen(role: Role): boolean {
    return this.columns[role].length === 0 && !this.sheet.options.columns?.[role as ColumnRole];
  }

  named(role: Role): number[] {
    return this.meanings.flatMap((meaning, column) => (meaning?.role === role ? [column] : []));
  }

  take(role: Role, columns: readonly number[]): void {
    this.columns[role] = [...columns];
    const isPlain = (column: number): boolean =>
      this.meanings[column]?.isPlain === true && (this.meanings[column].role === role || role === "id");
    if (!columns.every(isPlain)) this.isGuessed = true;
  }

  get links(): number[] {
    return [...this.columns.after, ...this.columns.successor];
  }

  leftOut(): number[] {
    const used = new Set(Object.values(this.columns).flat());
    return this.sheet.header.cells.flatMap((cell, column) =>
      used.has(column) || SETTING.test(cell) || cell.toLowerCase() === PIECES ? [] : [column],
    );
  }

  /** The columns with no role, whose headings tell nothing. */
  unknown(): number[] {
    return this.leftOut().filter((column) => !this.meanings[column]);
  }

  refuseRepeats(role: Role, columns: readonly number[]): boolean {
    const keys = columns.map((column) => keyOf(this.heading(column)));
    const again = keys.findIndex((key, i) => keys.indexOf(key) < i);
    if (again >= 0)
      this.sheet.fault(
        this.sheet.header,
        columns[again],
        `the column ${role} is repeated; delete or rename one`,
      );
    return again >= 0;
  }

  refuseUnclear(role: Role, columns: readonly number[]): void {
    const headings = listed(columns.map((column) => this.heading(column)));
    const other = role === "after" ? " (or successor=HEADING, if it lists later jobs)" : "";
    const way = `choose with --column ${role}=HEADING${other}, or do without by --column ${role}=none`;
    const doubt =
      columns.length > 1
        ? `there is no clear ${role} column among ${headings}`
        : `${headings} may be the ${role} column`;
    this.sheet.fault(this.sheet.header, columns.length > 1 ? undefined : columns[0], `${doubt}; ${way}`);
  }

  private takeGiven(role: ColumnRole): void {
    const { sheet, columns } = this;
    const { header } = sheet;
    const heading = sheet.options.columns?.[role]?.trim();
    if (!heading || heading === "none") return;
    const where = (matches: (cell: string) => boolean): number[] =>
      header.cells.flatMap((cell, column) => (cell && matches(cell) ? [column] : []));
    const same = where((cell) => cell === heading);
    const found = same.length > 0 ? same : where((cell) => keyOf(cell) === keyOf(heading));
    const other = COLUMN_ROLES.find((other) => found.length > 0 && columns[other][0] === found[0]);
    const mayShare = (other === "id" || other === "name") && (role === "name" || role === "level");
    const isList = role === "after" || role === "successor";
    if (found.length === 0) {
      const hint =
        suggest(heading, header.cells) || `; the headings are ${listed(header.cells.filter(Boolean))}`;
      sheet.fault(header, undefined, `there is no column ${quote(heading)} for ${role}${hint}`);
    } else if (found.length > 1 && !isList)
      sheet.fault(header, found[1], "the heading is repeated; rename one of them");
    else if (other && !mayShare)
      sheet.fault(header, found[0], `one column cannot be both ${other} and ${role}`);
    columns[role] = isList ? found : found.slice(0, 1);
  }
}

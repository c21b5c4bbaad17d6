/** Finds the rows that a cell of links names. */
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { suggest } from "../../model/suggest.ts";
import { NOTHING, unescapeCell } from "../cells.ts";
import { type LinkTerms, splitLink } from "./link-kinds.ts";
import { isNone } from "./vocabulary.ts";

export const ZERO_PLACES = /^(\d+)[.,]0+$/;
/** A list is split at the first of these that it has, and then so are the parts that are not ids. */
const SEPARATORS = [/[;\n]/, /,/, /\s+/];

/** These separate ids only where every part is one. */
const LOOSE_SEPARATOR = /\s?[|/&+，、；]\s?|\s(?:and|und|et|en|y|e|i|и)\s/i;

/** The same for names that look alike, whatever their kinds of space and of accent. */
const lookOf = (name: string): string => name.normalize().replace(/\s+/g, " ");
const UNUSUAL = /[^ -~]| {2}/;

export interface Listener {
  /** `text` is the link as it is written, if it has terms. */
  found(row: number, terms?: LinkTerms, text?: string): void;
  /** A text with no plain separator was taken for a list of these rows, or for none. */
  guessed(text: string, rows: readonly number[]): void;
  unknown(name: string): void;
  fault(message: string): void;
}

export class IdIndex {
  private readonly ids: readonly string[];
  private readonly rows = new Map<string, number>();
  /** Spaces separate ids only where no id holds one. */
  private readonly separators: readonly RegExp[];
  private readonly hasCommas: boolean;
  /** Other names of rows, in lower case. One that several rows have is -1. They are gathered when first needed. */
  private aliases?: Map<string, number>;
  private readonly names: () => readonly string[];

  constructor(ids: readonly string[], cells: readonly string[], names = (): readonly string[] => []) {
    this.ids = ids;
    this.names = names;
    const add = (name: string, row: number): void => {
      if (name && !this.rows.has(name)) this.rows.set(name, row);
    };
    // A name as its own cell spells it comes first, so that no other spelling can hide a job.
    cells.forEach(add);
    ids.forEach((id, row) => {
      const other = id === cells[row] ? id.replace(ZERO_PLACES, "$1") : id;
      if (other !== cells[row]) add(other, row);
    });
    cells.forEach((cell, row) => {
      if (UNUSUAL.test(cell)) add(lookOf(cell), row);
    });
    this.separators = ids.some((id) => /\s/.test(id)) ? SEPARATORS.slice(0, -1) : SEPARATORS;
    this.hasCommas = ids.some((id) => id.includes(","));
  }

  readList(cell: string, listener: Listener): void {
    if (!this.isAmbiguous(cell)) {
      this.read(cell, listener);
      return;
    }
    const way = "put a semicolon after each id that is meant, or rename the job";
    listener.fault(`${quote(cell)} is both a job's id and a list of other ids; ${way}`);
  }

  hint(name: string): string {
    if (name.length > LIMITS.idLength) return "";
    const near = suggest(name, this.ids);
    if (near) return near;
    if (/^\d+$/.test(name) && !this.ids.some((id) => /^\d/.test(id))) {
      return "; if this is a row's number, add a column id that holds those numbers";
    }
    return /\s/.test(name) ? "; as some ids hold spaces, a list needs commas or semicolons" : "";
  }

  /** Whether the cell is one id and a list too, or a list with commas in which two neighbours make an id. */
  private isAmbiguous(cell: string): boolean {
    const isId = (text: string): boolean => this.rows.has(text.trim());
    if (!/[;,\s]/.test(cell) || cell.length > LIMITS.values) return false;
    if (!isId(cell) && (!this.hasCommas || SEPARATORS[0].test(cell))) return false;
    const parts = cell.split(SEPARATORS.find((separator) => separator.test(cell)) ?? ",").filter(Boolean);
    if (parts.length === 0 || !parts.every(isId)) return false;
    return isId(cell) || parts.some((part, i) => i > 0 && isId(`${parts[i - 1]},${part}`));
  }

  private find(name: string): number | undefined {
    const row = this.rows.get(name) ?? (UNUSUAL.test(name) ? this.rows.get(lookOf(name)) : undefined);
    if (row !== undefined) return row;
    // Where 0 is a job, `301,0` is a list.
    return name.includes(",") && this.rows.has("0")
      ? undefined
      : this.rows.get(name.replace(ZERO_PLACES, "$1"));
  }

  /** A row by its id in another letter case, or by its name. */
  private findAlias(name: string): number | undefined {
    if (!/\p{L}/u.test(name)) return undefined;
    if (!this.aliases) {
      const aliases = new Map<string, number>();
      for (const list of [this.ids, this.names()])
        list.forEach((text, row) => {
          const alias = lookOf(text).toLowerCase();
          aliases.set(alias, (aliases.get(alias) ?? row) === row ? row : -1);
        });
      this.aliases = aliases;
    }
    const row = this.aliases.get(lookOf(name).toLowerCase());
    return row === -1 ? undefined : row;
  }

  private read(text: string, listener: Listener): void {
    const row = this.find(text);
    if (row !== undefined) listener.found(row);
    else if (text && !NOTHING.test(text) && !this.readTerms(text, listener)) this.split(text, listener);
  }

  private split(text: string, listener: Listener): void {
    // A script may have saved its list as ['a', 'b'].
    const list = /^\[[^[\]]*\]$|^\{[^{}]*\}$|^\([^()]*\)$/.test(text) ? text.slice(1, -1) : text;
    const separator = this.separators.find((separator) => separator.test(list));
    const isPhrase = separator !== SEPARATORS[0] && separator !== SEPARATORS[1];
    const isSpaced = separator && isPhrase && text.split(separator).every((part) => this.rows.has(part));
    if (list === text && isPhrase && !isSpaced && this.readLoosely(text, listener)) return;
    if (!separator && list === text) {
      listener.unknown(unescapeCell(text));
      return;
    }
    for (const part of separator ? list.split(separator, LIMITS.values) : [list]) {
      this.read(list === text ? part.trim() : part.trim().replace(/^(['"])(.*)\1$/, "$2"), listener);
    }
  }

  /** Reads a link with a kind or a lag, and tells whether it was one. */
  private readTerms(text: string, listener: Listener): boolean {
    const link = splitLink(text, (name) => this.find(name) !== undefined || /^[\d.]+$/.test(name));
    if (!link) return false;
    const row = this.find(link.name);
    if (!link.kind && !link.lag?.unit && this.rows.has(link.lag?.amount ?? "")) {
      listener.fault(
        `${quote(text)} may be two jobs or a lag; write a comma for the one, or FS+ for the other`,
      );
    } else if (row === undefined) listener.unknown(link.name);
    else listener.found(row, link, text);
    return true;
  }

  /** Reads a word for none, a row's other name, or a list such as `A and B`, `AB` or `2-3`, and tells whether it was one. */
  private readLoosely(text: string, listener: Listener): boolean {
    if (text.length > LIMITS.idLength) return false;
    const rowOf = (name: string): number | undefined => this.find(name) ?? this.findAlias(name);
    const rowsOf = (names: readonly string[]): number[] | undefined => {
      const rows = names.map(rowOf);
      return rows.includes(undefined) ? undefined : (rows as number[]);
    };
    // Further apart, the two might be the ends of a range.
    const pair = rowsOf(text.split(/\s?[-–]\s?/));
    const isZero = /^0(?:\.0)?$/.test(text);
    const plain =
      rowsOf([text]) ??
      rowsOf([text.replace(/^(?:task |activity |#)/i, "")]) ??
      (isNone(text) && !isZero ? [] : undefined) ??
      rowsOf(text.split(LOOSE_SEPARATOR));
    const rows =
      plain ??
      (isZero ? [] : undefined) ??
      (pair && (pair.length > 2 || pair[1] === pair[0] + 1) ? pair : undefined) ??
      (/^\p{L}+$/u.test(text) && [...text].every((letter) => this.rows.has(letter))
        ? rowsOf([...text])
        : undefined);
    if (rows && !plain) listener.guessed(text, rows);
    for (const row of rows ?? []) listener.found(row);
    return rows !== undefined;
  }
}

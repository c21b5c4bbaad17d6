/** What a report's sections are made of. Each part escapes the text that it is given. */

import { rational } from "../../exact/rational.ts";
import { approximately } from "../gantt/time-label.ts";
import { escapeXml } from "../markup.ts";
import { exactText } from "../numbers.ts";
import { type Terms, timeOf } from "../times.ts";

/** A page is for reading. The JSON and the CSV have every row, item and digit. */
const MOST_ROWS = 5000;
const MOST_ITEMS = 20;
export const LONG = 10n ** 40n;

const text = (value: string | number): string => escapeXml(`${value}`);

export const paragraph = (words: string): string => `<p>${text(words)}</p>`;

/** The answer, in a sentence under the title. */
export const lead = (words: string): string => `<p class="lead">${text(words)}</p>`;

/** Markup that may be wider than the page. It takes the focus, so that keys can scroll it. */
export const scrolling = (markup: string, kind = ""): string =>
  `<div class="${`wide ${kind}`.trim()}" tabindex="0">${markup}</div>`;

/** An SVG chart, which shrinks with the page as far as it stays legible. */
export const figure = (svg: string): string => scrolling(svg, "chart");

/** Leaves out a fact with no value. */
export function facts(entries: Record<string, string | number | null | undefined>): string {
  const items = Object.entries(entries).map(([term, value]) =>
    value === undefined || value === null ? "" : `<div><dt>${text(term)}</dt><dd>${text(value)}</dd></div>`,
  );
  return `<dl>${items.join("")}</dl>`;
}

export function listed<T>(items: readonly T[], write: (item: T) => string = String): string {
  const more = items.length > MOST_ITEMS ? `, and ${items.length - MOST_ITEMS} more` : "";
  return items.slice(0, MOST_ITEMS).map(write).join(", ") + more;
}

/** Gives the function that writes a number exactly, unless it is too long to read. */
export const numberWriter =
  (decimal: boolean) =>
  (number: string | Terms): string => {
    const { s, n, d } = typeof number === "string" ? timeOf(number) : number;
    return n === 0n || (n < LONG && d < LONG)
      ? exactText(rational(s * n, d), decimal)
      : approximately({ s, n, d });
  };

/** Leaves out a column with no value. */
export function table<T>(
  items: readonly T[],
  rowOf: (item: T, index: number) => Record<string, string | number | undefined>,
): string {
  const rows = items.slice(0, MOST_ROWS).map(rowOf);
  const note =
    items.length > MOST_ROWS ? `<p>These are the first ${MOST_ROWS} of ${items.length} rows.</p>` : "";
  const headings = Object.keys(rows[0] ?? {}).filter((key) => rows.some((row) => (row[key] ?? "") !== ""));
  const head = headings.map((key) => `<th scope="col">${text(key)}</th>`).join("");
  const body = rows.map(
    (row) => `<tr>${headings.map((key) => `<td>${text(row[key] ?? "")}</td>`).join("")}</tr>`,
  );
  return (
    note + scrolling(`<table><thead><tr>${head}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table>`)
  );
}

/** A plan's table as a workbook of one sheet, with real dates and numbers. No cell holds a formula. */
import { strToU8, zipSync } from "fflate";
import { parseDate } from "../../model/dates.ts";
import { escapeControls } from "../../model/input-error.ts";
import { escapeCell, NOTE, numberCell, STARTS_WITH_TOTAL, unescapeCell } from "../cells.ts";
import { escapeXml, XML_DECLARATION } from "../write-xml.ts";
import type { DatedPlan } from "./dated-plan.ts";
import { type CellKind, type Column, planTable } from "./table.ts";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA = "application/vnd.openxmlformats-";
/** What a spreadsheet calls 1970-01-01. */
const EPOCH = 25_569;

/** Places in `cellXfs`. Text has the format `@` and a quote prefix, so that it stays text when it is edited. */
const STYLE = { number: 0, text: 1, date: 2, heading: 3 };
const STYLES = `<styleSheet ${MAIN}>
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="4"><xf/><xf numFmtId="49" applyNumberFormat="1" quotePrefix="1"/><xf numFmtId="164" applyNumberFormat="1"/><xf fontId="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const CONTENT_TYPES = `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${MEDIA}package.relationships+xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${MEDIA}officedocument.spreadsheetml.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${MEDIA}officedocument.spreadsheetml.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${MEDIA}officedocument.spreadsheetml.styles+xml"/>
</Types>`;

const WORKBOOK = `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets><sheet name="Plan" sheetId="1" r:id="rId1"/></sheets></workbook>`;

export function planXlsx(plan: DatedPlan): Uint8Array {
  const parts = {
    "[Content_Types].xml": CONTENT_TYPES,
    "_rels/.rels": relations({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": WORKBOOK,
    "xl/_rels/workbook.xml.rels": relations({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
    "xl/styles.xml": STYLES,
    "xl/worksheets/sheet1.xml": worksheet(planTable(plan)),
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(XML_DECLARATION + xml)]);
  // With a fixed time, the same plan gives the same bytes.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}

function relations(targets: Record<string, string>): string {
  const list = Object.entries(targets).map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join("")}</Relationships>`;
}

function worksheet(columns: readonly Column[]): string {
  const widths = columns.map(({ heading, cells }, i) => {
    const longest = cells.reduce((most, cell) => Math.max(most, cell.length), Math.min(heading.length, 16));
    return `<col min="${i + 1}" max="${i + 1}" width="${Math.min(longest, 48) + 3}" customWidth="1"/>`;
  });
  const header = columns.map(({ heading }) => textCell(heading, STYLE.heading));
  const body = columns[0].cells.map((_, row) => columns.map(({ kind, cells }) => cellOf(kind, cells[row])));
  const rows = [header, ...body].map((cells, row) => {
    // A plan has fewer than 26 columns.
    const placed = cells.map(
      (cell, i) => cell && `<c r="${String.fromCharCode(65 + i)}${row + 1}" ${cell}</c>`,
    );
    return `<row r="${row + 1}">${placed.join("")}</row>`;
  });
  return `<worksheet ${MAIN}>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join("")}</cols>
<sheetData>${rows.join("\n")}</sheetData>
</worksheet>`;
}

/** A cell's style, type and value: all of its element but its place. */
function cellOf(kind: CellKind, value: string): string {
  if (value === "") return "";
  if (kind === "date") return `s="${STYLE.date}"><v>${EPOCH + (parseDate(value) as number)}</v>`;
  if (kind !== "number") return textCell(kind === "name" && !survives(value) ? escapeCell(value) : value);
  // A fraction that no short decimal equals stays exact, as text.
  const number = numberCell(value);
  return number.includes("/") ? textCell(number) : `s="${STYLE.number}"><v>${number}</v>`;
}

/** A workbook's cells have types, so a name needs its apostrophes only where our own reader would change it. */
const survives = (name: string): boolean =>
  name === escapeControls(unescapeCell(name)).trim() && !STARTS_WITH_TOTAL.test(name) && !NOTE.test(name);

function textCell(text: string, style = STYLE.text): string {
  // In a workbook, _x0041_ stands for A.
  const literal = escapeXml(text).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  return `s="${style}" t="inlineStr"><is><t xml:space="preserve">${literal}</t></is>`;
}

/** Opens a workbook: its list of sheets, and the texts and number formats that they share. */
import { InputError } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { indentOf } from "../table/sheet.ts";
import { assertSize } from "../text.ts";
import { Archive, encrypted } from "./archive.ts";
import { walkPart } from "./part.ts";
import { type Display, displayOf, typedText } from "./values.ts";

export interface SheetEntry {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

export interface Book {
  readonly archive: Archive;
  readonly sheets: readonly SheetEntry[];
  readonly strings: readonly string[];
  /** By a cell's style number. */
  readonly displays: readonly Display[];
  /** How far a text is indented: by its number, and by a cell's style number. */
  readonly indents: { readonly strings: readonly number[]; readonly styles: readonly number[] };
  readonly startsIn1904: boolean;
  /** Set by programs that write formulas and cannot work them out. Some store 0 as each one's value. */
  readonly needsCalculation: boolean;
  /** What has been read so far. The limits hold for all sheets together. */
  tally: { filled: number; gaps: number; characters: number };
}

/** Sheets, styles or links between parts. */
const MAX_ENTRIES = 2 ** 17;

export const isTrue = (flag: string | undefined): boolean => flag === "1" || flag === "true";

export function openBook(bytes: Uint8Array): Book {
  const archive = openArchive(bytes);
  const main = linksOf(archive, "").find(({ type }) => type === "officeDocument")?.part ?? "xl/workbook.xml";
  if (archive.has("content.xml")) throw unread("an OpenDocument file, such as .ods");
  if (main.endsWith(".bin")) throw unread("a binary workbook (.xlsb)");
  if (!archive.has(main))
    throw new InputError("the file is a zip archive, but no .xlsx workbook; unpack it first");

  const links = linksOf(archive, main);
  const worksheets = new Map(
    links.filter(({ type }) => type === "worksheet").map(({ id, part }) => [id, part]),
  );
  const sheets: SheetEntry[] = [];
  let [startsIn1904, needsCalculation] = [false, false];
  walkPart(archive, main, {
    open(tag, attributes) {
      if (tag === "workbookPr") startsIn1904 ||= isTrue(attributes.date1904);
      if (tag === "calcPr") needsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (tag !== "sheet") return;
      const { name = "", state = "visible" } = attributes;
      const part = worksheets.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (part) assertFew(sheets.push({ name, part, isHidden: state !== "visible" }), "sheets");
    },
  });
  if (sheets.length === 0)
    throw new InputError("the file has no worksheets; is it a document of another kind?");

  const [strings, styles] = ["sharedStrings", "styles"].map(
    (kind) => links.find(({ type }) => type === kind)?.part,
  );
  const indents = { strings: [], styles: [] };
  return {
    archive,
    indents,
    sheets,
    strings: strings && archive.has(strings) ? readStrings(archive, strings, indents.strings) : [],
    displays: styles ? readDisplays(archive, styles, indents.styles) : [],
    startsIn1904,
    needsCalculation,
    tally: { filled: 0, gaps: 0, characters: 0 },
  };
}

const unread = (kind: string): InputError =>
  new InputError(`the file is ${kind}, which pmtn does not read; save it as .xlsx or as CSV`);

function assertFew(count: number, what: string, limit = MAX_ENTRIES): void {
  if (count > limit) throw new InputError(`the workbook has more ${what} than the limit of ${limit}`);
}

function openArchive(bytes: Uint8Array): Archive {
  assertSize(bytes.length);
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) return new Archive(bytes);
  if (bytes[0] !== 0xd0 || bytes[1] !== 0xcf) throw new InputError("the file is not an .xlsx workbook");
  // Old workbooks and encrypted new ones share a container, whose entries are named in UTF-16 at multiples of 128 bytes.
  const name = [..."EncryptedPackage"].map((letter) => letter.charCodeAt(0));
  for (let at = 0; at < bytes.length; at += 128) {
    if (name.every((code, i) => bytes[at + 2 * i] === code)) throw encrypted();
  }
  throw unread("in an old Office format, such as .xls");
}

/** The parts that a part refers to. The archive itself is the part with no name. */
function linksOf(archive: Archive, source: string): { id?: string; type: string; part: string }[] {
  const folder = source.slice(0, source.lastIndexOf("/") + 1);
  const list = `${folder}_rels/${source.slice(folder.length)}.rels`;
  const links: ReturnType<typeof linksOf> = [];
  if (!archive.has(list)) return links;
  walkPart(archive, list, {
    open(tag, { Id, Type = "", Target = "" }) {
      if (tag !== "Relationship") return;
      const steps: string[] = [];
      for (const step of (Target.startsWith("/") ? Target : folder + Target).split("/")) {
        if (step === "..") steps.pop();
        else if (step !== "" && step !== ".") steps.push(step);
      }
      assertFew(
        links.push({ id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), part: steps.join("/") }),
        "parts",
      );
    },
  });
  return links;
}

function readStrings(archive: Archive, part: string, indents: number[]): string[] {
  const strings: string[] = [];
  let runs = "";
  walkPart(archive, part, {
    close(tag, text, parent) {
      // rPh holds a guide to pronunciation.
      if (tag === "t" && parent !== "rPh") runs += text;
      if (tag !== "si") return;
      if (/^\s/.test(runs)) indents[strings.length] = indentOf(runs);
      assertFew(strings.push(typedText(runs)), "texts", LIMITS.values);
      runs = "";
    },
  });
  return strings;
}

function readDisplays(archive: Archive, part: string, indents: number[]): Display[] {
  const codes = new Map<number, string | undefined>();
  const formats: number[] = [];
  walkPart(archive, part, {
    open(tag, { numFmtId = "0", formatCode, indent }, parent) {
      if (tag === "alignment" && formats.length > 0 && parent === "xf")
        indents[formats.length - 1] = 2 * Number(indent) || 0;
      if (tag === "numFmt" && parent === "numFmts")
        assertFew(codes.set(Number(numFmtId), formatCode).size, "formats");
      if (tag === "xf" && parent === "cellXfs") assertFew(formats.push(Number(numFmtId)), "styles");
    },
  });
  return formats.map((id) => displayOf(id, codes.get(id)));
}

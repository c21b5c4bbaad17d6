import { InputError, quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";

/** A file's content: text, or the bytes as they were saved. */
export type Content = string | Uint8Array;

interface TextOptions {
  readonly encoding?: string;
  readonly onWarning?: (message: string) => void;
}

export function assertSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new InputError(`the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`);
  }
}

/** The one place where content becomes text. The text is not blank and has no byte-order mark. */
export function textOf(content: Content, options: TextOptions = {}): string {
  if (typeof content !== "string" && !ArrayBuffer.isView(content)) {
    throw new InputError("a file's content must be a string or a Uint8Array");
  }
  assertSize(content.length);
  const text = (typeof content === "string" ? content : decode(content, options)).replace(/^\ufeff+/, "");
  if (!/\S/.test(text)) throw new InputError("the file is empty");
  if (text.includes("\0")) throw notText();
  return text;
}

/** Names the place of a character, counting both from 1. */
export function lineAndColumn(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (let i = 0; i < offset; i++) {
    if (text[i] === "\n" || (text[i] === "\r" && text[i + 1] !== "\n")) {
      line++;
      lineStart = i + 1;
    }
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}

export function failAt(text: string, offset: number, message: string): never {
  throw new InputError([{ place: lineAndColumn(text, offset), message }]);
}

const notText = (): InputError =>
  new InputError("the file is not text in an encoding that pmtn reads; save it as UTF-8");

/** A byte-order mark decides, then the option, then the zero bytes of UTF-16, then an XML declaration. */
function decode(bytes: Uint8Array, { encoding, onWarning }: TextOptions): string {
  const chosen = encoding === undefined ? undefined : encodingNamed(encoding, "--encoding");
  const marked = markedEncoding(bytes);
  if (marked && chosen && marked.slice(0, 6) !== chosen.slice(0, 6)) {
    onWarning?.(`the file's byte-order mark says ${marked}, so --encoding ${chosen} is not used`);
  }
  const known = marked ?? chosen ?? unmarkedUtf16(bytes) ?? declaredEncoding(bytes);
  const text = tryDecoding(bytes, known ?? "utf-8");
  if (text !== undefined) return text;
  if (known) throw badByte(bytes, known, `the text is not valid ${known}`);
  if (bytes.some((byte) => byte < 9)) throw notText();
  return decodeCodePage(bytes, onWarning);
}

function encodingNamed(label: string, source: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    const examples = "utf-8, utf-16le, windows-1252, windows-1251 or shift_jis";
    throw new InputError(
      `${source} names the unknown encoding ${quote(`${label}`)}; use one such as ${examples}`,
    );
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** In UTF-16 an ASCII character has a zero byte, and every format has separators in ASCII. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, 4096);
  let [little, big] = [0, 0];
  for (let i = 0; i + 1 < length; i += 2) {
    // Digits and separators count double: a letter's bytes in the other order are often a Chinese character.
    const weight = bytes[i] + bytes[i + 1] < 0x40 ? 2 : 1;
    if (bytes[i + 1] === 0) little += weight;
    if (bytes[i] === 0) big += weight;
  }
  if (Math.max(little, big) * 16 <= length) return undefined;
  return little >= big ? "utf-16le" : "utf-16be";
}

/** A declaration of UTF-8 or UTF-16 adds nothing to what the bytes show, and editors leave it when it is no longer true. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/.exec(start)?.[1];
  return !label || /^utf/i.test(label) ? undefined : encodingNamed(label, "the XML declaration");
}

/** Nothing if the bytes are not valid in this encoding, or if the platform lacks it. */
function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Some versions of Node take windows-1252 for Latin-1, except in a stream.
    return encoding === "utf-8"
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function badByte(bytes: Uint8Array, encoding: string, cause: string): InputError {
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) return notText();
  const message = `${cause}; save it as UTF-8, or name its encoding with --encoding`;
  return new InputError([{ place: lineAndColumn(text, text.indexOf("\ufffd")), message }]);
}

/** A language as Windows saves it. */
interface CodePage {
  readonly encoding: string;
  /** For one byte a character: what a word of the language looks like. */
  readonly word?: RegExp;
  /** For two bytes a character: whether this one is in everyday use. */
  readonly isCommon?: (lead: number, trail: number) => boolean;
}

const latin = (encoding: string, alphabets: string): CodePage[] =>
  alphabets
    .split(" ")
    .map((letters) => ({ encoding, word: new RegExp(`^(?=.*[a-z]|.$)[a-z${letters}]+$`, "i") }));

/** Of two that fit equally well, the earlier is taken. */
const CODE_PAGES: readonly CodePage[] = [
  ...latin("windows-1252", "àâçèéêëîïôùûüœ äöüßé áéíñóúüºª àáâãçéêíóôõúºª àèéìòù åäöé åæøé áæðéíóöúýþ"),
  ...latin("windows-1250", "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ"),
  ...latin("windows-1254", "âçğıİîöşûü"),
  ...latin("macintosh", "àâçèéêëîïôùûüœ äöüßé áéíñóúü àáâãçéêíóôõú àèéìòù åäöé åæøé"),
  { encoding: "windows-1251", word: /^(?:[А-ЯЁЄІЇҐЎЈЉЊЋЂ]+|[А-ЯЁЄІЇҐЎЈЉЊЋЂ]?[а-яёєіїґўјљњћђџ]+)$/ },
  { encoding: "shift_jis", isCommon: (lead) => lead <= 0x83 || (lead >= 0x88 && lead <= 0x98) },
  { encoding: "euc-kr", isCommon: (lead, trail) => trail > 0xa0 && lead >= 0xb0 && lead <= 0xc8 },
  {
    encoding: "gbk",
    isCommon: (lead, trail) =>
      trail > 0xa0 && (lead === 0xa1 || lead === 0xa3 || (lead >= 0xb0 && lead <= 0xd7)),
  },
  { encoding: "big5", isCommon: (lead) => lead >= 0xa1 && lead <= 0xc6 },
];

/**
 * Takes the code page in which the most bytes make likely words. A wrong guess misspells ids, but keeps equal ones
 * equal and others apart: a page that reads two byte sequences as one character is passed over, and a file that is
 * partly UTF-8, where one word can have two spellings, is refused.
 */
function decodeCodePage(bytes: Uint8Array, onWarning: TextOptions["onWarning"]): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 64);
  const sample = bytes.subarray(start, start + 2 ** 16);
  const ranked = CODE_PAGES.map((page) => ({ ...page, fit: fitOf(page, sample) })).sort(
    (a, b) => b.fit - a.fit,
  );
  for (const { encoding, isCommon } of ranked) {
    const text = tryDecoding(bytes, encoding);
    if (text === undefined || (isCommon && !isOneToOne(bytes, encoding))) continue;
    if (hasUtf8Word(bytes, isCommon ? 3 : 1))
      throw badByte(bytes, "utf-8", "the text is only partly valid UTF-8");
    const at = text.search(/[^\0-\x7f]/);
    const word = /[\w\x80-\uffff]*[\x80-\uffff][\w\x80-\uffff]*/.exec(
      text.slice(Math.max(0, at - 20), at + 20),
    );
    onWarning?.(
      `the file is not UTF-8, and was read as ${encoding}, which gives ${quote(word?.[0] ?? "")}; if that is wrong, name its encoding with --encoding`,
    );
    return text;
  }
  throw badByte(bytes, "utf-8", "the text is not valid UTF-8");
}

/** How many of the bytes outside ASCII are part of a likely word, or are common punctuation. */
function fitOf({ encoding, word, isCommon }: CodePage, sample: Uint8Array): number {
  let fit = 0;
  if (isCommon) {
    forEachWide(sample, encoding, (lead, trail) => {
      if (trail !== undefined && isCommon(lead, trail)) fit += trail > 0x7f ? 2 : 1;
    });
  }
  // A dash before a word's last letters is some other page's letter, as in `Excavaci—n`.
  const tokens =
    word &&
    tryDecoding(sample, encoding)?.match(
      /(?<!\p{L})[–—]|[–—](?!\p{Ll}{1,3}(?!\p{L}))|[‘’“”„…€£°«»§№¿¡\xa0]|\p{L}{1,40}/gu,
    );
  for (const token of tokens ?? []) {
    if (!/\p{L}/u.test(token) || word?.test(token)) fit += token.replace(/[a-zA-Z]/g, "").length;
  }
  return fit;
}

/** Visits each character outside ASCII in a page of two bytes a character. A few have only one. */
function forEachWide(
  bytes: Uint8Array,
  encoding: string,
  visit: (lead: number, trail?: number) => void,
): void {
  for (let i = 0; i < bytes.length; i++) {
    const lead = bytes[i];
    if (lead < 0x80) continue;
    const isSingle = lead === 0x80 || (encoding === "shift_jis" && lead >= 0xa0 && lead <= 0xdf);
    visit(lead, isSingle ? undefined : bytes[++i]);
  }
}

function isOneToOne(bytes: Uint8Array, encoding: string): boolean {
  const codes = new Set<number>();
  forEachWide(bytes, encoding, (lead, trail) => codes.add(trail === undefined ? lead : lead * 256 + trail));
  const characters = [...codes].map((code) =>
    tryDecoding(Uint8Array.from(code > 255 ? [code >> 8, code & 255] : [code]), encoding),
  );
  return !characters.includes(undefined) && new Set(characters).size === codes.size;
}

/** Whether some whole run of bytes outside ASCII is UTF-8 for this many everyday characters or more. */
function hasUtf8Word(bytes: Uint8Array, least: number): boolean {
  const everyday = "\\xa0-\\u017f\\u0391-\\u03c9\\u0401-\\u0457\\u1e00-\\u20ac\\u3000-\\u30ff\\u4e00-\\udfff";
  const run = new RegExp(`(?<![^\\0-\\x7f])[${everyday}]{${least},1000}(?![^\\0-\\x7f])`);
  return run.test(new TextDecoder().decode(bytes));
}

import { createScanner, type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import type { Locate } from "../model/fields.ts";
import { quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import type { Located } from "./located.ts";
import { failAt, lineAndColumn } from "./text.ts";

type Container = unknown[] | Record<string, unknown>;

export function looksLikeJson(text: string): boolean {
  const scanner = createScanner(text, true);
  scanner.scan();
  return ["{", "["].includes(text[scanner.getTokenOffset()]);
}

/**
 * Reads JSON, with comments and trailing commas allowed. Unlike `JSON.parse`, it keeps each number as its
 * text, so that none passes through a double, and it refuses a repeated key instead of dropping a value.
 */
export function readJson(text: string): Located {
  const root: unknown[] = [];
  const parents: Container[] = [];
  let container: Container = root;
  let key = "";
  let values = 0;
  let jobs: Container | undefined;

  const add = (value: unknown, offset: number): void => {
    if (++values > LIMITS.values)
      failAt(text, offset, `there are more values than the limit of ${LIMITS.values}`);
    if (Array.isArray(container)) {
      if (container.push(value) > LIMITS.jobs && container === jobs) {
        failAt(text, offset, `there are more jobs than the limit of ${LIMITS.jobs}`);
      }
    } else if (key === "__proto__") Object.defineProperty(container, key, { value, enumerable: true });
    else container[key] = value;
  };
  const open = (child: Container, offset: number): void => {
    add(child, offset);
    if (parents.length === 1 && key === "jobs") jobs = child;
    if (parents.push(container) > LIMITS.nesting) {
      failAt(text, offset, `the nesting is deeper than the limit of ${LIMITS.nesting}`);
    }
    container = child;
  };
  const close = (): void => {
    container = parents.pop() ?? root;
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => open({}, offset),
      onArrayBegin: (offset) => open([], offset),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (name, offset) => {
        if (Object.hasOwn(container, name)) failAt(text, offset, `the field ${quote(name)} is repeated`);
        key = name;
      },
      onLiteralValue: (value, offset, length) =>
        add(typeof value === "number" ? text.slice(offset, offset + length) : value, offset),
      onError: (code, offset, length) =>
        failAt(text, offset, syntaxMessage(code, text.slice(offset, offset + length))),
    },
    { allowTrailingComma: true },
  );
  return { data: root[0], locate: locator(text) };
}

const SYNTAX_ERRORS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: "expected a field's name in double quotes before",
  ValueExpected: "expected a value before",
  ColonExpected: "expected a colon before",
  CommaExpected: "expected a comma before",
  CloseBraceExpected: "expected } before",
  CloseBracketExpected: "expected ] before",
  EndOfFileExpected: "expected the end of the file before",
  InvalidNumberFormat: "malformed number",
  UnexpectedEndOfNumber: "malformed number",
  UnexpectedEndOfComment: "no end to the comment",
  UnexpectedEndOfString: "no closing quote in",
  InvalidUnicode: "malformed \\u escape in",
  InvalidEscapeCharacter: "unknown backslash escape in",
  InvalidCharacter: "unescaped control character in",
};

function syntaxMessage(code: ParseErrorCode, token: string): string {
  const found = token ? quote(token) : "the end of the file";
  const known = SYNTAX_ERRORS[printParseErrorCode(code)];
  return `invalid JSON: ${known ? `${known} ${found}` : `unexpected ${found}; text and fractions go in double quotes`}`;
}

/** Where a field or an entry starts, and where its value does. */
interface Member {
  readonly start: number;
  readonly value: number;
}

/** Finds a path in valid JSON, or the nearest thing that holds it. A container is scanned once, when first asked for. */
function locator(text: string): Locate {
  const scanned = new Map<number, Map<string | number, Member>>();
  return (path) => {
    const scanner = createScanner(text, true);
    scanner.scan();
    let member: Member = { start: scanner.getTokenOffset(), value: scanner.getTokenOffset() };
    for (const step of path) {
      const members = scanned.get(member.value) ?? membersAt(text, member.value);
      scanned.set(member.value, members);
      const next = members.get(step);
      if (!next) break;
      member = next;
    }
    return lineAndColumn(text, member.start);
  };
}

function membersAt(text: string, offset: number): Map<string | number, Member> {
  const members = new Map<string | number, Member>();
  const scanner = createScanner(text, true);
  scanner.setPosition(offset);
  let depth = 0;
  let field: { name: string; start: number } | undefined;
  do {
    scanner.scan();
    const at = scanner.getTokenOffset();
    if (depth === 1 && !",:]}".includes(text[at])) {
      if (text[offset] === "[") members.set(members.size, { start: at, value: at });
      else if (field) {
        members.set(field.name, { start: field.start, value: at });
        field = undefined;
      } else field = { name: scanner.getTokenValue(), start: at };
    }
    if ("[{".includes(text[at])) depth++;
    else if ("]}".includes(text[at])) depth--;
  } while (depth > 0);
  return members;
}

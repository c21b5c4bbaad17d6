/** A link as project tools write it: `22FS+2 days`, `22EA+2 Tage`, `22-FS=P2D` or `A1010: SS 5`. */
import { LIMITS } from "../../model/limits.ts";
import type { LinkKind } from "../lags.ts";
import { splitUnit, type Unit } from "./units.ts";
import { keyOf } from "./vocabulary.ts";

/** In English, German, French, Spanish, Portuguese, Italian, Dutch, Polish, Scandinavian and Russian. */
const CODES: Record<LinkKind, string> = {
  FS: "FS EA FD FC TI CI FI BE ZR AS ОН",
  SS: "SS AA DD CC II GB RR НН",
  FF: "FF EE TT GE ZZ ОО",
  SF: "SF AE DF CF IT IC IF EB RZ SA НО",
};

const KINDS = new Map(
  Object.entries(CODES).flatMap(([kind, codes]) =>
    codes.split(" ").map((code) => [code, kind as LinkKind] as const),
  ),
);

const TERMS = new RegExp(`[+−-]|${[...KINDS.keys()].join("|")}`, "i");

export interface Lag {
  /** With a decimal point, and a minus if it is negative. */
  readonly amount: string;
  /** A percentage is of the earlier task's duration. */
  readonly unit?: Unit | "%";
}

export interface LinkTerms {
  readonly kind?: LinkKind;
  readonly lag?: Lag;
}

/** A kind on its own, as in a column of them: `SS`, `PR_SS` or `Start to Start`. */
export function kindOf(text: string): LinkKind | undefined {
  const [, from, to] = /^(start|finish|end)(?:to)?(start|finish|end)(?:[sf]{2})?$/.exec(keyOf(text)) ?? [];
  const code = from
    ? [from, to].map((end) => (end === "start" ? "S" : "F")).join("")
    : text.replace(/^PR_/, "");
  return KINDS.get(code.toUpperCase());
}

/** A comma is a decimal mark only before a unit: `2FS+1,3` is a list. */
export function lagOf(text: string): Lag | undefined {
  const [, sign, rest] = /^[\s:=>]{0,3}P?([+−-]?)\s?(\d.{0,30})$/.exec(text) ?? [];
  if (!rest) return undefined;
  const { amount, unit } = /%\??$/.test(rest)
    ? { amount: rest.replace(/\s?%\??$/, ""), unit: "%" as const }
    : splitUnit(rest);
  if (!(unit ? /^\d+(?:[.,/]\d+)?$/ : /^\d+(?:\.\d+)?$/).test(amount)) return undefined;
  return { amount: (sign && sign !== "+" ? "-" : "") + amount.replace(",", "."), unit };
}

/** Splits a link into the name of its other job and its terms, if some name that `isName` accepts allows that. */
export function splitLink(
  link: string,
  isName: (name: string) => boolean,
): (LinkTerms & { name: string }) | undefined {
  if (link.length > LIMITS.idLength + 50 || !TERMS.test(link)) return undefined;
  const text = link.replace(/\s?\(([^()]*)\)$/, " $1");
  for (let at = Math.max(1, text.length - 40); at < text.length; at++) {
    const code = text.slice(at, at + 2);
    const kind = KINDS.get(code.toUpperCase());
    if (kind ? isInWord(text[at - 1], code, kind) : !"+-−".includes(text[at])) continue;
    const name = text.slice(0, at).replace(/[\s:-]{1,3}$/, "");
    const rest = text.slice(kind ? at + 2 : at);
    const lag = rest ? lagOf(rest) : undefined;
    // With neither kind nor unit, `3-2` is no lag.
    const isSound = kind ? !rest || lag : lag && (lag.unit || text[at] === "+");
    if (isSound && isName(name)) return { name, kind, lag };
  }
  return undefined;
}

/** In `staff` the ending is part of a word, and `ADF` may be three jobs. */
const isInWord = (before: string, code: string, kind: LinkKind): boolean =>
  code !== kind && /\p{L}/u.test(before);

/**
 * Widths in ems that are at least those of Helvetica, of the fonts with its metrics, and of TeX's sans serif. No font
 * is at hand during layout, so the first class that matches is taken.
 */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl.,:;!I ]/, 0.3],
  [/[frt()[\]-]/, 0.39],
  [/[mM%]/, 0.89],
  [/[W@…]/, 1.02],
  [/[A-Zw&#+=−≈]/, 0.83],
  [/[!-~]/, 0.57],
  [/\p{M}/u, 0.1],
  [/[\u00e0-\u00e5\u00e7-\u00ff]/, 0.62],
  [/[\u00a0-\u052f]/, 0.85],
  [/\p{Extended_Pictographic}/u, 1.4],
];

const emsOf = (character: string): number => WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 1.1;
const ASCII = Array.from({ length: 128 }, (_, code) => emsOf(String.fromCharCode(code)));

export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += ASCII[character.charCodeAt(0)] ?? emsOf(character);
  return ems * size;
}

/** The text in at most `room` pixels, cut in the middle if need be. Too little of it to know it by is no text. */
export function fitted(text: string, size: number, room: number): string | undefined {
  if (textWidth(text, size) <= room) return text;
  // The ellipsis and four of the narrowest characters take more than two ems.
  if (room < 2 * size) return undefined;
  const characters = text.match(/\P{M}\p{M}*/gu) ?? [];
  let [head, tail, kept] = ["", "", 0];
  for (let left = room - textWidth("…", size); kept < characters.length; kept++) {
    const next = characters[kept % 2 === 0 ? characters.length - 1 - kept / 2 : (kept - 1) / 2];
    left -= textWidth(next, size);
    if (left < 0) break;
    if (kept % 2 === 0) tail = next + tail;
    else head += next;
  }
  return kept >= 4 ? `${head}…${tail}` : undefined;
}

/** Rewrites a name in the characters that the medium has. */
export type Spell = (text: string) => string;

import { validateInstance } from "../../src/model/validate.ts";

export const NAMES = [
  "</svg><script>x()</script>",
  '"><img src=x>',
  "a&amp;b",
  "__proto__",
  "]]><!--",
  "工程",
];

/** A chain of jobs with those names, and one with a character that XML forbids. */
export const named = validateInstance({
  jobs: [
    ...NAMES.map((id, i) => ({ id, after: NAMES.slice(Math.max(0, i - 1), i) })),
    { id: "bell\u0007", release: "1/3" },
  ],
});

const CONTROLS = [
  ..."\0\t\n\r\x1b\x7f\x85\x9b\u061c\u200e\u200f\u2028\u2029\u202a\u202e\u2066\u2069\ufeff\ufffe\uffff",
  "\ud800",
];
const IDS = [
  ...CONTROLS.flatMap((character) => [`a${character}b`, character]),
  ...NAMES,
  ...[
    "\x1b]0;title\x07",
    "=1+1",
    "\\input{x}",
    "^^5cinput",
    "a%b#c$d&e_f^g~h",
    '"q";,',
    "\\",
    "\\u202e",
    "0012",
    "😀",
    "שלום",
  ],
];

/** Jobs named with each kind of control character, and with what some format gives a meaning to. */
export const awkward = validateInstance({
  machines: 4,
  jobs: IDS.map((id, i) => ({ id, duration: 2, release: i % 3, after: i < 7 ? [] : [IDS[i - 7]] })),
});

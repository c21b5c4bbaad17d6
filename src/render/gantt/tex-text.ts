/** Text for pdflatex, with no package and in either of the font encodings OT1 and T1. */

const GREEK = `αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho ςvarsigma
  σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`;
const LETTERS = "ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi …dots –textendash —textemdash";
const ACCENTS =
  "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c";

const entries = (list: string, write: (name: string) => string): [string, string][] =>
  list.split(/\s+/).map((entry) => [entry[0], write(entry.slice(1))]);
const byCode = (characters: string, font: string): [string, string][] =>
  [...characters].map((character) => [character, `{${font}\\char${character.charCodeAt(0)}}`]);

const COMMANDS = new Map<string, string>([
  ...byCode("#$%&", ""),
  // OT1 has these only in its typewriter font.
  ...byCode('\\{}^~"<>|', "\\ttfamily"),
  ["_", "\\_"],
  // Braces keep these out of ligatures.
  ...[..."-`',"].map((character): [string, string] => [character, `{${character}}{}`]),
  [" ", "\\ "],
  ["−", "$-$"],
  ...entries(`${GREEK} ≈approx ×times →to`, (name) => `$\\${name}$`),
  ...entries(LETTERS, (name) => `{\\${name}}`),
]);
const MARKS = new Map(entries(ACCENTS, (name) => `\\${name}`));

function commandFor(character: string): string | undefined {
  const command = COMMANDS.get(character);
  if (command) return command;
  if (/[!-~]/.test(character)) return character;
  const [base, mark, more] = character.normalize("NFD");
  if (more || !/[a-z]/i.test(base) || !MARKS.has(mark)) return undefined;
  return `${MARKS.get(mark)}{${/[ij]/.test(base) ? `\\${base}` : base}}`;
}

const codeOf = (character: string): string =>
  `[U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0")}]`;

/** The text with each character that pdflatex lacks given by its code, as in `[U+4E2D]`. */
export const spellForTex = (text: string): string =>
  Array.from(text.normalize("NFC"), (character) =>
    commandFor(character) ? character : codeOf(character),
  ).join("");

/** ASCII source that prints the text and does nothing else. */
export const escapeTex = (text: string): string => Array.from(spellForTex(text), commandFor).join("");

/** A letter, then perhaps digits, an underscore with a short index, and primes. No other character gets into a formula. */
const SYMBOL = /^([A-Za-zα-ωΑ-Ω])(\d{0,6})(?:_([A-Za-z\d]{1,6}))?('{0,3})$/;

/** `a3` and `a_3` are a₃, and `a3_1` has a superscript too. Nothing for a name that is no such symbol. */
export function formulaFor(name: string): string | undefined {
  const [, letter, digits, index, primes] = SYMBOL.exec(name) ?? [];
  const symbol = letter && commandFor(letter)?.replaceAll("$", "");
  if (!symbol) return undefined;
  const [below, above = ""] = digits ? [digits, index] : [index];
  const raised = above + "\\prime".repeat(primes.length);
  return `$${symbol}${below ? `_{${below}}` : ""}${raised && `^{${raised}}`}$`;
}

/** As `escapeTex`, but these names are set as mathematics where they stand alone or in a list, as in `A(a1, b1)`. */
export const texWithMath = (text: string, names: ReadonlySet<string>): string =>
  text
    .split(/(, |(?<=^A)\(|\)$)/)
    .map((part) => (names.has(part) && formulaFor(part)) || escapeTex(part))
    .join("");

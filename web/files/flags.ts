/** A reader asks for a choice by naming the command line's flag. Here it names the page's control. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/--needs cores/g, "“count cores” is on"],
  [/(?:add )?--column (\w+)=none/g, "“none” as the $1 column"],
  [/--column (\w+)=HEADING/g, "the “$1 column” field"],
  [/add --column (\w+)=("[^"]*")/g, "choose $2 as the $1 column"],
  [/or successor=HEADING/g, "or “successor column”"],
  [/--dates (\S+-first)/g, "$1 dates"],
  [/(?:add )?--drop-links/g, "“drop links”"],
  [/--decimal (point|comma)/g, "a decimal $1"],
  [/, as in --capacity (\w+)=\d+/g, " as the size of $1"],
  [/--capacity (?:"([^"]*)"|(\w+))=N/g, "“size of $1$2”"],
  [/--capacity/g, "“How many”"],
  [/--workdays/g, "“every day counts”"],
  [/(?<=\s)--run\b/g, "“Add a run's log”"],
  [/(?<=^|\s)--(decimal|dates|sheet|encoding|arrows|machines)(?: NAME)?/g, "the “$1” field"],
];

export const withoutFlags = (message: string): string =>
  REWORDINGS.reduce((text, [flag, words]) => text.replace(flag, words), message);

/** The pools whose size a reader asks for. */
export const poolsIn = (said: string): string[] =>
  Array.from(said.matchAll(/--capacity (?:"([^"]*)"|(\w+))=/g), ([, quoted, bare]) => quoted ?? bare);

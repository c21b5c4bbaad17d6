import { ChunkDecoder, LONGEST_LINE } from "../../formats/json-lines.ts";

export interface BatchLine {
  /** Counted from 1, with the blank ones. */
  readonly number: number;
  readonly text: string;
}

/**
 * Gives the lines that each chunk completes, without the blank ones and unparsed. Of a line that is too long it keeps
 * just enough to show that, so that the lines after it are still read.
 */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncIterable<BatchLine[]> {
  let [number, open, afterReturn] = [0, "", false];
  for await (const piece of textsOf(chunks)) {
    if (!piece) continue;
    const lines: BatchLine[] = [];
    for (const [i, part] of piece
      .slice(afterReturn && piece[0] === "\n" ? 1 : 0)
      .split(/\r\n?|\n/)
      .entries()) {
      if (i > 0) {
        number++;
        // Files that were joined have a byte-order mark at each seam.
        if (/\S/.test(open)) lines.push({ number, text: open.replace(/^\ufeff+/, "") });
        open = "";
      }
      if (open.length <= LONGEST_LINE) open += part;
    }
    afterReturn = piece.endsWith("\r");
    yield lines;
  }
}

/** Decodes the chunks, and ends the last line. */
async function* textsOf(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  const decoder = new ChunkDecoder();
  for await (const chunk of chunks) yield decoder.decode(chunk);
  yield `${decoder.end()}\n`;
}

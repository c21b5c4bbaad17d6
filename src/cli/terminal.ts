import type { Terminal } from "../render/terminal/text.ts";

export const CLEAR_LINE = "\r\x1b[K";

/** Whether the stream is a terminal that can redraw a line. */
export const isLive = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && process.env.TERM !== "dumb";

/** The width and colour for a stream, by the stream itself and by `COLUMNS`, `NO_COLOR` and `FORCE_COLOR`. */
export function terminalOf(stream: NodeJS.WriteStream): Terminal {
  const { COLUMNS, NO_COLOR, FORCE_COLOR } = process.env;
  const columns = stream.columns || (/^[1-9]\d*$/.test(COLUMNS ?? "") ? Number(COLUMNS) : 80);
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isLive(stream);
  return { columns, color: wanted && !NO_COLOR };
}

import { InputError } from "../../model/input-error.ts";

/** A Redis server. Messages use `label` and `describe`, never the URL, which may hold a password. */
export interface QueueAddress {
  /** The URL without its user and password. */
  readonly label: string;
  readonly connection: {
    readonly host: string;
    readonly port: number;
    readonly db: number;
    readonly username?: string;
    readonly password?: string;
    readonly tls?: object;
  };
  /** An error's message, less the password, which a server may quote back. */
  describe(error: unknown): string;
}

const BAD_URL =
  "the queue must be redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE], the same with rediss:// for TLS, or env:NAME for a variable that holds such a URL\n" +
  "in a password, write / ? # % as %2F %3F %23 %25";

/** Reads a Redis URL, or `env:NAME` for the URL in that environment variable. */
export function queueAddress(text: string, environment = process.env): QueueAddress {
  const variable = /^env:(\w+)$/.exec(text)?.[1];
  const source = variable === undefined ? text : environment[variable];
  if (variable !== undefined && !source)
    throw new InputError(`the environment variable ${variable} is not set; set it to the queue's URL`);

  const url = source && URL.canParse(source) ? new URL(source) : undefined;
  const isRedis = url && /^rediss?:$/.test(url.protocol) && url.hostname !== "";
  // An unescaped password spills into the path, the query or the fragment, so none of them is let through.
  if (!isRedis || !/^(\/\d{0,9})?$/.test(url.pathname + url.search + url.hash)) throw new InputError(BAD_URL);

  const port = Number(url.port || 6379);
  const db = Number(url.pathname.slice(1));
  const password = decoded(url.password);
  return {
    label: `${url.protocol}//${url.hostname}:${port}${db === 0 ? "" : `/${db}`}`,
    connection: {
      host: url.hostname.replace(/^\[|\]$/g, ""),
      port,
      db,
      username: decoded(url.username),
      password,
      tls: url.protocol === "rediss:" ? {} : undefined,
    },
    describe(error) {
      const { message, code } = error as NodeJS.ErrnoException;
      const said = (message || code || String(error)).replace(/, with args beginning with.*/s, "");
      return password ? said.replaceAll(password, "***") : said;
    },
  };
}

function decoded(part: string): string | undefined {
  try {
    return decodeURIComponent(part) || undefined;
  } catch {
    throw new InputError(BAD_URL);
  }
}

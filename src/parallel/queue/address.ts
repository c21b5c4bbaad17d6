import { isIP } from "node:net";
import { InputError } from "../../model/input-error.ts";
import { type Failure, failureOf } from "./failure.ts";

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
    readonly tls?: { readonly servername?: string };
  };
  /** What went wrong, in words that tell nothing of the password. */
  describe(error: unknown): Failure;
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
  const host = url.hostname.replace(/^\[|\]$/g, "");
  // A proxy picks the server by this name, which TLS wants with no final dot and never as an IP address.
  const tls = isIP(host) ? {} : { servername: host.replace(/\.$/, "") };
  return {
    label: `${url.protocol}//${url.hostname}:${port}${db === 0 ? "" : `/${db}`}`,
    connection: {
      host,
      port,
      db,
      username: decoded(url.username),
      password,
      tls: url.protocol === "rediss:" ? tls : undefined,
    },
    describe: (error) => failureOf(error, password !== undefined),
  };
}

function decoded(part: string): string | undefined {
  try {
    return decodeURIComponent(part) || undefined;
  } catch {
    throw new InputError(BAD_URL);
  }
}

/** The error for a server that cannot be used from the start. */
export function unusable({ label, describe }: QueueAddress, error: unknown): InputError {
  const { cause, advice } = describe(error);
  return new InputError(`cannot use the Redis server at ${label}: ${cause}\n${advice}`);
}

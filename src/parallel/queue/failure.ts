/**
 * Puts a failure to use a Redis server into words. A server may quote the password back, whole, cut short or escaped,
 * and to mask it would show where its letters occur in a known text. So if there is a password, the server's text only
 * chooses among the words here.
 */
import { getSystemErrorMap } from "node:util";

export interface Failure {
  readonly cause: string;
  readonly advice: string;
}

const LOG_IN = "check the user and password in the URL: redis://[USER]:PASSWORD@HOST";
const FIND = "check the host and port, or start a server there: redis-server --appendonly yes";
const READ_LOG = "check the server's log";
const TRUST =
  "check that the port speaks TLS and that its certificate is for this host; NODE_EXTRA_CA_CERTS names a file of authorities to trust";

/** By how a reply begins: its code, and for the general code `ERR` a few words more. */
const REPLIES: readonly (readonly [start: string, meaning: string, advice: string])[] = [
  ["WRONGPASS", "the user or the password is wrong, or the user is disabled", LOG_IN],
  ["NOAUTH", "it needs a password", LOG_IN],
  ["NOPERM", "this user may not run the queue's commands", LOG_IN],
  ["ERR invalid password", "the password is wrong", LOG_IN],
  [
    "ERR unknown command",
    "it lacks a command that pmtn sent",
    "check that it is Redis, with no command disabled",
  ],
  ["ERR DB index", "it has no such database", "check the database's number at the end of the URL"],
  ["ERR max number of clients", "it has too many clients", "raise the server's maxclients"],
  ["DENIED", "it is in protected mode", "give the server a password (requirepass)"],
  ["OOM", "its memory is full", "raise the server's maxmemory"],
  ["READONLY", "it is a read-only replica", "give the URL of the primary server"],
  ["MOVED", "it is part of a cluster", "use a server that is in no cluster"],
  ["CROSSSLOT", "it is part of a cluster", "use a server that is in no cluster"],
  ["MISCONF", "it cannot save to its disk", READ_LOG],
  ["LOADING", "it is loading its data", "try again later"],
  ["BUSY", "it is busy with a script", "try again later"],
];

/** The errors of ioredis that hold what a server sent. */
const FROM_SERVER = ["ReplyError", "ParserError"];

export function failureOf(error: unknown, hasPassword: boolean): Failure {
  const { name, message, code, errno } = error as NodeJS.ErrnoException;
  if (FROM_SERVER.includes(name)) {
    const known = REPLIES.find(([start]) => `${message} `.startsWith(`${start} `));
    if (known) return { cause: `${known[1]} (${known[0].split(" ")[0]})`, advice: known[2] };
    const cause = hasPassword ? "it gave an error, which is not shown as it may quote the password" : message;
    return { cause, advice: name === "ReplyError" ? READ_LOG : FIND };
  }
  if (typeof code !== "string") return { cause: message || String(error), advice: FIND };
  if (/CERT|SSL|TLS|^UNABLE_TO_/.test(code)) return { cause: `TLS failed (${code})`, advice: TRUST };
  const meaning = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return { cause: meaning ? `${meaning} (${code})` : message || code, advice: FIND };
}

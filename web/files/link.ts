/**
 * Work as an address's fragment, which no server sees: `#instance=…&pauses=no&schedule=…`. The instance and the schedule
 * are JSON, in zlib form for the checksum, in base64url.
 */
import { writeInstanceJson } from "../../src/formats/write-json.ts";
import { InputError } from "../../src/model/input-error.ts";
import type { Instance } from "../../src/model/instance.ts";
import type { SolutionPiece } from "../../src/model/solution.ts";

export const LINK_PREFIX = "#instance=";

/** Characters. Some browsers refuse addresses not much longer. */
const LONGEST_LINK = 64_000;
/** Bytes, as a short link can unpack to a thousand times its length. */
const LARGEST_CONTENT = 4 * 2 ** 20;

const tooLarge = (): InputError =>
  new InputError("the instance is too large for a link; share it as a file instead");

export interface Shared {
  readonly instance: Instance;
  /** Absent if it is the default. */
  readonly pauses?: boolean;
  /** A schedule of the user's own. */
  readonly pieces?: readonly SolutionPiece[];
}

export async function fragmentOf({ instance, pauses, pieces }: Shared): Promise<string> {
  const fragment = [
    LINK_PREFIX + (await pack(writeInstanceJson(instance))),
    ...(pauses === undefined ? [] : [`pauses=${pauses ? "yes" : "no"}`]),
    ...(pieces ? [`schedule=${await pack(JSON.stringify({ pieces }))}`] : []),
  ].join("&");
  if (fragment.length > LONGEST_LINK) throw tooLarge();
  return fragment;
}

/** What a fragment holds, not yet validated. */
export async function contentOf(
  fragment: string,
): Promise<{ instance: Blob; pauses?: boolean; schedule?: Blob }> {
  if (fragment.length > LONGEST_LINK) throw tooLarge();
  const parts = new URLSearchParams(fragment.slice(1));
  const [pauses, schedule] = [parts.get("pauses"), parts.get("schedule")];
  return {
    instance: await unpack(parts.get("instance") ?? ""),
    ...(pauses !== null && { pauses: pauses === "yes" }),
    ...(schedule !== null && { schedule: await unpack(schedule) }),
  };
}

async function pack(json: string): Promise<string> {
  const content = new Blob([json]);
  if (content.size > LARGEST_CONTENT) throw tooLarge();
  const packed = await new Response(
    content.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpack(base64: string): Promise<Blob> {
  let size = 0;
  const meter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > LARGEST_CONTENT) stream.error(tooLarge());
      else stream.enqueue(chunk);
    },
  });
  try {
    const text = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(text, (character) => character.charCodeAt(0))]);
    return await new Response(
      packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(meter),
    ).blob();
  } catch {
    if (size > LARGEST_CONTENT) throw tooLarge();
    throw new InputError("the link is damaged; it may have been cut short when it was copied");
  }
}

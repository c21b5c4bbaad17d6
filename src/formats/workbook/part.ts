/** Walks one XML part of a workbook as a stream. */
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { LONGEST_RUN, type Visitor, xmlWalker } from "../xml-walker.ts";
import { type Archive, damaged } from "./archive.ts";

export function walkPart(archive: Archive, part: string, { open, close }: Visitor): void {
  let run = 0;
  const fail = (cause: string): never => {
    throw damaged(`its part ${quote(part)} ${cause}`);
  };
  const parser = xmlWalker({
    open(name, attributes, parent, text) {
      run = 0;
      open?.(name, attributes, parent, text);
    },
    close,
    invalid: () => fail("is not valid XML"),
    tooDeep: () => fail(`is nested more than ${LIMITS.nesting} deep`),
  });
  parser.on("doctype", () => fail("has a DOCTYPE, which no workbook may"));

  let decoder: InstanceType<typeof TextDecoder> | undefined;
  archive.unpack(part, (chunk) => {
    if (chunk.length === 0) return;
    decoder ??= new TextDecoder(chunk[0] === 0xff ? "utf-16le" : chunk[0] === 0xfe ? "utf-16be" : "utf-8");
    for (let at = 0; at < chunk.length; at += 2 ** 16) {
      const more = decoder.decode(chunk.subarray(at, at + 2 ** 16), { stream: true });
      run += more.length;
      if (run > LONGEST_RUN) fail(`has a tag or a text of more than ${LONGEST_RUN} characters`);
      parser.write(more);
    }
  });
  parser.close();
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { shortNames } from "../../src/render/names.ts";

test.each([
  [
    ["PIPELINE.ALIGN.PREPARE.INDEX_1", "PIPELINE.REPORT.MULTIQC_2"],
    ["INDEX_1", "MULTIQC_2"],
  ],
  [
    ["build/objects/src/net/io.cpp.o", "build/objects/src/fs/io.cpp.o", "bin/app"],
    ["net/io.cpp.o", "fs/io.cpp.o", "app"],
  ],
  [
    ["Website relaunch 2027: design", "Website relaunch 2027: deploy"],
    ["…design", "…deploy"],
  ],
  [["Design the UI/UX of every screen", "release-candidate-1.2.3.tar.gz"], undefined],
  [["src/a.o", "src/b.o"], undefined],
])("%j", (names, short) => expect(shortNames(names)).toEqual(short ?? names));

test("names that differ still differ, and each keeps its end", () => {
  const part = fc.constantFrom("a_long_beginning_", "/", ".", "::", " ", "alpha", "b", "7");
  const name = fc.array(part, { minLength: 1, maxLength: 8 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.array(name, { maxLength: 6 }), (names) => {
      const short = shortNames(names);
      expect(new Set(short).size).toBe(new Set(names).size);
      expect(short.filter((each, i) => each === "…" || !names[i].endsWith(each.replace("…", "")))).toEqual(
        [],
      );
    }),
    { numRuns: 1000 },
  );
});

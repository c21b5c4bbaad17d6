import { expect, test } from "vitest";
import { readDax } from "../../src/formats/dax.ts";
import { harness } from "./graph-files.ts";

const { read, refusal, survivesDamage } = harness(readDax);
const SAMPLE = `<?xml version="1.0"?>
<!-- no <!ENTITY here -->
<adag xmlns="urn:example">
  <child ref="3.10"><parent ref="a&amp;&#233;&#x41;"/></child>
  <job id="a&amp;éA" name="same" runtime="0.10" cores="8"><uses file="f" size="3"/></job>
  <job id='3.10' name="same"><argument><![CDATA[<x>]]></argument><profile key="runtime"> 7 </profile></job>
  <job id="3.1" runtime="0" cores="1"/>
  <child ref="3.10"><parent ref="3.1"/><parent ref="3.1"/></child>
</adag>`;
const adag = (body: string) => `<adag>\n${body}\n</adag>`;

test.each([
  ["plain", SAMPLE],
  ["prefixed", SAMPLE.replace(/<(\/?)(adag|job|child|parent|uses|profile)/g, "<$1p:$2")],
  ["with a blank first line and returns", `\n${SAMPLE}`.replaceAll("\n", "\r")],
  ["with a bare doctype", SAMPLE.replace("<adag", "<!DOCTYPE adag><adag")],
  ["with a doctype that names a file", SAMPLE.replace("<adag", '<!DOCTYPE adag SYSTEM "a>b.dtd"><adag')],
  ["with a faulty declaration", SAMPLE.replace('version="1.0"', "encoding=UTF-8 version='2'")],
  ["with odd instructions", SAMPLE.replace("<job", "<??><?1?><job")],
  ["with dashes in a comment", SAMPLE.replace("here", "pegasus-plan --dax ---")],
  [
    "with a bare & and unknown entities",
    SAMPLE.replace('"f"', '"?a=1&b=2&nbsp;"').replace("<![", "&nbsp;<!["),
  ],
  ["with control characters and ]]>", SAMPLE.replace('"f"', '"\u0001"').replace("<![", "\u001b]]><![")],
  ["with odd spaces in tags", SAMPLE.replaceAll("<job ", "<\ufeffjob\u00a0 ")],
  ["with prefixed and padded attributes", SAMPLE.replace('id="3.1"', 'p:id=" 3.1\n" xmlns:id="z"')],
  ["with a comment in a value", SAMPLE.replace(" 7 ", "0<!-- -->7<note/>")],
  ["with a stray = and scraps after the root", `${SAMPLE.replace(" size", " = size")}&#10;<![CDATA[]]>`],
])("reads a file %s", (_, text) => {
  expect(read(text)).toMatchObject({
    jobs: "a&éA:1/10 3.10:7<a&éA,3.1 3.1:0",
    warnings: [expect.stringContaining("cores of 1 task"), "left out the data transfers of 1 task"],
  });
});

test("keeps a bare & and a tab in an id", () => {
  const { data } = readDax(adag('<job id="R&D"/><job id="a\tb"/><job id="a b"/>'));
  expect(data).toMatchObject({ jobs: [{ id: "R&D" }, { id: "a\tb" }, { id: "a b" }] });
});

test("allows elements in 64 levels of nesting, and no more", () => {
  const nested = (depth: number) =>
    adag(`<job id="a"/>${"<x>".repeat(depth - 1)}<x/>${"</x>".repeat(depth - 1)}`);
  expect(refusal(nested(64))).toBeUndefined();
  expect(refusal(nested(65))).toMatch(/^line 2, column 203: the nesting is deeper/);
});

test("says when there are no run times, and what it does not know", () => {
  expect(read(adag('<job id="a"/><jbo id="b"/>'))).toMatchObject({
    jobs: "a:1",
    warnings: [expect.stringContaining("1 task got duration 1"), expect.stringContaining('"jbo"')],
  });
});

test.each([
  [
    "entities",
    `<!DOCTYPE adag [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>${adag('<job id="&b;"/>')}`,
    /^line 1, column 1: entities/,
  ],
  ["an unknown entity", adag('<job id="&b;"/>'), /^line 2.*unknown entity/],
  ["deep nesting", "<a>".repeat(100_000), /nesting is deeper/],
  ["too much markup", adag("<?a?>".repeat(2_000_000)), /more elements and comments than the limit/],
  ["a long text", adag("x".repeat(2 ** 21)), /longer than the limit/],
  ["a long file", " ".repeat(2 ** 26 + 1), /limit of \d+ characters for DAX/],
  ["a cut file", '<adag>\n <job id="a">', /^line 2, column 2.*cut short/],
  ["an open tag", adag('<job id="a">'), /^line 3, column 1.*end of "job"/],
  ["a bare value", adag("<job id=a/>"), /^line 2, column \d+: invalid XML/],
  ["a repeated attribute", adag('<job id="a" id="b"/>'), /^line 2, column \d+: .*duplicate attribute: id/],
  ["text after the root", "<adag/>\nmore", /^line 2, column \d+: .*outside of root/],
  ["an end with no start", "<adag/>\n</job>", /^line 2, column \d+: invalid XML/],
  ["no root", "<!-- -->", /^line 1, column 1: .*one root/],
  ["a run time in two parts", adag('<job id="a"><profile key="runtime">1 <x/> 2</profile></job>'), /^line 2/],
  ["another root", "<html/>", /must be adag/],
  ["two roots", "<adag/><adag/>", /one root/],
  ["a sub-workflow", adag('<dax id="a" file="b.dax"/>'), /^line 2.*sub-workflow/],
  ["no id", adag("<job/>"), /attribute id/],
  ["a repeated id", adag('<job id="a"/>\n<job id="a"/>'), /^line 3.*repeated/],
  [
    "a missing run time",
    adag('<job id="a" runtime="2"/>\r\n<job id="b"/>'),
    /^line 3, column 1.*"b" has no run time/,
  ],
  ["an unknown child", adag('<job id="split"/><child ref="splot"/>'), /unknown job "splot".*"split"/],
  [
    "an unknown parent",
    adag('<job id="a"/><child ref="a">\n<parent ref="z"/></child>'),
    /^line 3.*unknown job "z"/,
  ],
])("refuses %s", (_, text, message) => {
  expect(refusal(text)).toMatch(message);
});

test("damage ends in an instance or an InputError", () => {
  survivesDamage(SAMPLE, [
    "<",
    ">",
    "/",
    '"',
    "&",
    "<!",
    "<?",
    "<__proto__/>",
    "<toString/>",
    "&#99999999;",
    ":",
  ]);
});

test("takes a run time only from Pegasus's own profiles, and says if there are two", () => {
  const profile = (namespace: string, value: number, key = "runtime") =>
    `<profile namespace="${namespace}" key="${key}">${value}</profile>`;
  const job = (...profiles: string[]) => read(adag(`<job id="A">${profiles.join("")}</job>`));
  expect(job(profile("env", 9), profile("pegasus", 50), profile("env", 8, "cores"))).toMatchObject({
    jobs: "A:50",
    warnings: [],
  });
  expect(job(profile("env", 9)).warnings).toEqual([expect.stringContaining("no run times")]);
  expect(job(profile("pegasus", 9), profile("pegasus", 50))).toMatchObject({
    jobs: "A:9",
    warnings: ['took the first run time of 1 job with several that differ, such as "A"'],
  });
});

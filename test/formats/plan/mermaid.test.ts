import mermaid from "mermaid";
import { expect, test } from "vitest";
import { writePlan } from "../../../src/formats/write-plan.ts";
import { decode, readXml } from "../../../src/formats/xml.ts";
import { AWKWARD, HOUSE, HOUSE_PLAN, planOfNames } from "./plans.ts";

const elementsOf = (element) => [element, ...element.children.flatMap(elementsOf)];
const textOf = (element) =>
  decode(
    "",
    0,
    elementsOf(element)
      .map(({ text }) => text)
      .join(""),
  );

/** The elements that Mermaid draws, by a part of their class. */
async function drawn(chart) {
  expect(await mermaid.parse(chart)).toMatchObject({ diagramType: "gantt", warnings: [] });
  const { svg } = await mermaid.render("chart", chart);
  const elements = elementsOf(readXml(svg, ["class", "x", "width"]));
  return (name) =>
    elements.filter(({ attributes }) => attributes.class?.split(" ").some((each) => each.startsWith(name)));
}

test("a chart has sections, days off, a bar for each piece, and milestones", async () => {
  expect(await writePlan(HOUSE, HOUSE_PLAN, "mermaid")).toBe(`gantt
  dateFormat YYYY-MM-DD
  inclusiveEndDates
  todayMarker off
  excludes saturday, sunday, 2027-01-11
    Paint, part 1 (Bo) :t1, 2027-01-13, 2027-01-13
    Paint, part 2 (Bo) :t2, 2027-01-18, 2027-01-18
    Done :milestone, t3, 2027-01-18, 2027-01-18
  section Ground
    Dig (Ann) :t4, 2027-01-04, 2027-01-05
    Pour (Ann, Bo) :t5, 2027-01-07, 2027-01-12
`);
});

test("Mermaid draws each bar over our dates", async () => {
  const find = await drawn(await writePlan(HOUSE, HOUSE_PLAN, "mermaid"));
  const bars = find("task")
    .filter(({ name, attributes }) => name === "rect" && !attributes.class.includes("milestone"))
    .map(({ attributes }) => [Number(attributes.x), Number(attributes.x) + Number(attributes.width)]);
  const [left, right] = [bars[0][0], bars.at(-1)[1]];
  const dateAt = (x) => 4 + Math.round((15 * (x - left)) / (right - left));
  expect(bars.map(([from, to]) => `${dateAt(from)}-${dateAt(to) - 1}`)).toEqual([
    "4-5",
    "7-12",
    "13-13",
    "18-18",
  ]);
});

test("Mermaid shows each name as it is", async () => {
  const { instance, solution } = planOfNames(AWKWARD);
  const find = await drawn(await writePlan(instance, solution, "mermaid"));
  expect(find("taskText").map(textOf)).toEqual(AWKWARD);
  expect(find("sectionTitle").map(textOf)).toEqual(AWKWARD);
});

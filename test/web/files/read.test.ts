import { expect, test } from "vitest";
import { read } from "../../../web/files/read.ts";
import { remarksOn } from "../../../web/files/source.ts";

const open = (text) => read({ file: new File([text], "tasks.csv"), choices: {} });

test.each([
  ["id,duration,after\na,1,\nb,2,a", "instance"],
  ["id,duration,due\na,1,4\nb,2,5", "instance"],
  ["id,duration,weight,owner\na,1,2,Kim", "instance"],
  ["id,duration,owner\na,1,Kim", "plan"],
  ["id,duration,deadline\na,1,2027-01-22", "plan"],
])("opens %j as: %s", async (text, as) => {
  expect((await open(text)).as).toBe(as);
});

test("tells a project's own fault, and not those of reading it as an instance", async () => {
  const { faults } = await open("id,duration,deadline\na,1,2027-01-22\nb,soon,\nc,2,").catch(
    (error) => error,
  );
  expect(faults.map(({ place }) => place)).toEqual(["row 3, column 2 (duration)"]);
});

test.each([
  ["id,duration,after,owner\na,1,,Kim\nb,2,a,Lee", []],
  ['id,duration,after,"Owner ""A"""\na,1,,Kim\nb,2,a,Lee', []],
  ["id,duration,owner\na,1,Kim", ["no column gives links, so no task waits for another"]],
  ["id,wbs,duration,after,owner\na,1,1,,Kim\nb,2,2,a,Lee", ['took the columns "wbs" for outline']],
])("remarks of %j only on what the lists of columns do not show", async (text, remarks) => {
  const reading = await read({ file: new File([text], "tasks.csv"), choices: { as: "plan" } });
  expect(remarksOn(reading)).toEqual(remarks);
});

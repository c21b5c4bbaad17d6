import { expect, test } from "vitest";
import { J2, pmtn } from "./pmtn.ts";

test("--no-preemption classifies the other problem", () => {
  expect(JSON.parse(pmtn(["classify", J2, "--no-preemption", "--json"]).stdout)).toMatchObject({
    name: "P2|intree,r_j,p_j=1|ΣC_j",
    complexity: "polynomial",
    solvable: true,
  });
});

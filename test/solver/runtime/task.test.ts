import { expect, onTestFinished, test, vi } from "vitest";
import { finish, run, sliceIsOver } from "../../../src/solver/runtime/task.ts";

test("a task that keeps finishing others is still stopped at its deadline", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  function* inner() {
    now++;
    if (sliceIsOver()) yield;
  }
  function* outer() {
    while (now < 1000) {
      finish(inner());
      if (sliceIsOver()) yield;
    }
  }
  expect([await run(outer(), { deadline: 100 }), now]).toEqual([{ stopped: "time-limit" }, 100]);
});

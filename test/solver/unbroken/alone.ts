/** The learning search with no bounds and no breeding, which would end most small runs before it began. */
import { formatRational } from "../../../src/exact/rational.ts";
import { assignMachines } from "../../../src/model/layout.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { Costs } from "../../../src/solver/resources/costs.ts";
import { projectOf } from "../../../src/solver/resources/project.ts";
import { reduce } from "../../../src/solver/resources/reduction.ts";
import { SerialScheduler } from "../../../src/solver/resources/schedules/serial.ts";
import { Incumbent } from "../../../src/solver/runtime/incumbent.ts";
import { finish } from "../../../src/solver/runtime/task.ts";
import { LearningSearch } from "../../../src/solver/unbroken/search.ts";
import { modelOf } from "../../../src/solver/unbroken/whole-model.ts";
import { headerOf } from "../../checker/replay.ts";

/** With `bytes` of 0 the journal is written out after each turn. `onTurn` gets the learner before each. */
export function searchAlone(
  instance,
  { bytes = Infinity, turns = 1e5, effort = 20, onTurn = (_) => {} } = {},
) {
  const problem = { ...problemOf(instance), preemptive: false };
  const scheduler = new SerialScheduler(projectOf(problem, reduce(problem).kept));
  const costs = new Costs(scheduler.project);
  const { value, runs } = scheduler.timetable({ list: Int32Array.from(problem.order), mayPause: false });
  const poor = costs.valueAt(costs.of(value) + 5n);
  const incumbent = new Incumbent(poor, assignMachines(runs()), costs.valueAt(-1n), () => []);
  const lines = [headerOf(instance, false)];
  const write = (step) => lines.push(JSON.parse(JSON.stringify(step)));
  const setting = {
    scheduler,
    costs,
    incumbent,
    model: modelOf(scheduler, costs),
    breeding: { *admit() {} },
  };
  const search = new LearningSearch(setting, { bytes, reserve() {} }, write);
  for (let turn = 0; turn < turns && !incumbent.isProved; turn++) {
    onTurn(search.learner);
    finish(search.work(effort));
  }
  for (const step of incumbent.proof()) write(step);
  const bound = formatRational(incumbent.lowerBound);
  write(["claim", bound]);
  return { problem, lines, bound, value: formatRational(incumbent.value) };
}

/** The instance with every time changed. */
export function retimed(instance, change) {
  const TIMES = ["duration", "release", "due", "start", "end"];
  return JSON.parse(JSON.stringify(instance), (key, value) =>
    TIMES.includes(key) ? `${change(value, key)}` : value,
  );
}

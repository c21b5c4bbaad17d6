/** The learning search on a whole project: it follows the incumbent, and gives it schedules, and bounds with their proofs. */
import { assignMachines } from "../../model/layout.ts";
import { precedenceOf } from "../../model/precedence.ts";
import { listBy, startsOf } from "../resources/schedules/lists.ts";
import type { Budget } from "../runtime/budget.ts";
import type { ProofStep, WriteStep } from "../runtime/proof.ts";
import type { Task } from "../runtime/task.ts";
import { Journal } from "./learning/journal.ts";
import { Learner } from "./learning/learner.ts";
import type { Model } from "./learning/model.ts";
import { pairsOf } from "./pairs.ts";
import { Probes } from "./probes.ts";
import type { Setting } from "./setting.ts";

/** How fast a journal is written out. */
const BYTES_PER_SECOND = 40e6;

export class LearningSearch {
  private readonly setting: Setting;
  private readonly model: Model;
  readonly learner: Learner;
  private readonly budget: Budget;
  private readonly write?: WriteStep;
  private readonly journal?: Journal;
  private readonly probes = new Probes();
  private hasBegun = false;

  constructor(setting: Setting, budget: Budget, write?: WriteStep) {
    const { model, scheduler, costs, incumbent } = setting;
    [this.setting, this.budget, this.write] = [setting, budget, write];
    this.model = { ...model, pairs: pairsOf(model, precedenceOf(scheduler.project.problem)) };
    this.journal = write && new Journal();
    this.learner = new Learner(
      this.model,
      Number(costs.of(incumbent.value)),
      startsOf(scheduler, incumbent.schedule),
      this.journal,
    );
  }

  *work(effort: number): Task {
    const { learner } = this;
    const { scheduler, breeding, incumbent, costs } = this.setting;
    this.catchUp();
    const least = (): number => Number(costs.of(incumbent.lowerBound));
    const aim = this.probes.next(least(), learner.cutoff);
    for (const until = learner.effort + effort; learner.effort < until && !incumbent.isProved; ) {
      this.catchUp();
      learner.aim = aim;
      const starts = yield* learner.search(until - learner.effort);
      if (starts) {
        const plan = { list: listBy(scheduler.project.problem, starts), mayPause: false };
        const { value, runs } = scheduler.timetable(plan);
        // In order of start, no job gets a later time than it had.
        incumbent.offer(value, () => assignMachines(runs()));
        yield* breeding.admit(plan, incumbent);
        this.catchUp();
      }
      this.passOn();
      this.makeRoom();
      if (least() >= aim) break;
    }
    if (aim < Infinity) this.probes.report(least() >= aim || learner.cutoff < aim);
  }

  private catchUp(): void {
    const { scheduler, costs, incumbent } = this.setting;
    const cost = Number(costs.of(incumbent.value));
    if (cost >= this.learner.cutoff) return;
    this.learner.guide = startsOf(scheduler, incumbent.schedule);
    this.learner.cutOff(cost);
  }

  private passOn(): void {
    const { cost, entries } = this.learner.proved;
    this.setting.incumbent.raise(
      this.setting.costs.valueAt(BigInt(cost)),
      () => this.steps(entries),
      (this.journal?.bytes ?? 0) / BYTES_PER_SECOND,
    );
  }

  /** A journal that has grown too large is written out, as far as it may yet be needed. */
  private makeRoom(): void {
    const { budget, journal, write } = this;
    const { trail, nogoods } = this.learner.propagation;
    if (journal && write && journal.bytes > budget.bytes / 2) {
      const facts = Array.from({ length: trail.marks[0] ?? trail.size }, (_, entry) => entry);
      for (const step of this.steps(facts, nogoods.lemmas())) write(step);
      journal.clear();
    }
    budget.reserve(nogoods.bytes + (journal?.bytes ?? 0));
  }

  private *steps(entries: Iterable<number>, lemmas?: Iterable<number>): Iterable<ProofStep> {
    const { supplies } = this.setting.scheduler.project;
    if (!this.hasBegun) yield ["starts", supplies.map(({ id }) => id), this.model.pairs.flat()];
    this.hasBegun = true;
    yield ["below", this.learner.cutoff];
    yield* this.journal?.steps(entries, lemmas) ?? [];
  }
}

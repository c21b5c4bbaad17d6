import { extensionOf } from "../formats/detect.ts";
import { writeInstance } from "../formats/write.ts";
import { writeJson } from "../formats/write-json.ts";
import { PLAN_FORMATS, type PlanFormat, writePlan } from "../formats/write-plan.ts";
import { escapeControls, InputError } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import { terminalPlan } from "../render/terminal/plan.ts";
import { datedProject } from "../study/plan/project.ts";
import { calendarWishes, type PlanSettings } from "../study/plan/settings.ts";
import { type SolvedPlan, solvePlan } from "../study/plan/solve-plan.ts";
import { type InputFlags, loadFile } from "./input.ts";
import { type KeptFiles, prepareOutput, tryEach } from "./output-file.ts";
import { type ProofFlags, prepareProof, reportRefusal } from "./proof.ts";
import { FIGURES, type OutputFlags, prepareSolutionFile } from "./solution-file.ts";
import { type LimitFlags, supervised } from "./supervise.ts";
import { terminalOf } from "./terminal.ts";

interface PlanFlags extends InputFlags, LimitFlags, OutputFlags, ProofFlags, PlanSettings {
  readonly holiday?: PlanSettings["holidays"];
  readonly split?: boolean;
  readonly saveInstance?: string;
  readonly json?: boolean;
}

export async function runPlan(file: string, flags: PlanFlags): Promise<void> {
  const { objective = "makespan", output, saveInstance, split } = flags;
  if (objective !== "makespan")
    throw new InputError(`a plan minimises the makespan; for ${objective}, use pmtn solve`);
  const writesFor = await preparePlanFiles(flags, { input: file });
  const kept = { input: file, "--output": output };
  const keepInstance = saveInstance === undefined ? undefined : prepareOutput(saveInstance, [".json"], kept);
  const proof = prepareProof(flags, { ...kept, "--save-instance": saveInstance });

  const settings: PlanSettings = {
    ...flags,
    holidays: flags.holiday,
    onWarning: (message) => process.stderr.write(`warning: ${escapeControls(message)}\n`),
  };
  const project = datedProject(
    await loadFile(file, { ...flags, objective }, calendarWishes(settings)),
    settings,
  );
  const { instance } = project;
  const plan = await supervised(instance, flags, (limits) =>
    solvePlan(project, { ...limits, ...proof.options, split }),
  );
  if (plan.verified === false) reportRefusal(plan.refusal, "bound");

  try {
    tryEach(
      ...(await writesFor(instance, plan)),
      () => keepInstance?.(writeInstance(instance)),
      proof.commit,
    );
  } finally {
    process.stdout.write(
      flags.json ? writeJson(plan) : terminalPlan(instance, plan, terminalOf(process.stdout)),
    );
  }
}

const formatOf = (file: string): PlanFormat | undefined =>
  (PLAN_FORMATS as Record<string, PlanFormat>)[extensionOf(file)];

/** Tries the destinations of `-o`. Files for other tools have writers of their own, and the rest are as for any solution. */
async function preparePlanFiles(
  { output = [], ...flags }: OutputFlags,
  kept: KeptFiles,
): Promise<(instance: Instance, plan: SolvedPlan) => Promise<(() => void)[]>> {
  const extensions = [".json", ...FIGURES, ...Object.keys(PLAN_FORMATS)];
  const saves = output.map((file) => ({
    format: formatOf(file),
    save: prepareOutput(file, extensions, kept),
  }));
  const saveRest = await prepareSolutionFile(
    { ...flags, output: output.filter((file) => !formatOf(file)) },
    kept,
  );
  return async (instance, plan) => {
    const writes = saves.map(async ({ format, save }) => {
      try {
        const content = format && (await writePlan(instance, plan, format));
        return () => content && save(content);
      } catch (error) {
        // A format that cannot hold this plan does not cost the user the other files.
        return () => {
          throw error;
        };
      }
    });
    return [() => saveRest?.(instance, plan), ...(await Promise.all(writes))];
  };
}

/** What a precedence graph writes in its nodes. */
import { isZero, type Rational } from "../exact/rational.ts";
import { WorkingDays } from "../model/calendar.ts";
import type { Instance } from "../model/instance.ts";
import { problemOf } from "../model/validate.ts";
import { dateText } from "./dates.ts";
import { shownNames } from "./names.ts";
import { exactText, hasDecimalData } from "./numbers.ts";
import { shortened } from "./terminal/text.ts";
import { daysText } from "./words.ts";

export const NAME_SIZE = 13;
export const DETAIL_SIZE = 11;

/** The two lines of a job's node: its name, and its release date and duration where they are not the defaults. */
export interface NodeText {
  readonly name: string;
  readonly detail: string;
}

export function nodeTexts(instance: Instance): NodeText[] {
  const problem = problemOf(instance);
  const decimal = hasDecimalData(problem);
  const text = (number: Rational): string => shortened(exactText(number, decimal), 12);
  const days = problem.calendar && new WorkingDays(problem.calendar);
  return shownNames(problem).map((name, job) => {
    const [release, duration] = [problem.release[job], problem.duration[job]];
    const facts = days
      ? [daysText(duration), !isZero(release) && `from ${dateText(days.startDate(release))}`]
      : [!isZero(release) && `r = ${text(release)}`, !duration.equals(1) && `p = ${text(duration)}`];
    return { name: shortened(name, 24), detail: facts.filter(Boolean).join(", ") };
  });
}

import { type Command, InvalidArgumentError } from "commander";
import { type Day, formatDate, parseDate } from "../model/dates.ts";
import { WEEKDAYS, type Weekday } from "../model/instance.ts";
import { DEFAULT_PLAN_TIME_LIMIT, type TimeOff } from "../study/plan/settings.ts";
import { each } from "./repeated-flags.ts";
import { colourBy, proves, readsInstance, rows, solves } from "./shared-flags.ts";
import { examples } from "./usage.ts";

const DAY_NAMES = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
/** A longer run of holidays is most likely a mistyped year. */
const LONGEST_HOLIDAY = 366;

export function declarePlan(program: Command): void {
  const plan = readsInstance(program.command("plan"));
  for (const option of plan.options) {
    if (option.long === "--objective") option.hideHelp();
    if (option.long === "--machines") option.description = "the size of the team, if no task has an owner";
  }
  plan
    .summary("turn a project's table into a dated plan for its people")
    .description(
      "Find the plan that ends soonest, with each task's dates and people, and say whether any could end sooner. Dates are written like 2027-01-04.",
    )
    .option("--start-date <date>", "the first day (default: the file's, or the next working day)", date)
    .option("--workdays <days>", "such as mon-thu,sat (default: the file's, or mon-fri)", workdays)
    .option("--holiday <date>", "a day on which no one works, or FROM..TO; may be repeated", holidays)
    .option("--off <name=from..to>", "days on which someone is away, or one date; may be repeated", timeOff)
    .option("--split", "let a task be paused and taken up again")
    .option(
      "-o, --output <out>",
      "also write a chart (.svg, .png, .html, .tex), a table (.csv, .xlsx), Mermaid (.mmd), MS Project (.xml) or .json; may be repeated",
      each,
    )
    .addOption(rows())
    .addOption(colourBy())
    .option("--print", "draw a chart in greys, for print");
  proves(solves(plan, DEFAULT_PLAN_TIME_LIMIT))
    .option("--save-instance <out>", "write the instance that was solved to this .json file, for check")
    .option("--json", "print the plan as a solution in JSON")
    .addHelpText(
      "after",
      examples(
        "plan tasks.xlsx",
        "plan tasks.csv --start-date 2027-01-04 --holiday 2027-01-18 --off Kim=2027-02-01..2027-02-05",
        "plan tasks.csv --machines 4 -o chart.png -o project.xml",
      ),
    )
    .action(async (file, flags) => (await import("./plan.ts")).runPlan(file, flags));
}

function date(text: string): string {
  if (/^\d/.test(text) && parseDate(text) !== undefined) return text;
  const isImpossible = /^\d{4}-\d\d-\d\d$/.test(text);
  throw new InvalidArgumentError(
    isImpossible ? `There is no such day as ${text}.` : "A date is year, month and day, such as 2027-01-04.",
  );
}

/** One date, or two with `..` between. */
function dates(text: string): { from: string; to: string } {
  const [from, to = from] = text.split(/\.\.(.*)/s, 2).map((part) => date(part.trim()));
  if (to < from) throw new InvalidArgumentError("The last day comes before the first.");
  return { from, to };
}

function holidays(text: string, earlier?: readonly string[]): string[] {
  const [first, last] = Object.values(dates(text)).map(parseDate) as Day[];
  if (last - first >= LONGEST_HOLIDAY) throw new InvalidArgumentError("It must not be longer than a year.");
  return [...(earlier ?? []), ...Array.from({ length: last - first + 1 }, (_, i) => formatDate(first + i))];
}

function timeOff(text: string, earlier?: readonly TimeOff[]): TimeOff[] {
  const [, name, days] = /^(.*\S)\s*=([^=]*)$/s.exec(text) ?? [];
  if (!name)
    throw new InvalidArgumentError("It must be a name, = and dates, such as Kim=2027-02-01..2027-02-05.");
  return [...(earlier ?? []), { name, ...dates(days) }];
}

/** A range may pass the week's end, as in `sun-thu`. */
function workdays(text: string): Weekday[] {
  return text.split(",").flatMap((part) => {
    const [first, last = first] = part.split(/(?:-|\.\.)(.*)/s, 2).map(weekday);
    return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, i) => WEEKDAYS[(first + i) % 7]);
  });
}

function weekday(text: string): number {
  const word = text.trim().toLowerCase();
  const day = word.length < 2 ? -1 : DAY_NAMES.findIndex((name) => name.startsWith(word));
  if (day >= 0) return day;
  throw new InvalidArgumentError("It must be days or ranges of days, such as mon-fri or mon,tue,thu-sat.");
}

/** What pmtn keeps in a task's custom text fields, so that its own files read back to the same plan. */
import type { Entry } from "./entry.ts";

export const OWN_FIELDS = {
  /** The job's id. A row's number changes as rows are added. */
  id: { FieldID: "188744013", FieldName: "Text27", Alias: "pmtn id" },
  /** The duration in days, where that is no whole number of seconds. */
  days: { FieldID: "188744014", FieldName: "Text28", Alias: "pmtn exact days" },
  /** The date of a constraint that only holds the task where pmtn put it. Once the two differ, the constraint is the user's. */
  pin: { FieldID: "188744015", FieldName: "Text29", Alias: "pmtn pinned at" },
  /** The release date that such a constraint stands in for. */
  release: { FieldID: "188744016", FieldName: "Text30", Alias: "pmtn not before" },
} as const;

export type OwnField = keyof typeof OWN_FIELDS;

/** Finds a task's entry for a field, whose `Value` holds it. Fields are known by their aliases, as other files use the same numbers. */
export function ownFieldsOf(project: Entry): (task: Entry, field: OwnField) => Entry | undefined {
  const declared = project.all("ExtendedAttributes", "ExtendedAttribute");
  const numbers = new Map(declared.map((entry) => [entry.text("Alias"), entry.text("FieldID")]));
  return (task, field) => {
    const number = numbers.get(OWN_FIELDS[field].Alias);
    if (number === undefined) return undefined;
    return task.all("ExtendedAttribute").find((entry) => entry.text("FieldID") === number);
  };
}

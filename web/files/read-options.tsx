import type { JSX } from "preact";
import { COLUMN_ROLES, DATE_ORDERS, type ParseOptions } from "../../src/formats/options.ts";

interface Props {
  /** What the reader said. It asks for a choice by naming the command line's flag. */
  readonly messages: readonly string[];
  readonly options: ParseOptions;
  readonly onChoose: (options: ParseOptions) => void;
}

/** A reader's message, with the flags that it names put in the terms of the form below. */
export const withoutFlags = (message: string): string =>
  message
    .replace(/(?:add )?--column (\w+)=none/g, "“none” as the $1 column")
    .replace(/--column (\w+)=HEADING/g, "the “$1 column” field")
    .replace(/or successor=HEADING/g, "or “successor column”")
    .replace(/--dates (\S+-first)/g, "$1 dates")
    .replace(/(?:add )?--drop-links/g, "“drop links”")
    .replace("; --column chooses others", "")
    .replace(/--decimal (point|comma)/g, "a decimal $1")
    .replace(/--(decimal|sheet|encoding)(?: NAME)?/g, "the “$1” field");

/** The choices that a reader asked for, and those already made. */
export function ReadOptions({ messages, options, onChoose }: Props): JSX.Element | null {
  const said = messages.join("\n");
  const roles = COLUMN_ROLES.filter(
    (role) => options.columns?.[role] || new RegExp(`\\b${role}=(HEADING|none)`).test(said),
  );
  const asked = (["decimal", "dates", "sheet", "encoding"] as const).filter(
    (name) => options[name] || said.includes(`--${name}`),
  );
  const mayDrop = options.dropLinks || said.includes("--drop-links");
  if (roles.length + asked.length === 0 && !mayDrop) return null;
  const quoted = [...said.matchAll(/"([^"\n]+)"/g)].map(([, text]) => text);

  function choose(form: HTMLFormElement): void {
    const data = new FormData(form);
    const filled = (names: readonly string[]): object =>
      Object.fromEntries(names.map((name) => [name, data.get(name)]).filter(([, value]) => value));
    onChoose({ ...filled(asked), columns: filled(roles), dropLinks: data.has("dropLinks") });
  }

  return (
    <form
      class="toolbar"
      onSubmit={(event) => {
        event.preventDefault();
        choose(event.currentTarget);
      }}
    >
      {roles.map((role) => (
        <label key={role}>
          {role} column{" "}
          <input
            name={role}
            list="headings"
            placeholder="heading, or none"
            defaultValue={options.columns?.[role]}
          />
        </label>
      ))}
      {asked.map((name) =>
        name === "decimal" ? (
          <label key={name}>
            decimal{" "}
            <select name={name}>
              <option value="">as detected</option>
              <option value="point" selected={options.decimal === "point"}>
                point: 1.5
              </option>
              <option value="comma" selected={options.decimal === "comma"}>
                comma: 1,5
              </option>
            </select>
          </label>
        ) : name === "dates" ? (
          <label key={name}>
            dates{" "}
            <select name={name}>
              <option value="">as detected</option>
              {DATE_ORDERS.map((order) => (
                <option key={order} selected={options.dates === order}>
                  {order}
                </option>
              ))}
            </select>
          </label>
        ) : (
          <label key={name}>
            {name}{" "}
            <input
              name={name}
              defaultValue={options[name]}
              placeholder={name === "sheet" ? "its name" : "windows-1251"}
            />
          </label>
        ),
      )}
      {mayDrop && (
        <label>
          <input type="checkbox" name="dropLinks" defaultChecked={options.dropLinks} /> drop links
        </label>
      )}
      <datalist id="headings">
        {[...new Set([...quoted, "none"])].map((text) => (
          <option key={text} value={text} />
        ))}
      </datalist>
      <button type="submit">Read again</button>
    </form>
  );
}

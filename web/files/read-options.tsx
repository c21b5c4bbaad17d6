import type { JSX } from "preact";
import { ARROWS, COLUMN_ROLES, DATE_ORDERS } from "../../src/formats/options.ts";
import { poolsIn } from "./flags.ts";
import type { Choices } from "./source.ts";

interface Props {
  /** What the reader said. It asks for a choice by naming the command line's flag. */
  readonly messages: readonly string[];
  readonly choices: Choices;
  /** Whether the file was read. Its columns, and what it is read as, are then chosen elsewhere. */
  readonly wasRead?: boolean;
  readonly onChoose: (choices: Choices) => void;
}

const LISTS = {
  as: ["plan", "instance"],
  decimal: ["point", "comma"],
  dates: DATE_ORDERS,
  arrows: ARROWS,
} as const;
const TEXTS = { sheet: "its name", encoding: "windows-1251" } as const;
const SWITCHES = [
  { name: "dropLinks", flag: "--drop-links", label: "drop links", value: true },
  { name: "everyDay", flag: "--workdays", label: "every day counts", value: true },
  { name: "needs", flag: "--needs cores", label: "count cores", value: ["cores"] },
] as const;

/** The choices that a reader asked for, and those already made. */
export function ReadOptions({ messages, choices, wasRead, onChoose }: Props): JSX.Element | null {
  const said = messages.join("\n");
  const asked = <Name extends keyof Choices>(fields: Record<Name, unknown>): Name[] =>
    (Object.keys(fields) as Name[]).filter((name) => choices[name] || said.includes(`--${name}`));
  const roles = COLUMN_ROLES.filter(
    (role) => !wasRead && (choices.columns?.[role] || new RegExp(`\\b${role}=(HEADING|none|")`).test(said)),
  );
  // A fault in a table's column may be none if it is read the other way.
  const mayBeOther = !wasRead && /\bcolumn\b/.test(said);
  const lists = [...(mayBeOther ? (["as"] as const) : []), ...asked(LISTS).filter((name) => name !== "as")];
  const texts = asked(TEXTS);
  const switches = SWITCHES.filter(({ name, flag }) => choices[name] || said.includes(flag));
  const pools = [...new Set([...Object.keys(choices.capacities ?? {}), ...poolsIn(said)])];
  if ([roles, lists, texts, switches, pools].every(({ length }) => length === 0)) return null;
  const quoted = [...said.matchAll(/"([^"\n]+)"/g)].map(([, text]) => text);

  function choose(form: HTMLFormElement): void {
    const data = new FormData(form);
    const entries = (names: readonly string[], prefix = ""): [string, unknown][] =>
      names.map((name) => [name, data.get(prefix + name) || undefined]);
    const filled = (names: readonly string[], prefix: string): object =>
      Object.fromEntries(entries(names, prefix).filter(([, value]) => value));
    onChoose({
      ...choices,
      ...Object.fromEntries(entries([...lists, ...texts])),
      ...Object.fromEntries(switches.map(({ name, value }) => [name, data.has(name) ? value : undefined])),
      ...(roles.length > 0 && { columns: filled(roles, "column ") }),
      ...(pools.length > 0 && { capacities: filled(pools, "pool ") as Choices["capacities"] }),
    });
  }

  return (
    <form
      key={said}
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
            name={`column ${role}`}
            list="headings"
            placeholder="heading, or none"
            defaultValue={choices.columns?.[role]}
          />
        </label>
      ))}
      {lists.map((name) => (
        <label key={name}>
          {name === "as" ? "read as" : name}{" "}
          <select name={name}>
            <option value="">as detected</option>
            {LISTS[name].map((value) => (
              <option key={value} value={value} selected={choices[name] === value}>
                {name === "arrows" ? `a → b: a comes ${value} b` : value}
              </option>
            ))}
          </select>
        </label>
      ))}
      {texts.map((name) => (
        <label key={name}>
          {name} <input name={name} list="headings" defaultValue={choices[name]} placeholder={TEXTS[name]} />
        </label>
      ))}
      {pools.map((pool) => (
        <label key={pool}>
          size of {pool}{" "}
          <input name={`pool ${pool}`} size={5} defaultValue={choices.capacities?.[pool]?.toString()} />
        </label>
      ))}
      {switches.map(({ name, label }) => (
        <label key={name}>
          <input type="checkbox" name={name} defaultChecked={!!choices[name]} /> {label}
        </label>
      ))}
      {roles.length + texts.length > 0 && (
        <datalist id="headings">
          {[...new Set([...quoted, "none"])].map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
      <button type="submit">Read again</button>
    </form>
  );
}

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { MACHINES_ID } from "../../src/model/resources.ts";
import { type Draft, isPlan } from "../work/draft.ts";
import { editPerson, usesMachines } from "../work/edits.ts";
import { staffOf } from "../work/validate-draft.ts";
import { Cell } from "./cell.tsx";
import { faultOf } from "./setting.tsx";

/** Each person or pool, with how many there are and when they are away. */
export function People({ draft }: { draft: Draft }): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  const people = useMemo(() => {
    const { people } = staffOf(draft);
    const lacksMachines = usesMachines(draft) && !people.some(({ id }) => id === MACHINES_ID);
    return lacksMachines ? [...people, { id: MACHINES_ID, capacity: "", away: "" }] : people;
  }, [draft]);
  if (people.length === 0) return null;
  const example = draft.calendar ? "2027-01-25..2027-01-29" : "5 to 7";
  const away = people.filter(({ away }) => away).length;
  return (
    <details class="people" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {isPlan(draft) ? "People" : "Resources"} and absences{" "}
        {away > 0 && <span class="muted">· {away} with time off</span>}
      </summary>
      <div>
        <table>
          <thead>
            <tr>
              <th scope="col">Who</th>
              <th scope="col" class="count">
                How many
              </th>
              <th scope="col" class="away">
                Away
              </th>
            </tr>
          </thead>
          <tbody>
            {(isOpen ? people : []).map(({ id, capacity, away }, row) => (
              <tr key={id}>
                <th scope="row">{id}</th>
                <td>
                  {id !== MACHINES_ID && (
                    <Cell
                      field="capacity"
                      label={`How many of ${id}`}
                      value={capacity}
                      placeholder="1"
                      fault={faultOf("capacity", id)}
                      onCommit={(text) => editPerson(id, { capacity: text.trim() })}
                    />
                  )}
                </td>
                <td>
                  <Cell
                    field="away"
                    label={`${id} is away`}
                    value={away}
                    placeholder={row === 0 ? `such as ${example}` : undefined}
                    fault={faultOf("away", id)}
                    onCommit={(text) => editPerson(id, { away: text.trim() })}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}

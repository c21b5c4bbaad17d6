import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import type { Analysis } from "../../../src/theory/analysis-data.ts";
import { pointed } from "../../state.ts";
import { names } from "../look.ts";

const PAGE = 25;
const MOST_NAMES = 12;

/** Jobs' names, each of which lights its job. */
export function Names({ ids, between = ", " }: { ids: readonly string[]; between?: string }) {
  const point = (id?: string) => (): void => {
    pointed.value = id;
  };
  return (
    <>
      {ids.slice(0, MOST_NAMES).map((id, i) => (
        <Fragment key={id}>
          {i > 0 && between}
          <bdi class="structure-job" onPointerEnter={point(id)} onPointerLeave={point()}>
            {names.value.get(id)}
          </bdi>
        </Fragment>
      ))}
      {ids.length > MOST_NAMES && ` and ${ids.length - MOST_NAMES} more`}
    </>
  );
}

export function Blocks({ blocks, abnormalityPoint }: Analysis) {
  const headings = ["Block", "From", "To", "Idle", "Normal", "Jobs (work, unless spanning)"];
  return (
    <Listing name="Blocks" items={blocks} headings={headings}>
      {({ start, end, idle, normal, jobs }, i) => (
        <tr class={i + 1 === abnormalityPoint ? "abnormal" : undefined}>
          <td>{i + 1}</td>
          <td>{start}</td>
          <td>{end}</td>
          <td>{idle}</td>
          <td>{normal ? "yes" : "no"}</td>
          <td>
            {jobs.slice(0, MOST_NAMES).map(({ job, work, spanning }, k) => (
              <Fragment key={job}>
                {k > 0 && ", "}
                <Names ids={[job]} />
                {!spanning && ` (${work})`}
              </Fragment>
            ))}
            {jobs.length > MOST_NAMES && ` and ${jobs.length - MOST_NAMES} more`}
          </td>
        </tr>
      )}
    </Listing>
  );
}

export function Patterns({ aConfigurations, alternatingChains, chains, interlacing }: Analysis) {
  const row = (kind: string, jobs: readonly string[], where = "", between = ", ") => ({
    kind,
    jobs,
    where,
    between,
  });
  const rows = [
    ...aConfigurations.map(({ a, b, time, length }) =>
      row("A-configuration", [a, b], `at ${time}, of length ${length}`),
    ),
    ...alternatingChains.map(({ jobs, almost }) =>
      row(almost ? "Almost alternating chain" : "Alternating chain", jobs),
    ),
    ...chains.map(({ jobs, start }) => row("Chain", jobs, `from ${start}`, " → ")),
    ...interlacing.map(({ a, b, block }) => row("Interlacing pair", [a, b], `from block ${block}`)),
  ];
  return (
    <Listing name="Patterns" items={rows} headings={["Pattern", "Jobs", "Where"]}>
      {({ kind, jobs, where, between }) => (
        <tr>
          <td>{kind}</td>
          <td>
            <Names ids={jobs} between={between} />
          </td>
          <td>{where}</td>
        </tr>
      )}
    </Listing>
  );
}

interface ListingProps<T> {
  readonly name: string;
  readonly items: readonly T[];
  readonly headings: readonly string[];
  readonly children: (item: T, index: number) => JSX.Element;
}

/** A table that is folded away, and grows on request. */
function Listing<T>({ name, items, headings, children }: ListingProps<T>) {
  const [count, setCount] = useState(PAGE);
  return (
    <details class="structure-listing">
      <summary>
        {name} <span class="view-note">{items.length || "none"}</span>
      </summary>
      {items.length > 0 && (
        <div>
          <table>
            <thead>
              <tr>
                {headings.map((heading) => (
                  <th key={heading}>{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>{items.slice(0, count).map(children)}</tbody>
          </table>
        </div>
      )}
      {items.length > count && (
        <button type="button" onClick={() => setCount(2 * count)}>
          Show more
        </button>
      )}
    </details>
  );
}

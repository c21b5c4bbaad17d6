import type { Rational } from "../../exact/rational.ts";

export interface Period {
  readonly start: Rational;
  readonly end: Rational;
}

/** The tracks of a row that something covers, counted from the top. */
export interface Tracks {
  readonly track: number;
  readonly depth: number;
}

/** A piece in a row, and the share of the row's resource that it holds. */
export interface Use extends Period, Tracks {
  /** Its place in the schedule. */
  readonly piece: number;
  readonly share: number;
}

/** A time at which a share of the row's resource is away. Those of one track do not overlap. */
export interface Away extends Period, Tracks {
  readonly share: number;
}

export interface RowHead {
  /** `other` rows hold the jobs that no machine or person shows. A `profile` shows a total, and no single jobs. */
  readonly kind: "machine" | "person" | "other" | "profile" | "task" | "summary";
  /** How many summaries it lies under. */
  readonly indent?: number;
  /** As the user wrote it. It is empty if the row goes on from the one above. */
  readonly name: string;
  /** Jobs that share a person lie on tracks, one above the other. */
  readonly tracks: number;
  /** How many rows were merged to make this one. */
  readonly merged: number;
}

export interface Row extends RowHead {
  readonly capacity?: Rational;
  readonly uses: Use[];
  readonly away: readonly Away[];
}

export const emptyRow = (kind: Row["kind"], name: string): Row => ({
  kind,
  name,
  tracks: 1,
  merged: 1,
  uses: [],
  away: [],
});

export const useOf = ({ start, end }: Period, piece: number, share = 1): Use => ({
  piece,
  start,
  end,
  share,
  track: 0,
  depth: 1,
});

/** For a chart of load: at most `most` rows of machines and as many of other jobs, and one track for each person. */
export function condensed(rows: readonly Row[], most: number): Row[] {
  const ofKind = (kind: Row["kind"]): Row[] => rows.filter((row) => row.kind === kind);
  const flat = (row: Row): Row => ({
    ...row,
    tracks: 1,
    away: row.away.map((away) => ({ ...away, track: 0, depth: 1 })),
  });
  return [
    ...mergedRows(ofKind("machine"), most),
    ...ofKind("person").map(flat),
    ...mergedRows(ofKind("other"), most),
    ...ofKind("profile"),
  ];
}

function mergedRows(rows: readonly Row[], most: number): Row[] {
  const size = Math.ceil(rows.length / most);
  return Array.from({ length: size && Math.ceil(rows.length / size) }, (_, i) => {
    const own = rows.slice(i * size, (i + 1) * size);
    const [first, last] = [own[0], own[own.length - 1]];
    const name =
      first.kind === "machine" && last !== first ? `${first.name}-${last.name.slice(1)}` : first.name;
    return { ...first, name, merged: own.length, uses: own.flatMap(({ uses }) => uses) };
  });
}

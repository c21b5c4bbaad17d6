/** What PSPLIB and Patterson files share: numbered activities between two dummies, and numbered resources. */
import type { Locate } from "../model/fields.ts";
import { quote } from "../model/input-error.ts";
import type { Located } from "./located.ts";
import type { ParseOptions } from "./options.ts";
import { failAt, lineAndColumn } from "./text.ts";

/** Some text with no space in it, and where it stands. */
export interface Word {
  readonly text: string;
  readonly offset: number;
}

export interface Activity {
  readonly duration: Word;
  /** One for each resource. */
  readonly needs: readonly Word[];
  /** Activities are numbered from 1. */
  readonly successors: readonly Word[];
}

export interface ActivityNetwork {
  readonly activities: readonly Activity[];
  readonly capacities: readonly Word[];
  /** Of the whole project. */
  readonly release?: Word;
}

export const CUT_SHORT = "the file may have been cut short";

/** The words of a text that starts at `start` in its file. The mark with which DOS ended a file is a space. */
export function* wordsOf(text: string, start = 0): Generator<Word, undefined> {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: that mark
  for (const { 0: word, index } of text.matchAll(/[^\s\x1a]+/g)) yield { text: word, offset: start + index };
}

export function countOf(text: string, word: Word, what: string, most = Number.MAX_SAFE_INTEGER): number {
  if (!/^\d+$/.test(word.text))
    failAt(text, word.offset, `${what} must be a whole number, not ${quote(word.text)}`);
  if (Number(word.text) > most) failAt(text, word.offset, `${what} is above the limit of ${most}`);
  return Number(word.text);
}

const isZero = ({ text }: Word): boolean => /^0+(?:\.0*)?$/.test(text);
const resourceId = (place: number): string => `R${place + 1}`;

export function projectOf(text: string, network: ActivityNetwork, options: ParseOptions): Located {
  const { activities, capacities, release } = network;
  const predecessors = predecessorsOf(text, activities);
  const kept = withoutDummies(activities, predecessors, options);
  const used = usedResources(network, options);
  const jobs = kept.map((place) => ({
    id: `${place + 1}`,
    release: release?.text,
    duration: activities[place].duration.text,
    after: predecessors[place].filter((other) => other >= kept[0]).map((other) => `${other + 1}`),
    needs: Object.fromEntries(
      activities[place].needs.flatMap((need, k) => (isZero(need) ? [] : [[resourceId(k), need.text]])),
    ),
  }));
  const resources = used.map((k) => ({ id: resourceId(k), capacity: capacities[k].text }));

  const wordAt = ([key, index, field, entry]: Parameters<Locate>[0]): Word | undefined => {
    if (typeof index !== "number") return undefined;
    if (key === "resources") return capacities[used[index]];
    const { duration, needs, successors } = activities[kept[index]];
    if (field === "needs") return needs[Number(`${entry}`.slice(1)) - 1];
    return field === "release" ? release : field === "after" ? successors[0] : duration;
  };
  const locate: Locate = (path) => {
    const word = wordAt(path);
    return word && lineAndColumn(text, word.offset);
  };
  return { data: { objective: "makespan", resources, jobs }, locate };
}

function predecessorsOf(text: string, activities: readonly Activity[]): number[][] {
  const predecessors = activities.map((): number[] => []);
  activities.forEach(({ successors }, place) => {
    for (const word of successors) {
      const number = countOf(text, word, `a successor of job ${place + 1}`);
      if (number < 1 || number > activities.length) {
        const range = `the jobs are numbered from 1 to ${activities.length}`;
        failAt(text, word.offset, `job ${place + 1} has the successor ${number}, but ${range}`);
      }
      predecessors[number - 1].push(place);
    }
  });
  return predecessors;
}

/** The places of the jobs. An end that takes time, or passes an order on, is no dummy: dropping it would change the optimum. */
function withoutDummies(
  activities: readonly Activity[],
  predecessors: readonly number[][],
  { onWarning }: ParseOptions,
): number[] {
  const last = activities.length - 1;
  const isDummy = (place: number, links: readonly unknown[], side: string): boolean => {
    const takesTime = !isZero(activities[place].duration);
    if (!takesTime && links.length === 0) return true;
    onWarning?.(`kept job ${place + 1}, which is no dummy: it ${takesTime ? "takes time" : `has ${side}`}`);
    return false;
  };
  if (last < 0) return [];
  const from = isDummy(0, predecessors[0], "predecessors") ? 1 : 0;
  const to = last > 0 && isDummy(last, activities[last].successors, "successors") ? last : last + 1;
  return Array.from(activities.keys()).slice(from, to);
}

/** The model has no resource of capacity 0. One that a job needs stays, to be refused there. */
function usedResources({ activities, capacities }: ActivityNetwork, { onWarning }: ParseOptions): number[] {
  return Array.from(capacities.keys()).filter((k) => {
    if (!isZero(capacities[k]) || activities.some(({ needs }) => !isZero(needs[k]))) return true;
    onWarning?.(`left out the resource ${resourceId(k)}, which has capacity 0 and which no job needs`);
    return false;
  });
}

/** The gallery's examples that are files, read as a user's would be. */
import build from "../../examples/ninja/build.dot";
import log from "../../examples/ninja/ninja_log";
import website from "../../examples/website.csv";
import { open } from "../files/open.tsx";
import type { Opening } from "../files/source.ts";
import type { Example } from "./examples.ts";

const OPENINGS: Record<string, Opening> = {
  project: { file: new File([website], "website.csv"), choices: { as: "plan", startDate: "2027-01-04" } },
  build: {
    file: new File([build], "build.dot"),
    log: new File([log], ".ninja_log"),
    choices: { as: "instance", machines: 4, objective: "makespan" },
  },
};

export const openFileExample = ({ id, title }: Example): Promise<void> =>
  open(OPENINGS[id], { name: title, example: { id }, source: undefined, pauses: false });

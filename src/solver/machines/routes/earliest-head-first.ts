/**
 * 1|pmtn,prec,r_j,p_j=p|ΣC_j: run the jobs in order of head, each as soon as it can. A job's head is no earlier than its
 * predecessors' ends, so that order keeps the arcs. The k-th job ends at R_k of the ranks, so the first bound meets it.
 */

import { larger } from "../../../exact/integers.ts";
import { sliceIsOver } from "../../runtime/task.ts";
import { byHead, hasAlikeJobs, offerScaledRuns } from "./equal-jobs.ts";
import type { Route } from "./route.ts";

export const earliestHeadFirst: Route = {
  name: "earliest-head-first",
  applies: (problem) => problem.machines === 1 && hasAlikeJobs(problem),
  *run({ problem, scaled, heads }, incumbent) {
    let end = 0n;
    const runs = byHead(problem, heads).map((job) => {
      const start = larger(end, heads[job]);
      end = start + scaled.duration[job];
      return { job, start, end };
    });
    offerScaledRuns(scaled, runs, incumbent);
    if (sliceIsOver()) yield;
  },
};

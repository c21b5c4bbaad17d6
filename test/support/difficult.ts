import { weighted } from "../../src/study/families/weighted.ts";

/** An instance as JSON, and far more than a short run can prove. */
export const difficult = JSON.stringify({ ...weighted({ jobs: 150 }), machines: 3 });

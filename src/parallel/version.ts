import { createRequire } from "node:module";

/** The path holds for the bundled command too, as long as this file is as deep in src/ as that is in dist/. */
export const PMTN_VERSION: string = createRequire(import.meta.url)("../../package.json").version;

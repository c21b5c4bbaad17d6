/** `or-tools-wasm` takes over 300 MB, so it is no dependency of the project and is installed on first use. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Refusal } from "../environment.ts";
import { CACHE } from "./settings.ts";

const PACKAGE = "or-tools-wasm@0.9.1";
const FOLDER = join(CACHE, PACKAGE);
/** It is written last, so it also marks a complete installation. */
const ENTRY = join(FOLDER, "cp-sat.mjs");

/** The part of the package's `CpSat` that is used. */
export interface CpSat {
  createModel(proto: object): Promise<Uint8Array>;
  solve(
    model: Uint8Array,
    parameters: object,
  ): Promise<{ response: { status: string; solution: number[]; bestObjectiveBound: number } }>;
}

export function installOrTools(): void {
  if (existsSync(ENTRY)) return;
  console.error(`bench: installing ${PACKAGE} in ${FOLDER}...`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, "package.json"), '{ "private": true }\n');
  const command = `npm install ${PACKAGE} --prefix . --save-exact --ignore-scripts --no-audit --no-fund`;
  const { status, stderr } = spawnSync(command, { cwd: FOLDER, shell: true, encoding: "utf8" });
  if (status !== 0) {
    throw new Refusal(
      `npm could not install ${PACKAGE}, which CP-SAT needs. With PEERS_SOLVERS=pmtn,milp, peers runs without it.\n${stderr}`,
    );
  }
  writeFileSync(ENTRY, 'export { CpSat } from "or-tools-wasm/cp-sat";\n');
}

export const importCpSat = async (): Promise<CpSat> => (await import(pathToFileURL(ENTRY).href)).CpSat;

import { expect } from "vitest";
import { solve } from "../../src/solver/solve.ts";
import { verify } from "../../src/verify.ts";

/** A solution with the text of its certificate. */
export async function certify(instance, options = {}) {
  const chunks = [];
  const solution = await solve(instance, { ...options, onCertificate: (text) => chunks.push(text) });
  return { solution, certificate: chunks.join("") };
}

/** `solve`, for tests. It fails unless the schedule is valid and the certificate proves the bound. */
export async function solveCertified(instance, options = {}) {
  const { solution, certificate } = await certify(instance, options);
  expect(await verify(instance, solution, certificate), JSON.stringify(instance).slice(0, 2000)).toEqual({
    valid: true,
    problems: [],
    value: solution.value,
    preemptive: options.preemption !== false,
    boundVerified: true,
    certifiedBound: solution.lowerBound,
    provedOptimal: solution.status === "optimal",
  });
  return solution;
}

import type { Rational } from "../../exact/rational.ts";

/** One line of a certificate. docs/how-it-works/certificates.md lists them. */
export type ProofStep = readonly unknown[];

export type WriteStep = (step: ProofStep) => void;

/** The steps that prove a bound. They are made only if a certificate is wanted and no better bound comes. */
export type Proof = () => Iterable<ProofStep>;

/** A lower bound with its proof, as the incumbent takes them. */
export type ProvedBound = [bound: Rational, proof: Proof];

/** An integer as a certificate holds it: a JSON number if no reader would round it, and else a string. */
export const written = (integer: bigint): number | string =>
  integer <= Number.MAX_SAFE_INTEGER && integer >= Number.MIN_SAFE_INTEGER ? Number(integer) : `${integer}`;

/** The same steps about the problem with pauses, in a certificate for the one without. */
export const withPauses = (proof: Proof): Proof =>
  function* () {
    for (const step of proof()) yield ["paused", step];
  };

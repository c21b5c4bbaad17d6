import type { InstanceInput } from "../../src/model/instance.ts";
import { seededRandom } from "../../src/solver/runtime/random.ts";

/** The product of this many primes is near the limit on a common denominator. */
const PRIMES = 340;

/** A graph on three machines whose jobs take the primes in turn as their denominators, so that its times are as long as may be. */
export function primeDenominators(jobs: number, seed: number): InstanceInput {
  const primes: number[] = [];
  for (let n = 2; primes.length < PRIMES; n++) if (primes.every((prime) => n % prime > 0)) primes.push(n);
  const random = seededRandom(seed);
  return {
    machines: 3,
    jobs: Array.from({ length: jobs }, (_, job) => {
      const prime = primes[job % PRIMES];
      const earlier = (): string => `j${job - 1 - random(Math.min(job, 50))}`;
      return {
        id: `j${job}`,
        after: job === 0 ? [] : [earlier(), earlier()],
        duration: `${1 + random(prime)}/${prime}`,
        release: `${random(10 * prime)}/${prime}`,
        weight: `${1 + random(prime)}/${prime}`,
      };
    }),
  };
}

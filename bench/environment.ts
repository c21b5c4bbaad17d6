/** Reading a suite's environment variables. */

/** A failure that needs no stack trace. */
export class Refusal extends Error {}

export type Environment = Readonly<Record<string, string | undefined>>;

/** The names that a variable lists with commas between, or all if it is not set. */
export function chosen<Name extends string>(
  env: Environment,
  variable: string,
  names: readonly Name[],
): Name[] {
  const wanted = env[variable] ? env[variable].split(",").map((name) => name.trim()) : names;
  const unknown = wanted.find((name) => !names.includes(name as Name));
  if (unknown !== undefined)
    throw new Refusal(`${variable} has "${unknown}"; the choices are ${names.join(", ")}`);
  return names.filter((name) => wanted.includes(name));
}

export function wholeIn(env: Environment, variable: string, standard: number, least = 1): number {
  const value = Number(env[variable] || standard);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Refusal(`${variable} must be a whole number, at least ${least}, not "${env[variable]}"`);
}

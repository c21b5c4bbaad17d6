export const PROPERTY_NAMES = [
  "no-normal",
  "non-dyadic",
  "fine-step",
  "forced-preemptions",
  "no-ideal",
  "preemption-gain",
  "root-gap",
] as const;

export type PropertyName = (typeof PROPERTY_NAMES)[number];

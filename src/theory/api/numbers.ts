import { isNegative, isWhole } from "../../exact/rational.ts";
import { InputError } from "../../model/input-error.ts";
import type { NumberInput } from "../../model/instance.ts";
import { isNormalNumber as isNormal } from "../normality.ts";
import { readNumber } from "./boundary.ts";

/** Whether x is a multiple of 2^−level: the paper's l-normal. */
export function isNormalNumber(x: NumberInput, level: number): boolean {
  const exactLevel = readNumber(level, "level");
  if (!isWhole(exactLevel) || isNegative(exactLevel))
    throw new InputError("level must be a whole number, at least 0");
  return isNormal(readNumber(x, "x"), exactLevel.valueOf());
}

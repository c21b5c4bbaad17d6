import type { Rational } from "../../../exact/rational.ts";
import type { Improver } from "../../runtime/improver.ts";
import type { ProvedBound } from "../../runtime/proof.ts";
import { firstMinMaxBound, minMaxBounds } from "./min-max-bound.ts";
import type { Root } from "./root.ts";
import { firstSumBound, sumBounds } from "./sum-bound.ts";

/** A lower bound in about linear time. */
export const firstProvedBound = (root: Root): ProvedBound =>
  root.scaled.isSum ? firstSumBound(root) : firstMinMaxBound(root);

export const firstBound = (root: Root): Rational => firstProvedBound(root)[0];

/** Better bounds, as effort allows. */
export const laterBounds = (root: Root): Improver =>
  root.scaled.isSum ? sumBounds(root) : minMaxBounds(root);

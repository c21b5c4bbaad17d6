/** A tall chart is seen through a frame. Its rows scroll, between an axis and a legend that stay. In a scene's pixels. */
import type { Band } from "../../../src/render/gantt/band.ts";

/** A stretch of a scene's height, and how far above its own place it is painted. */
export interface Slice {
  readonly top: number;
  readonly bottom: number;
  readonly lift: number;
}

export interface Frame {
  readonly height: number;
  /** The first holds the rows. */
  readonly slices: readonly Slice[];
}

export const wholeFrame = (height: number): Frame => ({
  height,
  slices: [{ top: 0, bottom: height, lift: 0 }],
});

/** Rows keep this much room, however long the legend is. */
const LEAST_ROOM = 200;

export function frameOf({ scene, top, bottom }: Band, mostHeight: number, scrolled: number): Frame {
  const hidden = Math.min(scene.height - mostHeight, bottom - top - LEAST_ROOM);
  // It is not worth scrolling for a few rows.
  if (hidden < LEAST_ROOM / 2) return wholeFrame(scene.height);
  const lift = Math.max(0, Math.min(scrolled, hidden));
  return {
    height: scene.height - hidden,
    slices: [
      { top: top + lift, bottom: bottom - hidden + lift, lift },
      { top: 0, bottom: top, lift: 0 },
      { top: bottom, bottom: scene.height, lift: hidden },
    ],
  };
}

import { signal } from "@preact/signals";
import type { Range } from "../../../src/render/gantt/view.ts";
import { clamp } from "../controls.tsx";

const WHOLE: Range = { from: 0, size: 1 };
/** Places are doubles, so a closer look would show their rounding. The axis of equal blocks goes further. */
const LEAST_SIZE = 2 ** -36;
/** As a share of the view. */
const LEAST_SEEN = 0.02;

export class Viewport {
  readonly range = signal(WHOLE);

  /** Keeps the point at the share `about` of the view where it is. */
  zoom(factor: number, about = 0.5): boolean {
    const { from, size } = this.range.peek();
    const next = clamp(size / factor, LEAST_SIZE, 1);
    return this.show(from + about * (size - next), next);
  }

  pan(views: number): boolean {
    const { from, size } = this.range.peek();
    return this.show(from + views * size, size);
  }

  reveal(start: number, end: number): void {
    const { from, size } = this.range.peek();
    if (start < from || end > from + size) this.show(start - Math.max(0, size - (end - start)) / 2, size);
  }

  /** Zooms in until a stretch of this length can be seen. */
  enlarge(length: number): void {
    const share = length / this.range.peek().size;
    if (share > 0 && share < LEAST_SEEN) this.zoom(LEAST_SEEN / share);
  }

  fit(): void {
    this.range.value = WHOLE;
  }

  private show(start: number, size: number): boolean {
    const [old, from] = [this.range.peek(), clamp(start, 0, 1 - size)];
    if (from === old.from && size === old.size) return false;
    this.range.value = { from, size };
    return true;
  }
}

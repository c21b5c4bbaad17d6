import { signal } from "@preact/signals";
import type { GraphNode } from "../../../src/render/graph-layout.ts";
import { clamp } from "../controls.tsx";
import type { Point } from "../gestures.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The picture's point `p` is at `(x, y) + scale × p` in the window. */
interface Pose extends Point {
  readonly scale: number;
}

const MOST_SCALE = 3;
const LEGIBLE_SCALE = 0.7;

/** How a picture lies in its window. It follows the whole picture until it is zoomed in. */
export class Camera {
  window: Size = { width: 1, height: 1 };
  picture: Size = { width: 1, height: 1 };
  private readonly chosen = signal<Pose | undefined>(undefined);

  private get leastScale(): number {
    return Math.min(1, this.window.width / this.picture.width, this.window.height / this.picture.height);
  }

  get zoomed(): boolean {
    return this.pose.scale > this.leastScale;
  }

  get pose(): Pose {
    return this.held(this.chosen.value ?? { x: 0, y: 0, scale: 0 });
  }

  toPicture(at: Point): Point {
    const { x, y, scale } = this.pose;
    return { x: (at.x - x) / scale, y: (at.y - y) / scale };
  }

  zoom(factor: number, at: Point = { x: this.window.width / 2, y: this.window.height / 2 }): boolean {
    const scale = clamp(this.pose.scale * factor, this.leastScale, MOST_SCALE);
    const { x, y } = this.toPicture(at);
    return this.move({ x: at.x - x * scale, y: at.y - y * scale, scale });
  }

  pan(dx: number, dy: number): boolean {
    const { x, y, scale } = this.pose;
    return this.move({ x: x + dx, y: y + dy, scale });
  }

  /** Whether any of a node is in the window. */
  shows({ x, y, width, height }: GraphNode): boolean {
    const [near, far] = [
      this.toPicture({ x: 0, y: 0 }),
      this.toPicture({ x: this.window.width, y: this.window.height }),
    ];
    return (
      x + width / 2 > near.x && x - width / 2 < far.x && y + height / 2 > near.y && y - height / 2 < far.y
    );
  }

  /** Brings a node into the window, large enough to read. */
  reveal(node: GraphNode): void {
    const { width, height } = this.window;
    const [near, far] = [this.toPicture({ x: 0, y: 0 }), this.toPicture({ x: width, y: height })];
    const inside =
      Math.min(node.x - near.x, far.x - node.x) >= node.width / 2 &&
      Math.min(node.y - near.y, far.y - node.y) >= node.height / 2;
    const scale = Math.max(this.pose.scale, LEGIBLE_SCALE);
    if (inside && scale === this.pose.scale) return;
    this.move({ x: width / 2 - node.x * scale, y: height / 2 - node.y * scale, scale });
  }

  fit(): void {
    this.chosen.value = undefined;
  }

  private move(to: Pose): boolean {
    const [old, next] = [this.pose, this.held(to)];
    this.chosen.value = next.scale > this.leastScale ? next : undefined;
    return next.x !== old.x || next.y !== old.y || next.scale !== old.scale;
  }

  /** The nearest pose that centres the picture where it fits, and leaves no margin where it does not. */
  private held(pose: Pose): Pose {
    const scale = Math.max(pose.scale, this.leastScale);
    const hold = (offset: number, side: keyof Size): number => {
      const spare = this.window[side] - scale * this.picture[side];
      return spare >= 0 ? spare / 2 : clamp(offset, spare, 0);
    };
    return { x: hold(pose.x, "width"), y: hold(pose.y, "height"), scale };
  }
}

import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What a picture does when it is handled. Points are in pixels from its top left corner. */
export interface Gestures {
  /** Both say whether anything moved. If nothing did, the wheel is left to scroll the page. */
  pan(dx: number, dy: number): boolean;
  zoom(factor: number, at: Point): boolean;
  /** Leaves the wheel to scrolling, unless Ctrl is held. */
  readonly isScrolled?: boolean;
  hover(at: Point | undefined): void;
  tap(at: Point, event: PointerEvent): void;
  /** May take a drag over from panning, by returning what to call as it moves and as it ends. */
  grab?(at: Point): ((to: Point | undefined, ended: boolean) => void) | undefined;
}

const TAP_SLACK = 4;
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Turns wheel, mouse and touch events on an element into gestures. */
export function useGestures(target: RefObject<HTMLElement | null>, gestures: Gestures): void {
  const latest = useRef(gestures);
  latest.current = gestures;
  useLayoutEffect(() => {
    const element = target.current as HTMLElement;
    const listening = new AbortController();
    const on = <K extends keyof HTMLElementEventMap>(type: K, act: (event: HTMLElementEventMap[K]) => void) =>
      element.addEventListener(type, act, { signal: listening.signal, passive: false });
    const pointOf = (event: MouseEvent): Point => {
      const { left, top } = element.getBoundingClientRect();
      return { x: event.clientX - left, y: event.clientY - top };
    };
    const down = new Map<number, Point>();
    let dragged = false;
    let grabbed: ReturnType<NonNullable<Gestures["grab"]>>;

    on("pointerdown", (event) => {
      if (event.button !== 0) return;
      element.setPointerCapture(event.pointerId);
      down.set(event.pointerId, pointOf(event));
      dragged = down.size > 1;
      if (!dragged) grabbed = latest.current.grab?.(pointOf(event));
    });
    on("pointermove", (event) => {
      const [from, to] = [down.get(event.pointerId), pointOf(event)];
      if (!from) return latest.current.hover(to);
      if (!dragged && distance(from, to) < TAP_SLACK) return;
      dragged = true;
      down.set(event.pointerId, to);
      if (grabbed) return grabbed(to, false);
      latest.current.pan((to.x - from.x) / down.size, (to.y - from.y) / down.size);
      const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
      if (other && distance(from, other) > 0) {
        const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
        latest.current.zoom(distance(to, other) / distance(from, other), middle);
      }
    });
    for (const type of ["pointerup", "pointercancel"] as const) {
      on(type, (event) => {
        if (!down.delete(event.pointerId)) return;
        const at = type === "pointerup" ? pointOf(event) : undefined;
        if (dragged) grabbed?.(at, true);
        else if (at) latest.current.tap(at, event);
        grabbed = undefined;
      });
    }
    on("pointerleave", (event) => {
      if (event.pointerType !== "touch") latest.current.hover(undefined);
    });
    on("wheel", (event) => {
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
      const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
      // A pinch on a trackpad arrives as small wheel steps with Ctrl held.
      const rate = event.ctrlKey && Math.abs(dy) < 50 ? 0.01 : 0.002;
      const moved =
        event.shiftKey || Math.abs(dx) > Math.abs(dy)
          ? latest.current.pan(-(dx || dy), 0)
          : (event.ctrlKey || !latest.current.isScrolled) &&
            latest.current.zoom(Math.exp(-dy * rate), pointOf(event));
      if (moved || event.ctrlKey) event.preventDefault();
    });
    return () => listening.abort();
  }, []);
}

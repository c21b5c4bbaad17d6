import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import "./views.css";

export interface Zoomable {
  zoom(factor: number): unknown;
  fit(): void;
}

const ZOOM_STEP = 1.6;

export const clamp = (x: number, low: number, high: number): number => Math.max(low, Math.min(high, x));

export function ZoomButtons({ name, view }: { name: string; view: Zoomable }) {
  return (
    <span class="view-zoom">
      <button type="button" aria-label={`Zoom out of the ${name}`} onClick={() => view.zoom(1 / ZOOM_STEP)}>
        −
      </button>
      <button type="button" aria-label={`Zoom into the ${name}`} onClick={() => view.zoom(ZOOM_STEP)}>
        +
      </button>
      <button type="button" aria-label={`Fit the ${name}`} onClick={() => view.fit()}>
        Fit
      </button>
    </span>
  );
}

/** A key handler with the zoom keys and `others`. Shortcuts of the browser and the page pass through. */
export function keyHandler(view: Zoomable, others: Record<string, () => unknown>) {
  const keys: Record<string, (() => unknown) | undefined> = {
    "+": () => view.zoom(ZOOM_STEP),
    "=": () => view.zoom(ZOOM_STEP),
    "-": () => view.zoom(1 / ZOOM_STEP),
    "0": () => view.fit(),
    ...others,
  };
  return (event: KeyboardEvent): void => {
    const act = (event.shiftKey && keys[`Shift+${event.key}`]) || keys[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  };
}

export function Switch({ label, on, set }: { label: string; on: boolean; set: (on: boolean) => void }) {
  return (
    <label class="view-switch">
      <input type="checkbox" checked={on} onChange={(event) => set(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface ChoiceProps<T> {
  readonly label: string;
  readonly value: T;
  /** Each value with its words. */
  readonly options: readonly (readonly [T, string])[];
  readonly set: (value: T) => void;
}

/** Shows nothing if there is nothing to choose. */
export function Choice<T extends string>({ label, value, options, set }: ChoiceProps<T>) {
  if (options.length < 2) return null;
  return (
    <label class="view-switch">
      <span class="view-note">{label}</span>
      <select value={value} onChange={(event) => set(event.currentTarget.value as T)}>
        {options.map(([option, words]) => (
          <option key={option} value={option}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Leaves out a fact with no value. */
export function Facts({ facts }: { facts: Readonly<Record<string, string | number | undefined>> }) {
  return (
    <dl class="view-facts">
      {Object.entries(facts).map(
        ([name, value]) =>
          value !== undefined && (
            <div key={name}>
              <dt>{name}</dt>
              <dd data-fact={name}>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function Problems({ title, problems }: { title: string; problems: readonly string[] }) {
  return (
    <div class="view-problems" role="alert">
      <strong>{title}</strong>
      <ul>
        {problems.map((problem) => (
          <li key={problem}>{problem}</li>
        ))}
      </ul>
    </div>
  );
}

export function useWidth(target: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = target.current as HTMLElement;
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    setWidth(element.clientWidth);
    return () => observer.disconnect();
  }, []);
  return width;
}

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Instance } from "../../../src/model/instance.ts";
import type { GraphLayout, GraphNode } from "../../../src/render/graph-layout.ts";
import { nodeTexts } from "../../../src/render/graph-texts.ts";
import { pointed } from "../../state.ts";
import { clamp, keyHandler, useWidth } from "../controls.tsx";
import { found } from "../finder.tsx";
import { type Point, useGestures } from "../gestures.ts";
import type { Camera } from "./camera.ts";
import { addArc, deleteSelection, flipArc, select, selection } from "./editing.ts";
import { arcsPath, edgeAt, nodeAt, nodeTowards } from "./geometry.ts";
import { Boxes, boxOf, Nodes } from "./nodes.tsx";

export interface Drawing {
  readonly instance: Instance;
  readonly layout: GraphLayout;
}

/** How near to a job's right edge a drag draws an arc. */
const HANDLE = 9;
/** A larger graph is drawn as plain boxes, and only those in the window get their text, once it could be read. */
const [LEAST_TEXT_SCALE, FEW_NODES] = [0.35, 250];

export function Picture({ drawing, camera, stale }: { drawing: Drawing; camera: Camera; stale: boolean }) {
  const { layout } = drawing;
  const element = useRef<HTMLDivElement>(null);
  const [newArc, setNewArc] = useState<Point[] | undefined>(undefined);
  const width = Math.max(1, useWidth(element));
  const height = clamp(Math.round(layout.height * Math.min(1, width / layout.width)), 180, 420);
  camera.window = { width, height };
  camera.picture = layout;
  const { x, y, scale } = camera.pose;

  const nodeNamed = (id?: string): GraphNode | undefined => layout.nodes.find((node) => node.id === id);
  const under = (at: Point): GraphNode | undefined => nodeAt(layout, camera.toPicture(at), HANDLE);
  const choose = (id: string, linking: boolean): void => {
    if (linking && selection.value) flipArc(selection.value.job.id, id);
    else select({ id });
  };
  useGestures(element, {
    pan: (dx, dy) => camera.pan(dx, dy),
    zoom: (factor, at) => camera.zoom(factor, at),
    hover(at) {
      pointed.value = at && under(at)?.id;
    },
    tap(at, { shiftKey }) {
      const node = under(at);
      pointed.value = node?.id;
      if (node) return choose(node.id, shiftKey);
      const edge = edgeAt(layout, camera.toPicture(at), 8 / scale);
      select(edge && { id: edge.to, from: edge.from });
    },
    grab(at) {
      const from = under(at);
      if (stale || !from || camera.toPicture(at).x < from.x + from.width / 2 - HANDLE) return undefined;
      return (to, ended) => {
        const target = to && under(to);
        pointed.value = target?.id;
        setNewArc(
          to && !ended ? [{ x: from.x + from.width / 2, y: from.y }, camera.toPicture(to)] : undefined,
        );
        if (ended && target) addArc(from.id, target.id);
      };
    },
  });

  const step = (dx: number, dy: number) => (): void => {
    const from = nodeNamed(pointed.value ?? selection.value?.job.id);
    const next = from ? (nodeTowards(layout, from, dx, dy) ?? from) : layout.nodes[0];
    pointed.value = next?.id;
    if (next) camera.reveal(next);
  };
  const onKeyDown = keyHandler(camera, {
    ArrowLeft: step(-1, 0),
    ArrowRight: step(1, 0),
    ArrowUp: step(0, -1),
    ArrowDown: step(0, 1),
    Enter: () => pointed.value !== undefined && choose(pointed.value, false),
    "Shift+Enter": () => pointed.value !== undefined && choose(pointed.value, true),
    Delete: deleteSelection,
    Backspace: deleteSelection,
    Escape: () => select(undefined),
  });

  useLayoutEffect(() => {
    const node = nodeNamed(found.value?.id);
    if (node) camera.reveal(node);
  }, [found.value]);

  const texts = useMemo(() => nodeTexts(drawing.instance), [drawing]);
  const isLarge = layout.nodes.length > FEW_NODES;
  // The same element is not compared again, so a pan or a change of `pointed` costs nothing for each job.
  const still = useMemo(
    () => (
      <>
        <path class="arc" d={arcsPath(layout.edges)} />
        {isLarge ? <Boxes nodes={layout.nodes} /> : <Nodes nodes={layout.nodes} texts={texts} />}
      </>
    ),
    [drawing],
  );
  const near = useMemo(
    () =>
      isLarge &&
      scale >= LEAST_TEXT_SCALE && (
        <Nodes nodes={layout.nodes} texts={texts} only={(node) => camera.shows(node)} />
      ),
    [drawing, x, y, scale, width],
  );
  const { job, from } = selection.value ?? {};
  const [lit, selected] = [nodeNamed(pointed.value), from === undefined ? nodeNamed(job?.id) : undefined];
  return (
    <div
      ref={element}
      class={`graph${stale ? " stale" : ""}${camera.zoomed ? " zoomed" : ""}`}
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the graph is worked by keys
      tabIndex={0}
      aria-label="Precedence graph. Arrow keys go from job to job, Enter selects, and Delete removes the selection."
      data-testid="graph"
      data-jobs={layout.nodes.length}
      onKeyDown={onKeyDown}
      onBlur={() => {
        pointed.value = undefined;
      }}
    >
      <svg height={height} aria-hidden="true">
        <g transform={`translate(${x} ${y}) scale(${scale})`} stroke-width={Math.max(1, 0.3 / scale)}>
          {still}
          {near}
          <path
            class="arc lit"
            d={arcsPath(layout.edges.filter((edge) => edge.from === lit?.id || edge.to === lit?.id))}
          />
          <path
            class="arc selected"
            d={arcsPath(layout.edges.filter((edge) => edge.from === from && edge.to === job?.id))}
          />
          {selected && <rect class="ring selected" {...boxOf(selected, 3)} />}
          {lit && <rect class="ring" data-lit={lit.id} {...boxOf(lit, 0)} />}
          {lit && !stale && <circle class="handle" cx={lit.x + lit.width / 2} cy={lit.y} r={5} />}
          {newArc && <path class="arc selected" d={arcsPath([{ points: newArc }])} />}
        </g>
      </svg>
      <span class="unseen" aria-live="polite">
        {lit && texts[layout.nodes.indexOf(lit)].name}
      </span>
    </div>
  );
}

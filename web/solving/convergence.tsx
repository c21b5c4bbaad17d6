import type { JSX } from "preact";
import { exact, toNumber } from "../../src/exact/rational.ts";
import type { Progress } from "../../src/solver/options.ts";

const [WIDTH, HEIGHT, MARGIN] = [220, 48, 3];

const secondsText = (seconds: number): string =>
  seconds < 1 ? `${Math.max(1, Math.round(1000 * seconds))} ms` : `${seconds.toFixed(1)} s`;

/** Value and bound against time. Most of the change comes early, so time is on a logarithmic scale. */
export function Convergence({ trail }: { trail: readonly Progress[] }): JSX.Element | null {
  if (trail.length === 0) return null;
  const floor = exact(trail[0].lowerBound);
  const gap = exact(trail[0].value).sub(floor);
  const end = (trail.at(-1) as Progress).seconds;
  const x = (seconds: number): number =>
    MARGIN + ((WIDTH - 2 * MARGIN) * Math.log1p(1000 * seconds)) / (Math.log1p(1000 * end) || 1);
  const y = (number: string): number =>
    HEIGHT -
    MARGIN -
    (HEIGHT - 2 * MARGIN) * (gap.equals(0) ? 0.5 : toNumber(exact(number).sub(floor).div(gap)));
  const steps = (field: "value" | "lowerBound"): string =>
    `M${MARGIN} ${y(trail[0][field])}${trail.map((point) => `H${x(point.seconds)}V${y(point[field])}`).join("")}`;
  return (
    <figure class="convergence">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label="Value and lower bound over time">
        <path class="value" d={steps("value")} />
        <path class="bound" d={steps("lowerBound")} />
      </svg>
      <figcaption>
        <span class="value">value</span>
        <span class="bound">bound</span>
        <span>{secondsText(end)}, log scale</span>
      </figcaption>
    </figure>
  );
}

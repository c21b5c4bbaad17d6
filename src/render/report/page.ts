/** The frame of every report: one page with no scripts and no outside requests. */
import { escapeXml } from "../markup.ts";

export const PAGE_WIDTH = 992;
export const GRAPH_HEIGHT = 704;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const STYLE = `
:root { color-scheme: light dark; --ink: #1f2328; --muted: #59636e; --rule: #d8dee4; --paper: #fff }
@media screen and (prefers-color-scheme: dark) { :root { --ink: #e6edf3; --muted: #a5afba; --rule: #3d444d; --paper: #14181d } }
body { max-width: ${PAGE_WIDTH}px; margin: 2.5rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper) }
h1 { font-size: 1.5rem; margin: 0 0 1rem }
h2 { font-size: 1.1rem; margin: 2rem 0 .5rem }
dl { display: flex; flex-wrap: wrap; gap: .75rem 2.25rem; margin: 0 }
dt, th, p { color: var(--muted); font-size: 13px; font-weight: 500 }
dd { margin: 0; font-weight: 600; overflow-wrap: anywhere }
.lead { color: var(--ink); font-size: 1.1rem; margin: -.5rem 0 1.25rem }
.wide { overflow: auto }
.wide + .wide { margin-top: 1.5rem }
svg { display: block; border-radius: 4px }
.chart svg { max-width: max(100%, 720px); height: auto }
.graph { max-height: ${GRAPH_HEIGHT}px }
#full:not(:checked) ~ .graph svg { width: 100%; height: ${GRAPH_HEIGHT}px }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
th, td { padding: .3rem 1rem .3rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top }
td { overflow-wrap: break-word; max-width: 26rem }
@media print { .graph { max-height: none } svg, .chart svg { max-width: 100%; height: auto } }
`;

/** `summary` is the markup under the title, and `sections` come from `section`. */
export function page(title: string, summary: readonly string[], sections: readonly string[]): string {
  return [
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeXml(title)}</title>\n<style>${STYLE}</style>\n</head>\n<body>`,
    `<header>\n<h1>${escapeXml(title)}</h1>`,
    ...summary,
    "</header>\n<main>",
    ...sections,
    "</main>\n</body>\n</html>\n",
  ].join("\n");
}

/** A landmark, whose title no other on the page may have. Its parts are markup. */
export const section = (title: string, ...parts: string[]): string =>
  [`<section aria-label="${escapeXml(title)}">`, `<h2>${escapeXml(title)}</h2>`, ...parts, "</section>"].join(
    "\n",
  );

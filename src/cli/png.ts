import { createRequire } from "node:module";
import { InputError } from "../model/input-error.ts";

const require = createRequire(import.meta.url);
/** It has the widths of Helvetica, which the layouts assume. The path holds from src/cli/ and from dist/cli/. */
const FONT = "../../fonts/Arimo-Regular.ttf";
/** Latin, Greek, Cyrillic and the signs that the figures use. */
const IN_FONT = /^[\n -\u052f…−≈·–—→]*$/;
/** Three dots to a pixel make about 300 to the inch on a page. A large picture gets fewer. */
const ZOOM = 3;
const MOST_DOTS = 24e6;
const LONGEST_SIDE = 16_000;

/** Loads the native renderer, and returns the function that turns one of pmtn's SVG pictures into a PNG. */
export async function loadPng(): Promise<(svg: string) => Uint8Array> {
  const { Resvg } = await import("@resvg/resvg-js").catch(() => {
    throw new InputError("cannot write PNG: @resvg/resvg-js does not load here. Write .svg instead.");
  });
  return (svg) => {
    const [width, height] = ["width", "height"].map((side) =>
      Number(new RegExp(` ${side}="([\\d.]+)"`).exec(svg)?.[1]),
    );
    const zoom = Math.min(
      ZOOM,
      Math.sqrt(MOST_DOTS / (width * height)),
      LONGEST_SIDE / Math.max(width, height),
    );
    const font = {
      fontFiles: [require.resolve(FONT)],
      defaultFontFamily: "Arimo",
      sansSerifFamily: "Arimo",
      loadSystemFonts: !IN_FONT.test(svg),
    };
    return new Resvg(svg, { font, fitTo: { mode: "zoom", value: zoom }, logLevel: "off" }).render().asPng();
  };
}

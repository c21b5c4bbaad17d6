/** A fill, and the colour of text on it. */
export interface Colour {
  readonly fill: string;
  readonly text: string;
}

export const COLOUR_MEANINGS = ["job", "kind", "person", "critical"] as const;

const DARK = "#111111";
const LIGHT = "#ffffff";

/** Okabe and Ito's colours for colour-blind readers, less black, and two from Paul Tol's schemes. */
const COLOURS = [
  { fill: "#56b4e9", text: DARK },
  { fill: "#e69f00", text: DARK },
  { fill: "#009e73", text: DARK },
  { fill: "#f0e442", text: DARK },
  { fill: "#0072b2", text: LIGHT },
  { fill: "#cc79a7", text: DARK },
  { fill: "#d55e00", text: DARK },
  { fill: "#cceeff", text: DARK },
  { fill: "#882255", text: LIGHT },
];

const GREYS = [
  { fill: "#e6e6e6", text: DARK },
  { fill: "#a6a6a6", text: DARK },
  { fill: "#474747", text: LIGHT },
  { fill: "#c6c6c6", text: DARK },
  { fill: "#707070", text: LIGHT },
];

/** The colour of the job with this index in the instance, and of text on it. */
export const jobColour = (job: number): Colour => COLOURS[job % COLOURS.length];

/** The same for print in black and white. */
export const jobGrey = (job: number): Colour => GREYS[job % GREYS.length];

/** How many colours can be told apart. */
export const HUES = { screen: COLOURS.length, print: GREYS.length };

/** For the jobs that are in no class of the legend. */
export const restColour = (print: boolean): Colour => ({ fill: print ? LIGHT : "#d4d4d4", text: DARK });

/** For the jobs that are picked out, and for the rest. */
export const markColours = (print: boolean): [Colour, Colour] =>
  print ? [GREYS[2], GREYS[0]] : [COLOURS[1], { fill: "#c4dcee", text: DARK }];

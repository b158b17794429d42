// The colours of every picture. Colour never stands alone: whatever is coloured is labelled too.

/**
 * Any two of these differ by at least 15 (CIE76) in normal vision and under simulated protanopia, deuteranopia and
 * tritanopia, which is about what the Okabe–Ito palette keeps for seven colours.
 */
export const PALETTE: readonly string[] =
  `#8abcfa #e2825e #f6e38f #48ba90 #ecb1ca #b9ebff #536bb2 #f6b62b #b84355 #f2f2ea #2a8c71 #ac89c5 #a55a1e #b8c553
   #58417f #425567`.split(/\s+/);

export const INK = "#1c2128";
export const GREY = "#66707a";
export const RULE = "#d5d9de";
export const PAPER = "#ffffff";

/** Colours repeat past the end of the palette. */
export function colourOf(index: number): string {
  return PALETTE[index % PALETTE.length];
}

export function channels(colour: string): number[] {
  return [1, 3, 5].map((i) => Number.parseInt(colour.slice(i, i + 2), 16));
}

/** Ink or paper, whichever reads better on this colour. */
export function inkOn(colour: string): string {
  const [red, green, blue] = channels(colour).map((value) => (value / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.22 ? INK : PAPER;
}

/** The colour mixed with white: `strength` 1 leaves it as it is. */
export function tint(colour: string, strength: number): string {
  const mixed = channels(colour).map((value) => Math.round(255 - (255 - value) * strength));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

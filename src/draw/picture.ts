// A picture as plain values, which svg.ts and tikz.ts write out. The y axis points up, and 1 is the side of a tile.

export type XY = readonly [x: number, y: number];

/** Colours are `#rrggbb`. Sizes and widths are in the picture's units. */
export type Mark =
  | {
      readonly kind: "polygon";
      readonly points: readonly XY[];
      readonly fill?: string;
      readonly opacity?: number;
      readonly stroke?: string;
      readonly width?: number;
    }
  | {
      readonly kind: "lines";
      readonly paths: readonly (readonly XY[])[];
      readonly stroke: string;
      readonly width: number;
      readonly dashed?: boolean;
    }
  | { readonly kind: "dot"; readonly at: XY; readonly radius: number; readonly fill: string; readonly stroke?: string }
  | ({ readonly kind: "text"; readonly at: XY; readonly text: string; readonly size: number } & TextStyle)
  /** The same marks, moved to each of the places. They are written once. */
  | { readonly kind: "copies"; readonly marks: readonly Mark[]; readonly places: readonly XY[] };

export interface TextStyle {
  readonly fill?: string;
  /** Where `at` lies along the text. The default is the middle. */
  readonly anchor?: "start" | "end";
  readonly bold?: boolean;
  /** Reads from the bottom up. */
  readonly turned?: boolean;
}

/** The marks lie in [0, width] × [0, height], give or take `MARGIN`. */
export interface Picture {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

export const MARGIN = 0.08;

export function rectangle(x: number, y: number, width: number, height: number): XY[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

export function label(at: XY, text: string | number, size: number, style: TextStyle = {}): Mark {
  return { kind: "text", at, text: String(text), size, ...style };
}

/** An estimate, on the generous side, for a sans-serif face. */
export function textWidth(text: string, size: number): number {
  return 0.68 * size * [...text].length;
}

/** The size, at most `size`, at which the text fits in `room`. */
export function sizeToFit(text: string | number, size: number, room: number): number {
  return Math.min(size, room / textWidth(String(text), 1));
}

/** Cuts a text that no size would make legible. */
export function abridged(text: string, most: number): string {
  const letters = [...text.slice(0, 2 * most + 2)];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

export function moved(marks: readonly Mark[], to: XY): Mark {
  return { kind: "copies", marks, places: [to] };
}

/** A line through the points, with a head at the last one. */
export function arrow(path: readonly XY[], stroke: string, width: number, dashed = false): Mark[] {
  const [[x0, y0], [x1, y1]] = path.slice(-2);
  const scale = (0.07 + 3 * width) / (Math.hypot(x1 - x0, y1 - y0) || 1);
  const [dx, dy] = [(x1 - x0) * scale, (y1 - y0) * scale];
  const [x, y] = [x1 - dx, y1 - dy];
  const head: XY[] = [
    [x1, y1],
    [x - 0.4 * dy, y + 0.4 * dx],
    [x + 0.4 * dy, y - 0.4 * dx],
  ];
  return [
    { kind: "lines", paths: [[...path.slice(0, -1), [x, y]]], stroke, width, dashed },
    { kind: "polygon", points: head, fill: stroke },
  ];
}

/** Sets pictures in a grid, from the top left, each against the left of its cell and centred in height. */
export function arrange(title: string, pictures: readonly Picture[], columns: number, gap: number): Picture {
  const widths: number[] = [];
  const heights: number[] = [];
  const cells = pictures.map((picture, i) => ({ picture, column: i % columns, row: Math.floor(i / columns) }));
  for (const { picture, column, row } of cells) {
    widths[column] = Math.max(widths[column] ?? 0, picture.width);
    heights[row] = Math.max(heights[row] ?? 0, picture.height);
  }
  const [lefts, tops] = [widths, heights].map((sizes) => {
    const starts = [0];
    for (const [i, size] of sizes.entries()) starts.push(starts[i] + size + gap);
    return starts;
  });
  const width = Math.max(0, lefts[widths.length] - gap);
  const height = Math.max(0, tops[heights.length] - gap);
  const marks = cells.map(({ picture, column, row }) =>
    moved(picture.marks, [lefts[column], height - tops[row] - (heights[row] + picture.height) / 2]),
  );
  return { title, width, height, marks };
}

/** A coordinate as both writers print it. */
export function decimal(value: number): string {
  return String(Math.round(value * 1000) / 1000);
}

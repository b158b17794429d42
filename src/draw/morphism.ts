// Pictures of words and morphisms: one coloured square a letter.
import { requireWithin } from "../limits.js";
import type { Morphism, Word } from "../words/types.js";
import { cellsOf, drawableShape } from "./grid.js";
import { colourOf, GREY, INK, inkOn, PAPER } from "./palette.js";
import { arrange, arrow, label, type Mark, moved, type Picture, rectangle, sizeToFit, type XY } from "./picture.js";

/** A letter takes less room than a tile. */
const SIDE = 0.56;

function letterMarks(letter: number, fill: string, stroke: string): Mark[] {
  return [
    { kind: "polygon", points: rectangle(0, 0, SIDE, SIDE), fill, stroke, width: 0.02 },
    label([SIDE / 2, SIDE / 2], letter, sizeToFit(letter, 0.26, 0.9 * SIDE), { fill: inkOn(fill) }),
  ];
}

export function drawWord(word: Word): Picture {
  const [columns, rows] = drawableShape(word);
  const [width, height] = [columns * SIDE, rows * SIDE];
  const cells = cellsOf(word, (letter) => letterMarks(letter, colourOf(letter), PAPER)).map((mark) =>
    mark.kind === "copies" ? { ...mark, places: mark.places.map(([x, y]): XY => [x * SIDE, y * SIDE]) } : mark,
  );
  const frame: Mark = { kind: "polygon", points: rectangle(0, 0, width, height), stroke: INK, width: 0.02 };
  return { title: `A word of shape ${columns}×${rows}`, width, height, marks: [...cells, frame] };
}

/** One picture a letter, for a page that flows them. The letter is left white: it may be of another alphabet. */
export function rulePictures(morphism: Morphism): Picture[] {
  const cells = morphism.reduce((sum, image) => sum + image.length * (image[0]?.length ?? 0), 0);
  requireWithin("drawnCells", cells, "the number of cells to draw");
  return morphism.map((word, letter) => {
    const image = drawWord(word);
    const middle = image.height / 2;
    const path: XY[] = [
      [SIDE + 0.1, middle],
      [SIDE + 0.45, middle],
    ];
    const marks = [
      moved(letterMarks(letter, PAPER, GREY), [0, middle - SIDE / 2]),
      ...arrow(path, GREY, 0.02),
      moved(image.marks, [SIDE + 0.55, 0]),
    ];
    return { title: `The image of ${letter}`, width: SIDE + 0.55 + image.width, height: image.height, marks };
  });
}

export function drawMorphism(morphism: Morphism, { columns }: { readonly columns?: number } = {}): Picture {
  const across = columns ?? Math.ceil(Math.sqrt(morphism.length));
  return arrange(`A morphism on ${morphism.length} letters`, rulePictures(morphism), across, 0.45);
}

import { expect, test } from "vitest";
import { catalogSystem } from "../../src/catalog/systems.js";
import { escapeTex } from "../../src/draw/escape.js";
import { drawGraph } from "../../src/draw/graph.js";
import { borders } from "../../src/draw/grid.js";
import {
  drawExchange,
  drawMorphism,
  drawPartition,
  drawTileSet,
  drawTiling,
  drawWord,
  imageBlocks,
  markerBlocks,
  toSvg,
  toTikz,
} from "../../src/draw/index.js";
import { channels, inkOn, PALETTE } from "../../src/draw/palette.js";
import { MARGIN } from "../../src/draw/picture.js";
import { drawBarPlot, drawLinePlot } from "../../src/draw/plot.js";
import { findSubstitution } from "../../src/wang/substitution.js";
import { applyMorphism, iterateMorphism } from "../../src/words/morphism.js";
import { subword } from "../../src/words/word.js";
import { reference } from "../support.js";

const { tiles, phi } = reference("z");
const MARKERS = [0, 1, 2, 3, 4, 5, 6];
const PATCH = iterateMorphism(phi, [[12]], 5);
const torus = catalogSystem("z-torus");

/** Every mark with the copies made, and the points that it has. */
function flattened(marks, [dx, dy] = [0, 0]) {
  return marks.flatMap((mark) => {
    if (mark.kind === "copies") return mark.places.flatMap(([x, y]) => flattened(mark.marks, [x + dx, y + dy]));
    const points = mark.points ?? mark.paths?.flat() ?? [mark.at];
    return [{ ...mark, points: points.map(([x, y]) => [x + dx, y + dy]) }];
  });
}

const texts = (picture) => flattened(picture.marks).filter(({ kind }) => kind === "text");
const lengthOf = (paths) => paths.reduce((sum, [p, q]) => sum + Math.hypot(p[0] - q[0], p[1] - q[1]), 0);

const series = [
  {
    name: "a",
    points: [
      [1, 0.002],
      [10, 0],
      [100, 30],
    ],
  },
  { name: "none", points: [] },
];
const PICTURES = {
  tiles: drawTileSet(tiles, { markers: MARKERS, names: tiles.map(String) }),
  "no tiles": drawTileSet([]),
  tiling: drawTiling(tiles, PATCH, { markers: MARKERS }),
  blocks: drawTiling(tiles, applyMorphism(phi, PATCH), { blocks: imageBlocks(phi, PATCH) }),
  morphism: drawMorphism(phi),
  word: drawWord(PATCH),
  partition: drawPartition(catalogSystem("jeandel-rao-torus").partition),
  orbit: drawPartition(torus.partition, { orbit: [torus.rotation] }),
  exchange: drawExchange(torus.exchanges[0]),
  lines: drawLinePlot({ title: "t", xLabel: "x", yLabel: "y", logY: true, series }),
  bars: drawBarPlot({ title: "t", label: "s", bars: [0, 3, null].map((value) => ({ name: "a", value, text: "b" })) }),
  graph: drawGraph({
    title: "g",
    nodes: [{ label: "16" }, { label: "18" }, { label: "apart" }],
    edges: [
      [0, 1],
      [1, 0],
      [0, 0],
    ].map(([from, to], kind) => ({ from, to, kind })),
    kinds: ["one", "two"],
  }),
};

test.each(Object.entries(PICTURES))("%s stays in its frame, in SVG and in TikZ", (_, picture) => {
  const inside = ([x, y]) =>
    x >= -MARGIN && y >= -MARGIN && x <= picture.width + MARGIN && y <= picture.height + MARGIN;
  expect(flattened(picture.marks).filter(({ points }) => !points.every(inside))).toEqual([]);
  const tikz = toTikz(picture);
  expect(toSvg(picture) + tikz).not.toMatch(/NaN|undefined|Infinity|\de[-+]\d/);
  expect(tikz).toMatch(/^[ -~\n]*$/);
  expect(tikz.split("\\begin{").length).toBe(tikz.split("\\end{").length);
});

test("a tiling has each number in its cell and each colour on its side, with y up", () => {
  const labels = texts(drawTiling(tiles, PATCH));
  const near = (x, y) => labels.find(({ points: [p] }) => Math.hypot(p[0] - x, p[1] - y) < 0.1).text;
  for (const [x, y] of [
    [0, 0],
    [3, 1],
    [2, 7],
  ]) {
    expect(near(x + 0.5, y + 0.5)).toBe(String(PATCH[x][y]));
    const sides = [near(x + 0.9, y + 0.5), near(x + 0.5, y + 0.9), near(x + 0.1, y + 0.5), near(x + 0.5, y + 0.1)];
    expect(sides).toEqual(tiles[PATCH[x][y]]);
  }
  expect(toSvg(drawWord([[7, 7]]))).toMatch(/x="0" y="0".*x="0" y="-28"/);
});

test("two edges of Z have the same paint exactly when they have the same colour", () => {
  const paints = flattened(drawTileSet(tiles).marks).filter(({ points }) => points.length === 3);
  const pairs = new Set(paints.map(({ fill }, i) => `${tiles.flat()[i]} ${fill}`));
  expect([pairs.size, new Set(paints.map(({ fill }) => fill)).size]).toEqual([14, 14]);
});

test("a 200×200 tiling stays under 2 MB", () => {
  const picture = drawTiling(tiles, subword(iterateMorphism(phi, [[12]], 11), 0, 0, [200, 200]), { markers: MARKERS });
  expect(toSvg(picture).split("<use ").length - 1).toBe(40_000);
  expect(Math.max(toSvg(picture).length, toTikz(picture).length)).toBeLessThan(2e6);
});

test.each([
  [2, MARKERS, "right"],
  [2, MARKERS, "left"],
  [1, [0, 1, 7, 8, 9, 10], "right"],
  [1, [0, 1, 7, 8, 9, 10], "left"],
])("the blocks in direction %i of %j on the %s cover the tiling once", async (direction, markers, side) => {
  const { substitution } = await findSubstitution(tiles, markers, direction, 2, side);
  const blocks = markerBlocks(PATCH, { markers, direction, side, substitution });
  const cells = PATCH.map((column) => column.map(() => 0));
  for (const { x, y, width, height, letter } of blocks) {
    for (let i = 0; i < width * height; i++) cells[x + (i % width)][y + Math.floor(i / width)]++;
    if (letter !== undefined) expect(subword(PATCH, x, y, [width, height])).toEqual(substitution[letter]);
    else expect([0, PATCH.length - 1]).toContain(direction === 1 ? x : y);
  }
  expect(new Set(cells.flat())).toEqual(new Set([1]));
});

test("outlines run only between regions", () => {
  expect(lengthOf(borders(3, 3, (x, y) => (x === 1 && y === 1 ? -1 : 0)))).toBe(16);
  const merged = torus.partition.map((piece) => ({ ...piece, label: 0 }));
  expect(lengthOf(drawPartition(merged, { size: 1 }).marks.find(({ paths }) => paths?.length > 1).paths)).toBeCloseTo(
    4,
  );
});

test("each atom's label stands inside it", () => {
  const marks = flattened(drawPartition(torus.partition).marks);
  const holds = (polygon, [x, y]) =>
    polygon.every(([u, v], i) => (u - polygon.at(i - 1)[0]) * (y - v) > (v - polygon.at(i - 1)[1]) * (x - u));
  const labels = marks.filter(({ bold }) => bold);
  expect(labels).toHaveLength(16);
  for (const { text, at } of labels) {
    expect(marks.find(({ kind, points }) => kind === "polygon" && holds(points, at)).fill).toBe(PALETTE[Number(text)]);
  }
});

test("TeX's special characters stay text", () => {
  expect(escapeTex("\\input{x}%$_#&")).toBe("$\\backslash$input\\{x\\}\\%\\$\\_\\#\\&");
  expect(escapeTex("é α ^^5c中\n")).toBe("\\'{e} $\\alpha$ {\\textasciicircum}{\\textasciicircum}5c[U+4E2D][U+000A]");
  expect(toTikz(drawTileSet([["\\end{x}", "%", "a\n\nb", "}"]], { names: ["\\x"] }))).not.toMatch(
    /\\end\{x|\{%|a\n|\\x/,
  );
});

// Normal vision, then protanopia, deuteranopia and tritanopia as Machado, Oliveira and Fernandes (2009) simulate them.
// biome-ignore format: one matrix a line
const VISIONS = [
  [1, 0, 0, 0, 1, 0, 0, 0, 1],
  [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
];
const TO_XYZ = [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728];
const times = (matrix, v) =>
  [0, 3, 6].map((i) =>
    Math.max(
      0,
      v.reduce((sum, c, j) => sum + c * matrix[i + j], 0),
    ),
  );
const linear = (colour) => channels(colour).map((c) => (c <= 10 ? c / 3294.6 : ((c / 255 + 0.055) / 1.055) ** 2.4));

test("colour-blind readers can tell the palette apart, and read the labels on it", () => {
  for (const vision of VISIONS) {
    const seen = PALETTE.map((colour) => {
      const [x, y, z] = times(TO_XYZ, times(vision, linear(colour))).map(Math.cbrt);
      return [116 * y, 500 * (x - y), 200 * (y - z)];
    });
    const distances = seen.flatMap((p, i) => seen.slice(0, i).map((q) => Math.hypot(...p.map((c, k) => c - q[k]))));
    expect(Math.min(...distances)).toBeGreaterThan(15);
  }
  for (const colour of PALETTE) {
    const [a, b] = [colour, inkOn(colour)].map((each) => times(TO_XYZ, linear(each))[1] + 0.05);
    expect(Math.max(a / b, b / a)).toBeGreaterThan(4);
  }
});

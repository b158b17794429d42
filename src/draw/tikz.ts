// Writes a picture as TikZ, in a file that a paper can \input and that also compiles by itself.
import { VERSION_COMMENT } from "../formats/version.js";
import { escapeTex } from "./escape.js";
import { INK } from "./palette.js";
import { decimal, MARGIN, type Mark, type Picture, type XY } from "./picture.js";

/** In centimetres: a larger picture is scaled down to the text block of an article. */
const PAGE = { width: 12, height: 18 };
const POINTS_PER_CM = 28.45;

/** pdfTeX's memory holds some 2,000 copies of a tile, so there the box becomes a PDF object that copies refer to. */
const BOX = String.raw`\ifdefined\wangkitbox\else\newsavebox\wangkitbox\fi
\def\wangkitshare{\ifdefined\pdfxform\ifnum\pdfoutput>0
  \sbox\wangkitbox{\kern2cm\usebox\wangkitbox\kern2cm}\ht\wangkitbox=2cm \dp\wangkitbox=2cm
  \immediate\pdfxform\wangkitbox \sbox\wangkitbox{\pdfrefxform\pdflastxform}\fi\fi}%`;

const point = ([x, y]: XY) => `(${decimal(x)},${decimal(y)})`;
const trace = (points: readonly XY[]) => points.map(point).join(" -- ");
const options = (...given: (string | false | undefined)[]) => `[${given.filter(Boolean).join(", ")}]`;

const pictureOptions = (unit: number) =>
  `x=${unit.toFixed(5)}cm, y=${unit.toFixed(5)}cm, line join=round, line cap=round,
  every node/.style={inner sep=0pt, font=\\fontsize{10}{10}\\selectfont}`;

interface Context {
  /** Centimetres to the unit. */
  readonly unit: number;
  /** The name of a colour, defined on first use. */
  colour(value: string): string;
}

function commands(mark: Mark, context: Context): string[] {
  const { unit, colour } = context;
  const lineWidth = (width = 0.02) => `line width=${decimal(width * unit * POINTS_PER_CM)}pt`;
  switch (mark.kind) {
    case "polygon": {
      const style = options(
        mark.fill && `fill=${colour(mark.fill)}`,
        mark.opacity !== undefined && `fill opacity=${decimal(mark.opacity)}`,
        mark.stroke && `draw=${colour(mark.stroke)}, ${lineWidth(mark.width)}`,
      );
      return [`\\path${style} ${trace(mark.points)} -- cycle;`];
    }
    case "lines": {
      const style = options(colour(mark.stroke), lineWidth(mark.width), mark.dashed && "densely dashed");
      return mark.paths.map((path) => `\\draw${style} ${trace(path)};`);
    }
    case "dot": {
      const style = options(`fill=${colour(mark.fill)}`, mark.stroke && `draw=${colour(mark.stroke)}, ${lineWidth()}`);
      return [`\\path${style} ${point(mark.at)} circle[radius=${decimal(mark.radius)}];`];
    }
    case "text": {
      const style = options(
        `text=${colour(mark.fill ?? INK)}`,
        `scale=${decimal(Math.max(0.01, (mark.size * unit * POINTS_PER_CM) / 10))}`,
        mark.anchor && `anchor=${mark.anchor === "start" ? "west" : "east"}`,
        mark.turned && "rotate=90",
      );
      return [`\\node${style} at ${point(mark.at)} {${mark.bold ? "\\bfseries " : ""}${escapeTex(mark.text)}};`];
    }
    case "copies": {
      const inner = mark.marks.flatMap((each) => commands(each, context)).map((line) => `  ${line}`);
      if (mark.places.length === 1) {
        return [`\\begin{scope}[shift={${point(mark.places[0])}}]`, ...inner, "\\end{scope}"];
      }
      if (mark.places.length === 0) return [];
      // TeX reads a line at a time into a small buffer, so a long list is wrapped.
      const places = mark.places.map(([x, y], i) => `${i % 16 === 15 ? "%\n" : ""}${decimal(x)}/${decimal(y)}`);
      // Setting the marks once in a box, and copying that, is many times faster than drawing them at each place.
      return [
        `\\sbox\\wangkitbox{\\pgfinterruptpicture\\begin{tikzpicture}[${pictureOptions(unit)}, overlay]`,
        ...inner,
        "\\end{tikzpicture}\\endpgfinterruptpicture}\\wangkitshare",
        `\\foreach \\x/\\y in {${places.join(",")}} {\\pgftext[at=\\pgfpointxy{\\x}{\\y}]{\\usebox\\wangkitbox}}`,
      ];
    }
  }
}

export function toTikz(picture: Picture): string {
  const [width, height] = [picture.width + 2 * MARGIN, picture.height + 2 * MARGIN];
  const unit = Math.min(1.2, PAGE.width / width, PAGE.height / height);
  const names = new Map<string, string>();
  const colour = (value: string) => {
    if (!names.has(value)) names.set(value, `wk${names.size}`);
    return `${names.get(value)}`;
  };
  const body = picture.marks.flatMap((mark) => commands(mark, { unit, colour }));
  const paper = [width, height].map((side) => `${decimal(side * unit + 0.5)}cm`).join(",");
  return [
    `% ${escapeTex(picture.title)}`,
    `% ${VERSION_COMMENT}`,
    "% Compile this file by itself, or \\input it in a document that has \\usepackage{tikz}.",
    "\\ifdefined\\tikzpicture\\def\\wangkitend{}\\else",
    "  \\documentclass{article}\\usepackage{tikz}",
    `  \\usepackage[papersize={${paper}},margin=2mm]{geometry}`,
    "  \\def\\wangkitend{\\end{document}}\\begin{document}\\pagestyle{empty}\\centering",
    "\\fi",
    ...(body.some((line) => line.includes("\\wangkitbox")) ? [BOX] : []),
    `\\begin{tikzpicture}[${pictureOptions(unit)}]`,
    ...[...names].map(([value, name]) => `\\definecolor{${name}}{HTML}{${value.slice(1).toUpperCase()}}`),
    `\\useasboundingbox ${point([-MARGIN, -MARGIN])} rectangle ${point([width - MARGIN, height - MARGIN])};`,
    ...body,
    "\\end{tikzpicture}%",
    "\\wangkitend\n",
  ].join("\n");
}

// Writes a picture as SVG.
import { VERSION_COMMENT } from "../formats/version.js";
import { escapeMarkup } from "./escape.js";
import { INK, PAPER } from "./palette.js";
import { decimal, MARGIN, type Mark, type Picture, type XY } from "./picture.js";

/** Pixels to the unit. Browsers set text badly at a font size below 1, so the scale is not left to a transform. */
const UNIT = 50;

const length = (value: number) => String(Math.round(value * UNIT * 100) / 100);
const point = ([x, y]: XY) => `${length(x)} ${length(-y)}`;
const trace = (points: readonly XY[]) => `M${points.map(point).join(" ")}`;
const position = ([x, y]: XY, prefix = "") => `${prefix}x="${length(x)}" ${prefix}y="${length(-y)}"`;

function attributes(values: Record<string, string | false | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value ? ` ${name}="${escapeMarkup(value)}"` : ""))
    .join("");
}

function element(mark: Mark, newId: () => string): string {
  switch (mark.kind) {
    case "polygon":
      return `<path d="${trace(mark.points)}Z"${attributes({
        fill: mark.fill ?? "none",
        "fill-opacity": mark.opacity !== undefined && decimal(mark.opacity),
        stroke: mark.stroke,
        "stroke-width": mark.stroke && length(mark.width ?? 0.02),
      })}/>`;
    case "lines":
      return `<path d="${mark.paths.map(trace).join("")}" fill="none"${attributes({
        stroke: mark.stroke,
        "stroke-width": length(mark.width),
        "stroke-dasharray": mark.dashed && length(3 * mark.width),
      })}/>`;
    case "dot":
      return `<circle ${position(mark.at, "c")} r="${length(mark.radius)}"${attributes({
        fill: mark.fill,
        stroke: mark.stroke,
      })}/>`;
    case "text":
      return `<text ${position([mark.at[0], mark.at[1] - 0.35 * mark.size])}${attributes({
        "font-size": length(mark.size),
        fill: mark.fill !== INK && mark.fill,
        "text-anchor": mark.anchor,
        "font-weight": mark.bold && "bold",
        transform: mark.turned && `rotate(-90 ${point(mark.at)})`,
      })}>${escapeMarkup(mark.text)}</text>`;
    case "copies": {
      const inner = mark.marks.map((each) => element(each, newId)).join("");
      if (mark.places.length === 1) return `<g transform="translate(${point(mark.places[0])})">${inner}</g>`;
      const id = newId();
      const copies = mark.places.map((place) => `<use href="#${id}" ${position(place)}/>`);
      return `<defs><g id="${id}">${inner}</g></defs>${copies.join("")}`;
    }
  }
}

/** An SVG file, which also serves inside HTML. Give each picture of one page its own `idPrefix`. */
export function toSvg(picture: Picture, idPrefix = "m"): string {
  let count = 0;
  const newId = () => `${escapeMarkup(idPrefix)}${count++}`;
  const [width, height] = [picture.width, picture.height].map((side) => length(side + 2 * MARGIN));
  const corner = point([-MARGIN, picture.height + MARGIN]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${corner} ${width} ${height}"` +
      ` role="img" fill="${INK}" font-family="Helvetica, Arial, sans-serif" text-anchor="middle"` +
      ` stroke-linejoin="round" stroke-linecap="round">`,
    `<title>${escapeMarkup(picture.title)}</title><metadata>${VERSION_COMMENT}</metadata>`,
    `<path d="M${corner}h${width}v${height}h-${width}Z" fill="${PAPER}"/>`,
    ...picture.marks.map((mark) => element(mark, newId)),
    "</svg>\n",
  ].join("\n");
}

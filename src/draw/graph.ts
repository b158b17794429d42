// A directed graph in layers, such as the graph of desubstitutions.
import { GREY, INK, PALETTE, PAPER, tint } from "./palette.js";
import { arrow, label, type Mark, type Picture, sizeToFit, textWidth, type XY } from "./picture.js";

export interface GraphDrawing {
  readonly title: string;
  readonly nodes: readonly { readonly label: string; readonly highlighted?: boolean }[];
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    /** Each kind has its own colour, and kind 1 is dashed. */
    readonly kind?: 0 | 1 | 2;
    readonly highlighted?: boolean;
  }[];
  /** The legend: what each kind of edge means. */
  readonly kinds?: readonly string[];
}

const RADIUS = 0.3;
const SPACING: XY = [0.85, 1.7];
const EDGE_COLOURS = [PALETTE[6], PALETTE[8], GREY];

/** The nodes by distance from node 0, and then from the first node not reached, and so on. */
function layersOf({ nodes, edges }: GraphDrawing): number[][] {
  const successors = nodes.map((): number[] => []);
  for (const { from, to } of edges) successors[from].push(to);
  const seen = new Set<number>();
  const layers: number[][] = [];
  for (const root of nodes.keys()) {
    for (let layer = seen.has(root) ? [] : [root]; layer.length > 0; ) {
      for (const node of layer) seen.add(node);
      layers.push(layer);
      layer = [...new Set(layer.flatMap((node) => successors[node]))].filter((node) => !seen.has(node));
    }
  }
  return layers;
}

/** A curve that bends to its left, so that two opposite edges stay apart, from rim to rim. */
function curve([x0, y0]: XY, [x1, y1]: XY): XY[] {
  const distance = Math.hypot(x1 - x0, y1 - y0);
  const bend = Math.min(0.5, 0.25 * distance) / (distance || 1);
  const along = (t: number): XY =>
    distance === 0
      ? [x0 + 0.27 * Math.sin(2 * Math.PI * t), y0 + 0.32 * (1 - Math.cos(2 * Math.PI * t))]
      : [
          x0 + (x1 - x0) * t - (y1 - y0) * bend * 2 * t * (1 - t),
          y0 + (y1 - y0) * t + (x1 - x0) * bend * 2 * t * (1 - t),
        ];
  const rim = Math.min(0.45, distance === 0 ? 0.17 : (RADIUS + 0.03) / distance);
  const steps = distance === 0 ? 10 : Math.min(8, Math.ceil(2 * distance));
  return Array.from({ length: steps + 1 }, (_, i) => along(rim + ((1 - 2 * rim) * i) / steps));
}

export function drawGraph(graph: GraphDrawing): Picture {
  const { title, nodes, edges, kinds = [] } = graph;
  const layers = layersOf(graph);
  const widest = layers.reduce((most, layer) => Math.max(most, layer.length), 1);
  const legendWidth = kinds.reduce((sum, kind) => sum + 1.2 + textWidth(kind, 0.28), 0);
  const width = Math.max(widest * SPACING[0] + 0.6, legendWidth);
  const height = Math.max(0, layers.length - 1) * SPACING[1] + (kinds.length > 0 ? 2 : 1.4);
  const places: XY[] = [];
  for (const [depth, layer] of layers.entries()) {
    const step = Math.min(2.5 * SPACING[0], (width - 0.6) / layer.length);
    for (const [i, node] of layer.entries()) {
      places[node] = [width / 2 + (i - (layer.length - 1) / 2) * step, height - 0.7 - depth * SPACING[1]];
    }
  }
  const faint = edges.some(({ highlighted }) => highlighted) ? 0.45 : 1;
  const marks: Mark[] = edges
    .toSorted((a, b) => Number(a.highlighted ?? false) - Number(b.highlighted ?? false))
    .flatMap(({ from, to, kind = 0, highlighted }) => {
      const colour = tint(EDGE_COLOURS[kind], highlighted ? 1 : faint);
      return arrow(curve(places[from], places[to]), colour, highlighted ? 0.055 : 0.02, kind === 1);
    });
  for (const [i, node] of nodes.entries()) {
    marks.push(
      { kind: "dot", at: places[i], radius: RADIUS, fill: node.highlighted ? PALETTE[7] : PAPER, stroke: INK },
      label(places[i], node.label, sizeToFit(node.label, 0.28, 1.8 * RADIUS), { bold: node.highlighted }),
    );
  }
  let x = (width - legendWidth) / 2;
  for (const [kind, text] of kinds.entries()) {
    const sample = [0, 0.8].map((dx): XY => [x + dx, 0.2]);
    marks.push(
      ...arrow(sample, EDGE_COLOURS[kind], 0.03, kind === 1),
      label([x + 0.95, 0.2], text, 0.28, { anchor: "start" }),
    );
    x += 1.2 + textWidth(text, 0.28);
  }
  return { title, width, height, marks };
}

// Line plots and bar plots, for benchmarks.
import { GREY, INK, inkOn, PALETTE, RULE } from "./palette.js";
import { abridged, label, type Mark, type Picture, rectangle, textWidth, type XY } from "./picture.js";

export interface LinePlot {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly logX?: boolean;
  readonly logY?: boolean;
  readonly series: readonly { readonly name: string; readonly points: readonly XY[] }[];
}

export interface BarPlot {
  readonly title: string;
  /** Of the axis. */
  readonly label: string;
  readonly log?: boolean;
  /** A bar with no value shows only its text, such as "timed out". */
  readonly bars: readonly { readonly name: string; readonly value: number | null; readonly text: string }[];
}

const TEXT = 0.27;
/** The colours of the palette that show as thin lines on white. */
const LINE_COLOURS = [6, 1, 10, 8, 0, 7, 11, 15, 13, 12, 14, 3].map((i) => PALETTE[i]);

const plottable = (value: number, log?: boolean) => Number.isFinite(value) && (!log || value > 0);

/** Round ticks that span the values, and where a value falls on an axis of this length. */
function axis(values: readonly number[], length: number, log?: boolean) {
  const scaled = values.length > 0 ? values.map((value) => (log ? Math.log10(value) : value)) : [0];
  const least = scaled.reduce((a, b) => Math.min(a, b), log ? Infinity : 0);
  const most = scaled.reduce((a, b) => Math.max(a, b));
  const rough = (most - least) / 6 || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = log ? Math.ceil(rough) : power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step - (log ? 0.01 : 0));
  const steps = Math.max(1, Math.ceil(most / step) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, i) => ({
      at: (i * length) / steps,
      text: String(Number((log ? 10 ** ((first + i) * step) : (first + i) * step).toPrecision(6))),
    })),
    place: (value: number) => (((log ? Math.log10(value) : value) / step - first) * length) / steps,
  };
}

function gridLine(from: XY, to: XY): Mark {
  return { kind: "lines", paths: [[from, to]], stroke: RULE, width: 0.02 };
}

/** A series is told apart by the letter in its dots as well as by its colour. */
export function drawLinePlot({ title, xLabel, yLabel, logX, logY, series }: LinePlot): Picture {
  const shown = series.map(({ points }) => points.filter(([x, y]) => plottable(x, logX) && plottable(y, logY)));
  const [left, width, height] = [1.6, 9, 5.2];
  const legendHeight = 0.45 * Math.ceil(series.length / 2);
  const bottom = legendHeight + 1.1;
  const [xs, ys] = [0, 1].map((i) => shown.flat().map((point) => point[i]));
  const [across, up] = [axis(xs, width, logX), axis(ys, height, logY)];
  const marks: Mark[] = [
    label([left + width / 2, bottom + height + 0.45], title, 1.1 * TEXT, { bold: true }),
    label([left + width / 2, bottom - 0.7], xLabel, TEXT),
    label([0.15, bottom + height / 2], yLabel, TEXT, { turned: true }),
    ...across.ticks.flatMap(({ at, text }) => [
      gridLine([left + at, bottom], [left + at, bottom + height]),
      label([left + at, bottom - 0.28], text, TEXT, { fill: GREY }),
    ]),
    ...up.ticks.flatMap(({ at, text }) => [
      gridLine([left, bottom + at], [left + width, bottom + at]),
      label([left - 0.15, bottom + at], text, TEXT, { fill: GREY, anchor: "end" }),
    ]),
  ];
  for (const [i, points] of shown.entries()) {
    const colour = LINE_COLOURS[i % LINE_COLOURS.length];
    const path = points.map(([x, y]): XY => [left + across.place(x), bottom + up.place(y)]);
    const key: XY = [0.8 + 5.2 * (i % 2), legendHeight - 0.25 - 0.45 * Math.floor(i / 2)];
    const dot: Mark[] = [
      { kind: "dot", at: [0, 0], radius: 0.14, fill: colour },
      label([0, 0], String.fromCharCode(65 + (i % 26)), 0.18, { fill: inkOn(colour), bold: true }),
    ];
    if (path.length > 1) marks.push({ kind: "lines", paths: [path], stroke: colour, width: 0.045 });
    marks.push(
      { kind: "copies", marks: dot, places: [...path, key] },
      label([key[0] + 0.28, key[1]], abridged(series[i].name, 32), TEXT, { anchor: "start" }),
    );
  }
  return { title, width: left + width + 0.6, height: bottom + height + 0.7, marks };
}

export function drawBarPlot({ title, label: axisLabel, log, bars }: BarPlot): Picture {
  const names = bars.map(({ name }) => abridged(name, 32));
  const room = (texts: readonly string[]) => texts.reduce((most, text) => Math.max(most, textWidth(text, TEXT)), 0.4);
  const [left, bottom, width, height] = [0.85 * room(names) + 0.2, 0.95, 6.5, 0.5 * bars.length];
  const values = bars.flatMap(({ value }) => (value !== null && plottable(value, log) ? [value] : []));
  const { ticks, place } = axis(values, width, log);
  const total = left + width + room(bars.map(({ text }) => text));
  const marks: Mark[] = [
    label([total / 2, bottom + height + 0.4], title, 1.1 * TEXT, { bold: true }),
    label([left + width / 2, 0.2], axisLabel, TEXT),
    ...ticks.flatMap(({ at, text }) => [
      gridLine([left + at, bottom], [left + at, bottom + height]),
      label([left + at, bottom - 0.28], text, TEXT, { fill: GREY }),
    ]),
    ...bars.flatMap(({ value, text }, i): Mark[] => {
      const y = bottom + height - 0.5 * i - 0.25;
      const length = value !== null && plottable(value, log) ? place(value) : 0;
      return [
        label([left - 0.15, y], names[i], TEXT, { anchor: "end" }),
        { kind: "polygon", points: rectangle(left, y - 0.17, length, 0.34), fill: PALETTE[0] },
        label([left + length + 0.12, y], text, TEXT, { anchor: "start", fill: value === null ? GREY : INK }),
      ];
    }),
  ];
  return { title, width: total, height: bottom + height + 0.65, marks };
}

import type { Placement } from "../../../encodings/problem.js";
import { countTilings } from "../../wang/count.js";
import { findTiling } from "../../wang/question.js";
import type { Args } from "../args.js";
import { type Command, EXIT } from "../command.js";
import { INPUT_OPTIONS, loadTileSet } from "../input.js";
import { SOLVER_OPTIONS, searchOptions } from "../search.js";
import { wordText } from "../text.js";

function fixedCells(args: Args): Placement[] {
  return args.all("fix").map((text) => {
    const match = /^(\d+),(\d+)=(\d+)$/.exec(text.replaceAll(" ", ""));
    if (!match) return args.reject("fix", "X,Y=TILE in whole numbers, such as 0,0=12", text);
    return { x: Number(match[1]), y: Number(match[2]), tile: Number(match[3]) };
  });
}

export default {
  summary: "Tile a rectangle or a torus, or count its tilings",
  operands: ["SET"],
  options: {
    size: { value: "WxH", help: "width and height", required: true },
    torus: { help: "glue the opposite sides" },
    fix: { value: "X,Y=TILE", help: "put a tile in a cell, from 0,0 at the bottom left; repeatable", repeatable: true },
    count: { help: "count the tilings too" },
    ...SOLVER_OPTIONS,
    ...INPUT_OPTIONS,
  },
  examples: ["tile z --size 12x8 --fix 0,0=12", "tile z --size 5x5 --count"],
  async run(args) {
    const [width, height] = args.shape("size");
    const region = { width, height, torus: args.has("torus"), fixed: fixedCells(args) };
    const { tiles } = await loadTileSet(args, args.operands[0]);
    const search = await searchOptions(args);
    const what = `the ${width}×${height} ${region.torus ? "torus" : "rectangle"}${args.has("fix") ? " with the fixed cells" : ""}`;

    const outcome = await findTiling(tiles, region, search);
    if (outcome.status === "unknown") {
      return {
        json: { status: "unknown", tiling: null, reason: outcome.reason },
        text: () => `unknown: ${outcome.reason} on ${what}`,
        exit: EXIT.undecided,
      };
    }
    const tally = () => (outcome.status === "sat" ? countTilings(tiles, region, search.limits) : 0n);
    const count = args.has("count") ? String(tally()) : undefined;
    if (outcome.status === "unsat") {
      return { json: { status: "unsat", tiling: null, count }, text: () => `No tiling of ${what}.`, exit: EXIT.no };
    }
    const { tiling } = outcome;
    const counted = count === undefined ? "" : `\n\nTilings of ${what}: ${count}`;
    return { json: { status: "sat", tiling, count }, text: () => wordText(tiling) + counted };
  },
} satisfies Command;

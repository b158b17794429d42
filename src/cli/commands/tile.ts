import { countTilings } from "../../wang/count.js";
import { findTiling } from "../../wang/question.js";
import { tilingText } from "../colour.js";
import { type Command, EXIT } from "../command.js";
import { INPUT_OPTIONS, loadTileSet } from "../input.js";
import { REGION_OPTIONS, regionOf } from "../region.js";
import { SOLVER_OPTIONS, searchOptions } from "../search.js";

export default {
  summary: "Tile a rectangle or a torus, or count its tilings",
  operands: ["SET"],
  options: {
    ...REGION_OPTIONS,
    count: { help: "count the tilings too" },
    ...SOLVER_OPTIONS,
    ...INPUT_OPTIONS,
  },
  examples: ["tile z --size 12x8 --fix 0,0=12", "tile z --size 5x5 --count"],
  async run(args) {
    const region = regionOf(args);
    const { tiles } = await loadTileSet(args, args.operands[0]);
    const search = await searchOptions(args);
    const what = `the ${region.width}×${region.height} ${region.torus ? "torus" : "rectangle"}${args.has("fix") ? " with the fixed cells" : ""}`;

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
    return { json: { status: "sat", tiling, count }, text: () => tilingText(tiling) + counted };
  },
} satisfies Command;

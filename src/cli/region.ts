// The options that describe a rectangle or a torus with fixed cells.
import type { Region } from "../wang/question.js";
import type { Args } from "./args.js";
import type { Options } from "./command.js";

export const REGION_OPTIONS: Options = {
  size: { value: "WxH", help: "width and height", required: true },
  torus: { help: "glue the opposite sides" },
  fix: { value: "X,Y=TILE", help: "put a tile in a cell, from 0,0 at the bottom left; repeatable", repeatable: true },
};

export function regionOf(args: Args): Required<Region> {
  const [width, height] = args.shape("size");
  const fixed = args.all("fix").map((text) => {
    const match = /^(\d+),(\d+)=(\d+)$/.exec(text.replaceAll(" ", ""));
    if (!match) return args.reject("fix", "X,Y=TILE in whole numbers, such as 0,0=12", text);
    return { x: Number(match[1]), y: Number(match[2]), tile: Number(match[3]) };
  });
  return { width, height, torus: args.has("torus"), fixed };
}

import type { Word } from "../../encodings/problem.js";

export type { Word };

/** The image of each letter. */
export type Morphism = readonly Word[];

export type Shape = readonly [width: number, height: number];

/** 1 is horizontal, 2 is vertical. */
export type Direction = 1 | 2;

/** `[u, v]` has `v` right of, or above, `u`. */
export type Domino = readonly [number, number];

/** Where the marker stands in a fused domino: `right` also means above, and `left` below. */
export type Side = "left" | "right";

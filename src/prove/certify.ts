// Turns what a search found into a certificate, and lets none out that the checker has not accepted.
import type { Limits } from "../../solvers/solver.js";
import { checkCertificate } from "../check/check.js";
import { CertificateError } from "../check/failure.js";
import type { AperiodicCertificate, Certificate, EmptyCertificate, Step } from "../check/format.js";
import { BackendError, UndecidedError } from "../errors.js";
import { tilingProblem, withInstance } from "../wang/question.js";
import type { TileSet } from "../wang/tiles.js";
import { composeMorphisms, letterMorphism } from "../words/morphism.js";
import type { Morphism } from "../words/types.js";
import type { CertifiedChain } from "./loops.js";
import { certifyMinimal } from "./square-graph.js";
import { deriveTiles, lemmasOf } from "./steps.js";
import { partOfTime, stopIfLimitReached, unlessUndecided } from "./time-sharing.js";

/** Returns the certificate once the checker has accepted it. A rejection is a fault of ours, and never a verdict. */
export function confirmed<C extends Certificate>(certificate: C, limits?: Limits): C {
  try {
    const result = checkCertificate(certificate, { tick: () => stopIfLimitReached(limits) });
    if (!result.valid) throw new Error(`the checker rejects the proof that was found: ${result.reason}`);
    return certificate;
  } catch (error) {
    throw error instanceof CertificateError ? new UndecidedError(`the proof found is ${error.message}`) : error;
  }
}

export async function emptyCertificate(tiles: TileSet, size: number, limits?: Limits): Promise<EmptyCertificate> {
  const problem = tilingProblem(tiles, { width: size, height: size });
  const outcome = await withInstance(problem, {}, async (native) => native.refute?.([], limits));
  if (outcome?.status === "unknown") throw new UndecidedError(outcome.reason);
  if (outcome?.status !== "unsat")
    throw new BackendError(`the solver denies a ${size}×${size} tiling that native finds`);
  return { formatVersion: 1, tiles, claim: "empty", evidence: { size, lemmas: lemmasOf(outcome.refutation) } };
}

/** The product of the loop, on the numbers of the given tiles. A removed tile gets the image of the first one kept. */
function ownSubstitution(tiles: TileSet, removals: readonly Step[], product: Morphism): Morphism {
  let [subset, kept] = [tiles, letterMorphism([...tiles.keys()])];
  for (const step of removals) {
    const derived = deriveTiles(subset, step);
    [subset, kept] = [derived.tiles, composeMorphisms(kept, derived.substitution)];
  }
  const images = composeMorphisms(kept, product);
  const places = new Map(kept.map((word, place) => [word[0][0], place]));
  return tiles.map((_, tile) => images[places.get(tile) ?? 0]);
}

/** Claims all that the chain shows: self-similar if it starts on its loop, and minimal if asked and the criterion holds. */
export async function aperiodicCertificate(
  tiles: TileSet,
  loop: CertifiedChain,
  { minimal = true, limits }: { readonly minimal?: boolean; readonly limits?: Limits } = {},
): Promise<AperiodicCertificate> {
  const { chain, product } = loop;
  const selfSimilar = chain.approach.every(({ kind }) => kind === "remove");
  const keepsTilings = chain.approach.every(({ kind }) => kind !== "deduplicate");
  const forbidden =
    minimal && keepsTilings ? await unlessUndecided(certifyMinimal(loop, partOfTime(limits, 0.3))) : null;
  return {
    formatVersion: 1,
    tiles,
    claim: "aperiodic",
    selfSimilar: selfSimilar || null,
    substitution: selfSimilar ? ownSubstitution(tiles, chain.approach, product) : null,
    minimal: forbidden ? true : null,
    evidence: { chain, forbidden: forbidden ?? [] },
  };
}

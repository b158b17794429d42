// What can be decided about a system: minimal, free, a symbolic representation, areas and slopes.
import type { Real } from "../exact/real.js";
import { atomSlopes, distinctSlopes, type Slope } from "./edges.js";
import { atomAreas } from "./partition.js";
import { cross, inverseBasis, mapBasis } from "./plane.js";
import { hasTranslationSymmetry } from "./similarity.js";
import type { System } from "./system.js";

export interface Dynamics {
  /** Every orbit is dense. */
  readonly minimal: boolean;
  /** No point has a period. */
  readonly free: boolean;
  /** A configuration determines its point (Definition 5.5). Null when that is not decided. */
  readonly symbolicRepresentation: boolean | null;
}

export interface SystemAnalysis extends Dynamics {
  /** By label. */
  readonly areas: readonly Real[];
  /** Of the atoms' boundaries, rising. Null is the vertical, and comes last. */
  readonly slopes: readonly Slope[];
}

function areIndependent(u: readonly Real[], v: readonly Real[]): boolean {
  return u.some((_, i) => u.some((_, j) => cross([u[i], u[j]], [v[i], v[j]]).sign() !== 0));
}

export function dynamicsOf(system: System): Dynamics {
  const { field, lattice, rotation } = system;
  const irrationalPart = (value: Real) => {
    const coefficients = value.coefficients();
    return Array.from({ length: field.degree - 1 }, (_, i) => coefficients[i + 1] ?? field.zero);
  };
  // In the lattice's coordinates the steps are (a, b) and (c, d). By Kronecker's theorem the orbits are dense unless
  // some whole (m, n) makes ma + nb and mc + nd rational; there is a period when one makes ma + nc and mb + nd so.
  const [a, b, c, d] = mapBasis(inverseBasis(lattice), rotation).flat().map(irrationalPart);
  const minimal = areIndependent([...a, ...c], [...b, ...d]);
  const free = areIndependent([...a, ...b], [...c, ...d]);
  const finiteOrbits = [a, b, c, d].flat().every((value) => value.sign() === 0);
  // Points that a symmetry of the atoms exchanges have the same code. Without one, the proof of Lemma 5.6 applies.
  const confuses = finiteOrbits || hasTranslationSymmetry(system);
  return { minimal, free, symbolicRepresentation: confuses ? false : minimal ? true : null };
}

export function analyzeSystem(system: System): SystemAnalysis {
  const { partition, lattice } = system;
  const slopes = distinctSlopes([...atomSlopes(partition, lattice).values()].flat());
  return { ...dynamicsOf(system), areas: atomAreas(partition), slopes };
}

// The certificate format, version 1. docs/certificates.md gives the argument from the evidence to each claim.

/** A list of columns of tile numbers, each from the bottom up: `word[x][y]`. */
export type Word = readonly (readonly number[])[];

/** The image of each tile. */
export type Morphism = readonly Word[];

/** In every tiling of the rectangle, one of these cells holds one of the tiles listed with it. */
export type Lemma = readonly (readonly [x: number, y: number, tiles: readonly number[]])[];

/** The pattern has no surrounding of this radius, so no tiling of the plane holds it. */
export interface Exclusion {
  readonly pattern: Word;
  readonly radius: readonly [x: number, y: number];
  readonly lemmas: readonly Lemma[];
}

export interface MarkerSet {
  readonly markers: readonly number[];
  readonly direction: 1 | 2;
}

export type Side = "left" | "right";

/** Derives a tile set from the one before. `forbidden` is about the one before. */
export type Step = { readonly forbidden: readonly Exclusion[] } & (
  | { readonly kind: "remove" }
  | { readonly kind: "deduplicate" }
  | ({ readonly kind: "desubstitute"; readonly side: Side; readonly substitution: Morphism } & MarkerSet)
  | { readonly kind: "shear"; readonly direction: 1 | 2; readonly side: Side }
);

/** Steps that lead to a loop. Tile `a` at the start of the loop is tile `tileMap[a]` at its end. */
export interface Chain {
  readonly approach: readonly Step[];
  readonly loop: readonly Step[];
  readonly tileMap: readonly number[];
}

/** A tiling of the whole plane. Each of the `patches` occurs in the image, under the loop, of the one before. */
export type Witness =
  | { readonly kind: "torus"; readonly torus: Word }
  | { readonly kind: "substitutive"; readonly chain: Chain; readonly patches: readonly Word[] };

export interface Header {
  readonly formatVersion: 1;
  readonly tiles: readonly (readonly [right: string, top: string, left: string, bottom: string])[];
}

export interface EmptyCertificate extends Header {
  readonly claim: "empty";
  readonly evidence: { readonly size: number; readonly lemmas: readonly Lemma[] };
}

export interface PeriodicCertificate extends Header {
  readonly claim: "periodic";
  readonly evidence: { readonly torus: Word };
}

export interface AperiodicCertificate extends Header {
  readonly claim: "aperiodic";
  readonly selfSimilar: true | null;
  readonly substitution: Morphism | null;
  readonly minimal: true | null;
  /** `forbidden` holds the 2×2 patterns, at the start of the loop, that `minimal` needs out of the way. */
  readonly evidence: { readonly chain: Chain; readonly forbidden: readonly Exclusion[] };
}

export interface MarkersCertificate extends Header, MarkerSet {
  readonly claim: "markers";
  readonly evidence: { readonly forbidden: readonly Exclusion[] };
}

export interface NotMarkersCertificate extends Header, MarkerSet {
  readonly claim: "not-markers";
  readonly evidence: { readonly domino: Word; readonly witness: Witness };
}

/** A tile-to-tile conjugacy. If `forward`, its source is `tiles` and its target `other`, and otherwise the reverse. */
export interface Link {
  readonly forward: boolean;
  readonly tileMap: readonly number[];
  /** The inverse reads a window of the target, and gives the tile of the source that lies at `centre` in it. */
  readonly window: readonly [width: number, height: number];
  readonly centre: readonly [x: number, y: number];
  readonly sourceForbidden: readonly Exclusion[];
  readonly targetForbidden: readonly Exclusion[];
}

export interface ConjugateCertificate extends Header {
  readonly claim: "conjugate";
  readonly other: Header["tiles"];
  /** These two are about both Wang shifts. */
  readonly aperiodic: true | null;
  readonly minimal: true | null;
  /** `known` is about one of the two sets. */
  readonly evidence: { readonly link: Link; readonly known: AperiodicCertificate | null };
}

export type Certificate =
  | EmptyCertificate
  | PeriodicCertificate
  | AperiodicCertificate
  | MarkersCertificate
  | NotMarkersCertificate
  | ConjugateCertificate;

// The graph of desubstitutions. Its nodes are tile sets up to equivalence, and it grows from one of them on demand.
import { findEquivalence, invariantOf } from "../wang/equivalence.js";
import { dominoShape, matchingDominoes, tilesWithSurrounding } from "../wang/patterns.js";
import type { SearchOptions } from "../wang/question.js";
import { desubstituteTiles } from "../wang/substitution.js";
import { withSurroundings } from "../wang/surroundings.js";
import type { TileSet } from "../wang/tiles.js";
import { Classes } from "../words/classes.js";
import { markersFromDominoes, otherDirection } from "../words/markers.js";
import type { Direction, Domino, Morphism } from "../words/types.js";
import { dominoWord } from "../words/word.js";
import { type Derivation, distinctTiles, keepTiles, type Move, shearToward } from "./steps.js";
import { stopIfLimitReached, unlessUndecided } from "./time-sharing.js";

export interface GraphNode {
  /** Its place in `nodes`. The given set is node 0. */
  readonly id: number;
  readonly tiles: TileSet;
  readonly edges: GraphEdge[];
  /** The edge that first led here. */
  readonly parent: GraphEdge | null;
  /** How many desubstitutions, and how many shears, that first way took. */
  readonly depth: number;
  readonly shears: number;
}

/** One move, then the removal of tiles with no surrounding. */
export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly moves: readonly Move[];
  /** From the tiles of `to` to words on those of `from`. Null after a shear or a deduplication, which no loop may use. */
  readonly morphism: Morphism | null;
}

/** A piece of work that is still to do: find the edges of one kind from a node, at one radius. */
export interface GraphTask {
  readonly node: GraphNode;
  readonly kind: "desubstitute" | "shear";
  readonly radius: number;
}

export interface GraphOptions {
  readonly firstRadius?: number;
  readonly lastRadius?: number;
  /** The most shears on the way to any node. */
  readonly shears?: number;
  /** Larger tile sets are dropped. */
  readonly largest?: number;
}

/** Smallest first. A larger radius, or a shear, counts as a larger set, so it waits until the rest runs dry or grows. */
export function smallestFirst({ node, kind, radius }: GraphTask): number {
  return node.tiles.length * 1.15 ** radius * 1.5 ** (node.shears + (kind === "shear" ? 1 : 0));
}

/** A surrounding that needs more conflicts than this is not worth waiting for: its task is dropped. */
const CONFLICTS = 20_000;

/** Parts of a set that never meet need a marker set each, all at once, for every tile to grow. */
function markersOfAllParts(size: number, dominoes: readonly Domino[], markerSets: readonly number[][]): number[][] {
  const parts = new Classes(size);
  for (const [u, v] of dominoes) parts.merge(u, v);
  const chosen = [...new Map(markerSets.map((markers) => [parts.find(markers[0]), markers])).values()];
  return chosen.length > 1 ? [chosen.flat().sort((a, b) => a - b)] : [];
}

export class DesubstitutionGraph {
  readonly nodes: GraphNode[] = [];
  /** The largest radius used so far, and the work done, in cells times tiles over all questions. */
  readonly progress = { radius: 0, work: 0 };
  private readonly options: Required<GraphOptions>;
  private readonly tasks = new Set<GraphTask>();
  private readonly byInvariant = new Map<string, GraphNode[]>();
  /** For each node, the dominoes not yet refuted in directions 1 and 2, and the radius that they have passed. */
  private readonly known = new Map<GraphNode, { radius: number; dominoes: readonly (readonly Domino[])[] }>();
  private readonly prunedAt = new Map<GraphNode, number>();

  constructor(tiles: TileSet, options: GraphOptions = {}) {
    const { firstRadius = 2, lastRadius = 12, shears = 2, largest = Math.min(5000, 100 + 10 * tiles.length) } = options;
    this.options = { firstRadius, lastRadius, shears, largest };
    this.add({ id: 0, tiles, edges: [], parent: null, depth: 0, shears: 0 }, firstRadius);
  }

  /** Does the task of least cost, and returns the new edges, or null if no task of finite cost is left. */
  async grow(search: SearchOptions = {}, cost = smallestFirst): Promise<GraphEdge[] | null> {
    stopIfLimitReached(search.limits);
    let [task, least]: [GraphTask | null, number] = [null, Number.POSITIVE_INFINITY];
    for (const other of this.tasks) if (cost(other) < least) [task, least] = [other, cost(other)];
    if (!task) return null;
    const { node, kind, radius } = task;
    const before = node.edges.length;
    const bounded = { ...search, limits: { conflicts: CONFLICTS, ...search.limits } };
    const lasting = await unlessUndecided(this.expand(task, bounded));
    stopIfLimitReached(search.limits);
    this.tasks.delete(task);
    this.progress.radius = Math.max(this.progress.radius, radius);
    if (lasting && radius < this.options.lastRadius) this.tasks.add({ node, kind, radius: radius + 1 });
    return node.edges.slice(before);
  }

  private add(node: GraphNode, radius: number): void {
    this.nodes.push(node);
    const invariant = invariantOf(node.tiles);
    this.byInvariant.set(invariant, [...(this.byInvariant.get(invariant) ?? []), node]);
    if (node.tiles.length === 0) return;
    this.tasks.add({ node, kind: "desubstitute", radius });
    if (node.shears < this.options.shears) this.tasks.add({ node, kind: "shear", radius });
  }

  /** Returns false once the node has given way to a subset of itself. */
  private async expand({ node, kind, radius }: GraphTask, search: SearchOptions): Promise<boolean> {
    const { tiles } = node;
    const whole = keepTiles(tiles, [...tiles.keys()]);
    if (node.edges.some(({ moves }) => moves[0].kind === "remove")) return false;
    if ((this.prunedAt.get(node) ?? -1) < radius && (await this.link(node, [], whole, radius, search))) return false;
    const dominoes = await this.dominoesOf(node, radius, search);
    // A tile with no neighbour on some side would pass for a marker set, and desubstituting it would gain nothing.
    const stranded = dominoes.some((list) => [0, 1].some((i) => new Set(list.map((d) => d[i])).size < tiles.length));
    if (stranded && (await this.link(node, [], whole, radius + 1, search))) return false;

    const follow = (move: Move, derived: Derivation) => this.link(node, [move], derived, radius, search);
    for (const direction of [2, 1] as const) {
      const [along, across] = [dominoes[direction - 1], dominoes[otherDirection(direction) - 1]];
      const markerSets = kind === "shear" ? [] : markersFromDominoes(tiles.length, along, across);
      for (const side of ["right", "left"] as const) {
        if (kind === "shear")
          await follow({ kind, direction, side, radius }, shearToward(tiles, along, direction, side));
        for (const markers of [...markersOfAllParts(tiles.length, dominoes.flat(), markerSets), ...markerSets]) {
          const derived = desubstituteTiles(tiles, along, markers, direction, side);
          await follow({ kind: "desubstitute", direction, side, markers, radius }, derived);
        }
      }
    }
    const distinct = distinctTiles(tiles);
    if (distinct.length < tiles.length) await follow({ kind: "deduplicate", radius }, keepTiles(tiles, distinct));
    return true;
  }

  private async dominoesOf(node: GraphNode, radius: number, search: SearchOptions) {
    const known = this.known.get(node);
    if (known?.radius === radius) return known.dominoes;
    const surrounded = async (direction: Direction) => {
      const candidates =
        known && known.radius < radius ? known.dominoes[direction - 1] : matchingDominoes(node.tiles, direction);
      const words = candidates.map((domino) => dominoWord(domino, direction));
      this.count(words.length, node.tiles, radius);
      const kept = new Set(
        await withSurroundings(node.tiles, dominoShape(direction), radius, search, (s) => s.filter(words)),
      );
      return candidates.filter((_, i) => kept.has(words[i]));
    };
    const dominoes = [await surrounded(1), await surrounded(2)];
    this.known.set(node, { radius, dominoes });
    return dominoes;
  }

  private count(questions: number, tiles: TileSet, radius: number): void {
    this.progress.work += questions * (2 * radius + 1) ** 2 * tiles.length;
  }

  /** Prunes a derived set and adds the edge to its class. Returns false if there was no move and nothing to prune. */
  private async link(from: GraphNode, first: Move[], derived: Derivation, radius: number, search: SearchOptions) {
    if (first.length > 0 && derived.tiles.length > this.options.largest) return false;
    const moves = [...first];
    let { tiles, substitution } = derived;
    let found = first.length > 0 ? this.find(tiles, search) : undefined;
    while (!found || (this.prunedAt.get(found.node) ?? -1) < radius) {
      this.count(tiles.length, tiles, radius);
      const kept = await tilesWithSurrounding(tiles, radius, search);
      if (kept.length === tiles.length) break;
      moves.push({ kind: "remove", radius });
      [tiles, substitution] = [kept.map((tile) => tiles[tile]), kept.map((tile) => substitution[tile])];
      found = this.find(tiles, search);
    }
    if (moves.length === 0) {
      this.prunedAt.set(from, radius);
      return false;
    }
    const { kind } = moves[0];
    const images = found?.tileMap.map((tile) => substitution[tile]) ?? substitution;
    const morphism = kind === "remove" || kind === "desubstitute" ? images : null;
    const edge = { from: from.id, to: found?.node.id ?? this.nodes.length, moves, morphism };
    if (!found) {
      const [depth, shears] = [from.depth + Number(kind === "desubstitute"), from.shears + Number(kind === "shear")];
      this.add(
        { id: edge.to, tiles, edges: [], parent: edge, depth, shears },
        Math.min(radius, this.options.lastRadius),
      );
    }
    this.prunedAt.set(this.nodes[edge.to], Math.max(radius, this.prunedAt.get(this.nodes[edge.to]) ?? -1));
    const key = (other: GraphEdge) => JSON.stringify([other.to, other.morphism]);
    if (!from.edges.some((other) => other.to === edge.to && key(other) === key(edge))) from.edges.push(edge);
    return true;
  }

  /** The node of a set's class, and for each tile of the node its number in the set. */
  private find(tiles: TileSet, search: SearchOptions) {
    for (const node of this.byInvariant.get(invariantOf(tiles)) ?? []) {
      const equivalence = findEquivalence(node.tiles, tiles, search.limits);
      if (equivalence) return { node, tileMap: equivalence.tileMap };
    }
    return undefined;
  }
}

import { ArithmeticError } from './arithmetic-error.js';
import { openCellSamples, rootGuards } from './cells.js';
import { coprimeFactors } from './factor-multivariate.js';
import { independentVariables } from './groebner.js';
import { variablesOf } from './multivariate.js';
import { seededRandom } from './random.js';
import type { RationalFunction } from './rational-function.js';
import { commonFactor, isConstant, type RealPolynomial } from './real-multivariate.js';
import { reals, type Real } from './real.js';
import { assigned, pointAt, type Assignment, type Point, type SolutionSet } from './solution-set.js';
import { byFirstToVanish, piecesOf } from './solve.js';
import { withinWork } from './work.js';

/** A property of points that can change only where certain polynomials vanish. */
export interface PointTest {
  /** Undefined where it cannot be decided. */
  accepts(point: Point): boolean | undefined;
  /** Those polynomials, in the free unknowns of these values. */
  boundaries(values: readonly RationalFunction[]): readonly RealPolynomial[];
}

export interface Hit {
  readonly point: Point;
  /** The piece that it was found in. */
  readonly piece: SolutionSet;
}

export interface Search {
  readonly hits: readonly Hit[];
  /** No accepted point was missed, but for others in the piece of a hit. With no hit, that proves that there is none. */
  readonly complete: boolean;
}

const GUESSES = 150;

/** The result, or undefined past the limit on work or on the degree of a number field. */
export function attempt<T>(work: number, task: () => T): T | undefined {
  try {
    return withinWork(work, task);
  } catch (error) {
    if (error instanceof ArithmeticError) return undefined;
    throw error;
  }
}

function* pointsOver(piece: SolutionSet, assignments: Iterable<Assignment>): Generator<Point> {
  for (const assignment of assignments) {
    const fibres = piece.equations.length === 0 ? [piece] : piecesOf(assigned(piece, assignment));
    for (const fibre of fibres) {
      const point = fibre.equations.length === 0 ? pointAt(fibre, assignment) : undefined;
      if (point) yield point;
    }
  }
}

/** Simple fractions: in (0, 1] at first, as most coefficients are, and then in [−2, 2] as well. */
function* guesses({ equations, free }: SolutionSet): Generator<Assignment> {
  const random = seededRandom(1);
  const independent = independentVariables(equations, free);
  for (let k = 0; k < GUESSES; k++) {
    const fraction = (): Real => {
      const denominator = 2 + Math.floor(random() * (3 + k / 10));
      const size = k < 20 || k % 2 === 0 ? random() : 4 * random() - 2;
      return reals.ratio(BigInt(Math.ceil(size * denominator)), BigInt(denominator));
    };
    yield new Map(independent.map((x) => [x, fraction()]));
  }
}

function firstAccepted(piece: SolutionSet, assignments: Iterable<Assignment>, test: PointTest): Search {
  let complete = true;
  for (const point of pointsOver(piece, assignments)) {
    const accepted = test.accepts(point);
    if (accepted) return { hits: [{ point, piece }], complete: true };
    complete &&= accepted === false;
  }
  return { hits: [], complete };
}

/** Samples of all regions of the piece on which the test is constant, and the walls between them. */
function regionsOf(
  piece: SolutionSet,
  test: PointTest,
): { samples: Iterable<Assignment>; walls: RealPolynomial[] } | undefined {
  const { equations, free, nonZero } = piece;
  if (equations.length > 1) return undefined;
  const walls = coprimeFactors(test.boundaries(piece.values));
  const all = [...walls, ...nonZero];
  if (equations.length === 0) return { samples: openCellSamples(all, free), walls };
  // A hypersurface falls into sheets over the regions of its other unknowns.
  const [surface] = equations;
  if (all.some((p) => !isConstant(commonFactor(p, surface)))) return undefined;
  const x = Math.max(...variablesOf(surface));
  const guards = coprimeFactors(rootGuards(surface, all, x));
  return {
    samples: openCellSamples(
      guards,
      free.filter((y) => y !== x),
    ),
    walls: guards,
  };
}

export function joinedSearches(searches: readonly Search[]): Search {
  return { hits: searches.flatMap(({ hits }) => hits), complete: searches.every(({ complete }) => complete) };
}

function searchRegions(piece: SolutionSet, test: PointTest, work: number): Search | undefined {
  const regions = regionsOf(piece, test);
  if (!regions) return undefined;
  const inside = firstAccepted(piece, regions.samples, test);
  if (inside.hits.length > 0) return inside;
  const onWalls = byFirstToVanish(piece, regions.walls).flatMap((wall) =>
    Array.from(piecesOf(wall), (part) => findPoints(part, test, work / 2)),
  );
  return joinedSearches([inside, ...onWalls]);
}

/** Looks for an accepted point in a piece from `piecesOf`: by guesses, then in every region, then on their walls. */
export function findPoints(piece: SolutionSet, test: PointTest, work: number): Search {
  const open: Search = { hits: [], complete: false };
  if (piece.free.length === 0) return attempt(work, () => firstAccepted(piece, [new Map()], test)) ?? open;
  const guess = (): Search | undefined => attempt(work / 4, () => firstAccepted(piece, guesses(piece), test));
  const decide = (): Search | undefined => attempt(work, () => searchRegions(piece, test, work));
  const isLine = piece.free.length === 1;
  const first = isLine ? decide() : guess();
  if (first && (isLine || first.hits.length > 0)) return first;
  const second = isLine ? guess() : decide();
  return second && (!isLine || second.hits.length > 0) ? second : open;
}

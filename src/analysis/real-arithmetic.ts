// The arithmetic of a scheme without parameters: exact real numbers, judged with their rounding bounds.
import { printReal } from '../expression/from-real.js';
import { toDecimal, toNumber } from '../number/algebraic/decimal.js';
import { reals, sizeInBits, type Real } from '../number/algebraic/real.js';
import { unreducedRing, type Unreduced } from '../number/algebraic/unreduced.js';
import { balls } from '../number/ball.js';
import { numeratorOf, type Rational } from '../number/rational.js';
import { ballOf, isRounded, roundedReals } from '../number/rounded.js';
import { targetOf } from '../trees/target.js';
import type { Tree } from '../trees/tree.js';
import { treeSums, type ColourValues } from '../trees/tree-sum.js';
import type { Arithmetic, TreeJudge } from './arithmetic.js';
import { lazy } from './once.js';
import { enclosedResiduals, mapColours } from './order/enclosed-residuals.js';
import type { Value } from './result.js';
import { allowanceOf, verdictOn } from './rounding/allowance.js';

export { verdictOn };

/** Past this length an exact form is of no use to a reader, and costly to reduce. */
const LONGEST_EXACT_BITS = 4000;

function exactValue(a: Real): Value {
  return { value: printReal(a), approx: toNumber(a) };
}

function shortenedValue(a: Real): Value {
  return { value: toDecimal(a, 20), approx: toNumber(a), shortened: true };
}

export function describeReal(a: Real): Value {
  if (reals.isZero(a)) return { value: '0', approx: 0 };
  return sizeInBits(a) > LONGEST_EXACT_BITS ? shortenedValue(a) : exactValue(a);
}

interface ExactResidual {
  readonly isZero: boolean;
  isWithin(tolerance: Real): boolean;
  describe(): { value: Value; residual: Value };
}

function exactResiduals(
  colours: readonly ColourValues<Real>[],
): (tree: Tree, target: Rational) => ExactResidual {
  const ring = unreducedRing(colours.flatMap(({ matrix, weights }) => [...matrix.flat(), ...weights]));
  const sumOf = treeSums(
    ring,
    colours.map(({ matrix, weights, inverseWeights }) => ({
      matrix: ring.lift(matrix),
      weights: ring.lift([weights])[0],
      inverseWeights: inverseWeights && ring.lift([inverseWeights])[0],
    })),
  );
  const describe = (a: Unreduced): Value =>
    a.bits > 4 * LONGEST_EXACT_BITS ? shortenedValue(ring.approximate(a, 128)) : describeReal(ring.reduce(a));
  return (tree, target) => {
    const [sum, wanted] = [sumOf(tree), ring.ratio(numeratorOf(target), target.d)];
    const residual = ring.sub(sum, wanted);
    const isZero = ring.isZero(residual);
    return {
      isZero,
      isWithin: (tolerance) => {
        const { numerator, denominator } = ring.split(residual);
        return verdictOn(numerator, reals.mul(tolerance, denominator)) !== 'fails';
      },
      describe: () => {
        if (!isZero && residual.bits > 4 * LONGEST_EXACT_BITS)
          return { value: describe(sum), residual: describe(residual) };
        // From the sum in lowest terms, the residual needs no long gcd.
        const value = ring.reduce(isZero ? wanted : sum);
        return { value: describeReal(value), residual: describeReal(reals.sub(value, ring.reduce(wanted))) };
      },
    };
  };
}

/** The rounding bound of each tree's sum: the radii of the entries, carried through the same pass. */
function roundingBounds(colours: readonly ColourValues<Real>[], largest?: number): (tree: Tree) => Real {
  if (!colours.some(({ matrix, weights }) => [weights, ...matrix].some((row) => row.some(isRounded))))
    return () => reals.zero;
  const sumOf = treeSums(balls, mapColours(colours, ballOf));
  return (tree) => allowanceOf(sumOf(tree).radius, largest);
}

/** The targets fall like 1/n!, and a default tolerance must not swallow them. */
function belowTarget(tolerance: Real, { n, d }: Rational): Real {
  const isBelow = 1000n * tolerance.coordinates[0] * d <= n * tolerance.denominator;
  return isBelow ? tolerance : reals.ratio(n, 1000n * d);
}

/** Asks rigorous enclosures first, and exact arithmetic only where they leave the answer open. */
function treeJudge(
  colours: readonly ColourValues<Real>[],
  tolerance: Real,
  largestBound?: number,
): TreeJudge {
  const exact = lazy(() => exactResiduals(colours));
  const enclosed = enclosedResiduals(colours, tolerance);
  const bounds = lazy(() => roundingBounds(colours, largestBound));
  const holds = (tree: Tree): boolean => {
    const target = targetOf(tree);
    const quickly = enclosed(tree, target);
    const isWithin = (bound: Real): boolean => quickly(bound) ?? exact()(tree, target).isWithin(bound);
    if (largestBound === undefined) return isWithin(tolerance);
    return (
      isWithin(
        belowTarget(
          tolerance,
          target.n === 0n ? targetOf({ colour: tree.colour, crown: tree.crown }) : target,
        ),
      ) || isWithin(bounds()(tree))
    );
  };
  return {
    holds,
    isExact: (tree) => exact()(tree, targetOf(tree)).isZero,
    describe: (tree) => {
      const residual = exact()(tree, targetOf(tree));
      return {
        ...residual.describe(),
        verdict: residual.isZero ? 'exact' : holds(tree) ? 'approximate' : 'fails',
      };
    },
  };
}

/** The tolerance is one flat bound on every residual. With `largestBound` each has its own, up to that size. */
export function realArithmetic(tolerance: Real, largestBound?: number): Arithmetic<Real> {
  return {
    field: largestBound === undefined ? reals : roundedReals,
    verdict: (residual) => verdictOn(residual, tolerance, largestBound),
    describe: describeReal,
    toReal: (a) => a,
    treeJudge: (colours) => treeJudge(colours, tolerance, largestBound),
  };
}

// A- and L-stability of one tableau, decided by counting roots in exact arithmetic.
import { numericRoots } from '../../number/complex.js';
import { simplestBetween, toNumber } from '../../number/algebraic/decimal.js';
import { isLowerTriangular } from '../../number/polynomial/determinant.js';
import { binaryApproximation, enclose } from '../../number/algebraic/enclosure.js';
import { integerRoot } from '../../number/integer.js';
import { degree, leading, scaled, valueAt, type Polynomial } from '../../number/polynomial/polynomial.js';
import { hasRootsOnlyToTheRight, negativePoint } from '../../number/polynomial/positivity.js';
import { squareFreePart, withoutDenominators } from '../../number/polynomial/real-polynomial.js';
import { absolute, compare, reals, sign, type Real } from '../../number/algebraic/real.js';
import { powerOfTwo } from '../../number/algebraic/root-isolation.js';
import { withRootsScaled } from '../../number/algebraic/tower-field.js';
import { withinWork } from '../../number/work.js';
import type { Tableau } from '../../scheme/method.js';
import { passes } from '../arithmetic.js';
import { describeReal } from '../real-arithmetic.js';
import type { Stability, Verdict, Witness } from '../result.js';
import { ePolynomial, type Quotient } from './function.js';
import { reducedStabilityFunction } from './reduced.js';
import { withinRounding, withoutSpecks, type Leeway } from './rounding.js';

/** Whatever the digits, a method that passes has |R| ≤ 1 + 10⁻⁵. */
const LARGEST_EXCESS = 1e-5;

/** Only a rounded scheme has an allowance. */
export interface StabilityOptions extends Partial<Leeway> {
  readonly work: number;
}

function poleWitness(Q: Polynomial<Real>, { A }: Tableau<Real>): Witness | undefined {
  // The poles of a triangular method are among the 1/aᵢᵢ, so they are real, and positive where these are.
  if (isLowerTriangular(reals, A) && A.every((row, i) => sign(row[i]) >= 0)) return undefined;
  if (hasRootsOnlyToTheRight(Q)) return undefined;
  // Roots of about size 1 keep the coefficients within the range of doubles.
  const simple = squareFreePart(Q);
  const size = Math.round((binaryApproximation(simple[0], 2).exponent + 1) / degree(simple));
  const poles = numericRoots(
    withRootsScaled(simple, powerOfTwo(-size)).map((c) => ({ re: toNumber(c), im: 0 })),
  );
  const { re, im } = poles.reduce((leftmost, pole) => (pole.re < leftmost.re ? pole : leftmost));
  const clean = (x: number): number =>
    Math.abs(x) > 1e-12 * Math.hypot(re, im) ? Math.max(-Number.MAX_VALUE, x * 2 ** size) : 0;
  return { kind: 'pole', re: clean(re), im: Math.abs(clean(-Math.abs(im))) };
}

/** A simple rational y with E(y²) < 0, near the square root of a point where E is negative. */
function axisPoint(E: Polynomial<Real>): Real | undefined {
  const square = negativePoint(E);
  for (let bits = 1; square; bits *= 2) {
    const root = integerRoot(enclose(square, 2 * bits)[0], 2);
    const y = simplestBetween(
      reals.ratio(root, 1n << BigInt(bits)),
      reals.ratio(root + 1n, 1n << BigInt(bits)),
    );
    if (sign(valueAt(reals, E, reals.mul(y, y))) < 0) return y;
  }
  return undefined;
}

/** For a polynomial R, which grows along the axis: found without forming E, whose coefficients are long. */
function growthPoint(P: Polynomial<Real>): Real {
  let y = reals.one;
  while (sign(excessAt({ P, Q: [reals.one] }, y)) <= 0) y = reals.add(y, y);
  return y;
}

/** The same function with whole coefficients, on which sums and products need no gcd. */
function whole({ P, Q }: Quotient<Real>): Quotient<Real> {
  const both = withoutDenominators([...P, ...Q]);
  return { P: both.slice(0, P.length), Q: both.slice(P.length) };
}

/** |R(iy)|² − 1 */
function excessAt(R: Quotient<Real>, y: Real): Real {
  const { P, Q } = whole(R);
  const minusSquare = reals.sub(reals.zero, reals.mul(y, y));
  const squaredModulus = (p: Polynomial<Real>): Real => {
    const [even, odd] = [0, 1].map((parity) =>
      valueAt(
        reals,
        p.filter((_, k) => k % 2 === parity),
        minusSquare,
      ),
    );
    return reals.sub(reals.mul(even, even), reals.mul(minusSquare, reals.mul(odd, odd)));
  };
  return reals.sub(reals.div(squaredModulus(P), squaredModulus(Q)), reals.one);
}

/** A-stable: no pole with Re z ≤ 0, and |R| ≤ 1 + η on the imaginary axis. */
function witnessAgainst(R: Quotient<Real>, tableau: Tableau<Real>, eta = reals.zero): Witness | undefined {
  const pole = poleWitness(R.Q, tableau);
  if (pole) return pole;
  const { P, Q } = whole(R);
  const below = reals.ratio(eta.denominator, 1n);
  const widened = {
    P: scaled(reals, P, below),
    Q: scaled(reals, Q, reals.mul(below, reals.add(reals.one, eta))),
  };
  const y = degree(Q) === 0 && degree(P) > 0 ? growthPoint(R.P) : axisPoint(ePolynomial(reals, widened));
  return y && { kind: 'axis', y: describeReal(y), excess: describeReal(excessAt({ P, Q }, y)) };
}

/** R(∞), or undefined where R is unbounded. */
function limitOf({ P, Q }: Quotient<Real>): Real | undefined {
  return degree(P) > degree(Q) ? undefined : reals.div(P.at(degree(Q)) ?? reals.zero, leading(Q));
}

interface Outcome {
  readonly witness?: Witness;
  readonly limit?: Real;
  /** R(∞) is 0, or as near as is allowed. */
  readonly decays: boolean;
}

function exactOutcome(R: Quotient<Real>, tableau: Tableau<Real>): Outcome {
  return { witness: witnessAgainst(R, tableau), limit: limitOf(R), decays: degree(R.P) < degree(R.Q) };
}

/** Small coefficients of E prove nothing, so this bounds the function itself. */
function roundedOutcome(R: Quotient<Real>, tableau: Tableau<Real>, leeway: Leeway, exact?: Outcome): Outcome {
  const rounded = withinRounding(R, tableau, leeway);
  const limit = limitOf(rounded);
  const decays = limit !== undefined && compare(absolute(limit), rounded.excess) <= 0;
  const witness = exact && !exact.witness ? undefined : witnessAgainst(rounded, tableau, rounded.excess);
  // With terms dropped, the witness would speak of another function.
  return { witness: witness && rounded.P !== R.P ? (exact?.witness ?? witness) : witness, limit, decays };
}

function bestOutcome(R: Quotient<Real>, tableau: Tableau<Real>, leeway: Leeway, exact: Outcome): Outcome {
  // A plain miss of a bounded R needs no second search. Passing it by can only keep a failure.
  const miss = exact.limit && exact.witness?.kind === 'axis' ? exact.witness.excess.approx : 0;
  const asWritten =
    (miss ?? 0) > 10 * leeway.largestExcess ? exact : roundedOutcome(R, tableau, leeway, exact);
  const clean = asWritten.witness || !asWritten.decays ? withoutSpecks(tableau, leeway.allowance) : undefined;
  const cleaned = clean && roundedOutcome(reducedStabilityFunction(clean), clean, leeway);
  return cleaned && !cleaned.witness ? cleaned : asWritten;
}

function decide(tableau: Tableau<Real>, leeway?: Leeway): Stability {
  const R = reducedStabilityFunction(tableau);
  const exact = exactOutcome(R, tableau);
  const isSettled = !leeway || degree(R.Q) === 0 || (!exact.witness && exact.decays);
  const { witness, decays, limit } = isSettled ? exact : bestOutcome(R, tableau, leeway, exact);
  const aVerdict: Verdict = witness ? 'fails' : exact.witness ? 'approximate' : 'exact';
  const lVerdict: Verdict = witness || !decays ? 'fails' : exact.decays ? aVerdict : 'approximate';
  const atInfinity = passes(lVerdict) ? reals.zero : aVerdict === 'approximate' ? limit : exact.limit;
  return {
    aStable: passes(aVerdict),
    lStable: passes(lVerdict),
    aVerdict,
    lVerdict,
    numerator: R.P.map(describeReal),
    denominator: R.Q.map(describeReal),
    atInfinity: atInfinity ? describeReal(atInfinity) : null,
    witness,
  };
}

export function undecidedStability(obstacle: Stability['obstacle']): Stability {
  return { aStable: null, lStable: null, obstacle };
}

export function stability(
  tableau: Tableau<Real>,
  { allowance, largestExcess = LARGEST_EXCESS, work }: StabilityOptions,
): Stability {
  return (
    withinWork(work, () => decide(tableau, allowance && { allowance, largestExcess })) ??
    undecidedStability('work')
  );
}

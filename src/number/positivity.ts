import { simplestBetween } from './decimal.js';
import { degree, divide, leading, trimmed, valueAt, type Polynomial } from './polynomial.js';
import { squareFreePart, withoutDenominators } from './real-polynomial.js';
import { reals, sign, type Real } from './real.js';
import { mirrored, positiveRootBrackets, powerOfTwo, signChanges } from './root-isolation.js';

/** A rational x > 0 with p(x) < 0, or undefined if p ≥ 0 on the whole positive axis. */
export function negativePoint(polynomial: Polynomial<Real>): Real | undefined {
  if (polynomial.every((c) => sign(c) >= 0)) return undefined;
  const p = withoutDenominators(polynomial.slice(polynomial.findIndex((c) => !reals.isZero(c))));
  const isNegative = (x: Real): boolean => sign(valueAt(reals, p, x)) < 0;

  // Near 0 the lowest term rules and far out the highest, so one of these loops ends where it is negative.
  const step = sign(leading(p)) < 0 ? 1 : sign(p[0]) < 0 ? -1 : 0;
  for (let exponent = 0; step !== 0; exponent += step * Math.ceil((Math.abs(exponent) + 1) / 8)) {
    if (isNegative(powerOfTwo(exponent))) return powerOfTwo(exponent);
  }

  // Otherwise p keeps its sign between neighbouring roots: test one point in each gap.
  const brackets = [...positiveRootBrackets(squareFreePart(p))];
  for (let k = 1; k < brackets.length; k++) {
    const [from, to] = [brackets[k - 1].high, brackets[k].low];
    const quarter = reals.mul(reals.sub(to, from), powerOfTwo(-2));
    const x = simplestBetween(reals.add(from, quarter), reals.sub(to, quarter));
    if (isNegative(x)) return x;
  }
  return undefined;
}

/** Whether every root has Re z > 0: Routh's test, as a continued fraction of the even and odd parts of p(−z). */
export function hasRootsOnlyToTheRight(p: Polynomial<Real>): boolean {
  const reflected = mirrored(p);
  if (signChanges(reflected) > 0) return false;
  const part = (parity: number): Polynomial<Real> =>
    trimmed(
      reals,
      reflected.map((c, k) => ((degree(p) - k) % 2 === parity ? c : reals.zero)),
    );
  let [upper, lower] = [part(0), part(1)];
  while (degree(upper) > 0) {
    if (degree(lower) !== degree(upper) - 1 || sign(leading(lower)) !== sign(leading(upper))) return false;
    [upper, lower] = [lower, divide(reals, upper, lower).remainder];
  }
  return true;
}

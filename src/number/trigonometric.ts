import { degreeTooLarge, MAX_FIELD_DEGREE } from './factor-tower.js';
import { integer, negate } from './field.js';
import { gcd } from './integer.js';
import { degree, divide, polynomialsOver, scaled, monic, type Polynomial } from './polynomial.js';
import { numeratorOf, rational, type Rational } from './rational.js';
import { rootOfIrreducible } from './real-roots.js';
import { reals, type Real } from './real.js';
import { remembered } from './remembered.js';
import { rootBrackets } from './root-isolation.js';
import { tabulate } from './vector.js';

const ring = polynomialsOver(reals);

/** Φₙ, from xⁿ − 1 = Π Φ_d over the divisors d of n. */
function cyclotomic(n: number): Polynomial<Real> {
  const found = new Map<number, Polynomial<Real>>();
  for (let d = 1; d <= n; d++) {
    if (n % d !== 0) continue;
    let p: Polynomial<Real> = tabulate(d + 1, (k) => integer(reals, k === 0 ? -1 : k === d ? 1 : 0));
    for (const [e, factor] of found) if (d % e === 0) p = divide(reals, p, factor).quotient;
    found.set(d, p);
  }
  return found.get(n) ?? ring.one;
}

/** The minimal polynomial of cos(2π/n): Φₙ is a palindrome, and zᵏ + z⁻ᵏ = 2Tₖ(cos θ). */
function cosinePolynomial(n: number): Polynomial<Real> {
  const phi = cyclotomic(n);
  const middle = degree(phi) / 2;
  const twoX = [reals.zero, integer(reals, 2)];
  let [previous, current]: Polynomial<Real>[] = [[integer(reals, 2)], twoX];
  let total = scaled(reals, ring.one, phi[middle]);
  for (let k = 1; k <= middle; k++) {
    total = ring.add(total, scaled(reals, current, phi[middle + k]));
    [previous, current] = [current, ring.sub(ring.mul(twoX, current), previous)];
  }
  return monic(reals, total);
}

/** cos(πq) */
export function cosPi(q: Rational): Real {
  const denominator = q.d;
  let numerator = q.n % (2n * denominator);
  if (numerator > denominator) numerator = 2n * denominator - numerator;
  if (2n * numerator > denominator)
    return negate(reals, cosPi(rational(denominator - numerator, denominator)));
  if (numerator === 0n) return reals.one;

  // As cos(2πk/n), its conjugates are those with k prime to n, and they fall as k grows.
  const turn = rational(numerator, 2n * denominator);
  if (turn.d > 20n * BigInt(MAX_FIELD_DEGREE)) throw degreeTooLarge();
  const n = Number(turn.d);
  const conjugates = tabulate(Math.floor(n / 2), (k) => BigInt(k + 1)).filter((k) => gcd(k, turn.d) === 1n);
  if (conjugates.length > MAX_FIELD_DEGREE) throw degreeTooLarge();
  return remembered(`cos ${turn.toFraction()}`, () => {
    const p = cosinePolynomial(n);
    const bracket = rootBrackets(p).reverse()[conjugates.indexOf(numeratorOf(turn))];
    return rootOfIrreducible(p, bracket, { kind: 'cosine', numerator, denominator });
  });
}

/** sin(πq) */
export function sinPi(q: Rational): Real {
  return cosPi(rational(1n, 2n).sub(q));
}

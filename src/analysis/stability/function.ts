// The stability function R = P/Q of a tableau, and the polynomial E that compares |P| with |Q|.
import { determinantPolynomial } from '../../number/polynomial/determinant.js';
import { negate, type Ring, type Vector } from '../../number/field.js';
import { polynomialsOver, trimmed, type Polynomial } from '../../number/polynomial/polynomial.js';
import { dot, matrixTimes } from '../../number/vector.js';
import type { Tableau } from '../../scheme/method.js';

export interface Quotient<T> {
  readonly P: Polynomial<T>;
  readonly Q: Polynomial<T>;
}

/** R = P/Q, not reduced: Q = det(I − zA), and P is Q times the series 1 + Σ zᵏ bᵀAᵏ⁻¹1, which ends at zˢ. */
export function stabilityFunction<T>(ring: Ring<T>, { A, b }: Pick<Tableau<T>, 'A' | 'b'>): Quotient<T> {
  const Q = determinantPolynomial(ring, A);
  const series = [ring.one];
  for (let v: Vector<T> = b.map(() => ring.one); series.length <= b.length; v = matrixTimes(ring, A, v)) {
    series.push(dot(ring, b, v));
  }
  const P = series.map((_, k) => dot(ring, Q.slice(0, k + 1), series.slice(0, k + 1).reverse()));
  return { P: trimmed(ring, P), Q };
}

/** Re p(iy)·q(−iy) as a polynomial in y². With q = p it is |p(iy)|². */
export function productOnAxis<T>(ring: Ring<T>, p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
  const polynomials = polynomialsOver(ring);
  const partOf = (whole: Polynomial<T>, parity: number): Polynomial<T> =>
    trimmed(
      ring,
      whole.filter((_, k) => k % 2 === parity).map((c, k) => (k % 2 === 1 ? negate(ring, c) : c)),
    );
  const [real, imaginary] = [0, 1].map((parity) => polynomials.mul(partOf(p, parity), partOf(q, parity)));
  return polynomials.add(real, trimmed(ring, [ring.zero, ...imaginary]));
}

/** E = |Q(iy)|² − |P(iy)|² as a polynomial in y², from one product. |R(iy)| ≤ 1 just where E ≥ 0. */
export function ePolynomial<T>(ring: Ring<T>, { P, Q }: Quotient<T>): Polynomial<T> {
  const polynomials = polynomialsOver(ring);
  return productOnAxis(ring, polynomials.sub(Q, P), polynomials.add(Q, P));
}

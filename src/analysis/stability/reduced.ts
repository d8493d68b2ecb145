// The stability function of a tableau of exact numbers, in lowest terms.
// The numerators of the entries alone give R(dz), where d is their denominator, so no sum needs a gcd.
import { reals, type Real } from '../../number/algebraic/real.js';
import { commonDenominator, numeratorsOver } from '../../number/algebraic/tower-field.js';
import { unreducedRing } from '../../number/algebraic/unreduced.js';
import { longestBitLength } from '../../number/integer.js';
import { isLowerTriangular } from '../../number/polynomial/determinant.js';
import { degree, divide, scaled, trimmed, type Polynomial } from '../../number/polynomial/polynomial.js';
import { realCommonDivisor } from '../../number/polynomial/real-polynomial.js';
import { mapMatrix } from '../../number/vector.js';
import { charge, productCost } from '../../number/work.js';
import type { Tableau } from '../../scheme/method.js';
import { stabilityFunction, type Quotient } from './function.js';

function inAnyField({ A, b }: Tableau<Real>): Quotient<Real> {
  const ring = unreducedRing([...A.flat(), ...b]);
  const lifted = ring.lift([b, ...A]);
  const { denominator } = lifted[0][0];
  const [weights, ...rows] = mapMatrix(lifted, (a) => ({ ...a, denominator: 1n }));
  const R = stabilityFunction(ring, { A: rows, b: weights });
  const [P, Q] = [R.P, R.Q].map((p) =>
    p.map((c, k) => ring.reduce({ ...c, denominator: denominator ** BigInt(k) })),
  );
  return { P, Q };
}

/**
 * For a rational DIRK, in a third of the time. On y′ = λy, stage i is Nᵢ / Πⱼ≤ᵢ (1 − zaⱼⱼ), and Horner's rule
 * gives the polynomial Nᵢ from those before it. The weights, taken as one more row, give P, and a row of zeros gives Q.
 */
function bySubstitution({ A, b }: Tableau<Real>): Quotient<Real> {
  const d = commonDenominator([...A.flat(), ...b]);
  const [weights, ...rows] = mapMatrix([b, ...A], (a) => numeratorsOver(null, a, d)[0]);
  const bits = longestBitLength([weights, ...rows]);
  const stages: bigint[][] = [];
  const numeratorOf = (row: readonly bigint[]): bigint[] => {
    const total = [1n];
    stages.forEach((stage, j) => {
      const [entry, diagonal] = [row[j], rows[j][j]];
      charge(4 * (j + 1) * productCost(bits, (j * bits) / 2));
      total.push(0n);
      for (let k = j; k >= 0; k--) total[k + 1] += entry * stage[k] - diagonal * total[k];
    });
    return total;
  };
  for (const row of rows) stages.push(numeratorOf(row));
  const unscaled = (row: readonly bigint[]): Polynomial<Real> =>
    trimmed(
      reals,
      numeratorOf(row).map((c, k) => reals.ratio(c, d ** BigInt(k))),
    );
  return { P: unscaled(weights), Q: unscaled(weights.map(() => 0n)) };
}

/** R in lowest terms, with Q(0) = 1. */
export function reducedStabilityFunction(tableau: Tableau<Real>): Quotient<Real> {
  const { A, b } = tableau;
  const isRationalDirk =
    isLowerTriangular(reals, A) &&
    A.some((row, i) => !reals.isZero(row[i])) &&
    [b, ...A].every((row) => row.every(({ tower }) => !tower));
  const { P, Q } = isRationalDirk ? bySubstitution(tableau) : inAnyField(tableau);
  const common = degree(Q) === 0 ? Q : realCommonDivisor(P, Q);
  if (degree(common) === 0) return { P, Q };
  const divisor = scaled(reals, common, reals.div(reals.one, common[0]));
  return { P: divide(reals, P, divisor).quotient, Q: divide(reals, Q, divisor).quotient };
}

// Exact numbers that are not brought to lowest terms, for long sums in which the gcds would cost most.
import { inOneTower } from './compositum.js';
import { binaryApproximation } from './enclosure.js';
import type { Matrix, Ring } from '../field.js';
import { commonDenominator, element, numeratorsOver } from './tower-field.js';
import {
  degreeOf,
  isZeroCoordinates,
  multiplyCoordinates,
  padded,
  productsPerMultiplication,
  type Coordinates,
  type Real,
  type Tower,
} from './tower.js';
import { bitLength, longestBitLength } from '../integer.js';
import { charge, productCost } from '../work.js';

/** A number that is never brought to lowest terms. `bits` estimates its length, for the work meter. */
export interface Unreduced {
  readonly coordinates: Coordinates;
  readonly denominator: bigint;
  readonly bits: number;
}

export interface UnreducedRing extends Ring<Unreduced> {
  /** These numbers over one denominator. Sums of their products then share a denominator too. */
  lift(values: Matrix<Real>): Unreduced[][];
  reduce(a: Unreduced): Real;
  /** Two numbers with no denominator whose quotient is a, the second positive. */
  split(a: Unreduced): { numerator: Real; denominator: Real };
  /** A short number that agrees with a in about so many leading bits. */
  approximate(a: Unreduced, significant: number): Real;
}

/** Exact arithmetic for hot loops, in the field of `members`: BigInt products with no gcd. */
export function unreducedRing(members: readonly Real[]): UnreducedRing {
  const { tower } = inOneTower(members);
  const size = degreeOf(tower);
  const overhead = productsPerMultiplication(tower) + 2;
  const ratio = (numerator: bigint, denominator: bigint): Unreduced => ({
    coordinates: padded([numerator], size),
    denominator,
    bits: bitLength(numerator) + bitLength(denominator),
  });
  const zero = ratio(0n, 1n);
  const isZero = ({ coordinates }: Unreduced): boolean =>
    coordinates[0] === 0n && (size === 1 || isZeroCoordinates(coordinates));

  function combine(a: Unreduced, b: Unreduced, sign: bigint): Unreduced {
    if (isZero(b)) return a;
    if (isZero(a)) return { ...b, coordinates: b.coordinates.map((n) => sign * n) };
    const same = a.denominator === b.denominator;
    charge(3 * size * productCost(a.bits, same ? 0 : b.bits));
    if (same) {
      const coordinates = a.coordinates.map((n, i) =>
        sign > 0n ? n + b.coordinates[i] : n - b.coordinates[i],
      );
      return { coordinates, denominator: a.denominator, bits: Math.max(a.bits, b.bits) };
    }
    const right = sign * a.denominator;
    return {
      coordinates: a.coordinates.map((n, i) => n * b.denominator + b.coordinates[i] * right),
      denominator: a.denominator * b.denominator,
      bits: a.bits + b.bits,
    };
  }

  function productCoordinates(a: Unreduced, b: Unreduced): Coordinates {
    charge(overhead * productCost(a.bits, b.bits));
    return multiplyCoordinates(tower, a.coordinates, b.coordinates);
  }

  function mul(a: Unreduced, b: Unreduced): Unreduced {
    if (isZero(a) || isZero(b)) return zero;
    return {
      coordinates: productCoordinates(a, b),
      denominator: a.denominator * b.denominator,
      bits: a.bits + b.bits,
    };
  }

  function dot(u: readonly Unreduced[], v: readonly Unreduced[]): Unreduced {
    const first = u.findIndex((entry, i) => !isZero(entry) && !isZero(v[i]));
    if (first < 0) return zero;
    const [a, b] = [u[first], v[first]];
    const coordinates = [...zero.coordinates];
    const cost = overhead * productCost(a.bits, b.bits);
    for (let i = first; i < u.length; i++) {
      if (isZero(u[i]) || isZero(v[i])) continue;
      if (u[i].denominator !== a.denominator || v[i].denominator !== b.denominator)
        return u.reduce((total, entry, k) => combine(total, mul(entry, v[k]), 1n), zero);
      if (tower) productCoordinates(u[i], v[i]).forEach((n, k) => (coordinates[k] += n));
      else {
        charge(cost);
        coordinates[0] += u[i].coordinates[0] * v[i].coordinates[0];
      }
    }
    return { coordinates, denominator: a.denominator * b.denominator, bits: a.bits + b.bits };
  }

  const split = (a: Unreduced): { numerator: Real; denominator: Real } => ({
    numerator: element(tower, a.coordinates, 1n),
    denominator: element(null, [a.denominator], 1n),
  });
  const anchor = anchorOf(tower);
  return {
    zero,
    one: ratio(1n, 1n),
    add: (a, b) => combine(a, b, 1n),
    sub: (a, b) => combine(a, b, -1n),
    mul,
    dot,
    isZero,
    ratio: (numerator, denominator) =>
      denominator < 0n ? ratio(-numerator, -denominator) : ratio(numerator, denominator),
    lift: (values) => {
      const embedded = inOneTower([anchor, ...values.flat()]);
      if (embedded.tower !== tower) throw new Error('a number lies outside the field of this ring');
      const denominator = commonDenominator(embedded.values);
      const lifted = embedded.values.slice(1).map((a) => numeratorsOver(tower, a, denominator));
      const bits = longestBitLength([...lifted, [denominator]]);
      let next = 0;
      return values.map((row) => row.map(() => ({ coordinates: lifted[next++], denominator, bits })));
    },
    reduce: (a) => element(tower, a.coordinates, a.denominator),
    split,
    approximate: (a, significant) => {
      const { numerator, denominator } = split(a);
      const [above, below] = [numerator, denominator].map((x) => binaryApproximation(x, significant));
      const shift = above.exponent - below.exponent;
      return element(
        null,
        [above.mantissa << BigInt(Math.max(shift, 0))],
        below.mantissa << BigInt(Math.max(-shift, 0)),
      );
    },
  };
}

/** A number that lies in the whole tower and in no lower level. */
function anchorOf(tower: Tower): Real {
  return element(tower, new Array<bigint>(degreeOf(tower)).fill(1n), 1n);
}

import { enclose } from './enclosure.js';
import type { Ring } from './field.js';
import { floorDivide } from './integer.js';
import type { Real } from './tower.js';
import { charge, productCost } from './work.js';

export interface FixedPointRing extends Ring<bigint> {
  /** Off by at most 2 units. */
  round(x: Real): bigint;
}

/** Multiples of the unit 2⁻ᵇⁱᵗˢ. Sums are exact; `mul`, `dot` and `ratio` are each off by less than a unit. */
export function fixedPoint(bits: number): FixedPointRing {
  const shift = BigInt(bits);
  const cost = productCost(bits, bits);
  return {
    zero: 0n,
    one: 1n << shift,
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => {
      charge(cost);
      return (a * b) >> shift;
    },
    dot: (u, v) => {
      charge(cost * u.length);
      let total = 0n;
      for (let i = 0; i < u.length; i++) total += u[i] * v[i];
      return total >> shift;
    },
    isZero: (a) => a === 0n,
    ratio: (numerator, denominator) => floorDivide(numerator << shift, denominator),
    round: (x) => enclose(x, bits)[0],
  };
}

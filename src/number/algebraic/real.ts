// The field of real algebraic numbers, in which every exact verdict is found.
import { inOneTower } from './compositum.js';
import { sign } from './enclosure.js';
import { negate, type Field } from '../field.js';
import { longestBitLength } from '../integer.js';
import { rational, type Rational } from '../rational.js';
import { towerDot, towerField } from './tower-field.js';
import { isBuiltOn, type Real } from './tower.js';

export type { Real };
export { sign };

function acrossTowers(operation: 'add' | 'sub' | 'mul'): (a: Real, b: Real) => Real {
  return (a, b) => {
    if (isBuiltOn(a.tower, b.tower) || isBuiltOn(b.tower, a.tower)) return towerField[operation](a, b);
    const [left, right] = inOneTower([a, b]).values;
    return towerField[operation](left, right);
  };
}

/** The real algebraic numbers, rationals included. */
export const reals: Field<Real> = {
  ...towerField,
  add: acrossTowers('add'),
  sub: acrossTowers('sub'),
  mul: acrossTowers('mul'),
  div: (a, b) => reals.mul(a, towerField.div(towerField.one, b)),
  dot: (u, v) => {
    if (u.every(({ tower }) => !tower) && v.every(({ tower }) => !tower)) return towerDot(null, u, v);
    const { tower, values } = inOneTower([...u, ...v]);
    return towerDot(tower, values.slice(0, u.length), values.slice(u.length));
  },
};

export function compare(a: Real, b: Real): -1 | 0 | 1 {
  return sign(reals.sub(a, b));
}

export function absolute(a: Real): Real {
  return sign(a) < 0 ? negate(reals, a) : a;
}

/** Undefined for an irrational number. */
export function toRational(a: Real): Rational | undefined {
  return a.tower ? undefined : rational(a.coordinates[0], a.denominator);
}

/** The length of the longest integer in the number. */
export function sizeInBits(a: Real): number {
  return longestBitLength([a.coordinates, [a.denominator]]);
}

/** Numbers with the same key are equal. Equal numbers from different towers may differ in key. */
export function keyOf(a: Real): string {
  const levels = [];
  for (let level = a.tower; level; level = level.base) {
    const { origin } = level.generator;
    if (origin.kind === 'radical') levels.push(`${keyOf(origin.radicand)}^${origin.index}`);
    else if (origin.kind === 'cosine') levels.push(`cos${origin.denominator}`);
    else levels.push(`root${[...origin.polynomial, origin.low, origin.high].map(keyOf).join()}`);
  }
  return `(${a.coordinates.join()}/${String(a.denominator)};${levels.join()})`;
}

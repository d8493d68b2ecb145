// Arithmetic within one tower, and its extension by a root.
import { divisionByZero } from '../arithmetic-error.js';
import type { Field, Vector } from '../field.js';
import { abs, gcd, lcm } from '../integer.js';
import { inverseModulo, trimmed, type Polynomial } from '../polynomial/polynomial.js';
import {
  blocksOf,
  degreeOf,
  isZeroCoordinates,
  multiplyCoordinates,
  padded,
  productsPerMultiplication,
  type Coordinates,
  type Extension,
  type Generator,
  type Real,
  type Tower,
} from './tower.js';
import { tabulate } from '../vector.js';
import { charge } from '../work.js';

/**
 * coordinates/denominator, brought to lowest terms and to the lowest level that holds it. A caller
 * that knows a small multiple of the common factor passes it as `suspect`, to spare a long gcd.
 */
export function element(
  tower: Tower,
  coordinates: Coordinates,
  denominator: bigint,
  suspect = denominator,
): Real {
  if (denominator === 0n) throw divisionByZero();
  while (tower && isZeroCoordinates(coordinates.slice(degreeOf(tower.base)))) tower = tower.base;
  const kept = padded(coordinates, degreeOf(tower));
  if (!tower && kept[0] === 0n) return ZERO;
  const divisor = denominator < 0n ? -commonFactor(kept, suspect) : commonFactor(kept, suspect);
  if (divisor === 1n) return { tower, coordinates: kept, denominator };
  return { tower, coordinates: kept.map((n) => n / divisor), denominator: denominator / divisor };
}

const ZERO: Real = { tower: null, coordinates: [0n], denominator: 1n };

function commonFactor(coordinates: Coordinates, n: bigint): bigint {
  let factor = abs(n);
  for (let i = 0; i < coordinates.length && factor !== 1n; i++) factor = gcd(factor, coordinates[i]);
  return factor;
}

export function commonDenominator(values: readonly Real[]): bigint {
  return values.reduce((multiple, value) => lcm(multiple, value.denominator), 1n);
}

/** The coordinates of denominator·value in the whole of `tower`. */
export function numeratorsOver(tower: Tower, value: Real, denominator: bigint): Coordinates {
  const factor = denominator / value.denominator;
  return tabulate(degreeOf(tower), (i) => (value.coordinates[i] ?? 0n) * factor);
}

/** The number as a polynomial in θ over the base. */
export function asPolynomial(tower: Extension, a: Real): Polynomial<Real> {
  const blocks = blocksOf(tower, a.coordinates);
  return trimmed(
    towerField,
    blocks.map((block) => element(tower.base, block, a.denominator)),
  );
}

export function fromPolynomial(tower: Extension, p: Polynomial<Real>): Real {
  const denominator = commonDenominator(p);
  const coordinates = p.flatMap((coefficient) => numeratorsOver(tower.base, coefficient, denominator));
  return element(tower, coordinates, denominator);
}

export function minimalPolynomial(tower: Extension): Polynomial<Real> {
  return [...tower.modulus.map((block) => element(tower.base, block, 1n)), towerField.one];
}

export function thetaOf(tower: Extension): Real {
  return fromPolynomial(tower, [towerField.zero, towerField.one]);
}

/** The monic p(x/factor)·factorⁿ, whose roots are those of the monic p times the factor. */
export function withRootsScaled(p: Polynomial<Real>, factor: Real): Polynomial<Real> {
  const result = [...p];
  let multiplier = towerField.one;
  for (let k = p.length - 2; k >= 0; k--) {
    multiplier = towerField.mul(multiplier, factor);
    result[k] = towerField.mul(p[k], multiplier);
  }
  return result;
}

/** base[x]/(p) for a monic p. It is a field if p is irreducible. */
export function extensionBy(base: Tower, p: Polynomial<Real>, generator: Generator): Extension {
  // The coefficient of xⁿ⁻ᵏ is multiplied by scaleᵏ, which must clear its denominator.
  const scale = p
    .toReversed()
    .reduce((s, { denominator }, k) => (s * denominator) / gcd(denominator, s ** BigInt(k)), 1n);
  const integral = withRootsScaled(p, towerField.ratio(scale, 1n)).slice(0, -1);
  const modulus = integral.map((coefficient) => padded(coefficient.coordinates, degreeOf(base)));
  return { base, generator, scale, modulus, degree: degreeOf(base) * modulus.length };
}

function higherTower(a: Real, b: Real): Tower {
  return a.coordinates.length >= b.coordinates.length ? a.tower : b.tower;
}

/** Only a factor that the two denominators share can cancel (Knuth, section 4.5.1). */
function combine(a: Real, b: Real, sign: bigint): Real {
  const tower = higherTower(a, b);
  charge(5 * degreeOf(tower));
  // Root isolation adds long whole numbers by the million.
  if (!tower && a.denominator === 1n && b.denominator === 1n) {
    const [x, y] = [a.coordinates[0], b.coordinates[0]];
    return { tower, coordinates: [sign > 0n ? x + y : x - y], denominator: 1n };
  }
  const shared = a.denominator === b.denominator ? a.denominator : gcd(a.denominator, b.denominator);
  const left = b.denominator / shared;
  const right = sign * (a.denominator / shared);
  const coordinates = tabulate(
    degreeOf(tower),
    (i) => (a.coordinates[i] ?? 0n) * left + (b.coordinates[i] ?? 0n) * right,
  );
  return element(tower, coordinates, a.denominator * left, shared);
}

/** Most common factors are 1, and dividing a long number by 1 is not free. */
function divided(n: bigint, factor: bigint): bigint {
  return factor === 1n ? n : n / factor;
}

/** Cancelling crosswise first leaves the product in lowest terms. */
function timesRational(a: Real, { coordinates: [numerator], denominator }: Real): Real {
  if (numerator === 0n) return ZERO;
  charge(5 + a.coordinates.length);
  const above = commonFactor(a.coordinates, denominator);
  const below = commonFactor([numerator], a.denominator);
  const coordinates = a.coordinates.map((n) => divided(n, above) * divided(numerator, below));
  return {
    tower: a.tower,
    coordinates,
    denominator: divided(a.denominator, below) * divided(denominator, above),
  };
}

function multiply(a: Real, b: Real): Real {
  if (a.coordinates.length < b.coordinates.length) return multiply(b, a);
  if (!b.tower) return towerField.isZero(a) ? ZERO : timesRational(a, b);
  return element(a.tower, productCoordinates(a, b), a.denominator * b.denominator);
}

function productCoordinates(a: Real, b: Real): Coordinates {
  if (a.coordinates.length < b.coordinates.length) return productCoordinates(b, a);
  const size = b.coordinates.length;
  charge(5 + (productsPerMultiplication(b.tower) * a.coordinates.length) / size);
  if (!a.tower) return [a.coordinates[0] * b.coordinates[0]];
  if (!b.tower) return a.coordinates.map((n) => n * b.coordinates[0]);
  const coordinates: bigint[] = [];
  for (let start = 0; start < a.coordinates.length; start += size) {
    coordinates.push(
      ...multiplyCoordinates(b.tower, a.coordinates.slice(start, start + size), b.coordinates),
    );
  }
  return coordinates;
}

/** Σ uᵢvᵢ over a common denominator, brought to lowest terms once. */
export function towerDot(tower: Tower, u: Vector<Real>, v: Vector<Real>): Real {
  const total = new Array<bigint>(degreeOf(tower)).fill(0n);
  let denominator = 1n;
  for (let i = 0; i < u.length; i++) {
    const a = u[i];
    const b = v[i];
    if (towerField.isZero(a) || towerField.isZero(b)) continue;
    const own = a.denominator * b.denominator;
    const product = productCoordinates(a, b);
    // Decimals soon have all their denominators in the common one.
    if (denominator % own === 0n) {
      const factor = denominator / own;
      for (let k = 0; k < product.length; k++) total[k] += product[k] * factor;
      continue;
    }
    const shared = gcd(denominator, own);
    const [left, right] = [own / shared, denominator / shared];
    for (let k = 0; k < total.length; k++) total[k] = total[k] * left + (product[k] ?? 0n) * right;
    denominator *= left;
  }
  return element(tower, total, denominator);
}

function invert(a: Real): Real {
  if (!a.tower) return element(null, [a.denominator], a.coordinates[0], 1n);
  return fromPolynomial(
    a.tower,
    inverseModulo(towerField, asPolynomial(a.tower, a), minimalPolynomial(a.tower)),
  );
}

/** Arithmetic on numbers that lie on the levels of one tower. `reals` lifts that restriction. */
export const towerField: Field<Real> = {
  zero: ZERO,
  one: { tower: null, coordinates: [1n], denominator: 1n },
  add: (a, b) => (towerField.isZero(a) ? b : towerField.isZero(b) ? a : combine(a, b, 1n)),
  sub: (a, b) => (towerField.isZero(b) ? a : combine(a, b, -1n)),
  mul: multiply,
  div: (a, b) => multiply(a, invert(b)),
  isZero: (a) => a.tower === null && a.coordinates[0] === 0n,
  ratio: (numerator, denominator) => element(null, [numerator], denominator),
};

// Exact numbers as decimals, doubles and simple fractions.
import { binaryApproximation, enclose } from './enclosure.js';
import { abs, floorDivide } from '../integer.js';
import { absolute, compare, reals, sign, type Real } from './real.js';

export function powerOfTen(exponent: number): Real {
  const shifted = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? reals.ratio(1n, shifted) : reals.ratio(shifted, 1n);
}

export function floor(x: Real): bigint {
  if (!x.tower) return floorDivide(x.coordinates[0], x.denominator);
  for (let bits = 16; ; bits *= 2) {
    const [low, high] = enclose(x, bits).map((end) => end >> BigInt(bits));
    if (low === high) return low;
  }
}

/** The nearest integer, and the even one at a tie. */
function nearestInteger(x: Real): bigint {
  const shifted = reals.add(x, reals.ratio(1n, 2n));
  const rounded = floor(shifted);
  const isTie = !shifted.tower && shifted.denominator === 1n;
  return isTie && rounded % 2n !== 0n ? rounded - 1n : rounded;
}

/** The k with 10ᵏ ≤ |x| < 10ᵏ⁺¹, for x ≠ 0. */
export function decimalExponent(x: Real): number {
  const size = absolute(x);
  let exponent = Math.floor((binaryApproximation(size, 8).exponent + 7) * Math.log10(2)) - 1;
  while (compare(size, powerOfTen(exponent + 1)) >= 0) exponent++;
  return exponent;
}

/** x correctly rounded to so many significant digits. Zeros at the end are dropped unless `keepZeros`. */
export function toDecimal(x: Real, significant: number, keepZeros = false): string {
  if (reals.isZero(x)) return '0';
  let exponent = decimalExponent(x);
  let digits = String(nearestInteger(reals.mul(absolute(x), powerOfTen(significant - 1 - exponent))));
  if (digits.length > significant) [digits, exponent] = [digits.slice(0, -1), exponent + 1];
  if (!keepZeros) digits = digits.slice(0, digits.split('').findLastIndex((digit) => digit !== '0') + 1);
  const withPoint = (text: string, at: number): string =>
    text.length > at ? `${text.slice(0, at)}.${text.slice(at)}` : text.padEnd(at, '0');
  const minus = sign(x) < 0 ? '-' : '';
  if (exponent < -4 || exponent >= Math.max(significant, 6))
    return `${minus}${withPoint(digits, 1)}e${exponent}`;
  return minus + (exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : withPoint(digits, exponent + 1));
}

const EXACT_IN_DOUBLES = 1n << 53n;

/** The nearest double. Beyond their range it is the largest one, since JSON has no infinity. */
export function toNumber(x: Real): number {
  if (!x.tower && abs(x.coordinates[0]) < EXACT_IN_DOUBLES && x.denominator < EXACT_IN_DOUBLES)
    return Number(x.coordinates[0]) / Number(x.denominator);
  const { mantissa, exponent } = binaryApproximation(x, 96);
  const half = Math.trunc(exponent / 2);
  const value = Number(mantissa) * 2 ** half * 2 ** (exponent - half);
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));
}

/** The rational with the least denominator in [low, high], from their continued fractions. */
export function simplestBetween(low: Real, high: Real): Real {
  if (sign(low) <= 0 && sign(high) >= 0) return reals.zero;
  if (sign(high) < 0) return reals.sub(reals.zero, simplestBetween(absolute(high), absolute(low)));
  let [p, q, previousP, previousQ] = [1n, 0n, 0n, 1n];
  for (;;) {
    const whole = floor(low);
    const rest = reals.sub(low, reals.ratio(whole, 1n));
    const ceiling = reals.isZero(rest) ? whole : whole + 1n;
    if (compare(reals.ratio(ceiling, 1n), high) <= 0) {
      return reals.ratio(ceiling * p + previousP, ceiling * q + previousQ);
    }
    [p, q, previousP, previousQ] = [whole * p + previousP, whole * q + previousQ, p, q];
    [low, high] = [reals.div(reals.one, reals.sub(high, reals.ratio(whole, 1n))), reals.div(reals.one, rest)];
  }
}

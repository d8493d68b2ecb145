// What BigInt lacks: lengths, gcds, roots and primes.
import type { Matrix } from './field.js';
import { charge } from './work.js';

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function signOf(n: bigint): -1 | 0 | 1 {
  return n < 0n ? -1 : n > 0n ? 1 : 0;
}

export function bitLength(n: bigint): number {
  if (n < 0x100000000n && n > -0x100000000n) return 32 - Math.clz32(Math.abs(Number(n)));
  // Rounding to a double changes the length only by reaching a power of two.
  const logarithm = Math.log2(Math.abs(Number(n)));
  if (Math.abs(logarithm - Math.round(logarithm)) > 1e-9) return Math.ceil(logarithm);
  const hex = abs(n).toString(16);
  return hex.length * 4 - (Math.clz32(parseInt(hex[0], 16)) - 28);
}

/** The length of the longest of these integers. */
export function longestBitLength(lists: Matrix<bigint>): number {
  let largest = 0n;
  for (const list of lists) for (const n of list) if (abs(n) > largest) largest = abs(n);
  return bitLength(largest);
}

/** ⌊a/b⌋ for b > 0. */
export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

const LARGEST_EXACT_DOUBLE = BigInt(Number.MAX_SAFE_INTEGER);
const LEHMER_FROM = 1n << 64n;
const LEADING_BITS = 50;

/** Lehmer's algorithm (Knuth, Algorithm 4.5.2L): most steps of Euclid's need the leading bits alone. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  if (a < b) return gcd(b, a);
  if (b >= LEHMER_FROM) [a, b] = [b, a % b];
  let bits = b >= LEHMER_FROM ? bitLength(a) : 0;
  while (b >= LEHMER_FROM) {
    charge(20 + bits / 150);
    const leading = Number(a >> BigInt(bits - LEADING_BITS));
    bits = leading === 0 ? bitLength(a) : bits - LEADING_BITS + Math.floor(Math.log2(leading)) + 1;
    const shift = BigInt(bits - LEADING_BITS);
    const [p, q, r, s] = euclidCofactors(Number(a >> shift), Number(b >> shift));
    if (q === 0n) [a, b] = [b, a % b];
    else [a, b] = [p * a + q * b, r * a + s * b];
  }
  let steps = 1;
  for (; b !== 0n && a > LARGEST_EXACT_DOUBLE; steps++) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  charge(steps);
  return b === 0n ? a : BigInt(shortGcd(Number(a), Number(b)));
}

function shortGcd(a: number, b: number): number {
  return b === 0 ? a : shortGcd(b, a % b);
}

/** Every number here is a whole number below 2⁵², so the doubles are exact. */
function euclidCofactors(x: number, y: number): bigint[] {
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    const [nextR, nextS, nextY] = [p - quotient * r, q - quotient * s, x - quotient * y];
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

export function lcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : (a / gcd(a, b)) * b;
}

/** ⌊n^(1/index)⌋ for n ≥ 0, by Newton's method from above. */
export function integerRoot(n: bigint, index: number): bigint {
  if (n < 2n) return n;
  const k = BigInt(index);
  const half = Math.floor(bitLength(n) / index / 2);
  let x =
    half < 4
      ? 1n << BigInt(Math.ceil(bitLength(n) / index))
      : (integerRoot(n >> BigInt(half * index), index) + 1n) << BigInt(half);
  for (;;) {
    const next = ((k - 1n) * x + n / x ** (k - 1n)) / k;
    if (next >= x) return x;
    x = next;
  }
}

export function factorial(n: number): bigint {
  return n < 2 ? 1n : BigInt(n) * factorial(n - 1);
}

export function* primesFrom(start: number): Generator<number, never> {
  for (let n = Math.max(start, 2); ; n++) {
    let divisor = 2;
    while (divisor * divisor <= n && n % divisor !== 0) divisor++;
    if (divisor * divisor > n) yield n;
  }
}

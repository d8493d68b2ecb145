import { power, type Field } from './field.js';
import { integersModulo } from './modular.js';
import { commonDivisor, degree, divide, polynomialsOver, trimmed, type Polynomial } from './polynomial.js';
import { seededRandom } from './random.js';
import { tabulate } from './vector.js';

type Residues = Polynomial<bigint>;

function powerModulo(field: Field<bigint>, base: Residues, exponent: bigint, f: Residues): Residues {
  const ring = polynomialsOver(field);
  const mul = (p: Residues, q: Residues): Residues => divide(field, ring.mul(p, q), f).remainder;
  return power({ one: ring.one, mul }, base, exponent);
}

/** The irreducible factors of a monic square-free f modulo an odd prime (Cantor and Zassenhaus). */
export function factorModuloPrime(f: Residues, prime: bigint): Residues[] {
  const field = integersModulo(prime);
  const ring = polynomialsOver(field);
  const random = seededRandom(1);

  function splitEqualDegree(product: Residues, size: number): Residues[] {
    if (degree(product) <= size) return degree(product) === 0 ? [] : [product];
    for (;;) {
      const trial = tabulate(degree(product), () => BigInt(Math.floor(random() * Number(prime))));
      const half = powerModulo(field, trimmed(field, trial), (prime ** BigInt(size) - 1n) / 2n, product);
      const factor = commonDivisor(field, product, ring.sub(half, ring.one));
      if (degree(factor) === 0 || degree(factor) === degree(product)) continue;
      return [factor, divide(field, product, factor).quotient].flatMap((g) => splitEqualDegree(g, size));
    }
  }

  const x = [0n, 1n];
  const factors: Residues[] = [];
  let rest = f;
  let frobenius: Residues = x;
  for (let size = 1; 2 * size <= degree(rest); size++) {
    frobenius = powerModulo(field, frobenius, prime, rest);
    const product = commonDivisor(field, rest, ring.sub(frobenius, x));
    factors.push(...splitEqualDegree(product, size));
    rest = divide(field, rest, product).quotient;
  }
  return degree(rest) > 0 ? [...factors, rest] : factors;
}

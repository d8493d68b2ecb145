// Proved enclosures of algebraic numbers in integer arithmetic. Every sign comes from these.
import { abs, bitLength, floorDivide, signOf } from '../integer.js';
import { blocksOf, type Coordinates, type Enclosure, type Real, type Tower } from './tower.js';
import { charge, productCost } from '../work.js';

/** Horner's rule on enclosures, rounded outwards. */
export function enclosePolynomial(coefficients: readonly Enclosure[], x: Enclosure, bits: number): Enclosure {
  const shift = BigInt(bits);
  charge(8 * coefficients.length * productCost(bits, bits));
  return coefficients.reduceRight((total, [low, high]) => {
    const corners = [total[0] * x[0], total[0] * x[1], total[1] * x[0], total[1] * x[1]];
    const least = corners.reduce((a, b) => (a < b ? a : b));
    const most = corners.reduce((a, b) => (a > b ? a : b));
    return [(least >> shift) + low, -(-most >> shift) + high];
  });
}

function encloseCoordinates(tower: Tower, coordinates: Coordinates, bits: number): Enclosure {
  if (!tower) return [coordinates[0] << BigInt(bits), coordinates[0] << BigInt(bits)];
  const [low, high] = tower.generator.enclose(bits);
  const blocks = blocksOf(tower, coordinates).map((block) => encloseCoordinates(tower.base, block, bits));
  return enclosePolynomial(blocks, [low * tower.scale, high * tower.scale], bits);
}

/** An enclosure of x in units of 2⁻ᵇⁱᵗˢ, at most 2 units wide. */
export function enclose(x: Real, bits: number): Enclosure {
  if (!x.tower) {
    const scaled = x.coordinates[0] << BigInt(bits);
    const low = floorDivide(scaled, x.denominator);
    return [low, low * x.denominator === scaled ? low : low + 1n];
  }
  for (let guard = 32; ; guard *= 2) {
    const [low, high] = encloseCoordinates(x.tower, x.coordinates, bits + guard);
    const divisor = x.denominator << BigInt(guard);
    if (high - low <= divisor) return [floorDivide(low, divisor), -floorDivide(-high, divisor)];
  }
}

/** An irrational number is not zero, so its enclosures leave zero at last. */
export function sign(x: Real): -1 | 0 | 1 {
  if (!x.tower) return signOf(x.coordinates[0]);
  for (let bits = 64; ; bits *= 2) {
    const [low, high] = encloseCoordinates(x.tower, x.coordinates, bits);
    if (low > 0n) return 1;
    if (high < 0n) return -1;
  }
}

/** x ≈ mantissa·2^exponent, where the mantissa has `significant` bits, the last one doubtful. */
export function binaryApproximation(x: Real, significant: number): { mantissa: bigint; exponent: number } {
  if (sign(x) === 0) return { mantissa: 0n, exponent: 0 };
  for (let bits = significant + 32; ; bits *= 2) {
    const [low] = enclose(x, bits);
    const excess = bitLength(abs(low)) - significant;
    if (excess >= 2) return { mantissa: low >> BigInt(excess), exponent: excess - bits };
  }
}

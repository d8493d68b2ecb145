// The tolerance of a check, and the decimals that a scheme is written in.
import { childrenOf, isWrittenZero, type Expression } from '../expression/ast.js';
import { evaluate, realDomain } from '../expression/evaluate.js';
import { InputError, locatingErrors } from '../expression/input-error.js';
import { powerOfTen } from '../number/algebraic/decimal.js';
import { sign, type Real } from '../number/algebraic/real.js';
import type { Scheme } from './scheme.js';

/** A decimal of so many significant digits is taken for a rounding. A shorter one is meant exactly. */
export const ROUNDED_FROM_DIGITS = 8;

/** A shorter decimal, such as 0.125, shows no sign of rounding. */
export const MAY_BE_ROUNDED_FROM_DIGITS = 4;

export interface Tolerance {
  /** With `digits`, the usual size of the conditions' own rounding bounds. A family has it as one flat bound. */
  readonly value: Real;
  /** `option` and `file` are flat bounds. `digits`: the default, where the decimals are short enough to widen it. */
  readonly from: 'option' | 'file' | 'digits' | 'default';
  /** What a residual may be before its rounding bound is asked. */
  readonly floor: Real;
}

export function isFlat({ from }: Tolerance): boolean {
  return from === 'option' || from === 'file';
}

export interface Decimal {
  /** The significant ones, with the zeros at the end. */
  readonly digits: number;
  /** The last digit counts this power of ten. */
  readonly lastPlace: number;
  readonly hasExponent: boolean;
}

/** Undefined for a whole number, also where code writes it as in `1767732205903.0`. */
export function decimalOf(text: string): Decimal | undefined {
  const match = /^(\d*)\.?(\d*)(?:e([-+]?\d+))?$/.exec(text);
  if (!match) return undefined;
  const [, whole, fraction, exponent = ''] = match;
  if (Number(exponent) === 0 && /^0{0,2}$/.test(fraction)) return undefined;
  const digits = (whole + fraction).replace(/^0+/, '').length;
  return { digits, lastPlace: Number(exponent) - fraction.length, hasExponent: exponent !== '' };
}

const knownDecimals = new WeakMap<Scheme, readonly Decimal[]>();

/** The decimals among the coefficients and the definitions that they use. */
export function decimalsOf(scheme: Scheme): readonly Decimal[] {
  const known = knownDecimals.get(scheme);
  if (known) return known;
  const used = new Set<string>();
  const decimals: Decimal[] = [];
  const visit = (expression: Expression): void => {
    if (expression.kind === 'name') used.add(expression.name);
    const decimal = expression.kind === 'number' && decimalOf(expression.text);
    if (decimal && decimal.digits > 0) decimals.push(decimal);
    if (expression.kind === 'number') return;
    // The bounds of a root only pick it: their digits say nothing of its accuracy.
    const isRoot = expression.kind === 'call' && expression.name === 'root';
    childrenOf(expression)
      .slice(0, isRoot ? 1 : undefined)
      .forEach(visit);
  };
  for (const { rows } of scheme.written.arrays)
    for (const row of rows) for (const entry of row) if (!isWrittenZero(entry)) visit(entry);
  for (const { name, value } of scheme.definitions.toReversed()) if (used.has(name)) visit(value);
  knownDecimals.set(scheme, decimals);
  return decimals;
}

/** The most significant digits in any of those, or 0. Decimals of `limit` digits or more are left out. */
export function longestDecimal(scheme: Scheme, limit = Infinity): number {
  return decimalsOf(scheme).reduce((most, { digits }) => (digits < limit ? Math.max(most, digits) : most), 0);
}

export function toleranceValue(expression: Expression): Real {
  const value = evaluate(expression, realDomain);
  if (!value.tower && sign(value) >= 0) return value;
  throw new InputError(
    'the tolerance must be a rational number, 0 or more',
    'Write it as in 1e-8.',
    expression.at,
  );
}

const DEFAULT = powerOfTen(-12);
const DIGITS_WITHIN_DEFAULT = 14;

/** The option's, else the file's, else 1e-12, or 10^(2−d) where the longest decimal has d = 8 to 13 digits. */
export function toleranceOf(scheme: Scheme, option?: Expression): Tolerance {
  const flat = (value: Real, from: Tolerance['from']): Tolerance => ({ value, from, floor: value });
  if (option) return flat(toleranceValue(option), 'option');
  const { tolerance, file } = scheme;
  if (tolerance)
    return flat(
      locatingErrors({ file }, () => toleranceValue(tolerance)),
      'file',
    );
  // A family has no rounding bounds, so there one long decimal must not take the allowance from the short ones.
  const digits = longestDecimal(scheme, scheme.parameters.length > 0 ? DIGITS_WITHIN_DEFAULT : Infinity);
  if (digits < ROUNDED_FROM_DIGITS || digits >= DIGITS_WITHIN_DEFAULT) return flat(DEFAULT, 'default');
  return { value: powerOfTen(2 - digits), from: 'digits', floor: DEFAULT };
}

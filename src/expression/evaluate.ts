// The exact value of an expression, in any field that holds the real algebraic numbers.
import { ArithmeticError } from '../number/arithmetic-error.js';
import { power, type Field } from '../number/field.js';
import { abs } from '../number/integer.js';
import {
  degree,
  polynomialsOver,
  scaled,
  trimmed,
  type Polynomial,
} from '../number/polynomial/polynomial.js';
import { nthRoot } from '../number/algebraic/radical.js';
import type { Rational } from '../number/rational.js';
import { rootBetween } from '../number/algebraic/real-roots.js';
import { reals, sizeInBits, toRational, type Real } from '../number/algebraic/real.js';
import { element } from '../number/algebraic/tower-field.js';
import { cosPi, sinPi } from '../number/algebraic/trigonometric.js';
import type { Expression } from './ast.js';
import { InputError } from './input-error.js';
import { EXPRESSION_LIMITS } from './limits.js';
import { COEFFICIENT_FUNCTIONS } from './names.js';
import { didYouMean } from './suggest.js';

/** A field that holds the real algebraic numbers, such as the rational functions of some parameters. */
export interface Domain<T> {
  readonly field: Field<T>;
  fromReal(a: Real): T;
  /** Undefined for an element that is no constant. */
  toReal(a: T): Real | undefined;
  /** Throws an ArithmeticError for a value that has grown past a limit. */
  checkSize(a: T): void;
}

export type Scope<T> = ReadonlyMap<string, T>;

function tooLarge(): ArithmeticError {
  return new ArithmeticError(
    `this value is too large: the limit is ${EXPRESSION_LIMITS.valueBits} bits in a numerator or denominator`,
    'Check the exponents.',
  );
}

export const realDomain: Domain<Real> = {
  field: reals,
  fromReal: (a) => a,
  toReal: (a) => a,
  checkSize: (a) => {
    if (sizeInBits(a) > EXPRESSION_LIMITS.valueBits) throw tooLarge();
  },
};

const polynomialDomain: Domain<Polynomial<Real>> = {
  field: {
    ...polynomialsOver(reals),
    div: (p, q) => {
      if (degree(q) > 0)
        throw new ArithmeticError('only a number may divide here', 'Multiply the divisor out.');
      return scaled(reals, p, reals.div(reals.one, q[0] ?? reals.zero));
    },
  },
  fromReal: (a) => trimmed(reals, [a]),
  toReal: (p) => (degree(p) > 0 ? undefined : (p[0] ?? reals.zero)),
  checkSize: (p) => {
    for (const coefficient of p) realDomain.checkSize(coefficient);
    if (degree(p) <= EXPRESSION_LIMITS.polynomialDegree) return;
    const limit = String(EXPRESSION_LIMITS.polynomialDegree);
    throw new ArithmeticError(`the polynomial is past the limit of degree ${limit}`, 'Check the exponents.');
  },
};

/** A decimal stands for exactly the number written. */
export function literalValue(text: string): Real {
  const [mantissa, exponent = '0'] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = BigInt(whole + fraction);
  const shift = Number(exponent) - fraction.length;
  const power = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return reals.ratio(digits * power, 1n);
  // Only twos and fives can cancel, and seldom many, which spares the long gcd.
  const isFewCancelled = shift < -8 && digits % 256n !== 0n && digits % 390_625n !== 0n;
  return element(null, [digits], power, isFewCancelled ? 100_000_000n : power);
}

interface Context<T> {
  readonly domain: Domain<T>;
  readonly lookUp: (name: string) => T;
}

function constantOf<T>(domain: Domain<T>, value: T): Real {
  const constant = domain.toReal(value);
  if (constant) return constant;
  throw new ArithmeticError(
    'a variable cannot stand in a root, an exponent or a function',
    'Give the parameter a value, or name the whole root as a parameter.',
  );
}

function raised<T>(domain: Domain<T>, base: T, exponent: Real): T {
  const { field } = domain;
  const q = toRational(exponent);
  if (!q) throw new ArithmeticError('the exponent is not rational', 'Write it as a fraction, as in 2^(1/3).');
  if (q.n > BigInt(EXPRESSION_LIMITS.valueBits)) throw tooLarge();
  const root = q.d === 1n ? base : domain.fromReal(nthRoot(constantOf(domain, base), Number(q.d)));
  const mul = (a: T, b: T): T => {
    const product = field.mul(a, b);
    domain.checkSize(product);
    return product;
  };
  const result = power({ one: field.one, mul }, root, abs(q.n));
  return q.s < 0n ? field.div(field.one, result) : result;
}

function polynomialIn<T>(
  variable: string,
  expression: Expression,
  { domain, lookUp }: Context<T>,
): Polynomial<Real> {
  return valueOf(expression, {
    domain: polynomialDomain,
    lookUp: (name) =>
      name === variable
        ? [reals.zero, reals.one]
        : polynomialDomain.fromReal(constantOf(domain, lookUp(name))),
  });
}

function multipleOfPi<T>(angle: Expression, context: Context<T>): Rational {
  const [offset = reals.zero, slope = reals.zero, ...higher] = polynomialIn('pi', angle, context);
  const multiple = toRational(slope);
  if (multiple && reals.isZero(offset) && higher.length === 0) return multiple;
  throw new ArithmeticError('the angle is not a rational multiple of pi', 'Write it as in cos(pi/18).');
}

function applied<T>(name: string, operands: readonly Expression[], context: Context<T>): Real {
  if (!COEFFICIENT_FUNCTIONS.includes(name)) {
    throw new ArithmeticError(
      `${name} has no algebraic value`,
      `Use ${COEFFICIENT_FUNCTIONS.join(', ')} or a decimal.`,
    );
  }
  if (operands.length !== (name === 'root' ? 3 : 1)) {
    const usage =
      name === 'root' ? 'root(POLYNOMIAL IN x, LOW, HIGH)' : `${name}(VALUE), with a decimal point`;
    throw new ArithmeticError(`${name} has the wrong number of arguments`, `Write ${usage}.`);
  }
  const constant = (index: number): Real => constantOf(context.domain, valueOf(operands[index], context));
  if (name === 'root') return rootBetween(polynomialIn('x', operands[0], context), constant(1), constant(2));
  if (name === 'cos' || name === 'sin')
    return (name === 'cos' ? cosPi : sinPi)(multipleOfPi(operands[0], context));
  return nthRoot(constant(0), name === 'sqrt' ? 2 : 3);
}

const OPERATIONS = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' } as const;

function uncheckedValue<T>(expression: Expression, context: Context<T>): T {
  const { domain } = context;
  switch (expression.kind) {
    case 'number':
      return domain.fromReal(literalValue(expression.text));
    case 'name':
      return context.lookUp(expression.name);
    case 'negation':
      return domain.field.sub(domain.field.zero, valueOf(expression.operand, context));
    case 'call':
      return domain.fromReal(applied(expression.name, expression.operands, context));
    case 'binary': {
      const left = valueOf(expression.left, context);
      const right = valueOf(expression.right, context);
      if (expression.operator === '^') return raised(domain, left, constantOf(domain, right));
      return domain.field[OPERATIONS[expression.operator]](left, right);
    }
  }
}

function valueOf<T>(expression: Expression, context: Context<T>): T {
  try {
    const value = uncheckedValue(expression, context);
    context.domain.checkSize(value);
    return value;
  } catch (error) {
    const lacksPlace = error instanceof ArithmeticError || (error instanceof InputError && !error.at);
    throw lacksPlace ? new InputError(error.message, error.hint, expression.at) : error;
  }
}

function unknownName(name: string, known: Iterable<string>): InputError {
  if (name === 'pi')
    return new InputError('pi is not an algebraic number', 'It may stand only inside cos and sin.');
  return new InputError(
    `unknown name "${name}"`,
    didYouMean(name, known, 'Define a constant before it is used.'),
  );
}

/** The exact value. Throws an InputError at the place of whatever has none. */
export function evaluate<T>(expression: Expression, domain: Domain<T>, scope: Scope<T> = new Map()): T {
  const lookUp = (name: string): T => {
    const value = scope.get(name);
    if (value === undefined) throw unknownName(name, scope.keys());
    return value;
  };
  return valueOf(expression, { domain, lookUp });
}

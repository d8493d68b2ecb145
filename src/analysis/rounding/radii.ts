// How far rounding may have moved each entry, read from the digits that its author wrote.
import { isWrittenZero, type Expression } from '../../expression/ast.js';
import { evaluate, realDomain, type Scope } from '../../expression/evaluate.js';
import { toNumber } from '../../number/algebraic/decimal.js';
import type { Real } from '../../number/algebraic/real.js';
import { balls, mapBall, type Ball } from '../../number/ball.js';
import { ballOf, withBall, type Rounded } from '../../number/rounded.js';
import type { Scheme } from '../../scheme/scheme.js';
import { decimalOf, decimalsOf, ROUNDED_FROM_DIGITS } from '../../scheme/tolerance.js';
import { LARGEST_BOUND } from './allowance.js';

/** Which decimals count as rounded, and by how many units in the last place they may be off. */
export interface RoundingRule {
  readonly fromDigits: number;
  readonly units: number;
  /** No residual above this is put down to rounding. */
  readonly largestBound: number;
  /** The same for |R|, where it is not the usual limit. */
  readonly largestExcess?: number;
}

export const USUAL_ROUNDING: RoundingRule = {
  fromDigits: ROUNDED_FROM_DIGITS,
  units: 5,
  largestBound: LARGEST_BOUND,
};

/** Gives an entry's exact value the radius of its text. */
export type Rounder = (written: Expression, value: Real) => Rounded;

const OPERATIONS = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' } as const;
const ROOTS: Partial<Record<string, (x: number) => number>> = { sqrt: Math.sqrt, cbrt: Math.cbrt };

/** The radius of each literal, or undefined if the scheme has no rounded one. */
function literalRadii(
  scheme: Scheme,
  { fromDigits, units }: RoundingRule,
): ((text: string) => number) | undefined {
  const long = decimalsOf(scheme).filter(({ digits }) => digits >= fromDigits);
  if (long.length === 0) return undefined;
  // A table printed to a fixed number of places has fewer digits in its small entries, and they are rounded too.
  const places = new Set(long.map(({ lastPlace }) => lastPlace).filter((place) => place <= 1 - fromDigits));
  return (text) => {
    const decimal = decimalOf(text);
    if (!decimal || decimal.digits === 0) return 0;
    const { digits, lastPlace, hasExponent } = decimal;
    const isRounded = digits >= fromDigits || (!hasExponent && places.has(lastPlace));
    return isRounded ? units * 10 ** lastPlace : 0;
  };
}

/** Undefined for a scheme in which nothing is rounded. */
export function rounderOf(scheme: Scheme, rule = USUAL_ROUNDING): Rounder | undefined {
  const radiusOf = literalRadii(scheme, rule);
  if (!radiusOf) return undefined;
  const scope = new Map<string, Rounded>();
  const ball = (expression: Expression): Ball => ballOfExpression(expression, radiusOf, scope);
  const rounder: Rounder = (written, value) =>
    isWrittenZero(written) ? value : withBall(value, ball(written));
  for (const { name, value } of scheme.definitions)
    scope.set(name, rounder(value, evaluate(value, realDomain, scope)));
  return rounder;
}

function ballOfExpression(
  expression: Expression,
  radiusOf: (text: string) => number,
  scope: Scope<Rounded>,
): Ball {
  const of = (operand: Expression): Ball => ballOfExpression(operand, radiusOf, scope);
  if (expression.kind === 'number')
    return { centre: Number(expression.text), radius: radiusOf(expression.text) };
  if (expression.kind === 'negation') return balls.sub(balls.zero, of(expression.operand));
  if (expression.kind === 'binary') {
    const [left, right] = [of(expression.left), of(expression.right)];
    if (expression.operator !== '^') return balls[OPERATIONS[expression.operator]](left, right);
    // An odd root of a negative number is real here, and NaN in doubles.
    if (left.centre < 0 && !Number.isInteger(right.centre)) {
      const { radius } = mapBall(left, (x) => Math.abs(x) ** right.centre);
      return { centre: toNumber(evaluate(expression, realDomain, scope)), radius };
    }
    return mapBall(left, (x) => x ** right.centre);
  }
  const root = expression.kind === 'call' && ROOTS[expression.name];
  return root ? mapBall(of(expression.operands[0]), root) : ballOf(evaluate(expression, realDomain, scope));
}

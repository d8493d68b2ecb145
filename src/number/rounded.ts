// Exact numbers that remember how far the rounding of the entries may have moved them.
// Any formula over `roundedReals` thus finds its own rounding bound along with its exact value.
import { toNumber } from './algebraic/decimal.js';
import { reals, type Real } from './algebraic/real.js';
import { balls, type Ball } from './ball.js';
import type { Field } from './field.js';
import { dot } from './vector.js';

/** A number with no ball is meant exactly. So every Real is one of these, and the reverse. */
export interface Rounded extends Real {
  readonly ball?: Ball;
}

export function withBall({ tower, coordinates, denominator }: Real, ball: Ball): Rounded {
  return ball.radius === 0 ? { tower, coordinates, denominator } : { tower, coordinates, denominator, ball };
}

export function isRounded(a: Rounded): boolean {
  return a.ball !== undefined;
}

export function ballOf(a: Rounded): Ball {
  return a.ball ?? (reals.isZero(a) ? balls.zero : { centre: toNumber(a), radius: 0 });
}

function carrying(operation: 'add' | 'sub' | 'mul' | 'div'): (a: Rounded, b: Rounded) => Rounded {
  return (a, b) => {
    const exact = reals[operation](a, b);
    return a.ball || b.ball ? withBall(exact, balls[operation](ballOf(a), ballOf(b))) : exact;
  };
}

export const roundedReals: Field<Rounded> = {
  ...reals,
  add: carrying('add'),
  sub: carrying('sub'),
  mul: carrying('mul'),
  div: carrying('div'),
  dot: (u, v) => {
    const exact = dot(reals, u, v);
    if (!u.some(isRounded) && !v.some(isRounded)) return exact;
    return withBall(exact, dot(balls, u.map(ballOf), v.map(ballOf)));
  },
};

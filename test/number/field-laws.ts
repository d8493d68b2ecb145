import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equal } from '../../src/number/field.js';
import { dot } from '../../src/number/vector.js';
import { seeded } from '../support.js';

/** The laws of a commutative ring, and of division where there is one. */
export function fieldLaws(name, field, arbitrary) {
  const { add, sub, mul, zero, one } = field;
  const law = (title, sides) =>
    test(title, () => {
      fc.assert(
        fc.property(arbitrary, arbitrary, arbitrary, (a, b, c) => equal(field, ...sides(a, b, c))),
        { ...seeded, numRuns: 25 },
      );
    });

  describe(`the laws of ${name}`, () => {
    test('one is not zero', () => expect([field.isZero(zero), field.isZero(one)]).toEqual([true, false]));
    law('sums commute', (a, b) => [add(a, b), add(b, a)]);
    law('sums associate', (a, b, c) => [add(add(a, b), c), add(a, add(b, c))]);
    law('products commute', (a, b) => [mul(a, b), mul(b, a)]);
    law('products associate', (a, b, c) => [mul(mul(a, b), c), mul(a, mul(b, c))]);
    law('products distribute', (a, b, c) => [mul(a, add(b, c)), add(mul(a, b), mul(a, c))]);
    law('zero and one are neutral', (a) => [add(mul(a, one), zero), a]);
    law('subtraction undoes addition', (a, b) => [sub(add(a, b), b), a]);
    law('ratios are ratios', (a) => [mul(add(a, add(a, a)), field.ratio(2n, 3n)), add(a, a)]);
    law('dot is a sum of products', (a, b, c) => [dot(field, [a, b], [b, c]), add(mul(a, b), mul(b, c))]);
    if (field.div)
      law('division undoes products', (a, b) => [field.isZero(b) ? a : field.div(mul(a, b), b), a]);
  });
}

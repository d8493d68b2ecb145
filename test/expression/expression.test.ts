import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { binary, literal, negation } from '../../src/expression/ast.js';
import { evaluate, realDomain } from '../../src/expression/evaluate.js';
import { printReal } from '../../src/expression/from-real.js';
import { toLatex } from '../../src/expression/latex.js';
import { parseExpression } from '../../src/expression/parse.js';
import { printExpression } from '../../src/expression/print.js';
import { real, seeded } from '../support.js';

test.each([
  ['-2^2', '-4'],
  ['2^3^2', '512'],
  ['2**-1', '1/2'],
  ['1 - 2 - 3', '-4'],
  ['8/4/2', '1'],
  ['1e-3', '1/1000'],
  ['0.1 + 0.2', '3/10'],
  ['(-8)^(1/3)', '-2'],
  ['27^(-2/3)', '1/9'],
])('%s is %s', (text, value) => expect(printReal(real(text))).toBe(value));

test.each([
  ['1/(sqrt(4) - 2)', /division by zero/],
  ['0^(-1)', /division by zero/],
  ['sqrt(sqrt(2) - 3/2)', /even root of a negative/],
  ['2^sqrt(2)', /not rational/],
  ['cos(1)', /rational multiple of pi/],
  ['root(x^2 - 2, -2, 2)', /2 real roots/],
  ['root(x^2 + 2, -2, 2)', /no real roots/],
  ['exp(1)', /no algebraic value/],
  ['10^10^10', /too large/],
  ['constructor', /unknown name/],
])('%s is refused', (text, cause) => expect(() => real(text)).toThrow(cause));

test('a printed expression has the value of the original', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.integer({ min: 1, max: 9 }).map(literal),
      tie('tree').map(negation),
      tie('tree').map((base) => binary('^', base, literal(2))),
      fc
        .tuple(fc.constantFrom('+', '-', '*', '/'), tie('tree'), tie('tree'))
        .map((parts) => binary(...parts)),
    ),
  }));
  const outcome = (expression) => {
    try {
      return printReal(evaluate(expression, realDomain));
    } catch (error) {
      return error.message;
    }
  };
  fc.assert(
    fc.property(
      tree,
      (expression) => outcome(parseExpression(printExpression(expression))) === outcome(expression),
    ),
    { ...seeded, numRuns: 300 },
  );
});

test('LaTeX has fractions, roots and Greek letters', () => {
  expect(toLatex(parseExpression('1 - 2*gamma + sqrt(2)/2 - 2^(1/3)'))).toBe(
    '1 - 2 \\gamma + \\frac{\\sqrt{2}}{2} - \\sqrt[3]{2}',
  );
});

test('a decimal comes to lowest terms, however many twos and fives cancel', () => {
  const count = (max) => fc.bigInt({ min: 0n, max });
  fc.assert(
    fc.property(
      count(999n),
      count(12n),
      count(12n),
      fc.integer({ min: 1, max: 20 }),
      (n, twos, fives, places) => {
        const digits = n * 2n ** twos * 5n ** fives;
        const expected = new Fraction(digits, 10n ** BigInt(places)).toFraction();
        return printReal(real(`${digits}e-${places}`)) === expected;
      },
    ),
    seeded,
  );
});

import { describe, expect, test } from 'vitest';
import { check as checkScheme } from '../../src/library/check.js';
import { catalogued } from '../support.js';
import { check, RK4 } from './tableaux.js';

const offBy = (offset) => ({ ...RK4, b: [`1/6 + ${offset}`, ...RK4.b.slice(1)], claims: { order: 4 } });

describe('the tolerance', () => {
  test('has its edge inside', () => {
    expect(check(offBy('1e-12'))).toMatchObject({ ok: true, order: 4, exactOrder: 0 });
    expect(check(offBy('1e-12 + 1e-90'))).toMatchObject({ ok: false, order: 0 });
  });

  test("is the option's, else the file's, else follows the digits", () => {
    const rounded = { ...RK4, b: ['0.16666667', '0.33333333', '0.33333333', '0.16666667'] };
    expect(check(rounded)).toMatchObject({ order: 4, tolerance: { value: '1e-6', from: 'digits' } });
    expect(check({ ...rounded, tolerance: '1e-10' }).order).toBe(2);
    expect(check({ ...rounded, tolerance: '1e-10' }, { tolerance: '1e-7' }).order).toBe(4);
  });

  test('is not widened by the bounds of a root or by an unused constant', () => {
    const define = { zero: 'root(x^2 - 2, 1.4142135, 1.4142136) - sqrt(2)', unused: '0.12345678' };
    expect(check({ ...offBy('zero + 1/10^7'), define }).ok).toBe(false);
  });

  test('is advised where long decimals miss a claim by little', () => {
    // The weights show 14 digits and have 8 that are right. Their sum is 1 + 4e-9.
    const b = ['0.16666666791234', '0.33333333456789', '0.33333333398765', '0.16666666753212'];
    const padded = { ...RK4, b, claims: { order: 4 } };
    expect(check(padded).claims[0].advice).toMatch(/tolerance: 1e-8/);
    expect(['1e-8', '1e-9'].map((tolerance) => check({ ...padded, tolerance }).ok)).toEqual([true, false]);
  });

  test.each(['3e-9', '1/7'])('is not advised for a slip of %s among small fractions', (offset) => {
    const { ok, claims, suspects } = check(offBy(offset));
    expect([ok, claims[0].advice, suspects[0].entry]).toEqual([false, undefined, 'b[1]']);
  });
});

describe('exact', () => {
  test('does not let an approximate order or node pass', () => {
    expect(check(offBy('1e-80'), { exact: true }).ok).toBe(false);
    const node = { ...RK4, c: [0, '1/2 + 1e-30', '1/2', 1] };
    expect([check(node).ok, check(node, { exact: true }).ok]).toEqual([true, false]);
  });

  test('can fail when no order is claimed', () => {
    expect(check({ ...offBy('1e-80'), claims: { exact: true } }).ok).toBe(false);
    expect(check({ ...RK4, claims: { exact: true } }).ok).toBe(true);
  });
});

test.each([
  [{ order: 4 }, true],
  [{ order: 5 }, false],
  [{ embeddedOrder: 1 }, false],
  [{ controlOrder: 4 }, true],
  [{ controlOrder: 5 }, false],
  [{ stageOrder: 1 }, true],
  [{ stageOrder: 2 }, false],
  [{ aStable: true }, false],
  [{ aStable: false }, true],
  [{ positiveWeights: true }, true],
  [{ positiveWeights: false }, false],
  [{ stifflyAccurate: true }, false],
  [{ globallyStifflyAccurate: true }, false],
  [{ type: 'A' }, false],
  [{ coupling: ['2ordercond', '3ordercond'] }, true],
])('the claim %j on the classical method: %s', (claims, ok) => expect(check({ ...RK4, claims }).ok).toBe(ok));

test('a search that is cut off says "at least", and a claim above that is no pass', () => {
  const result = checkScheme(catalogued('gauss3'), { work: 1e-4 });
  expect(result.order).toBeLessThan(6);
  expect(result.atLeast).toContain('order');
  expect(result.claims[0].status).toBe('undecided');
  expect(result.ok).toBe(false);
});

test('an undefined control order meets no claim', () => {
  expect(check({ A: [[], ['1/2']], b: [0, 1], claims: { controlOrder: 0 } }).ok).toBe(false);
});

test('a slip in a stage that only the embedded weights use is not excused as a free node', () => {
  // Kutta's third stage, with 3 in place of 2, beside the midpoint rule.
  const A = [[], ['1/2'], [-1, 3]];
  const result = check({ A, b: [0, 1, 0], bEmbedded: ['1/6', '2/3', '1/6'], c: [0, '1/2', 1] });
  expect(result).toMatchObject({ ok: false, embeddedOrder: 1, nodes: [{ entry: 'c[3]', ok: false }] });
});

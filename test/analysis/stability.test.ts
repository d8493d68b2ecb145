import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { check as checkScheme } from '../../src/library/check.js';
import { catalogued, seeded } from '../support.js';
import { check, KUTTA, RK4, sdirk } from './tableaux.js';

const values = (coefficients) => coefficients.map(({ value }) => value);
const measured = (data) => check(data, { measures: true }).measures;

describe('A- and L-stability', () => {
  test('Radau IIA has the Padé approximant of type (2, 3)', () => {
    const { stability } = checkScheme(catalogued('radau-iia3'));
    expect(values(stability.numerator)).toEqual(['1', '2/5', '1/20']);
    expect(values(stability.denominator)).toEqual(['1', '-3/5', '3/20', '-1/60']);
    expect(stability.lVerdict).toBe('exact');
  });

  test("R of a rational DIRK is one step on y' = zy", () => {
    const entry = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.integer({ min: 1, max: 6 }));
    const rows = (stages) =>
      fc.array(fc.array(entry, { minLength: stages, maxLength: stages }), {
        minLength: stages + 1,
        maxLength: stages + 1,
      });
    // No diagonal entry is 11/7, so this is no pole.
    const z = new Fraction(7, 11);
    const at = (p) => values(p).reduceRight((total, c) => total.mul(z).add(c), new Fraction(0));
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 6 }).chain(rows), (drawn) => {
        const [b, ...full] = drawn.map((row) => row.map((terms) => terms.join('/')));
        const A = full.map((row, i) => row.slice(0, i + 1));
        const stages = [];
        const from = (row) =>
          stages.reduce((total, y, j) => total.add(y.mul(z).mul(row[j])), new Fraction(1));
        A.forEach((row, i) => stages.push(from(row).div(z.mul(row[i]).neg().add(1))));
        const { numerator, denominator } = check({ A, b }).stability;
        return at(numerator).div(at(denominator)).equals(from(b));
      }),
      seeded,
    );
  });

  test('the two-stage SDIRK family is A-stable from γ = 1/4 on', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -20, max: 60 }),
        (n) => check(sdirk(`${n}/40`)).stability.aStable === n >= 10,
      ),
      seeded,
    );
    expect(check(sdirk('1 + sqrt(2)/2')).stability.lStable).toBe(true);
    expect(check(sdirk('1 + sqrt(2)/2 + 1/10^30')).stability.lStable).toBe(false);
  });

  test('a miss too small for sampling is found, with a witness', () => {
    const { stability } = check(sdirk('1/4 - 1/10^30'));
    expect(stability).toMatchObject({ aStable: false, witness: { kind: 'axis' } });
    expect(stability.witness.excess.approx).toBeGreaterThan(0);
    expect(stability.witness.excess.approx).toBeLessThan(1e-25);
  });

  test('a pole on the left is a witness though |R| = 1 on the axis', () => {
    // R = (1 − z)/(1 + z)
    expect(check({ A: [[-1]], b: [-2] }).stability.witness).toEqual({
      kind: 'pole',
      re: expect.closeTo(-1),
      im: 0,
    });
  });

  test('a pole that cancels does not count', () => {
    const { stability, structure } = check({ A: [[1], [0, -1]], b: [1, 0] });
    expect([stability.lStable, values(stability.denominator), structure.unusedStages]).toEqual([
      true,
      ['1', '-1'],
      [2],
    ]);
  });

  test('rounded decimals are L-stable approximately, which an exact claim refuses', () => {
    const rounded = { ...sdirk('0.2928932188134525'), claims: { lStable: true } };
    expect(check(rounded)).toMatchObject({ ok: true, stability: { lVerdict: 'approximate' } });
    expect(check(rounded, { exact: true }).ok).toBe(false);
  });

  test('an exactly L-stable scheme stays so with a tiny diagonal entry', () => {
    const last = ['1 - 1e-16', '1e-16'];
    expect(check({ A: [['0.5000'], last], b: last }).stability.lVerdict).toBe('exact');
  });

  test('coefficients that are small by nature are not taken for zero', () => {
    // Sixteen steps of the midpoint rule: R(∞) = 1, though the top coefficients of P and Q are 1e-24.
    const A = Array.from({ length: 16 }, (_, i) => [...Array(i).fill('0.0625'), '0.03125']);
    expect(check({ A, b: Array(16).fill('0.0625') }).stability).toMatchObject({
      aStable: true,
      lStable: false,
    });
  });
});

describe('measures', () => {
  test('the classical method: intervals (Hairer and Wanner) and error norm (Dormand and Prince)', () => {
    const { parts, errorNorm } = measured(RK4);
    expect(parts[0].realInterval).toBeCloseTo(2.785293, 5);
    expect(parts[0].imaginaryInterval).toBeCloseTo(Math.sqrt(8), 6);
    expect(parts[0].sspCoefficient).toBe(0);
    expect(errorNorm).toBeCloseTo(0.0145, 4);
  });

  test.each([
    ['Shu and Osher', { A: [[], [1], ['1/4', '1/4']], b: ['1/6', '1/6', '2/3'] }, 1],
    ['the implicit midpoint rule', { A: [['1/2']], b: [1] }, 2],
    ['the implicit Euler method', { A: [[1]], b: [1] }, null],
  ])('the SSP coefficient of %s', (_, data, expected) =>
    expect(measured(data).parts[0].sspCoefficient).toBe(expected),
  );

  test('a stage that the step does not use leaves the SSP coefficient as it is', () => {
    const heun = { A: [[], [1], [-1, 2]], b: ['1/2', '1/2', 0], bEmbedded: [0, 0, 1] };
    const holds = (data, sspCoefficient) => check({ ...data, claims: { sspCoefficient } }).ok;
    expect(measured(heun).parts[0].sspCoefficient).toBe(1);
    expect([holds(heun, 1), holds(heun, '1.001')]).toEqual([true, false]);
    // The third stage has no weight here either, but the fourth uses it.
    const used = { A: [...heun.A, [0, 0, 1]], b: ['1/2', '1/4', 0, '1/4'] };
    expect(holds(used, '1/1000')).toBe(false);
  });

  test('Gauss is algebraically stable and Lobatto IIIA is not', () => {
    const verdict = (name) =>
      checkScheme(catalogued(name), { measures: true }).measures.parts[0].algebraicallyStable;
    expect([verdict('gauss3'), verdict('lobatto-iiia3')]).toEqual(['exact', 'fails']);
  });

  test('the Padé approximant of type (0, 3) has the angle 88.23° (Hairer and Wanner)', () => {
    // A companion matrix with det(I − zA) = 1 − z + z²/2 − z³/6, and the weights that make P = 1.
    const A = [
      [0, 0, '1/6'],
      [1, 0, '-1/2'],
      [0, 1, 1],
    ];
    const { stability, measures } = check({ A, b: ['54/103', '37/103', '12/103'] }, { measures: true });
    expect(values(stability.numerator)).toEqual(['1']);
    expect(measures.parts[0].angle).toBeCloseTo(88.23, 1);
  });

  test('forward with backward Euler has R = (1 + z̃)/(1 − z)', () => {
    const { joint } = measured({
      explicit: { A: [[], [1]], b: [1, 0] },
      implicit: { A: [[], [0, 1]], b: [0, 1] },
    });
    expect([joint.numerator.map(values), joint.denominator.map(values)]).toEqual([
      [['1'], ['1']],
      [['1', '-1']],
    ]);
    expect(joint.stiffLimit.numerator).toEqual([]);
  });
});

describe('structure', () => {
  test.each([
    ['gauss3', { kind: 'fully implicit', stageOrder: 3, simplifying: { B: 6, C: 3, D: 3 } }],
    ['radau-iia3', { stifflyAccurate: 'exact', simplifying: { B: 5, C: 3, D: 2 } }],
    ['dopri5', { kind: 'explicit', fsal: true }],
    ['ark436l2sa', { kind: 'ESDIRK', stageOrder: 2, stifflyAccurate: 'exact' }],
    ['imex-ssp2', { kind: 'SDIRK', fsal: false }],
  ])('%s', (name, part) => expect(checkScheme(catalogued(name)).structure.parts.at(-1)).toMatchObject(part));

  test('types', () => {
    const types = ['imex-ssp2', 'ark436l2sa', 'ars222', 'imex-hag'].map(
      (name) => checkScheme(catalogued(name)).structure.type,
    );
    expect([...types, check(KUTTA).structure.type]).toEqual(['A', 'CK', 'ARS', null, null]);
  });
});

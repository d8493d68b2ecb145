// The small schemes of the catalogue, stored as libraries store them. Their many coincidences must not change a reading.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ifValid } from '../../src/expression/input-error.js';
import { readingsOf } from '../../src/formats/read.js';
import { toNumber } from '../../src/number/algebraic/decimal.js';
import { transpose } from '../../src/number/vector.js';
import { mapMethod } from '../../src/scheme/method.js';
import { realValuesOf } from '../../src/scheme/values.js';
import { catalogued, root } from '../support.js';

const numbersOf = (scheme) => mapMethod(realValuesOf(scheme).method, toNumber);
const nodesOf = (A) => A.map((row) => row.reduce((x, y) => x + y));
const isExplicit = (A) => A.length > 1 && A.every((row, i) => row.slice(i).every((x) => x === 0));
const endsWithLastRow = ({ A, b }) => String(A.at(-1)) === String(b);
const bordered = ({ A, b }) => [...A.map((row, i) => [nodesOf(A)[i], ...row]), [0, ...b]];

const SINGLES = {
  'flat by rows': ({ A, b }) => ({ a: A.flat(), b, c: nodesOf(A) }),
  'flat by rows, without nodes': ({ A, b }) => ({ a: A.flat(), b }),
  'flat by columns': ({ A, b }) => ({ a: transpose(A).flat(), b, c: nodesOf(A) }),
  packed: ({ A, b }) => isExplicit(A) && { a: A.flatMap((row, i) => row.slice(0, i)), b },
  "under Fehlberg's names": ({ A, b }) => ({ beta: A, c: b, alpha: nodesOf(A) }),
  'with a for the nodes': ({ A, b }) => ({ b: A, c: b, a: nodesOf(A) }),
  bordered: (part) => ({ tableau: bordered(part) }),
  'bordered and flat': (part) => ({ data: bordered(part).flat() }),
  'above its weights': ({ A, b }) => ({ A: [...A, b] }),
  'without the first row': ({ A, b }) => isExplicit(A) && { A: [...A.slice(1), b] },
};

const PAIRS = {
  'with a tilde': (e, i) => ({ At: e.A, bt: e.b, A: i.A, b: i.b }),
  'without weights': (e, i) => [e, i].every(endsWithLastRow) && { Ae: e.A, Ai: i.A },
  'without explicit weights': (e, i) => endsWithLastRow(e) && { Ae: e.A, Ai: i.A, bi: i.b },
  'above their weights': (e, i) => ({ A_ex: [...e.A, e.b], A_im: [...i.A, i.b] }),
  'with three indices': (e, i) => ({ A: [e.A, i.A], b: [e.b, i.b] }),
};

const METHODS = readdirSync(join(root, 'schemes'))
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => catalogued(file.replace('.yaml', '')))
  .filter(({ parameters, written }) => parameters.length === 0 && written.arrays[0].rows.length <= 5)
  .map((scheme) => ({ name: scheme.file, ...numbersOf(scheme) }))
  .filter(({ kind, parts: [{ b }] }) => !kind && b.length > 1 && b.length <= 5);

const printed = ({ parts }) => parts.map(({ A, b }) => [A, b].flat(2).map((x) => x.toFixed(9))).join(' ');

test.each([
  ...Object.entries(SINGLES).map(([name, store]) => [`a tableau ${name}`, store, 1]),
  ...Object.entries(PAIRS).map(([name, store]) => [`a pair ${name}`, store, 2]),
])('%s is read as itself, or not without a doubt', (_, store, count) => {
  const outcomes = METHODS.filter(({ parts }) => parts.length === count).flatMap((method) => {
    const arrays = store(...method.parts);
    if (!arrays) return [];
    const lines = Object.entries(arrays).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
    const readings =
      ifValid(() => readingsOf(['# Runge-Kutta', ...lines].join('\n'), { file: 'x.py' })) ?? [];
    const sure = readings.flatMap(({ scheme }) => (scheme && !scheme.cautions?.length ? [scheme] : []));
    return sure.map((scheme) => (printed(numbersOf(scheme)) === printed(method) ? 'itself' : method.name));
  });
  expect(outcomes.filter((outcome) => outcome !== 'itself')).toEqual([]);
  expect(outcomes.length).toBeGreaterThan(8);
});

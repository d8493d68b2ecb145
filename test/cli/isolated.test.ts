import { expect, test, vi } from 'vitest';
import { runChecks } from '../../src/cli/run-check.js';
import { catalogued } from '../support.js';

vi.mock('../../src/library/check.js', async (original) => {
  const { check } = await original();
  return { check: (scheme) => (scheme.file === 'rk4.yaml' ? scheme.missing.key : check(scheme)) };
});

test('an internal error in one scheme is an error of that file, and the next is still checked', () => {
  const intake = { loaded: ['rk4', 'gauss3'].map(catalogued), unchecked: [], causes: new Map() };
  expect(runChecks(intake, {})).toMatchObject({
    checked: [{ result: { order: 6 } }],
    errors: [{ file: 'rk4.yaml', message: expect.stringMatching(/^internal error: TypeError/) }],
    unchecked: [{ file: 'rk4.yaml', unreadable: true }],
  });
});

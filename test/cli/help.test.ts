import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.js';
import { rkproof } from '../support.js';

test.each(COMMANDS.map(({ usage }) => usage.split(' ')[0]))('%s --help has examples and --format', (name) => {
  const { status, stdout } = rkproof([name, '--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`Examples:\\s+rkproof ${name}`));
  expect(stdout).toContain('--format');
});

test.each([
  [['ch'], 'check'],
  [['check', '--tol'], '--tolerance'],
  [['check', '--format', ''], 'junit'],
])('the shell completes %j to %s', (words, completion) => {
  const { stdout } = rkproof(['--get-yargs-completions', 'rkproof', ...words], {
    env: { SHELL: '/bin/bash' },
  });
  expect(stdout.split('\n')).toContain(completion);
});

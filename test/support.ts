import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { evaluate, realDomain } from '../src/expression/evaluate.js';
import { parseExpression } from '../src/expression/parse.js';
import { readEach } from '../src/formats/read.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The settings of every property test: seeded, so that a failure repeats. */
export const seeded = { seed: 20120206, numRuns: 60 };

export const real = (text) => evaluate(parseExpression(text), realDomain);

/** The first scheme of a text. An object is read as JSON. */
export function scheme(content, file = 'test.yaml') {
  const [first] = readEach(typeof content === 'string' ? content : JSON.stringify(content), { file });
  if (first instanceof Error) throw first;
  return first;
}

export const catalogued = (name) =>
  scheme(readFileSync(join(root, 'schemes', `${name}.yaml`), 'utf8'), `${name}.yaml`);

/** A folder with these files, removed after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'rkproof-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the built command. */
export function rkproof(args, options = {}) {
  const command = [join(root, 'dist/bin/rkproof.js'), ...args];
  return spawnSync(process.execPath, command, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
}

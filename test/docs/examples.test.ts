// Runs the examples of the README and the docs. A `console` block holds commands and their output, in
// which "..." stands for any lines. A block with a title is a file for the commands after it, and a
// `js` block is a program whose "// prints: …" comments give its output.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { rkproof, root, scratch } from '../support.js';

const PAGES = [
  'README.md',
  'proofs/README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

function patternOf(lines) {
  const escaped = (line) => line.trimEnd().replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(
    `^${lines.map((line) => (line.trim() === '...' ? '(?:.*\\n)*' : `${escaped(line)} *\\n`)).join('')}$`,
  );
}

function runConsole(body, cwd) {
  for (const example of body.split(/^\$ /m).slice(1)) {
    const [command, ...expected] = example.trimEnd().split('\n');
    const [program, ...args] = command
      .match(/(?:"[^"]*"|'[^']*'|\S)+/g)
      .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
    expect(program).toBe('rkproof');
    const { stdout, stderr } = rkproof(args, { cwd });
    expect(stderr + stdout, command).toMatch(patternOf(expected));
  }
}

function runProgram(body) {
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    cwd: root,
    input: body,
    encoding: 'utf8',
  });
  expect(stderr + stdout).toBe(
    Array.from(body.matchAll(/\/\/ prints: (.*)/g), ([, line]) => `${line}\n`).join(''),
  );
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = Array.from(
    text.matchAll(/^```(\w+)(?: title="([^"]+)")?\n(.*?)^```$/gms),
    ([, language, title, body]) => ({ language, title, body }),
  );

  if (blocks.some(({ language }) => language === 'console' || language === 'js')) {
    test('its examples give the output that it shows', () => {
      const cwd = scratch();
      for (const { language, title, body } of blocks) {
        if (title) writeFileSync(join(cwd, title), body);
        else if (language === 'console') runConsole(body, cwd);
        else if (language === 'js') runProgram(body);
      }
    });
  }

  test('its links lead to files', () => {
    const links = Array.from(
      text.replace(/```.*?```|`.*?`/gs, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g),
      ([, link]) => link,
    );
    expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
  });
});

import { statSync } from 'node:fs';
import { InputError } from '../expression/input-error.js';
import { nearestNames } from '../expression/suggest.js';
import { SCHEME_EXTENSIONS } from '../formats/forms.js';
import { STANDARD_INPUT } from './command.js';
import { shippedNames, shippedPath, type Shelf } from './shipped.js';

/** A file to read, and the name that the user knows it by. */
export interface Source {
  readonly path: string;
  readonly name: string;
  /** It was found in a folder, not named. */
  readonly swept?: boolean;
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

function notFound(argument: string, shelf: Shelf): InputError {
  const nearest = nearestNames(argument, shippedNames(shelf), 3);
  const otherwise =
    shelf === 'schemes'
      ? '"rkproof list" shows the catalogue.'
      : `These are built in: ${shippedNames(shelf).join(', ')}.`;
  const hint =
    nearest.length > 0 ? `Did you mean ${nearest.join(', ')}? ${otherwise}` : `Check the path. ${otherwise}`;
  return new InputError(
    `no such file, and none of the built-in ${shelf} has this name`,
    hint,
    { line: 1, column: 1 },
    argument,
  );
}

/** A file of this name, or else the built-in one. */
export function findSource(argument: string, shelf: Shelf): Source {
  const kind = kindOf(argument);
  const path = argument === STANDARD_INPUT || kind === 'file' ? argument : shippedPath(shelf, argument);
  if (!path && !kind) throw notFound(argument, shelf);
  return { path: path ?? argument, name: argument };
}

/** The files that an argument stands for: one file, a catalogue name, `-`, a folder or a glob. */
export async function expandSources(argument: string): Promise<Source[]> {
  const kind = kindOf(argument);
  if (kind === 'file' || (!kind && !/[*?[{]/.test(argument))) return [findSource(argument, 'schemes')];
  const { glob } = await import('tinyglobby');
  const slashed = process.platform === 'win32' ? argument.replaceAll('\\', '/') : argument;
  const paths = kind
    ? (
        await glob(`**/*.{${SCHEME_EXTENSIONS.join()}}`, {
          cwd: argument,
          ignore: ['**/node_modules/**', '**/site-packages/**'],
          caseSensitiveMatch: false,
        })
      ).map((path) => `${slashed.replace(/\/+$/, '')}/${path}`)
    : await glob(slashed, { expandDirectories: false, absolute: /^([A-Za-z]:)?\//.test(slashed) });
  if (paths.length > 0) return paths.sort().map((path) => ({ path, name: path, swept: kind === 'folder' }));
  const hint = kind
    ? `A folder is searched for ${SCHEME_EXTENSIONS.map((e) => `.${e}`).join(', ')}.`
    : 'Check the pattern.';
  throw new InputError('nothing matched', hint, { line: 1, column: 1 }, argument);
}

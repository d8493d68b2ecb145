import { locatingErrors, type InputError } from '../expression/input-error.js';
import type { Scheme } from '../scheme/scheme.js';
import { readDataFile } from './data-file.js';
import { schemeFromData } from './scheme-file.js';

export interface ReadOptions {
  /** The name of the file, for messages and to tell its form. */
  readonly file?: string;
}

/** The extensions that a folder is searched for. */
export const SCHEME_EXTENSIONS: readonly string[] = ['yaml', 'yml', 'json'];

/** Each tableau of a text in order, as a scheme or as the reason it could not be read. Throws if there is none. */
export function readEach(text: string, { file }: ReadOptions = {}): (Scheme | InputError)[] {
  const stem = file?.replace(/^.*[/\\]|\.[^.]*$/g, '') ?? 'scheme';
  return locatingErrors({ file, at: { line: 1, column: 1 } }, () => [
    { ...schemeFromData(readDataFile(text), stem), file },
  ]);
}

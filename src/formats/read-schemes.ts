import { InputError } from '../expression/input-error.js';
import { parseExpression } from '../expression/parse.js';
import { canonicalName } from '../expression/names.js';
import { withParameters, type Scheme } from '../scheme/scheme.js';
import { decodeText } from './decode.js';
import { readEach, type ReadOptions as ReaderOptions } from './read.js';

export interface ReadOptions extends Omit<ReaderOptions, 'swept'> {
  /** Values for the parameters of a family, as in `{ gamma: '1/4' }`. */
  readonly set?: Readonly<Record<string, string>>;
}

/** Every scheme in a text or in a file's bytes, in any form that the command reads. Throws an InputError if one cannot be read. */
export function readSchemes(
  content: string | Uint8Array,
  { set = {}, ...options }: ReadOptions = {},
): Scheme[] {
  const values = Object.entries(set).map(([name, text]) => ({
    name: canonicalName(name),
    value: parseExpression(text),
  }));
  return readEach(typeof content === 'string' ? content : decodeText(content), options).map((scheme) => {
    if (scheme instanceof InputError) throw scheme;
    return withParameters(scheme, values);
  });
}

/** The one scheme in a text. Where there are several, `scheme` picks one. */
export function readScheme(content: string | Uint8Array, options: ReadOptions = {}): Scheme {
  const schemes = readSchemes(content, options);
  if (schemes.length === 1) return schemes[0];
  const hint = 'Pick one with the option "scheme", or use readSchemes.';
  throw new InputError(`this holds ${schemes.length} schemes`, hint, undefined, options.file);
}

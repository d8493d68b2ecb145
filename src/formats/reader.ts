import type { Expression } from '../expression/ast.js';
import type { Place } from '../expression/input-error.js';
import type { Scheme } from '../scheme/scheme.js';
import type { PlaceAt } from './text.js';

/** What every reader gets. */
export interface Input {
  /** As `plainText` leaves it. */
  readonly text: string;
  readonly placeAt: PlaceAt;
  /** The name of a scheme that has none of its own. */
  readonly stem: string;
  /** The user's values for constants, by `constantKey`. They take the place of the file's. */
  readonly defined: ReadonlyMap<string, Expression>;
  /** The symbols that the file's comments declare to be free. */
  readonly parameters: ReadonlySet<string>;
  /** For code: the variable that holds each key, such as `explicit.A`. */
  readonly map: Readonly<Record<string, string>>;
  /** The file need not be about a scheme at all. */
  readonly swept: boolean;
}

/** A tableau or a pair that a reader has come upon. */
export interface Found {
  readonly name: string;
  /** A shorter name that picks it too. */
  readonly label?: string;
  readonly at: Place;
  /** Throws an InputError if it cannot be read. */
  read(): Scheme;
}

export interface Reader {
  /** Matches what starts a comment, where `rkproof:` may follow. */
  readonly comment?: string;
  /** What it looks for, for the user of a file in which it finds nothing. */
  readonly hint: string;
  /** In the order of the file. */
  find(input: Input): Found[];
}

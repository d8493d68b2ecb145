// The contract between a reader of one format and the code that calls it.
import type { Expression } from '../expression/ast.js';
import type { Place } from '../expression/input-error.js';
import type { Scheme } from '../scheme/scheme.js';
import type { Guide } from './code/roles/guide.js';
import type { PlaceAt } from './text.js';

/** Another file that a reader may draw on. Its text is as `plainText` leaves it. */
export interface SourceText {
  readonly file: string;
  readonly text: string;
}

/** What every reader gets. */
export interface Input {
  /** As `plainText` leaves it. */
  readonly text: string;
  /** The same lines, with the fences of Markdown still in them. */
  readonly written?: string;
  /** As the user knows it. It may be empty. */
  readonly file?: string;
  readonly placeAt: PlaceAt;
  /** The name of a scheme that has none of its own. */
  readonly stem: string;
  /** The user's values for constants, by `constantKey`. They take the place of the file's. */
  readonly defined: ReadonlyMap<string, Expression>;
  /** The symbols that the file's comments declare to be free. */
  readonly parameters: ReadonlySet<string>;
  /** For code: the variable that holds each key, such as `explicit.A`. */
  readonly map: Readonly<Record<string, string>>;
  /** For code: what a configuration says of the roles of its variables. */
  readonly guide?: Guide;
  /** Opens a path relative to the file's folder. Undefined if it is missing or outside that folder's tree.
   * Each call counts against the limit on size, and past it throws a LimitError. */
  readonly open?: (path: string) => SourceText | undefined;
  /** For code: the other files of the same language that were given, which may hold its helpers and constants. */
  readonly companions?: readonly SourceText[];
  /** Reports what is not checked, so that nothing is passed over in silence. */
  readonly passOver: (item: PassedOver) => void;
  /** The reader of a format that stands inside this one, by a name such as `python` or an extension such as `tex`. */
  readonly readerOf?: (language: string) => Reader | undefined;
  /** The file was not named but met in a folder, so it need not be about a scheme at all. */
  readonly fromFolder?: boolean;
}

/** A tableau or a pair that a reader has come upon. */
export interface Found {
  readonly name: string;
  /** A shorter name that picks it too. */
  readonly label?: string;
  readonly at: Place;
  /** It stands in a comment or a docstring. A command that wants one scheme prefers the code's. */
  readonly isInComment?: boolean;
  /** Throws an InputError if it cannot be read. */
  read(): Scheme;
}

/** Looks like a method and is not checked, such as a two-step method. It is a warning, and no error. */
export interface PassedOver {
  readonly name: string;
  readonly at: Place;
  readonly reason: string;
  /** It stands for a whole file, which only a glance has judged. */
  readonly isGlance?: boolean;
  /** A class with no coefficient in it. The file that goes with its header may have them. */
  readonly isDeclared?: boolean;
}

export interface Reader {
  /** Matches what starts a comment, where `rkproof:` may follow. */
  readonly comment?: string;
  /** What it looks for, for the user of a file in which it finds nothing. */
  readonly hint: string;
  /** In the order of the file. */
  find(input: Input): Found[];
}

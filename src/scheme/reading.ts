// What a reader learnt of a scheme besides its coefficients: what the source says of it, and what is in doubt.
import type { Place } from '../expression/input-error.js';

/** A property that the source states in words or in a name. A miss is a warning, where a claim would fail. */
export interface Statement {
  readonly property: 'order' | 'embeddedOrder' | 'denseOrder' | 'aStable' | 'lStable';
  /** The least order, or `true`. */
  readonly value: number | true;
  /** The words that it was taken from, such as `third-order` or `order = 3`. */
  readonly words: string;
  readonly at?: Place;
}

/** A reason why the coefficients that were read may not be all, or not those that will run. Each is a warning. */
export type Caution = { readonly at?: Place } & (
  | {
      readonly kind: 'unused-coefficients';
      /** The variables, rows or columns that stand beside the table and got no role. */
      readonly names: readonly string[];
      /** They may make it another method, so every claim is undecided. */
      readonly mayChangeMethod: boolean;
    }
  /** The arrays are handed to a function that was not followed, so every claim is undecided. */
  | { readonly kind: 'may-be-changed'; readonly by: string }
  | {
      readonly kind: 'single-precision';
      /** Paths such as `A[2][1]` that the program rounds to 24 bits. Absent where it rounds all. */
      readonly entries?: readonly string[];
    }
  /** A pair has no weights, and the last row of its implicit part fits both best. Every claim is undecided. */
  | { readonly kind: 'weights-guessed' }
  /** The text speaks of a pair, and this tableau was checked by itself. */
  | { readonly kind: 'half-of-pair' }
  /** The entry has the value that the language gives it, such as 0 for `1/6`. */
  | { readonly kind: 'integer-division'; readonly text: string }
);

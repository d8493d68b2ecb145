import { InputError, type Place } from '../../expression/input-error.js';
import { LimitError } from '../limits.js';
import type { Scope } from './scope.js';
import { notUnderstood, type Context, type Scalar, type Unknown, type Value } from './values.js';

/** What an assignment works on. */
export interface Machine {
  readonly scope: Scope;
  readonly context: Context;
  /** The constants that the user has given, by `constantKey`. */
  readonly given: ReadonlyMap<string, unknown>;
  /** Records the value of a constant, and returns a name for it that is unique in the file. */
  readonly declare: (name: string, value: Scalar, at: Place) => string;
  /** Arrays that may be views of arrays from an outer scope. */
  readonly borrowed: WeakSet<Value>;
  /** Records that the function at hand writes into an array that is not its own. */
  readonly noteWrite: (name: string) => void;
}

export function unknown(what: string, at: Place): Unknown {
  return { kind: 'unknown', error: notUnderstood(what, at), wasWritten: false };
}

/** The value, or else an unknown that keeps the reason. */
export function caught(task: () => Value, at: Place): Value {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LimitError) throw error;
    return {
      kind: 'unknown',
      error: error.at ? error : new InputError(error.message, error.hint, at),
      wasWritten: false,
    };
  }
}

// A fault of our own in one input must not cost the verdicts on the others.
import { InputError } from '../expression/input-error.js';
import { ArithmeticError } from '../number/arithmetic-error.js';

/** Any error, with a cause and a way to mend it. */
export function explained(error: unknown, file?: string): InputError {
  if (error instanceof InputError) return error;
  if (error instanceof ArithmeticError) return new InputError(error.message, error.hint, undefined, file);
  const hint = 'This is a fault in rkproof. Please report it with the input that caused it.';
  return new InputError(`internal error: ${String(error)}`, hint, undefined, file);
}

/** The result of a task on one file, or whatever error ended it. */
export function isolated<T>(file: string | undefined, task: () => T): T | InputError {
  try {
    return task();
  } catch (error) {
    return explained(error, file);
  }
}

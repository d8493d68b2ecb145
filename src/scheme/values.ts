// Gives the written coefficients their values, exactly or in any other domain, within a limit on work.
import { isWrittenZero, type Expression } from '../expression/ast.js';
import { evaluate, realDomain, type Domain, type Scope } from '../expression/evaluate.js';
import { InputError, locatingErrors } from '../expression/input-error.js';
import { inOneTower } from '../number/algebraic/compositum.js';
import { reals, type Real } from '../number/algebraic/real.js';
import { ArithmeticError } from '../number/arithmetic-error.js';
import type { Field } from '../number/field.js';
import { workAllowance } from '../number/work.js';
import { entriesOf, mapMethod, type Method } from './method.js';
import type { Scheme } from './scheme.js';
import { mapWritten, methodOf, type Written } from './written.js';

/** Work allowed for the values of one scheme, and more for each entry so that size alone is no fault. */
const READING_WORK = 10_000_000;
const WORK_PER_ENTRY = 2000;

function meteredSteps(scheme: Scheme): <T>(expression: Expression | undefined, task: () => T) => T {
  const stages = scheme.written.arrays[0].rows[0].length;
  const spend = workAllowance(READING_WORK + WORK_PER_ENTRY * stages ** 2);
  return (expression, task) =>
    locatingErrors({ file: scheme.file, at: expression?.at ?? scheme.at }, () => {
      try {
        const result = spend(task);
        if (result !== undefined) return result;
      } catch (error) {
        throw error instanceof ArithmeticError ? new InputError(error.message, error.hint) : error;
      }
      throw new InputError(
        'finding the exact values of these coefficients is past the limit on work',
        'Use fewer independent radicals and roots or smaller powers, or write decimals.',
      );
    });
}

/** The written coefficients in a domain, where `parameters` gives each of the scheme's parameters its value. */
export function evaluateWritten<T>(
  scheme: Scheme,
  domain: Domain<T>,
  parameters: Scope<T> = new Map(),
): Written<T> {
  const step = meteredSteps(scheme);
  const scope = new Map(parameters);
  const valueOf = (expression: Expression): T => step(expression, () => evaluate(expression, domain, scope));
  for (const { name, value } of scheme.definitions) scope.set(name, valueOf(value));
  return mapWritten(scheme.written, (entry) => (isWrittenZero(entry) ? domain.field.zero : valueOf(entry)));
}

/** `methodOf`, with a message where the form divides by zero or the work runs out. */
export function methodOfScheme<T>(scheme: Scheme, field: Field<T>, written: Written<T>): Method<T> {
  return meteredSteps(scheme)(undefined, () => methodOf(field, written));
}

/** The same coefficients, all in one number field. */
function inOneField(method: Method<Real>): Method<Real> {
  const { values } = inOneTower(entriesOf(method).map(({ entry }) => entry));
  let next = 0;
  return mapMethod(method, () => values[next++]);
}

export interface RealValues {
  readonly written: Written<Real>;
  /** Each coefficient in the field of its own radicals, where it prints shortest. */
  readonly separate: Method<Real>;
  /** All coefficients in one field, for computing. */
  readonly method: Method<Real>;
}

const evaluated = new WeakMap<Scheme, RealValues>();

/** The exact coefficients of a scheme that is no family. */
export function realValuesOf(scheme: Scheme): RealValues {
  if (scheme.parameters.length > 0) {
    throw new InputError(
      `the parameter "${scheme.parameters[0]}" has no value`,
      `Choose a member of the family, as in --set ${scheme.parameters[0]}=1/2.`,
      scheme.at,
      scheme.file,
    );
  }
  let values = evaluated.get(scheme);
  if (!values) {
    const written = evaluateWritten(scheme, realDomain);
    values = meteredSteps(scheme)(undefined, () => {
      const separate = methodOf(reals, written);
      return { written, separate, method: inOneField(separate) };
    });
    evaluated.set(scheme, values);
  }
  return values;
}

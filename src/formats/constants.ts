// Finds the constants that a scheme uses, and gives each its value from the file or from the user.
import { childrenOf, type Expression } from '../expression/ast.js';
import { InputError, type Place } from '../expression/input-error.js';
import { canonicalName } from '../expression/names.js';
import { printExpression } from '../expression/print.js';
import type { Definition, Scheme } from '../scheme/scheme.js';
import { writtenEntries, type Written } from '../scheme/written.js';
import type { Input } from './reader.js';
import { shortened } from './text.js';

export interface Constant {
  readonly value: Expression;
  /** Such as `the caption at line 12`, where the user should be told. */
  readonly origin?: string;
}

/** A name where it is used. */
export interface Use {
  readonly name: string;
  readonly at?: Place;
}

const LONGEST_NOTED_VALUE = 80;

/** `\gamma_{1}`, `γ₁` and `gamma1` are one constant on the command line. */
export function constantKey(name: string): string {
  return canonicalName(name).replace(/[\\{}_$,\s]/g, '');
}

/** The constants that an expression needs. `pi` is none, and neither is the `x` of a `root`. */
export function usesIn(expression: Expression, bound?: string, uses: Use[] = []): Use[] {
  if (expression.kind === 'name' && expression.name !== 'pi' && expression.name !== bound)
    uses.push(expression);
  const isRoot = expression.kind === 'call' && expression.name === 'root';
  childrenOf(expression).forEach((child, k) => usesIn(child, isRoot && k === 0 ? 'x' : bound, uses));
  return uses;
}

export function valueMissing({ name, at }: Use, advice = 'Give it a value in the file'): InputError {
  return new InputError(`unknown name "${name}"`, `${advice}, or pass --define ${name}=VALUE.`, at);
}

/**
 * The constants that the coefficients need, each after those that it needs itself, with a note on where
 * each was taken from. The walk keeps its own stack, since a chain of definitions may be long.
 */
export function constantsOf(
  written: Written<Expression>,
  { defined, parameters }: Pick<Input, 'defined' | 'parameters'>,
  lookUp: (name: string, at?: Place) => Constant | undefined,
): Required<Pick<Scheme, 'definitions' | 'parameters' | 'notes'>> {
  const definitions: Definition[] = [];
  const notes: string[] = [];
  const states = new Map<string, 'open' | 'done' | 'free'>();
  const pending: (Use & { settled?: Constant })[] = writtenEntries(written)
    .flatMap(({ entry }) => usesIn(entry))
    .reverse();
  for (let use = pending.pop(); use; use = pending.pop()) {
    const { name, at, settled } = use;
    const given = defined.get(constantKey(name));
    if (settled) {
      states.set(name, 'done');
      definitions.push({ name, value: settled.value });
      const value = shortened(printExpression(settled.value), LONGEST_NOTED_VALUE);
      if (settled.origin) notes.push(`${name} = ${value} was taken from ${settled.origin}.`);
    } else if (states.get(name) === 'open') {
      throw new InputError(
        `"${name}" is defined by itself`,
        `Pass its value, as in --define ${name}=VALUE.`,
        at,
      );
    } else if (states.has(name)) continue;
    else if (!given && parameters.has(name)) states.set(name, 'free');
    else {
      const constant = given ? { value: given, origin: '--define' } : lookUp(name, at);
      if (!constant) throw valueMissing(use);
      states.set(name, 'open');
      pending.push({ name, settled: constant }, ...usesIn(constant.value).reverse());
    }
  }
  return { definitions, notes, parameters: [...parameters].filter((name) => states.get(name) === 'free') };
}

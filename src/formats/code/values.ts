import { binary, literal, negation, type Expression, type Operator } from '../../expression/ast.js';
import { InputError, type Place } from '../../expression/input-error.js';
import { EXPRESSION_LIMITS } from '../../expression/limits.js';
import type { Language, Token } from './lexer.js';

export interface Scalar {
  readonly kind: 'scalar';
  readonly expression: Expression;
  /** The operations in it. */
  readonly size: number;
  /** Its value, where the language takes it for an integer. */
  readonly whole?: number;
}

/** Arrays that are views of one another share their slots, as they do when the code runs. */
export interface Slot {
  value: Scalar | InputError;
}

export interface Table {
  readonly kind: 'table';
  readonly rows: Slot[][];
  /** It has one index, and its entries are `rows[0]`. */
  readonly isFlat: boolean;
  /** A Python list or a Julia vector of vectors: its rows may differ in length. */
  readonly isList?: boolean;
  /** A NumPy array of integers, which cuts off the fraction of whatever is put into it. */
  readonly isInteger?: boolean;
}

export interface Unknown {
  readonly kind: 'unknown';
  readonly error: InputError;
  /** Coefficients were written into it, so it may well be part of a tableau. */
  readonly wasWritten: boolean;
  /** The arrays whose entries it may share, as `row` does in `for row in A`. */
  readonly viewOf?: readonly string[];
}

export type Value =
  | Scalar
  | Table
  | Unknown
  | { readonly kind: 'text'; readonly text: string }
  /** A function or a type that we know, under any name. */
  | { readonly kind: 'builtin'; readonly name: string }
  /** A function of one variable, which is `x` in its body. */
  | { readonly kind: 'lambda'; readonly body: Scalar };

/** What the evaluation of an expression needs to know. */
export interface Context {
  readonly language: Language;
  readonly placeAt: (offset: number) => Place;
  readonly lookUp: (name: string) => Value | undefined;
  /** Counts work towards the limit. */
  readonly spend: (steps: number) => void;
  readonly evaluate: (tokens: readonly Token[], context: Context) => Value;
}

export function notUnderstood(what: string, at?: Place): InputError {
  return new InputError(
    `cannot follow ${what}`,
    'Code is parsed, never run: write the coefficients as literals, or pass a constant with --define.',
    at,
  );
}

export function wholeScalar(whole: number): Scalar {
  const digits = literal(Math.abs(whole));
  return { kind: 'scalar', expression: whole < 0 ? negation(digits) : digits, size: 0, whole };
}

export function scalar(expression: Expression, operands: readonly Scalar[] = [], whole?: number): Scalar {
  const size = operands.reduce((total, operand) => total + operand.size, Math.min(operands.length, 1));
  if (size <= EXPRESSION_LIMITS.operations) return { kind: 'scalar', expression, size, whole };
  const message = `the expression is past the limit of ${EXPRESSION_LIMITS.operations} operations`;
  throw new InputError(message, 'Give its parts names.', expression.at);
}

export function combined(operator: Operator, left: Scalar, right: Scalar): Scalar {
  const [x = NaN, y = NaN] = [left.whole, right.whole];
  const whole = { '+': x + y, '-': x - y, '*': x * y, '/': NaN, '^': x ** y }[operator];
  const expression = { ...binary(operator, left.expression, right.expression), at: left.expression.at };
  return scalar(expression, [left, right], Number.isInteger(whole) ? whole : undefined);
}

export function negated(operand: Scalar, at?: Place): Scalar {
  return scalar(
    { ...negation(operand.expression), at },
    [operand],
    operand.whole === undefined ? undefined : -operand.whole,
  );
}

export function valueIn({ value }: Slot): Scalar {
  if (value instanceof InputError) throw value;
  return value;
}

export function table(rows: readonly (readonly Scalar[])[], isFlat = false): Table {
  return { kind: 'table', rows: rows.map((row) => row.map((value) => ({ value }))), isFlat };
}

export function countOf({ rows }: Table): number {
  return rows.reduce((total, row) => total + row.length, rows.length);
}

export function widthOf({ rows }: Table): number {
  const width = rows.at(0)?.length ?? 0;
  if (rows.every(({ length }) => length === width)) return width;
  throw notUnderstood('an array whose rows differ in length');
}

/** In MATLAB a number is a matrix of size 1 × 1. */
export function asScalar(value: Value): Scalar {
  if (value.kind === 'scalar') return value;
  if (value.kind === 'table' && value.rows.length === 1 && value.rows[0].length === 1)
    return valueIn(value.rows[0][0]);
  throw value.kind === 'unknown' ? value.error : notUnderstood('this, where a number is needed');
}

export function asTable(value: Value): Table {
  return value.kind === 'table' ? value : table([[asScalar(value)]]);
}

export function asWhole(value: Value): number {
  const { whole } = asScalar(value);
  if (whole !== undefined) return whole;
  throw notUnderstood('a size or an index that is no known integer');
}

/** A new array of the same shape. */
export function mapped(
  source: Table,
  context: Context,
  f: (entry: Scalar) => Scalar = (entry) => entry,
): Table {
  context.spend(countOf(source));
  return { ...source, rows: source.rows.map((row) => row.map((slot) => ({ value: f(valueIn(slot)) }))) };
}

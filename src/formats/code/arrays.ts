import type { Operator } from '../../expression/ast.js';
import { InputError } from '../../expression/input-error.js';
import { tabulate } from '../../number/vector.js';
import { MAX_STAGES } from '../../scheme/shape.js';
import { pastLimit } from '../limits.js';
import {
  asScalar,
  asTable,
  asWhole,
  combined,
  countOf,
  mapped,
  notUnderstood,
  table,
  valueIn,
  wholeScalar,
  widthOf,
  type Context,
  type Scalar,
  type Slot,
  type Table,
  type Value,
} from './values.js';

/** An array past this length is no part of a tableau, even with its nodes and weights around it. */
const LONGEST = MAX_STAGES + 2;

export function checkedLength(length: number): number {
  if (length <= LONGEST) return Math.max(0, length);
  const { message, hint } = pastLimit('this array', MAX_STAGES, 'stages');
  throw new InputError(message, hint);
}

export function filled(
  sizes: readonly number[],
  entry: (i: number, j: number) => number,
  context: Context,
): Table {
  if (sizes.length < 1 || sizes.length > 2) throw notUnderstood('an array with more than two indices');
  const [height, width] = (sizes.length === 1 ? [1, sizes[0]] : sizes).map(checkedLength);
  context.spend(height * width);
  const [zero, one] = [wholeScalar(0), wholeScalar(1)];
  return table(
    tabulate(height, (i) => tabulate(width, (j) => (entry(i, j) ? one : zero))),
    sizes.length === 1,
  );
}

function flipped(source: Table): Slot[][] {
  return tabulate(widthOf(source), (j) => source.rows.map((row) => row[j]));
}

/** The rows of an array as a matrix. In Julia a vector is a column. */
function matrixRows(source: Table, { language }: Context): Slot[][] {
  return source.isFlat && language === 'julia' ? flipped(source) : source.rows;
}

export function transposed(value: Value, context: Context): Value {
  if (value.kind !== 'table') return asScalar(value);
  context.spend(countOf(value));
  if (!value.isFlat) return { ...value, rows: flipped(value) };
  return context.language === 'julia' ? { ...value, isFlat: false } : value;
}

/** Rows of blocks, as in `[c A; 0 b]`. */
export function concatenated(blocks: readonly (readonly Value[])[], context: Context): Table {
  const rows = blocks.flatMap((band) => {
    const parts = band
      .map((block) => matrixRows(mapped(asTable(block), context), context))
      .filter((part) => part.at(0)?.length);
    if (parts.some(({ length }) => length !== parts[0].length))
      throw notUnderstood('blocks of different heights');
    return tabulate(parts.at(0)?.length ?? 0, (i) => parts.flatMap((part) => part[i]));
  });
  const odd = rows.find(({ length }) => length !== rows[0].length);
  if (!odd) return { kind: 'table', rows, isFlat: false };
  throw new InputError(
    `this row has ${odd.length} entries, but the first has ${rows[0].length}`,
    'Write the zeros too. A decimal comma splits a number in two, and so does a space before a sign with none after it.',
    valueIn(odd[0]).expression.at,
  );
}

/** A list of numbers, or a list of such lists, which it shares with them. */
export function listOf(items: readonly Value[], context: Context): Table {
  context.spend(items.length);
  const rows = items.flatMap((item) => (item.kind === 'table' && item.isFlat ? item.rows : []));
  if (rows.length > 0 && rows.length === items.length)
    return { kind: 'table', rows, isFlat: false, isList: true };
  return { ...table([items.map(asScalar)], true), isList: context.language === 'python' };
}

/** In Python, `+` joins lists and `*` repeats them. */
function listOperation(operator: Operator, left: Value, right: Value, context: Context): Table {
  const list = asTable(left.kind === 'table' ? left : right);
  const isJoin =
    operator === '+' && left.kind === 'table' && right.kind === 'table' && left.isFlat === right.isFlat;
  if (!isJoin && (operator !== '*' || left.kind === right.kind))
    throw notUnderstood('this arithmetic on a list');
  const parts = isJoin
    ? [left, right]
    : tabulate(checkedLength(asWhole(list === left ? right : left)), () => list);
  for (const part of parts) context.spend(countOf(part));
  const rows = parts.flatMap((part) => part.rows);
  return { ...list, rows: list.isFlat ? [rows.flat().map(({ value }) => ({ value }))] : rows };
}

export function entrywise(operator: Operator, left: Value, right: Value, context: Context): Value {
  if (left.kind !== 'table' && right.kind !== 'table')
    return combined(operator, asScalar(left), asScalar(right));
  const tables = [left, right].filter((operand) => operand.kind === 'table');
  if (context.language === 'python' && tables.every(({ isList }) => isList))
    return listOperation(operator, left, right, context);
  const shaped = tables.find((operand) => countOf(operand) > 2) ?? tables[0];
  const [x, y] = [left, right].map((operand) => {
    if (operand.kind !== 'table' || countOf(operand) === 2) return () => asScalar(operand);
    if (
      operand.isFlat !== shaped.isFlat ||
      operand.rows.length !== shaped.rows.length ||
      widthOf(operand) !== widthOf(shaped)
    )
      throw notUnderstood('arithmetic on arrays of different shapes');
    return (i: number, j: number) => valueIn(operand.rows[i][j]);
  });
  const entry = (i: number, j: number): Scalar => {
    const result = combined(operator, x(i, j), y(i, j));
    context.spend(1 + result.size);
    return result;
  };
  const rows = shaped.rows.map((row, i) => row.map((_, j) => entry(i, j)));
  const isInteger =
    tables.some((operand) => operand.isInteger) && rows.flat().every(({ whole }) => whole !== undefined);
  return { ...table(rows, shaped.isFlat), isInteger };
}

export function total(entries: readonly Scalar[], context: Context): Scalar {
  const [first = wholeScalar(0), ...others] = entries.filter(
    ({ expression }) => expression.kind !== 'number' || expression.text !== '0',
  );
  const sum = others.reduce((left, right) => combined('+', left, right), first);
  context.spend(entries.length + sum.size);
  return sum;
}

/** A matrix times a vector, as in `c = A*ones(s, 1)`. */
export function product(matrix: Table, vector: Table, context: Context): Table {
  const column = vector.rows.flat();
  if (matrix.isFlat || (!vector.isFlat && widthOf(vector) !== 1) || widthOf(matrix) !== column.length)
    throw notUnderstood('this product of matrices');
  const sums = matrix.rows.map((row) =>
    total(
      row.map((slot, j) => combined('*', valueIn(slot), valueIn(column[j]))),
      context,
    ),
  );
  return vector.isFlat ? table([sums], true) : table(sums.map((sum) => [sum]));
}

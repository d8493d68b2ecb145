// Arrays as wholes: their shapes, and the operations that make new ones.
import { InputError, type Place } from '../../../expression/input-error.js';
import { tabulate } from '../../../number/vector.js';
import { NotKnown } from '../seen.js';
import { notUnderstood } from '../syntax/language.js';
import type { NumberType } from '../syntax/tree.js';
import { EVALUATION_LIMITS, type Machine } from './machine.js';
import { combined, converted, integer } from './numbers.js';
import {
  asScalar,
  asTable,
  cellOf,
  itemsOf,
  tableOf,
  tableOver,
  tick,
  valueIn,
  type Cell,
  type Table,
  type Value,
} from './values.js';

const MOST_AXES = 8;

export function checkedSize(entries: number): number {
  if (entries <= EVALUATION_LIMITS.entries) return Math.max(0, entries);
  const message = `the array is past the limit of ${EVALUATION_LIMITS.entries} entries`;
  throw new NotKnown({ kind: 'too-large', message, hint: 'Look for a slip in its size.' });
}

/** The lengths along the first item of each level. */
export function shapeOf(value: Value): number[] {
  const shape: number[] = [];
  for (let level: Value | undefined = value; level?.kind === 'table'; level = level.cells.at(0)?.value) {
    if (shape.push(level.cells.length) > MOST_AXES) throw notUnderstood('an array of so many axes');
    if (level.isOpen) throw notUnderstood('an array whose size is not known');
  }
  return shape;
}

export function filled(
  m: Machine,
  shape: readonly number[],
  entry: (indices: number[]) => Cell,
  at: Place,
): Table {
  m.spend(checkedSize(shape.reduce((count, length) => count * Math.max(1, length), 1)));
  const level = (indices: number[]): Table => {
    const isLast = indices.length + 1 === shape.length;
    const cells = tabulate(Math.max(0, shape[indices.length]), (k) =>
      isLast ? entry([...indices, k]) : cellOf(level([...indices, k])),
    );
    return tableOver(cells, at);
  };
  if (shape.length === 0 || shape.length > MOST_AXES) throw notUnderstood('an array of this shape');
  return level([]);
}

/** A new array of the same shape. With a type, its cells keep to that. */
export function mapped(
  m: Machine,
  value: Value,
  f: (entry: Value) => Value,
  type?: NumberType | 'same',
  depth = 0,
): Value {
  if (value.kind !== 'table') return f(value);
  if (depth > MOST_AXES) throw notUnderstood('an array of so many axes');
  m.spend(value.cells.length);
  const cells = value.cells.map((cell) =>
    cellOf(mapped(m, valueIn(cell), f, type, depth + 1), type === 'same' ? cell.type : type),
  );
  return { ...value, cells, id: tick(), isPointer: undefined, pointee: undefined };
}

export function copied(m: Machine, value: Value, depth = 0): Value {
  if (value.kind !== 'struct' || depth > MOST_AXES)
    return mapped(
      m,
      value,
      (entry) => (entry.kind === 'struct' && depth <= MOST_AXES ? copied(m, entry, depth + 1) : entry),
      'same',
    );
  m.spend(value.fields.size);
  const fields = [...value.fields].map(([name, cell]): [string, Cell] => [
    name,
    {
      ...cell,
      value: cell.value && !cell.isPointer ? copied(m, valueIn(cell), depth + 1) : cell.value,
      born: tick(),
    },
  ]);
  return { ...value, fields: new Map(fields), places: new Map(value.places), id: tick() };
}

export function convertedAll(m: Machine, value: Value, type: NumberType): Value {
  return mapped(m, value, (entry) => (entry.kind === 'scalar' ? converted(entry, type) : entry), type);
}

/** The same cells, as an array for arithmetic. */
export function dense(table: Table): Table {
  const cells = table.cells.map((cell) =>
    cell.value?.kind === 'table' && cell.value.style !== 'dense' ? cellOf(dense(cell.value)) : cell,
  );
  return { ...table, cells, style: 'dense' };
}

/** Entry by entry. A vector stands for a row where arrays are stored by rows, and else for a column. */
export function broadcast(m: Machine, x: Value, y: Value, f: (x: Value, y: Value) => Value): Value {
  if (x.kind !== 'table' && y.kind !== 'table') return f(x, y);
  const excess = m.language.firstIndex === 0 ? shapeOf(x).length - shapeOf(y).length : 0;
  const [xs, ys] = [
    x.kind === 'table' && excess >= 0 ? itemsOf(x) : [x],
    y.kind === 'table' && excess <= 0 ? itemsOf(y) : [y],
  ];
  if (xs.length !== ys.length && xs.length !== 1 && ys.length !== 1)
    throw notUnderstood(`arithmetic on arrays of ${xs.length} and ${ys.length} entries`);
  const length = xs.length === 1 ? ys.length : xs.length;
  m.spend(length);
  return tableOf(
    tabulate(length, (k) => broadcast(m, xs[k % xs.length], ys[k % ys.length], f)),
    m.at,
  );
}

/** The cells of a matrix. A vector is one row. */
export function rowsOf(value: Value): (readonly Cell[])[] {
  if (value.kind === 'scalar') return [[cellOf(value)]];
  const table = asTable(value);
  const [, width, ...more] = shapeOf(table) as (number | undefined)[];
  if (width === undefined) return [table.cells];
  const rows = itemsOf(table).map((row) => asTable(row).cells);
  if (more.length === 0 && rows.every(({ length }) => length === width)) return rows;
  throw notUnderstood('an array that is no matrix');
}

export function matrixOver(rows: readonly (readonly Cell[])[], at: Place): Table {
  return tableOf(
    rows.map((row) => tableOver(row, at)),
    at,
  );
}

export function columnsOf<T>(rows: readonly (readonly T[])[]): T[][] {
  return tabulate(rows.at(0)?.length ?? 0, (j) => rows.map((row) => row[j]));
}

export function isVector(value: Value): boolean {
  return value.kind === 'table' && value.cells.at(0)?.value?.kind !== 'table';
}

/** It shares the cells. */
export function transposed(m: Machine, value: Value): Value {
  if (value.kind !== 'table' || (isVector(value) && m.language.firstIndex === 0)) return value;
  const rows = rowsOf(value);
  m.spend(rows.length * rows[0].length);
  return matrixOver(isVector(value) ? rows : columnsOf(rows), value.at);
}

/** The cells in the order in which the language stores them. */
export function storedCells(
  m: Machine,
  value: Value,
  byColumns = m.language.firstIndex === 1,
): readonly Cell[] {
  const rows = rowsOf(value);
  m.spend(rows.length * rows[0].length);
  return (byColumns ? columnsOf(rows) : rows).flat();
}

export function reshaped(
  m: Machine,
  cells: readonly Cell[],
  lengths: readonly number[],
  byColumns: boolean,
): Table {
  const known = lengths.reduce((count, length) => count * Math.abs(length), 1);
  const shape = lengths.map((length) => (length === -1 ? cells.length / known : length));
  if (!shape.every(Number.isInteger) || shape.reduce((count, length) => count * length, 1) !== cells.length)
    throw new InputError(
      `${cells.length} entries do not fill the shape ${lengths.join(' × ')}`,
      'Look for a missing or extra entry.',
    );
  const offsetOf = (indices: number[]): number =>
    byColumns
      ? indices.reduceRight((offset, k, axis) => offset * shape[axis] + k, 0)
      : indices.reduce((offset, k, axis) => offset * shape[axis] + k, 0);
  return filled(m, shape, (indices) => cells[offsetOf(indices)], m.at);
}

function isZero(value: Value): boolean {
  return (
    value.kind === 'scalar' &&
    value.expression.kind === 'number' &&
    value.whole === 0 &&
    !value.truncation &&
    !value.changedBy
  );
}

export function total(m: Machine, terms: readonly Value[]): Value {
  m.spend(terms.length);
  const others = terms.filter((term) => !isZero(term)).map(asScalar);
  return others.length === 0
    ? (terms.at(0) ?? integer(0))
    : others.reduce((sum, term) => combined('+', sum, term));
}

export function product(m: Machine, x: Value, y: Value): Value {
  const isColumn = isVector(x) && !isVector(y) && m.language.firstIndex === 1;
  const rows = isColumn ? columnsOf(rowsOf(x)) : rowsOf(x);
  const columns = isVector(y) ? rowsOf(y) : columnsOf(rowsOf(y));
  if (rows[0].length !== columns.at(0)?.length)
    throw notUnderstood('a product of arrays whose sizes do not fit');
  checkedSize(rows.length * columns.length);
  const term = (a: Value, b: Value): Value => [a, b].find(isZero) ?? combined('*', asScalar(a), asScalar(b));
  const entries = rows.map((row) =>
    columns.map((column) =>
      cellOf(
        total(
          m,
          row.map((cell, k) => term(valueIn(cell), valueIn(column[k]))),
        ),
      ),
    ),
  );
  const vectors = [x, y].filter(isVector).length;
  if (vectors === 2 || (m.language.name === 'matlab' && entries.flat().length === 1))
    return valueIn(entries[0][0]);
  return vectors === 1 && !isColumn ? tableOver(entries.flat(), m.at) : matrixOver(entries, m.at);
}

/** Blocks side by side, and such rows one below the other. A vector is a column if `vectorsStand`. */
export function joinedBlocks(
  m: Machine,
  blocks: readonly (readonly Value[])[],
  vectorsStand: boolean,
  places: readonly Place[] = [],
): Cell[][] {
  const cellsOf = (block: Value): (readonly Cell[])[] => {
    if (block.kind === 'unknown' && block.hadNumbers) asTable(block);
    if (block.kind !== 'table') return [[cellOf(block)]];
    const rows = rowsOf(mapped(m, block, (entry) => entry));
    return vectorsStand && isVector(block) ? columnsOf(rows) : rows;
  };
  const rows: Cell[][] = [];
  blocks.forEach((line, k) => {
    const parts = line.map(cellsOf).filter((part) => part.length > 0 && part[0].length > 0);
    if (parts.some(({ length }) => length !== parts[0].length))
      throw notUnderstood('blocks of different heights', places[k]);
    for (let i = 0; i < (parts.at(0)?.length ?? 0); i++) {
      const row = parts.flatMap((part) => part[i]);
      checkedSize(row.length * rows.push(row));
      if (row.length === rows[0].length) continue;
      asKnown(blocks.flat());
      throw new InputError(
        `this row has ${row.length} entries, and the first has ${rows[0].length}`,
        'Give every row of the matrix the same length.',
        places[k],
      );
    }
  });
  return rows;
}

/** An unknown block may be of any size, so it is the likelier cause of a misfit. */
function asKnown(blocks: readonly Value[]): void {
  for (const block of blocks) if (block.kind === 'unknown') asTable(block);
}

// The ways in which code stores a square matrix: whole, without its first row or its diagonal, flat or packed.
import type { Matrix, Vector } from '../../../number/field.js';
import { tabulate, transpose } from '../../../number/vector.js';
import { agreement, approximate, credit, total } from './fit.js';
import {
  entries,
  isNil,
  has,
  isLower,
  padded,
  squared,
  vectorOf,
  widthOf,
  type Entry,
  type Member,
} from './members.js';

export interface Layout {
  readonly A: Matrix<Entry>;
  /** Absent for a matrix that stands as it is written. */
  readonly assumed?: string;
  /** The shape itself shows it, as rows of 1, 2, 3 entries for 4 stages do. */
  readonly isEvident?: boolean;
  /** Of rows and columns, the less likely: columns, unless only they give a lower triangle. */
  readonly isUnusual?: boolean;
  /** The member that holds the diagonal. */
  readonly diagonal?: Member;
}

export function cut(flat: Vector<Entry>, lengths: readonly number[]): Entry[][] | undefined {
  let end = 0;
  const rows = lengths.map((length) => flat.slice(end, (end += length)));
  return end === flat.length ? rows : undefined;
}

function subdiagonal(flat: Vector<Entry>, stages: number): Entry[][] | undefined {
  const below = flat.length === stages && entries.isZero(flat[0]) ? flat.slice(1) : flat;
  return below.length === stages - 1
    ? [[], ...below.map((entry, i) => [...padded([], i), entry])]
    : undefined;
}

/** A vector as a matrix of so many stages. */
export function unpacked({ name, rows: [flat] }: Member, stages: number): Layout[] {
  const whole = cut(
    flat,
    tabulate(stages, () => stages),
  );
  const isUpper = whole !== undefined && !isLower(whole, 1) && isLower(transpose(whole), 1);
  const ways: [string, Matrix<Entry> | undefined, boolean?][] = [
    ['the matrix, row by row', whole, isUpper],
    ['the matrix, column by column', whole && transpose(whole), !isUpper],
    ['the entries just below the diagonal', subdiagonal(flat, stages)],
    ...(
      [
        ['the entries below the diagonal, row by row', (i) => i],
        ['the lower triangle, row by row', (i) => i + 1],
        ['the matrix without its first row', (i) => (i === 0 ? 0 : stages)],
        ['the matrix without its last column', () => stages - 1],
        ['the matrix without its first row and last column', (i) => (i === 0 ? 0 : stages - 1)],
      ] satisfies [string, (row: number) => number][]
    ).map(([what, length]): [string, Entry[][] | undefined] => [what, cut(flat, tabulate(stages, length))]),
  ];
  return ways.flatMap(([what, rows, isUnusual]) =>
    rows ? [{ A: squared(rows), assumed: `${name} was taken to hold ${what}.`, isUnusual }] : [],
  );
}

function withDiagonal(rows: Matrix<Entry>, diagonal: Vector<Entry>): Entry[][] {
  return squared(rows).map((row, i) => row.with(i, diagonal[i]));
}

/** Numbers such as `a31` often leave out a diagonal γ, and with an explicit first stage also a₂₁ = γ. */
function withGamma({ rows }: Member, gamma: Member): Layout[] {
  const [[value]] = gamma.rows;
  const whole = squared(rows).map((row, i) => (row[i].isUnset ? row.with(i, value) : row));
  const assumed = `${gamma.name} was taken as the diagonal`;
  const lacksA21 = whole[1][0].isUnset === true;
  const explicitFirst = squared([[], lacksA21 ? whole[1].with(0, value) : whole[1], ...whole.slice(2)]);
  const layouts = [
    { A: whole, assumed: `${assumed}.`, diagonal: gamma },
    { A: explicitFirst, assumed: `${assumed}, after an explicit first stage.`, diagonal: gamma },
  ];
  return rows[0].length > 0 ? [layouts[0]] : lacksA21 ? layouts.reverse() : layouts;
}

function isStaircase(rows: Matrix<Entry>, first: number): boolean {
  return rows.every(({ length }, i) => length === i + first);
}

function allLayouts(matrix: Member, beside: readonly Member[], stages?: number): Layout[] {
  const { name, depth, isOpen, isIndexed } = matrix;
  const rows = depth === 1 && matrix.rows[0].length === 0 ? [] : matrix.rows;
  if (depth === 1 && rows.length > 0 && rows[0].length > 1) {
    if (stages === undefined) return [];
    // A packed triangle may go on with the stages of a dense output.
    const packed = (1 + Math.sqrt(1 + 8 * rows[0].length)) / 2;
    const sizes = [stages, stages + 1, ...(Number.isInteger(packed) && packed > stages + 1 ? [packed] : [])];
    return sizes.flatMap((size) => unpacked(matrix, size));
  }
  const width = widthOf({ rows });
  const size = isOpen ? Math.max(rows.length, width, stages ?? 0) : rows.length;
  const shifted = [[], ...rows];
  const diagonal = beside.find((other) => has(other, 'diagonal') && vectorOf(other));
  const entriesOnIt = (diagonal && vectorOf(diagonal)) ?? [];
  const strict = [rows, shifted].find((one) => one.length === entriesOnIt.length && isLower(one, 0));
  if (diagonal && strict && width <= strict.length) {
    const assumed = `${diagonal.name} was taken as the diagonal, and ${name} as the entries below it.`;
    return [{ A: withDiagonal(strict, entriesOnIt), assumed, isEvident: true, diagonal }];
  }
  const gamma = beside.find((other) => other.stem === 'gamma' && other.depth === 0);
  const withoutFirst = {
    A: squared(shifted),
    assumed: `${name} was taken to leave out the first row, which is zero.`,
    isEvident:
      [1, 2].some((first) => isStaircase(rows, first)) && shifted.length === stages && rows.length !== 1,
  };
  return [
    ...(width <= size && size > 0 ? [{ A: squared(rows, size) }] : []),
    ...(!isIndexed &&
    (isLower(shifted, 0) || (rows.length > 1 && isStaircase(rows, 2))) &&
    width <= shifted.length
      ? [withoutFirst]
      : []),
    ...(gamma &&
    isIndexed &&
    rows.length > 1 &&
    isLower(rows, 1) &&
    rows[rows.length - 1].length < rows.length
      ? withGamma(matrix, gamma)
      : []),
  ];
}

/** Stages after the last weight are real if they follow the new solution, or start with it. A row left unset is that. */
function fitted(layout: Layout, b: Vector<Entry>, isOpen: boolean): Layout[] {
  const { A } = layout;
  if (A.length <= b.length) return A.length === b.length ? [layout] : [];
  const next = A[b.length];
  if (next.every(isNil) && A.length > b.length + 1)
    return [{ ...layout, A: squared(A.with(b.length, b)), isEvident: true }];
  if (isOpen) return [layout];
  const assumed = `The stages after the first ${b.length} were taken to have no weight.`;
  const isSolution = (row: Vector<Entry>): boolean =>
    agreement(approximate(b), approximate(row)) >= 1 / 2 && entries.isZero(row[b.length]);
  return isSolution(next) || (b.length > 2 && isSolution(A[b.length - 1]))
    ? [{ ...layout, assumed: [layout.assumed, assumed].filter(Boolean).join(' '), isEvident: false }]
    : [];
}

/** The layouts of a matrix that go with these weights, or all that it has by itself. */
export function layoutsOf(matrix: Member, beside: readonly Member[], weights?: Member): Layout[] {
  const b = weights && vectorOf(weights);
  const layouts = allLayouts(matrix, beside, b?.length);
  if (!b) return layouts;
  // In a tuple, weights may stop short of the stages that only the longer embedded weights use.
  const isLonger = (other: Member): boolean => {
    const vector = vectorOf(other) ?? [];
    return vector.length > b.length && [b, vector].every((one) => credit(total(one) - 1) === 1);
  };
  const isOpen = weights.isOpen === true || (weights.stem === '' && beside.some(isLonger));
  return layouts.flatMap((layout) => fitted(layout, b, isOpen));
}

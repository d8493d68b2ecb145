// How well numbers fit a reading. This only chooses among readings, in doubles: it decides no verdict.
import type { InputError } from '../../../expression/input-error.js';
import type { Matrix, Vector } from '../../../number/field.js';
import { floats } from '../../../number/floats.js';
import { dot, entrywise, mapMatrix, matrixTimes, rowSums, sum } from '../../../number/vector.js';
import type { FormName } from '../../../scheme/forms/all.js';
import type { Method, Tableau } from '../../../scheme/method.js';
import { methodOf } from '../../../scheme/written.js';
import type { Entry, Member } from './members.js';

/** By the names of a form's arrays, such as `b` or `explicit.A`. A number or a vector is one row. */
export type Arrays = Readonly<Record<string, Matrix<Entry> | undefined>>;

/** One way to read some members as a method. */
export interface Draft {
  readonly form: FormName;
  readonly arrays: Arrays;
  readonly used: readonly Member[];
  /** What was assumed, in sentences. */
  readonly assumed: readonly string[];
  /** Names and sizes leave no doubt, so it stands however badly the numbers fit. */
  readonly isPlain?: boolean;
  /** Its sizes do not fit, or a member is unknown. It is kept so that reading it tells why. */
  readonly isBroken?: boolean;
  /** No weights are given, and a row of the matrix stands for them. */
  readonly takesRow?: boolean;
  /** Its explicit part was given the weights of the implicit one, only because they fit. */
  readonly isGuess?: boolean;
  readonly error?: InputError;
  readonly score: number;
}

/** Why some of its values are not known. */
export function failureOf({ used, error, arrays }: Draft): InputError | undefined {
  const failed = Object.values(arrays)
    .flatMap((rows = []) => rows.flat())
    .find((entry) => entry.error);
  return used.find(({ unknown }) => unknown)?.unknown?.error ?? error ?? failed?.error;
}

/** Two conditions of order, or the nodes, nearly suffice. So a table with one slip keeps its reading. */
export const ENOUGH = 1.4;

/** What the less usual of two readings must be ahead by. Conditions that fail narrowly can give it less by chance. */
export const HANDICAP = 1 / 2;

/** 1 for a residual below 1e-4, and 0 for one above 0.1. */
export function credit(residual: number): number {
  return Math.min(1, Math.max(0, (-Math.log10(Math.abs(residual)) - 1) / 3)) || 0;
}

export function approximate(vector: Vector<Entry>): number[] {
  return vector.map(({ approximation }) => approximation);
}

export function total(vector: Vector<Entry>): number {
  return sum(floats, approximate(vector));
}

/** The share of the entries that agree, of those that are not 0 in both. */
export function agreement(given: Vector<number>, wanted: Vector<number>): number {
  const credits = given.flatMap((x, i) => (x === 0 && wanted[i] === 0 ? [] : [credit(x - wanted[i])]));
  return credits.length === 0 ? 0 : sum(floats, credits) / credits.length;
}

export function approximateMethod(form: FormName, arrays: Arrays): Method<number> {
  const written = Object.entries(arrays).flatMap(([key, rows]) =>
    rows ? [{ key, rank: 2 as const, rows: rows.map(approximate) }] : [],
  );
  return methodOf(floats, { form, arrays: written });
}

/** The elementary weights of the four trees up to order 3. */
export function moments({ A, gamma }: Pick<Tableau<number>, 'A' | 'gamma'>, b: Vector<number>): number[] {
  const c = rowSums(floats, A);
  const beta = gamma ? mapMatrix(A, (x, i, j) => x + gamma[i][j]) : A;
  const sums = rowSums(floats, beta);
  const stages = [sums, entrywise(floats, c, c), matrixTimes(floats, beta, sums)];
  return [sum(floats, b), ...stages.map((values) => dot(floats, b, values))];
}

export const MOMENTS = [1, 1 / 2, 1 / 3, 1 / 6];

/** From 0 to 4: how many conditions up to order 3 hold. */
export function weightsFit(tableau: Tableau<number>): number {
  return sum(
    floats,
    moments(tableau, tableau.b).map((value, k) => credit(value - MOMENTS[k])),
  );
}

/** The highest order to which weights integrate powers of t. The method's order is no higher. */
export function quadratureOrder(c: Vector<number>, b: Vector<number>): number {
  let order = 0;
  const error = (): number => b.reduce((x, weight, i) => x + weight * c[i] ** order, -1 / (order + 1));
  while (order <= 2 * b.length && Math.abs(error()) < 1e-8) order++;
  return order;
}

/** The draft with the highest score, and of equals the first. */
export function best<D extends { readonly score: number }>(drafts: readonly D[]): D | undefined {
  return drafts.reduce<D | undefined>((x, y) => (x && x.score >= y.score - 1e-9 ? x : y), undefined);
}

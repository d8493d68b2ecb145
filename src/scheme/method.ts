import type { Matrix, Vector } from '../number/field.js';

export interface Tableau<T> {
  readonly A: Matrix<T>;
  readonly b: Vector<T>;
  /** The nodes as the author gave them. The conditions use the row sums. */
  readonly c?: Vector<T>;
  readonly bEmbedded?: Vector<T>;
}

export const ADJOINT_NAMES = ['alphaTilde', 'alpha', 'betaTilde', 'beta'] as const;
export type AdjointName = (typeof ADJOINT_NAMES)[number];
export type Adjoint<T> = Readonly<Record<AdjointName, Matrix<T>>>;

/** The coefficients of a scheme. Every matrix is s × s and every vector has s entries. */
export interface Method<T> {
  /** One tableau, or the explicit part and then the implicit one. A tree's colour is an index into this. */
  readonly parts: readonly Tableau<T>[];
  /** The author's own adjoint matrices. */
  readonly adjoint?: Adjoint<T>;
}

export type PartName = 'explicit' | 'implicit' | 'single';

export function isPair<T>(method: Method<T>): boolean {
  return method.parts.length === 2;
}

export function stagesOf<T>(method: Method<T>): number {
  return method.parts[0].b.length;
}

export function partName<T>(method: Method<T>, colour: number): PartName {
  return !isPair(method) ? 'single' : colour === 0 ? 'explicit' : 'implicit';
}

/** A single tableau serves as both parts. */
export function bothParts<T>(method: Method<T>): { explicit: Tableau<T>; implicit: Tableau<T> } {
  return { explicit: method.parts[0], implicit: method.parts[method.parts.length - 1] };
}

/** `explicit.A` for a pair, and `A` for a single tableau. */
export function keyPath<T>(method: Method<T>, colour: number, key: keyof Tableau<T>): string {
  return isPair(method) ? `${partName(method, colour)}.${key}` : key;
}

/** `explicit.A[5][3]`, from indices that count from 0. */
export function entryPath(key: string, ...indices: number[]): string {
  return key + indices.map((index) => `[${index + 1}]`).join('');
}

/** Applies `f` to every coefficient, which it gets with its path. */
export function mapMethod<T, U>(method: Method<T>, f: (entry: T, path: string) => U): Method<U> {
  const vector = (key: string, v: Vector<T>): U[] => v.map((entry, i) => f(entry, entryPath(key, i)));
  const matrix = (key: string, m: Matrix<T>): U[][] => m.map((row, i) => vector(entryPath(key, i), row));
  const parts = method.parts.map(({ A, b, c, bEmbedded }, colour) => ({
    A: matrix(keyPath(method, colour, 'A'), A),
    b: vector(keyPath(method, colour, 'b'), b),
    ...(c && { c: vector(keyPath(method, colour, 'c'), c) }),
    ...(bEmbedded && { bEmbedded: vector(keyPath(method, colour, 'bEmbedded'), bEmbedded) }),
  }));
  const { adjoint } = method;
  return adjoint
    ? { parts, adjoint: adjointOf((name) => matrix(`adjoint.${name}`, adjoint[name])) }
    : { parts };
}

export function adjointOf<T>(matrix: (name: AdjointName) => Matrix<T>): Adjoint<T> {
  return {
    alphaTilde: matrix('alphaTilde'),
    alpha: matrix('alpha'),
    betaTilde: matrix('betaTilde'),
    beta: matrix('beta'),
  };
}

/** Every coefficient, in the order in which `mapMethod` meets them. */
export function entriesOf<T>(method: Method<T>): { entry: T; path: string }[] {
  const entries: { entry: T; path: string }[] = [];
  mapMethod(method, (entry, path) => entries.push({ entry, path }));
  return entries;
}

/** The method with its embedded weights as the weights. A part that has none keeps its own. */
export function embeddedMethod<T>(method: Method<T>): Method<T> | undefined {
  if (method.parts.every(({ bEmbedded }) => !bEmbedded)) return undefined;
  return { parts: method.parts.map(({ A, b, bEmbedded }) => ({ A, b: bEmbedded ?? b })) };
}

import type { Matrix, Vector } from '../../number/field.js';
import { ADJOINT_NAMES, isPair, type Method } from '../../scheme/method.js';

/** A matrix or a vector under the name that it has in code. */
export type NamedArray<T> = { readonly name: string } & (
  { readonly rows: Matrix<T> } | { readonly entries: Vector<T> }
);

/** `A`, `b`, `c` and `bhat`. A pair has `Ae`, `Ai` and so on. */
export function namedArrays<T>(method: Method<T>): NamedArray<T>[] {
  const { parts, adjoint } = method;
  const forward = parts.flatMap(({ A, b, c, bEmbedded }, colour): NamedArray<T>[] => {
    const tag = isPair(method) ? 'ei'[colour] : '';
    return [
      { name: `A${tag}`, rows: A },
      { name: `b${tag}`, entries: b },
      ...(c ? [{ name: `c${tag}`, entries: c }] : []),
      ...(bEmbedded ? [{ name: tag ? `b${tag}_hat` : 'bhat', entries: bEmbedded }] : []),
    ];
  });
  return [...forward, ...(adjoint ? ADJOINT_NAMES.map((name) => ({ name, rows: adjoint[name] })) : [])];
}

/** Rows as lines, each column as wide as its widest entry unless that makes the lines long. */
export function alignedLines(rows: Matrix<string>, separator: string): string[] {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  const isNarrow = widths.reduce((total, width) => total + width + separator.length, 0) <= 120;
  return rows.map((row) => row.map((entry, j) => entry.padStart(isNarrow ? widths[j] : 0)).join(separator));
}

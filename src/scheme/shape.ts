import { literal, type Expression } from '../expression/ast.js';
import { InputError, type Place } from '../expression/input-error.js';
import type { Matrix, Vector } from '../number/field.js';
import { tabulate } from '../number/vector.js';
import { adjointOf, entryPath, keyPath, type Method, type Tableau } from './method.js';

export const MAX_STAGES = 256;

/** The place of a list in the file, by a path such as `explicit.A[2]`. */
export type PlaceOf = (path: string) => Place | undefined;

function count(n: number, one: string, many: string): string {
  return `${n} ${n === 1 ? one : many}`;
}

function squareMatrix(
  rows: Matrix<Expression>,
  stages: number,
  key: string,
  placeOf: PlaceOf,
): Expression[][] {
  if (rows.length !== stages) {
    throw new InputError(
      `${key} has ${count(rows.length, 'row', 'rows')}, but the scheme has ${count(stages, 'stage', 'stages')}`,
      'All parts need the same size. Add a row and a column of zeros to the smaller one.',
      placeOf(key) ?? rows.at(0)?.at(0)?.at,
    );
  }
  return rows.map((row, i) => {
    if (row.length > stages) {
      throw new InputError(
        `row ${i + 1} of ${key} is too long: ${count(row.length, 'entry', 'entries')} for ${count(stages, 'stage', 'stages')}`,
        'Remove the extra entry or add the missing row. A decimal comma splits a number in two: write a point.',
        row[stages].at,
      );
    }
    const at = placeOf(entryPath(key, i)) ?? row.at(-1)?.at;
    return tabulate(stages, (j) => row[j] ?? { ...literal(0), ...(at && { at }) });
  });
}

function fullVector(
  v: Vector<Expression>,
  stages: number,
  key: string,
  placeOf: PlaceOf,
): Vector<Expression> {
  if (v.length === stages) return v;
  throw new InputError(
    `${key} has ${count(v.length, 'entry', 'entries')}, but the scheme has ${count(stages, 'stage', 'stages')}`,
    v.length > stages
      ? 'Give one entry for each row of A. A decimal comma splits a number in two: write a point.'
      : 'Give one entry for each row of A, zeros included.',
    v.at(stages)?.at ?? placeOf(key) ?? v.at(0)?.at,
  );
}

/** The method with short rows filled with zeros. Throws an InputError where the sizes do not fit. */
export function shapedMethod(
  written: Method<Expression>,
  placeOf: PlaceOf = () => undefined,
): Method<Expression> {
  const stages = written.parts[0].A.length;
  if (stages === 0 || stages > MAX_STAGES) {
    throw new InputError(
      stages === 0 ? 'the tableau is empty' : `the tableau is past the limit of ${MAX_STAGES} stages`,
      'Give A as a list of rows, one for each stage.',
      placeOf(keyPath(written, 0, 'A')) ?? written.parts[0].b.at(0)?.at,
    );
  }
  const parts = written.parts.map(({ A, b, c, bEmbedded }, colour): Tableau<Expression> => {
    const vector = (v: Vector<Expression>, key: keyof Tableau<Expression>): Vector<Expression> =>
      fullVector(v, stages, keyPath(written, colour, key), placeOf);
    return {
      A: squareMatrix(A, stages, keyPath(written, colour, 'A'), placeOf),
      b: vector(b, 'b'),
      ...(c && { c: vector(c, 'c') }),
      ...(bEmbedded && { bEmbedded: vector(bEmbedded, 'bEmbedded') }),
    };
  });
  const { adjoint } = written;
  if (!adjoint) return { parts };
  return {
    parts,
    adjoint: adjointOf((name) => squareMatrix(adjoint[name], stages, `adjoint.${name}`, placeOf)),
  };
}

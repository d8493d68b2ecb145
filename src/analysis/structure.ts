// The structure of Butcher tableaux: their kinds and type, stiff accuracy, and Butcher's simplifying assumptions.
import { sign } from '../number/algebraic/real.js';
import type { Field, Matrix, Ring, Vector } from '../number/field.js';
import { isLowerTriangular, determinantPolynomial } from '../number/polynomial/determinant.js';
import { isInvertible, isInvertibleReal } from '../number/polynomial/invertible.js';
import {
  dot,
  entrywise,
  isZeroVector,
  matrixTimes,
  rowSums,
  timesMatrix,
  transpose,
} from '../number/vector.js';
import type { SchemeType } from '../scheme/claims.js';
import { bothParts, partName, type Method, type Tableau } from '../scheme/method.js';
import { constantsOf, passes, worstOf, verdictOnAll, type Arithmetic } from './arithmetic.js';
import { stiffAccuracyResiduals } from './classes/tableaux.js';
import { differencesFromLast, equalWeights } from './control/weights.js';
import type { PartKind, PartStructure, Structure, Verdict } from './result.js';
import { stageOrderBarrier } from './rounding/barrier.js';

function kindOf<T>(arithmetic: Arithmetic<T>, A: Matrix<T>): PartKind {
  const { field } = arithmetic;
  if (!isLowerTriangular(field, A)) return 'fully implicit';
  const diagonal = A.map((row, i) => row[i]);
  if (isZeroVector(field, diagonal)) return 'explicit';
  const isConstant = (entries: Vector<T>): boolean =>
    entries.every((entry) => passes(arithmetic.verdict(field.sub(entry, entries[0]))));
  if (field.isZero(diagonal[0])) return isConstant(diagonal.slice(1)) ? 'ESDIRK' : 'DIRK';
  return isConstant(diagonal) ? 'SDIRK' : 'DIRK';
}

/** Boscarino's types. A: invertible. CK: a zero first row above an invertible block. ARS: CK with no first slope. */
function typeOf<T>(arithmetic: Arithmetic<T>, { A, b }: Tableau<T>): SchemeType | null {
  const { field } = arithmetic;
  const isRegular = (matrix: Matrix<T>): boolean => {
    const constants = constantsOf(arithmetic, matrix);
    return constants ? isInvertibleReal(constants) : isInvertible(field, matrix);
  };
  if (!isZeroVector(field, A[0])) return isRegular(A) ? 'A' : null;
  if (A.length < 2 || !isRegular(A.slice(1).map((row) => row.slice(1)))) return null;
  return isZeroVector(field, [b[0], ...A.map((row) => row[0])]) ? 'ARS' : 'CK';
}

/** Factors of the determinant that a type needs not to be zero. */
export function typeDeterminant<T>(field: Field<T>, method: Method<T>, type: SchemeType): T[] {
  const { A } = bothParts(method).implicit;
  const block: Matrix<T> = type === 'A' ? A : A.slice(1).map((row) => row.slice(1));
  if (isLowerTriangular(field, block)) return block.map((row, i) => row[i]);
  return [determinantPolynomial(field, block).at(block.length) ?? field.zero];
}

/** The residuals of the k-th of Butcher's simplifying assumptions, given cᵏ⁻¹ and cᵏ. */
type Assumption<T> = (lower: Vector<T>, higher: Vector<T>, reciprocal: T) => Vector<T>;

function assumptions<T>(field: Field<T>, { A, b }: Tableau<T>): Record<'B' | 'C' | 'D', Assumption<T>> {
  return {
    B: (lower, _, reciprocal) => [field.sub(dot(field, b, lower), reciprocal)],
    C: (lower, higher, reciprocal) =>
      matrixTimes(field, A, lower).map((entry, i) => field.sub(entry, field.mul(higher[i], reciprocal))),
    D: (lower, higher, reciprocal) =>
      timesMatrix(field, entrywise(field, b, lower), A).map((entry, j) =>
        field.sub(entry, field.mul(field.mul(b[j], field.sub(field.one, higher[j])), reciprocal)),
      ),
  };
}

/** The residuals of B(k), C(k) or D(k) for k = 1, 2, … */
export function* simplifyingResiduals<T>(
  field: Field<T>,
  tableau: Tableau<T>,
  name: 'B' | 'C' | 'D',
  c = rowSums(field, tableau.A),
): Generator<Vector<T>, never> {
  const assumption = assumptions(field, tableau)[name];
  let lower = c.map(() => field.one);
  for (let k = 1n; ; k++) {
    const higher = entrywise(field, lower, c);
    yield assumption(lower, higher, field.ratio(1n, k));
    lower = higher;
  }
}

function levelOf<T>(
  arithmetic: Arithmetic<T>,
  tableau: Tableau<T>,
  name: 'B' | 'C' | 'D',
  c: T[],
): { level: number; exact: number } {
  const verdicts: Verdict[] = [];
  for (const residuals of simplifyingResiduals(arithmetic.field, tableau, name, c)) {
    const verdict = verdictOnAll(arithmetic, residuals);
    if (!passes(verdict) || verdicts.push(verdict) > 2 * tableau.b.length) break;
  }
  return { level: verdicts.length, exact: [...verdicts, 'approximate'].indexOf('approximate') };
}

function partStructure<T>(
  arithmetic: Arithmetic<T>,
  method: Method<T>,
  colour: number,
  c: T[],
): PartStructure {
  const tableau = method.parts[colour];
  const { A } = tableau;
  const stifflyAccurate = verdictOnAll(arithmetic, stiffAccuracyResiduals(arithmetic.field, tableau));
  const [B, C, D] = (['B', 'C', 'D'] as const).map((name) => levelOf(arithmetic, tableau, name, c));
  const barrier = stageOrderBarrier(arithmetic.field, tableau);
  return {
    part: partName(method, colour),
    kind: kindOf(arithmetic, A),
    stifflyAccurate,
    fsal: passes(stifflyAccurate) && isZeroVector(arithmetic.field, A[0]),
    stageOrder: Math.min(B.level, C.level, barrier),
    exactStageOrder: Math.min(B.exact, C.exact),
    simplifying: { B: B.level, C: C.level, D: D.level },
  };
}

/** Stages, from 1, on which no result of the step depends. */
export function unusedStages<T>(
  ring: Pick<Ring<T>, 'isZero'>,
  { parts }: Pick<Method<T>, 'parts'>,
): number[] {
  const used = new Set<number>();
  const use = (row: Vector<T>): void => {
    row.forEach((entry, j) => {
      if (used.has(j) || ring.isZero(entry)) return;
      used.add(j);
      for (const { A } of parts) use(A[j]);
    });
  };
  for (const { b, bEmbedded = [], bDense = [] } of parts) [b, bEmbedded, ...transpose(bDense)].forEach(use);
  return parts[0].b.flatMap((_, i) => (used.has(i) ? [] : [i + 1]));
}

/** Yes, no, or what leaves it open: in a rounded table a weight of 1e-17 may stand for 0. */
export type Positivity = boolean | 'parameters' | 'rounding';

export function positivityOf<T>(
  arithmetic: Arithmetic<T>,
  { parts }: Method<T>,
  isRounded: boolean,
): Positivity {
  const weights = parts.flatMap(({ b }) => b);
  const constants = weights.map((weight) => arithmetic.toReal(weight));
  if (constants.some((weight) => weight && sign(weight) <= 0)) return false;
  if (constants.includes(undefined)) return 'parameters';
  return isRounded && weights.some((weight) => passes(arithmetic.verdict(weight))) ? 'rounding' : true;
}

export function structure<T>(arithmetic: Arithmetic<T>, method: Method<T>, isRounded: boolean): Structure {
  const { field } = arithmetic;
  const positivity = positivityOf(arithmetic, method, isRounded);
  const nodes = method.parts.map(({ A }) => rowSums(field, A));
  const parts = nodes.map((c, colour) => partStructure(arithmetic, method, colour, c));
  return {
    type: parts.length > 2 ? null : typeOf(arithmetic, bothParts(method).implicit),
    parts,
    stifflyAccurate: parts[parts.length - 1].stifflyAccurate,
    globallyStifflyAccurate: worstOf(parts.map(({ stifflyAccurate }) => stifflyAccurate)),
    equalWeights: equalWeights(arithmetic, method),
    equalNodes: verdictOnAll(arithmetic, differencesFromLast(field, nodes)),
    positiveWeights: typeof positivity === 'boolean' ? positivity : null,
    unusedStages: unusedStages(field, method),
  };
}

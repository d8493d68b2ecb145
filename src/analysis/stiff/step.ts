/**
 * One step on y' = f(y, z), z' = k(y, z) + g(y, z)/ε as ε → 0. The *defect* of a stage is its value of g.
 * An *explicit* stage has a zero row in A, and its defect is whatever Ã gives it. If the block Â of the
 * other stages is invertible, A·defects = 0 fixes theirs, and the step is a sum over the stages with weights w.
 */
import { divisionByZero } from '../../number/arithmetic-error.js';
import { equal, negate, type Field, type Matrix, type Vector } from '../../number/field.js';
import { solveLinear } from '../../number/linear.js';
import { determinantPolynomial, isLowerTriangular } from '../../number/polynomial/determinant.js';
import { dot, matrixTimes, sum, transpose } from '../../number/vector.js';
import { bothParts, type Method, type Tableau } from '../../scheme/method.js';
import { unusedStages } from '../structure.js';

/** The stages that the result of a step depends on, counted from 0. */
export interface StageRoles {
  readonly explicit: readonly number[];
  readonly implicit: readonly number[];
  /** An explicit stage moves by Ã, and so leaves the manifold g = 0 by O(h), as in the IMKG schemes. */
  readonly leavesManifold: boolean;
}

export function stageRoles<T>(method: Method<T>, zeros: Pick<Field<T>, 'isZero'>): StageRoles {
  const isZero = (entry: T): boolean => zeros.isZero(entry);
  const { explicit, implicit } = bothParts(method);
  const unused = unusedStages(zeros, { parts: method.parts.map(({ A, b }) => ({ A, b })) });
  const stages = [...implicit.b.keys()].filter((i) => !unused.includes(i + 1));
  const zeroRows = stages.filter((i) => implicit.A[i].every(isZero));
  return {
    explicit: zeroRows,
    implicit: stages.filter((i) => !zeroRows.includes(i)),
    leavesManifold: zeroRows.some((i) => !explicit.A[i].every(isZero)),
  };
}

/** The implicit part on these stages alone. */
export function implicitOn<T>(method: Method<T>, stages: readonly number[]): Tableau<T> {
  const { A, b } = bothParts(method).implicit;
  return { A: stages.map((i) => stages.map((j) => A[i][j])), b: stages.map((i) => b[i]) };
}

/** The factors of det Â, which `limitStep` divides by. */
export function blockDivisors<T>(field: Field<T>, method: Method<T>, roles: StageRoles): T[] {
  const { A } = implicitOn(method, roles.implicit);
  if (isLowerTriangular(field, A)) return A.map((row, i) => row[i]);
  return [determinantPolynomial(field, A).at(A.length) ?? field.zero];
}

/** The columns of M⁻¹·columns. */
export function solved<T>(field: Field<T>, M: Matrix<T>, columns: Matrix<T>): T[][] {
  const rows = solveLinear(
    field,
    M,
    M.map((_, i) => columns.map((column) => column[i])),
  );
  if (!rows) throw divisionByZero();
  return columns.map((_, k) => rows.map((row) => row[k]));
}

export interface LimitStep<T> {
  /** wᵀA = bᵀ and wᵀP = 0. For type A that is bᵀA⁻¹. */
  readonly w: Vector<T>;
  /** Px: the defects of all stages, where those of the explicit ones are x. */
  spread(x: Vector<T>): Vector<T>;
  /** bᵀP at each explicit stage: the factor of its defect over ε. All vanish if b is in the row space of A. */
  readonly undamped: Vector<T>;
  /** R(∞), if they do. */
  readonly atInfinity: T;
}

export function limitStep<T>(field: Field<T>, method: Method<T>, roles: StageRoles): LimitStep<T> {
  const { A, b } = bothParts(method).implicit;
  const block = implicitOn(method, roles.implicit);
  const joined = (explicit: Vector<T>, implicit: Vector<T>): T[] =>
    b.map((_, i) => explicit[roles.explicit.indexOf(i)] ?? implicit[roles.implicit.indexOf(i)] ?? field.zero);

  const last = roles.implicit.at(-1) ?? 0;
  const [weights] = b.every((weight, j) => equal(field, weight, A[last][j]))
    ? [roles.implicit.map((i) => (i === last ? field.one : field.zero))]
    : solved(field, transpose(block.A), [block.b]);
  const explicitColumns = roles.explicit.map((j) => roles.implicit.map((i) => A[i][j]));
  const columns = solved(field, block.A, explicitColumns);
  const P = roles.implicit.map((_, i) => columns.map((column) => negate(field, column[i])));
  const w = joined(matrixTimes(field, columns, weights), weights);
  return {
    w,
    spread: (x) => {
      const given = roles.explicit.map((j) => x[j]);
      return joined(given, matrixTimes(field, P, given));
    },
    undamped: roles.explicit.map((j, k) => field.sub(b[j], dot(field, weights, explicitColumns[k]))),
    atInfinity: field.sub(field.one, sum(field, w)),
  };
}

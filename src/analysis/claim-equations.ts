import { determinantPolynomial, isLowerTriangular } from '../number/determinant.js';
import type { Field, Matrix, Vector } from '../number/field.js';
import { rowSums } from '../number/vector.js';
import { charge } from '../number/work.js';
import type { Claims, SchemeType } from '../scheme/claims.js';
import { bothParts, embeddedMethod, isPair, type Method } from '../scheme/method.js';
import { PLACEMENTS, type Placement } from '../trees/families.js';
import { symplecticityMatrix, TESTED_BY_M } from './adjoint.js';
import {
  conditionOf,
  controlConditions,
  orderConditions,
  treeResiduals,
  treesUpTo,
  type ConditionSet,
} from './conditions.js';
import { controlledColours } from './control-order.js';
import { couplingSums } from './coupling.js';
import { simplifyingResiduals } from './structure.js';

export interface Equation<T> {
  /** Such as `Σ bᵢ cᵢ = 1/2`. */
  readonly condition: string;
  readonly residual: T;
}

const WORK_PER_TREE = 1000;

function named<T>(condition: string, residuals: Vector<T>): Equation<T>[] {
  return residuals.map((residual) => ({ condition, residual }));
}

function equalities<T>(field: Field<T>, condition: string, u: Vector<T>, v: Vector<T>): Equation<T>[] {
  return named(
    condition,
    u.map((entry, i) => field.sub(entry, v[i])),
  );
}

export function* treeEquations<T>(
  field: Field<T>,
  set: ConditionSet<T>,
  order: number,
): Generator<Equation<T>> {
  const residualOf = treeResiduals(field, set);
  for (const tree of treesUpTo(set.family, order)) {
    charge(WORK_PER_TREE);
    const { formula, target } = conditionOf(tree, set.colours.length === 2);
    yield { condition: `${formula} = ${target}`, residual: residualOf(tree) };
  }
}

function claimedPlacements(claims: Claims): Placement[] {
  return PLACEMENTS.filter((placement) => claims.controlOrder?.[placement]);
}

/** The parts whose weights the claims divide by. A zero weight there needs a zero column. */
export function dividingColours<T>(method: Method<T>, claims: Claims): number[] {
  const needsBoth = Boolean(claims.coupling?.length) || (claims.symplectic === true && !method.adjoint);
  const placements = needsBoth ? (['both'] as const) : claimedPlacements(claims);
  return [...new Set(placements.flatMap((placement) => controlledColours(method, placement)))];
}

function* structureEquations<T>(field: Field<T>, method: Method<T>, claims: Claims): Generator<Equation<T>> {
  const { explicit, implicit } = bothParts(method);
  if (claims.controlOrder?.both || claims.coupling?.includes('3ordercond') || claims.symplectic) {
    yield* equalities(field, 'b̃ = b', explicit.b, implicit.b);
  }
  for (const { A, b } of claims.globallyStifflyAccurate
    ? method.parts
    : claims.stifflyAccurate
      ? [implicit]
      : []) {
    yield* equalities(field, 'the last row of A is b', A[A.length - 1], b);
  }
  if (claims.type === 'CK' || claims.type === 'ARS') yield* named('the first row of A is 0', implicit.A[0]);
  if (claims.type === 'ARS') {
    yield* named('the first implicit slope is not used', [implicit.b[0], ...implicit.A.map((row) => row[0])]);
  }
  const { adjoint } = method;
  if (claims.symplectic && adjoint) {
    const entries = TESTED_BY_M.flatMap((name) =>
      symplecticityMatrix(field, method, name, adjoint[name]).flat(),
    );
    yield* named('M¹…M⁴ vanish', entries);
  }
}

function* stageOrderEquations<T>(field: Field<T>, method: Method<T>, order: number): Generator<Equation<T>> {
  const [B, C] = (['B', 'C'] as const).map((name) =>
    simplifyingResiduals(field, bothParts(method).implicit, name),
  );
  for (let k = 1; k <= order; k++)
    yield* [...named(`B(${k})`, B.next().value), ...named(`C(${k})`, C.next().value)];
}

function* couplingEquations<T>(field: Field<T>, method: Method<T>, claims: Claims): Generator<Equation<T>> {
  for (const name of claims.coupling ?? []) {
    for (const { formula, value, target } of couplingSums(field, method)[name]) {
      yield {
        condition: `${formula} = ${name === '2ordercond' ? '1/2' : '1/3'}`,
        residual: field.sub(value, target),
      };
    }
  }
}

/** The equations that the claims impose, where no weight of `dividingColours` is zero unless its column is. */
export function* claimEquations<T>(
  field: Field<T>,
  method: Method<T>,
  claims: Claims,
): Generator<Equation<T>> {
  yield* structureEquations(field, method, claims);
  yield* treeEquations(field, orderConditions(method), claims.order ?? 0);
  const embedded = embeddedMethod(method);
  if (embedded) yield* treeEquations(field, orderConditions(embedded), claims.embeddedOrder ?? 0);
  else if (claims.embeddedOrder !== undefined) yield* named('bEmbedded is given', [field.one]);
  yield* stageOrderEquations(field, method, claims.stageOrder ?? 0);
  yield* couplingEquations(field, method, claims);
  for (const placement of claimedPlacements(claims)) {
    const conditions = controlConditions(field, method, isPair(method) ? placement : 'both');
    yield* treeEquations(field, conditions, claims.controlOrder?.[placement] ?? 0);
  }
}

export function nodeEquations<T>(field: Field<T>, method: Method<T>): Equation<T>[] {
  return method.parts.flatMap(({ A, c }) =>
    c ? equalities(field, 'c is the row sum', c, rowSums(field, A)) : [],
  );
}

/** Factors of the determinant that a type needs not to be zero. */
export function typeDeterminant<T>(field: Field<T>, method: Method<T>, type: SchemeType): T[] {
  const { A } = bothParts(method).implicit;
  const block: Matrix<T> = type === 'A' ? A : A.slice(1).map((row) => row.slice(1));
  if (isLowerTriangular(field, block)) return block.map((row, i) => row[i]);
  return [determinantPolynomial(field, block).at(block.length) ?? field.zero];
}

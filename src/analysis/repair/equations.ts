import type { Field } from '../../number/field.js';
import { sum, tabulate } from '../../number/vector.js';
import type { Claims } from '../../scheme/claims.js';
import { bothParts, embeddedMethod, isPair, stagesOf, type Method } from '../../scheme/method.js';
import { PLACEMENTS, type Placement } from '../../trees/families.js';
import { symplecticityMatrix, TESTED_BY_M } from '../adjoint.js';
import {
  controlConditions,
  orderConditions,
  treeResiduals,
  treesUpTo,
  type ConditionSet,
} from '../conditions.js';
import { couplingSums } from '../coupling.js';
import { lazy, once } from '../once.js';
import { stabilityFunction } from '../stability-function.js';
import { simplifyingResiduals } from '../structure.js';

const MOST_TREES_PER_CLAIM = 8000;

type SetName = 'main' | 'embedded' | Placement;

function conditionSet<T>(field: Field<T>, method: Method<T>, name: SetName): ConditionSet<T> {
  if (name === 'main') return orderConditions(method);
  return name === 'embedded'
    ? orderConditions(embeddedMethod(method) ?? method)
    : controlConditions(field, method, name);
}

/** A method over a field, with what its equations share. */
export interface Evaluation<T> {
  readonly field: Field<T>;
  readonly method: Method<T>;
  readonly trees: (name: SetName) => ReturnType<typeof treeResiduals<T>>;
  readonly coupling: () => ReturnType<typeof couplingSums<T>>;
}

export function evaluationOf<T>(field: Field<T>, method: Method<T>): Evaluation<T> {
  return {
    field,
    method,
    trees: once((name: SetName) => treeResiduals(field, conditionSet(field, method, name))),
    coupling: lazy(() => couplingSums(field, method)),
  };
}

/** A residual that must vanish for a claim or a node to hold. */
export type Equation = <T>(evaluation: Evaluation<T>) => T;

function nodeEquations<S>({ parts }: Method<S>): Equation[] {
  return parts.flatMap(({ c = [] }, colour) =>
    c.map((_, i): Equation => ({ field, method }) => {
      const part = method.parts[colour];
      return field.sub(sum(field, part.A[i]), part.c?.[i] ?? field.zero);
    }),
  );
}

function treeEquations<S>(field: Field<S>, method: Method<S>, name: SetName, order = 0): Equation[] {
  const equations: Equation[] = [];
  for (const tree of treesUpTo(conditionSet(field, method, name).family, order)) {
    if (equations.push(({ trees }) => trees(name)(tree)) >= MOST_TREES_PER_CLAIM) break;
  }
  return equations;
}

function lastRowEquations(stages: number, colour: number): Equation[] {
  return tabulate(stages, (j): Equation => ({ field, method }) => {
    const { A, b } = method.parts[colour];
    return field.sub(A[stages - 1][j], b[j]);
  });
}

function equalWeightEquations(stages: number): Equation[] {
  return tabulate(stages, (j): Equation => ({ field, method }) => {
    const { explicit, implicit } = bothParts(method);
    return field.sub(explicit.b[j], implicit.b[j]);
  });
}

function adjointEquations(stages: number): Equation[] {
  return TESTED_BY_M.flatMap((name) =>
    tabulate(stages ** 2, (k): Equation => ({ field, method }) => {
      const matrix = method.adjoint && symplecticityMatrix(field, method, name, method.adjoint[name]);
      return matrix?.[Math.floor(k / stages)][k % stages] ?? field.zero;
    }),
  );
}

function stageOrderEquations(stages: number, order = 0): Equation[] {
  return tabulate(Math.min(order, 2 * stages) * stages, (k): Equation => ({ field, method }) => {
    const levels = simplifyingResiduals(field, bothParts(method).implicit, 'C');
    return tabulate(Math.floor(k / stages) + 1, () => levels.next().value[k % stages]).at(-1) ?? field.zero;
  });
}

/** R(∞) = 0: the coefficient of P at the degree of Q. */
const decayEquation: Equation = ({ field, method }) => {
  const { P, Q } = stabilityFunction(field, bothParts(method).implicit);
  return P.at(Q.length - 1) ?? field.zero;
};

/** The equations behind the nodes and behind each claim, a list for each, with the plainest first. */
export function equationsOf<S>(field: Field<S>, method: Method<S>, claims: Claims): Equation[][] {
  const stages = stagesOf(method);
  const last = method.parts.length - 1;
  const { controlOrder = {}, coupling = [] } = claims;
  const needsEqualWeights =
    isPair(method) && (claims.symplectic || controlOrder.both || coupling.includes('3ordercond'));
  const stifflyAccurate = claims.globallyStifflyAccurate
    ? [...new Set([0, last])]
    : claims.stifflyAccurate
      ? [last]
      : [];
  const sums = coupling.map((name) =>
    couplingSums(field, method)[name].map((_, k): Equation => (evaluation) => {
      const { value, target } = evaluation.coupling()[name][k];
      return evaluation.field.sub(value, target);
    }),
  );
  return [
    nodeEquations(method),
    treeEquations(field, method, 'main', claims.order),
    treeEquations(field, method, 'embedded', claims.embeddedOrder),
    needsEqualWeights ? equalWeightEquations(stages) : [],
    ...stifflyAccurate.map((colour) => lastRowEquations(stages, colour)),
    stageOrderEquations(stages, claims.stageOrder),
    ...sums,
    ...PLACEMENTS.map((placement) => treeEquations(field, method, placement, controlOrder[placement])),
    claims.symplectic && method.adjoint ? adjointEquations(stages) : [],
    claims.lStable ? [decayEquation] : [],
  ];
}

/** What a search asks of a pair: equations, inequalities, preferences and errors, each over any field. */
import {
  controlConditions,
  orderConditions,
  treeResiduals,
  treesUpTo,
  type ConditionSet,
} from '../../analysis/order/conditions.js';
import { productOnAxis, stabilityFunction } from '../../analysis/stability/function.js';
import { simplifyingResiduals } from '../../analysis/structure.js';
import { power, type Field } from '../../number/field.js';
import { valueAt } from '../../number/polynomial/polynomial.js';
import { dot, rowSums } from '../../number/vector.js';
import { entriesOf } from '../../scheme/method.js';
import { symmetryOf } from '../../trees/target.js';
import { exponentialTimes } from './diagonals.js';
import { needsTypeA, polesOf, type Form } from './forms.js';
import { embeddedEquations, embeddedErrors, embeddedMargins } from './embedded-goals.js';
import { stiffErrors, stiffEquations } from './stiff-goals.js';
import { controlledParts, forbidsNegativeWeights, placementOf, requiredOrder } from './requirements.js';
import type { Request } from './unknown-pair.js';

/** There are too many oriented trees of a higher order to weigh them all in each step. */
const HIGHEST_WEIGHED_CONTROL_ORDER = 5;

function residualsUpTo<T>(field: Field<T>, conditions: ConditionSet<T>, order: number): T[] {
  return Array.from(treesUpTo(conditions.trees, order), treeResiduals(field, conditions));
}

function nodeEquations<T>({ field, method, form }: Request<T>): T[] {
  const [cTilde, c] = method.parts.map(({ A }) => rowSums(field, A));
  return [
    ...(form.equalNodes ? c.map((node, i) => field.sub(node, cTilde[i])).slice(1) : []),
    ...form.adjointNodes.flatMap(
      (colour) => simplifyingResiduals(field, method.parts[colour], 'D').next().value,
    ),
  ];
}

/** Up to order 4, equal nodes in the adjoint reduce every oriented tree to rooted ones. */
function controlEquations<T>({ field, method, form, requirements }: Request<T>): T[] {
  const { controlOrder = 0 } = requirements;
  const placement = placementOf(requirements);
  const reduced =
    form.equalWeights && form.equalNodes && form.adjointNodes.length === controlledParts(requirements).length;
  if (!placement || (reduced && controlOrder <= 4)) return [];
  return residualsUpTo(field, controlConditions(field, method, placement), controlOrder);
}

function numeratorDegree(form: Form): number {
  if (typeof form.diagonal === 'object') return form.diagonal.degree;
  return polesOf(form) - (form.stability === 'L' ? 1 : 0);
}

/** The terms of the numerator of R that the order leaves open: as in `stableDiagonal`, and 0 past its degree. */
function stabilityEquations<T>({ field, method, form, requirements }: Request<T>): T[] {
  if (!form.stability) return [];
  const { P, Q } = stabilityFunction(field, method.parts[1]);
  const degree = numeratorDegree(form);
  const given = typeof form.diagonal === 'object';
  const target = given ? exponentialTimes(field, Q, degree) : P.slice(0, degree + 1);
  // Each term is a product of k entries, so it is scaled up to the size of the order conditions.
  const scale = (k: number): T => power(field, field.ratio(2n, 1n), k);
  return P.map((term, k) => field.mul(scale(k), field.sub(term, target[k] ?? field.zero))).slice(
    given ? requiredOrder(requirements) + 1 : 0,
  );
}

/**
 * Σ bᵢcᵢ = 1/2 as it is written here, which is linear in the weights once the nodes are known. The sum over the
 * tree, (bᵀA)·1, is not, and of two equal formulas the tracer keeps the first.
 */
function quadratureEquations<T>({ field, method, requirements }: Request<T>): T[] {
  if (!requirements.stiffOrder && !requirements.embeddedOrder && !needsTypeA(requirements)) return [];
  const weights = method.parts.flatMap(({ b, bEmbedded }) => [
    ...(requiredOrder(requirements) >= 2 ? [b] : []),
    ...(bEmbedded && (requirements.embeddedOrder ?? 0) >= 2 ? [bEmbedded] : []),
  ]);
  return weights.flatMap((b) =>
    method.parts.map(({ A }) => field.sub(dot(field, b, rowSums(field, A)), field.ratio(1n, 2n))),
  );
}

/** What must vanish. */
export function equationsOf<T>(request: Request<T>): T[] {
  const { field, method, requirements } = request;
  return [
    ...quadratureEquations(request),
    ...nodeEquations(request),
    ...residualsUpTo(field, orderConditions(method), requiredOrder(requirements)),
    ...controlEquations(request),
    ...stabilityEquations(request),
    ...stiffEquations(request),
    ...embeddedEquations(request),
  ];
}

const SAMPLED_SQUARES = [0n, 1n, 2n, 4n, 7n, 12n, 20n, 32n, 50n, 80n, 128n, 200n, 400n, 1000n, 4000n];

/**
 * For a free diagonal: no negative coefficient in E = |Q(iy)|² − |P(iy)|², which is enough for A-stability. The
 * small diagonals of the stiff limit need more room, so there E is only kept positive at some values of y².
 */
function stabilityMargins<T>({ field, method, form, requirements }: Request<T>): T[] {
  if (!form.stability || typeof form.diagonal === 'object') return [];
  const { P, Q } = stabilityFunction(field, method.parts[1]);
  const [above, below] = [P.slice(0, numeratorDegree(form) + 1), Q].map((p) => productOnAxis(field, p, p));
  const lowest = Math.floor(requiredOrder(requirements) / 2) + 1;
  const E = below.map((term, k) => field.sub(term, above[k] ?? field.zero)).slice(lowest);
  if (!requirements.stiffOrder)
    return below
      .map((term, k) => field.sub(field.one, field.div(above[k] ?? field.zero, term)))
      .slice(lowest);
  return SAMPLED_SQUARES.map((square) => {
    const at = field.ratio(square, 1n);
    return field.div(valueAt(field, E, at), valueAt(field, below.slice(lowest), at));
  });
}

function weightsOf<T>({ field, method }: Request<T>): T[] {
  return method.parts.flatMap(({ b }) => b).filter((weight) => !field.isZero(weight));
}

/** What must stay positive. */
export function marginsOf<T>(request: Request<T>, bound: number): T[] {
  const { field, method, requirements } = request;
  const limit = field.ratio(BigInt(bound), 1n);
  const diagonal = method.parts[1].A.map((row, i) => row[i]).filter((entry) => !field.isZero(entry));
  return [
    ...entriesOf(method).flatMap(({ entry }) => [field.sub(limit, entry), field.add(limit, entry)]),
    ...diagonal.map((entry) => field.sub(entry, field.ratio(1n, 20n))),
    ...(forbidsNegativeWeights(requirements) ? weightsOf(request) : []),
    ...stabilityMargins(request),
    ...embeddedMargins(request),
  ];
}

/** What had better be positive: the weights, and the distance of each node from the ends of the step. */
export function preferencesOf<T>(request: Request<T>): T[] {
  const { field, method } = request;
  const nodes = method.parts.flatMap(({ A }) => rowSums(field, A));
  return [...weightsOf(request), ...nodes, ...nodes.map((node) => field.sub(field.one, node))];
}

/** What should be small: the residuals of the next order, and with less weight the coefficients. */
export function errorsOf<T>(request: Request<T>): T[] {
  const { field, method, requirements } = request;
  const classical = orderConditions(method);
  const residual = treeResiduals(field, classical);
  const errors = Array.from(classical.trees.treesOfOrder(requiredOrder(requirements) + 1), (tree) =>
    field.mul(residual(tree), field.ratio(1n, symmetryOf(tree))),
  );
  const [placement, next] = [placementOf(requirements), (requirements.controlOrder ?? 0) + 1];
  if (placement && next <= HIGHEST_WEIGHED_CONTROL_ORDER) {
    const control = controlConditions(field, method, placement);
    errors.push(...Array.from(control.trees.treesOfOrder(next), treeResiduals(field, control)));
  }
  const share = field.ratio(1n, 200n);
  return [
    ...errors,
    ...stiffErrors(request),
    ...embeddedErrors(request),
    ...entriesOf(method).map(({ entry }) => field.mul(share, entry)),
  ];
}

import { printExpression } from '../../expression/print.js';
import { APPROXIMATE_DIGITS, type Candidate } from './candidate.js';
import { polesOf, type Form } from './forms.js';
import { placementOf, requiredOrder, type Requirements } from './requirements.js';

/** What a search has done so far. */
export interface Tally {
  starts: number;
  solutions: number;
  readonly stages: Set<number>;
}

export const SCOPE = 'This is about pairs of an explicit and a diagonally implicit tableau.';

function listed(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join() : `${items.slice(0, -1).join(', ')} and ${String(items.at(-1))}`;
}

function propertiesOf(requirements: Requirements, { stability }: Form): string[] {
  const { controlOrder, type, stifflyAccurate, globallyStifflyAccurate, positiveWeights } = requirements;
  const placement = placementOf(requirements);
  return [
    `order ${requiredOrder(requirements)}`,
    placement && `control order ${String(controlOrder)} (${placement})`,
    stability && `${stability}-stability`,
    type && `type ${type}`,
    globallyStifflyAccurate ? 'global stiff accuracy' : stifflyAccurate && 'stiff accuracy',
    positiveWeights && 'positive weights',
  ].filter((property) => typeof property === 'string');
}

function assumptionsOf(form: Form): string[] {
  const { equalWeights, equalNodes, head, adjointNodes, diagonal } = form;
  return [
    equalWeights && 'b̃ = b',
    equalNodes && (head === 'A' ? 'c̃ = c after the first stage' : 'c̃ = c'),
    ...adjointNodes.map((colour) => ['b̃ᵀÃ = b̃(1 − c̃)', 'bᵀA = b(1 − c)'][colour]),
    typeof diagonal === 'object' && `the diagonal ${printExpression(diagonal.value)}`,
    diagonal === 'equal' && polesOf(form) > 1 && 'one value on the diagonal',
  ].filter((assumption) => typeof assumption === 'string');
}

function tallyNote({ starts, solutions }: Tally): string {
  return `Of ${starts} random starts, ${solutions} reached a numeric solution.`;
}

export function foundNotes(requirements: Requirements, form: Form, best: Candidate, tally: Tally): string[] {
  const properties = listed(propertiesOf(requirements, form));
  const assumptions = assumptionsOf(form);
  const fewer = [...tally.stages].filter((stages) => stages < form.stages);
  return [
    best.scheme.claims.exact
      ? `Proved in exact arithmetic: ${properties}.`
      : `Approximate: no exact coefficients were recovered. These decimals of ${APPROXIMATE_DIGITS} digits give ${properties} within the tolerance only.`,
    `The largest coefficient has size ${best.largest.toPrecision(3)}. The error measure, for comparing seeds, is ${best.error.toPrecision(3)}.`,
    assumptions.length > 0 && `The search assumed ${listed(assumptions)}.`,
    tallyNote(tally),
    requirements.stages === undefined &&
      (fewer.length > 0
        ? `Nothing was found with a stage count of ${listed(fewer)}, which is no proof that nothing exists.`
        : `The stage count is ${form.stages}, the lowest that was tried.`),
    best.hasNegativeWeight &&
      placementOf(requirements) &&
      'A weight is negative, which can make the discrete optimum a saddle point: --positive-weights rules that out.',
    form.stability &&
      form.adjointNodes.length === 2 &&
      'The last stage of the implicit part is explicit. On a very stiff problem the error in the fast variables therefore grows with the stiffness: measure it with converge.',
    !form.stability &&
      'No stability was asked for, and none is claimed: add --stability A or L for stiff problems.',
  ].filter((note) => typeof note === 'string');
}

export function notFoundNotes(requirements: Requirements, tally: Tally, timedOut: boolean): string[] {
  const unrecovered = tally.solutions > 0 && !requirements.approximate;
  return [
    timedOut && 'The time limit was reached.',
    tally.starts > 0 && `${tallyNote(tally)} The stage counts tried: ${listed([...tally.stages])}.`,
    unrecovered &&
      `No exact coefficients were recovered. --approximate accepts decimals of ${APPROXIMATE_DIGITS} digits.`,
    timedOut
      ? 'A longer --time-limit lets the search go on.'
      : 'Try more stages, fewer requirements, another --seed or a long --time-limit.',
  ].filter((note) => typeof note === 'string');
}

import { needsStiffAccuracy, placementOf, requiredOrder, type Requirements } from './requirements.js';

/** Gives a proof that no pair of so many stages meets the requirements, where it has one. */
type Rule = (requirements: Requirements, stages: number) => string | false | undefined;

/** Why the last implicit stage has a zero on the diagonal, if it must. */
function explicitLastStage(requirements: Requirements, stages: number): string | undefined {
  const { controlOrder = 0, positiveWeights, globallyStifflyAccurate } = requirements;
  if (placementOf(requirements) !== 'both') return undefined;
  if (controlOrder >= 3 && (positiveWeights || stages === 3)) {
    const cause = positiveWeights ? 'positive weights' : 'three stages';
    return `With ${cause}, control order 3 forces the nodes of both parts and of their adjoints to agree, so the first and the last diagonal entry are 0.`;
  }
  return globallyStifflyAccurate
    ? 'A control in both parts needs b = b̃, so in a globally stiffly accurate pair the last diagonal entry is 0.'
    : undefined;
}

/** Why the first implicit stage has a zero on the diagonal, if it must. */
function explicitFirstStage(requirements: Requirements, stages: number): string | undefined {
  const { type, positiveWeights, controlOrder = 0 } = requirements;
  if (controlOrder >= 3 && (positiveWeights || stages === 3) && placementOf(requirements) === 'both')
    return explicitLastStage(requirements, stages);
  if (positiveWeights && requiredOrder(requirements) >= 3)
    return 'At order 3, Σ bᵢ(cᵢ − c̃ᵢ)² = 0. With positive weights c = c̃, so the first diagonal entry is 0.';
  return type === 'CK' || type === 'ARS' ? `In type ${type} the first diagonal entry is 0.` : undefined;
}

const zeroWeight: Rule = ({ positiveWeights, globallyStifflyAccurate, type }) => {
  if (!positiveWeights) return undefined;
  if (globallyStifflyAccurate)
    return 'In a globally stiffly accurate pair b̃ is the last row of an explicit tableau, so its last weight is 0, not positive.';
  return type === 'ARS' && 'In type ARS the first implicit weight is 0, not positive.';
};

const positiveOrderBarrier: Rule = (requirements) =>
  requirements.positiveWeights &&
  requiredOrder(requirements) >= 5 &&
  'At order 5, Σ b̃ᵢ((Ãc̃)ᵢ − c̃ᵢ²/2)² = 0. With positive weights each term is 0, which in an explicit tableau makes every node 0. So positive weights allow order 4 at most.';

const singularDiagonal: Rule = (requirements, stages) => {
  const { type } = requirements;
  if (!type) return undefined;
  if (type !== 'A' && stages < 2) return `Type ${type} needs 2 stages or more.`;
  const zero =
    explicitLastStage(requirements, stages) ?? (type === 'A' && explicitFirstStage(requirements, stages));
  return zero && `${zero} Type ${type} does not allow that.`;
};

const stiffAccuracy: Rule = (requirements, stages) => {
  const { controlOrder = 0, positiveWeights } = requirements;
  const placement = placementOf(requirements);
  if (!needsStiffAccuracy(requirements) || controlOrder < 3 || placement === 'explicit') return undefined;
  if (positiveWeights)
    return 'With positive weights, control order 3 forces the implicit nodes to agree with those of the adjoint, so the last node is 1 minus the last diagonal entry. In a stiffly accurate scheme that node is 1 and that entry is the last weight, which is then 0, not positive.';
  const zero = stages === 3 && explicitLastStage(requirements, stages);
  return (
    zero &&
    `${zero} In a stiffly accurate scheme the last weight is then 0, and two explicit stages do not give order 3.`
  );
};

/** Butcher's barriers: an explicit method needs p stages, one more from order 5, two from 7 and three from 8. */
const explicitBarrier: Rule = (requirements, stages) => {
  const order = requiredOrder(requirements);
  const needed = order + [5, 7, 8].filter((barrier) => order >= barrier).length;
  const unused = requirements.globallyStifflyAccurate ? 1 : 0;
  if (stages >= needed + unused) return undefined;
  const idle = unused ? ', and that of a globally stiffly accurate pair does not use its last' : '';
  return `An explicit part of order ${order} needs a stage count of at least ${needed}${idle}.`;
};

/** Nørsett and Wolfbrandt: with real poles only, the order exceeds the degree of the numerator by 1 at most. */
const tooFewPoles: Rule = (requirements, stages) => {
  const { stability } = requirements;
  if (!stability) return undefined;
  const order = requiredOrder(requirements);
  const zeros = [explicitFirstStage, explicitLastStage].flatMap((why) => why(requirements, stages) ?? []);
  const needed = stability === 'L' ? order : Math.max(1, order - 1);
  if (stages - zeros.length >= needed) return undefined;
  return [
    ...new Set(zeros),
    `The poles of the stability function are real, one for each diagonal entry that is not 0, and ${stability}-stability at order ${order} needs at least ${needed} of them.`,
    `That takes a stage count of at least ${needed + zeros.length}.`,
  ].join(' ');
};

const RULES = [
  zeroWeight,
  positiveOrderBarrier,
  singularDiagonal,
  stiffAccuracy,
  explicitBarrier,
  tooFewPoles,
];

/**
 * A proof that no pair of an explicit and a diagonally implicit tableau meets the requirements.
 * With `Infinity` for the stages, only a proof that holds for any number of them.
 */
export function contradiction(requirements: Requirements, stages: number): string | undefined {
  return RULES.map((rule) => rule(requirements, stages)).find((proof) => typeof proof === 'string');
}

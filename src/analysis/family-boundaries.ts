import { projection } from '../number/cells.js';
import { coprimeFactors, factorsOf } from '../number/factor-multivariate.js';
import { coefficientsIn, fromCoefficients, variablePolynomial, variablesOf } from '../number/multivariate.js';
import { degree, leading } from '../number/polynomial.js';
import {
  overCommonDenominator,
  rationalFunctions as field,
  type RationalFunction,
} from '../number/rational-function.js';
import {
  commonFactor,
  quotient,
  realPolynomials,
  resultant,
  type RealPolynomial,
} from '../number/real-multivariate.js';
import { reals } from '../number/real.js';
import type { Claims } from '../scheme/claims.js';
import { bothParts, type Method } from '../scheme/method.js';
import { claimEquations, dividingColours, typeDeterminant } from './claim-equations.js';
import { ePolynomial, stabilityFunction } from './stability-function.js';

type FamilyMethod = Method<RationalFunction>;

/**
 * Off these, the degrees of P and Q, their coprimality and the pattern of the positive roots of E do not change.
 * Where E ≥ 0 no pole lies on the imaginary axis, so none can cross it either.
 */
function stabilityBoundaries(method: FamilyMethod, onlyL: boolean): RealPolynomial[] {
  const R = stabilityFunction(field, bothParts(method).implicit);
  if (degree(R.P) >= degree(R.Q) + (onlyL ? 0 : 1)) return [leading(R.P).numerator];
  const { numerators } = overCommonDenominator([...R.P, ...R.Q]);
  const z = Math.max(-1, ...variablesOf(...numerators)) + 1;
  const unreduced = [numerators.slice(0, R.P.length), numerators.slice(R.P.length)].map((p) =>
    fromCoefficients(reals, p, z),
  );
  const common = commonFactor(unreduced[0], unreduced[1]);
  const [top, bottom] = unreduced.map((p) => quotient(p, common));
  const [P, Q] = [top, bottom].map((p) => coefficientsIn(p, z));
  const poles = degree(P) > 0 ? factorsOf(bottom).filter((q) => variablesOf(q).includes(z)) : [];
  const E = fromCoefficients(reals, ePolynomial(realPolynomials, { P, Q }), z);
  return [
    leading(P),
    leading(Q),
    ...poles.map((q) => resultant(top, q, z)),
    ...projection(coprimeFactors([E, variablePolynomial(reals, z)]), z),
  ];
}

/** The weights of these parts that something is divided by. For one that is always 0, an entry of its column. */
export function divisorsAmongWeights(method: FamilyMethod, colours: readonly number[]): RationalFunction[] {
  return colours.flatMap((colour) => {
    const { A, b } = method.parts[colour];
    return b.flatMap((weight, i) => {
      const used = A.map((row) => row[i]).find((entry) => !field.isZero(entry));
      return !used ? [] : field.isZero(weight) ? used : weight;
    });
  });
}

/** Off these, the equations of the claims hold everywhere or nowhere: one residual that is not zero settles it. */
export function equationBoundaries(method: FamilyMethod, claims: Claims): RealPolynomial[] {
  const weights = divisorsAmongWeights(method, dividingColours(method, claims)).map(
    ({ numerator }) => numerator,
  );
  for (const { residual } of claimEquations(field, method, claims)) {
    if (!field.isZero(residual)) return [...weights, residual.numerator];
  }
  return weights;
}

const DENIABLE = ['symplectic', 'stifflyAccurate', 'globallyStifflyAccurate'] as const;

/** Polynomials off whose zeros the claims that are no equations hold or fail throughout each connected region. */
export function inequalityBoundaries(method: FamilyMethod, claims: Claims): RealPolynomial[] {
  const { aStable, lStable, positiveWeights, type, controlOrder = {} } = claims;
  // A control order of 0 imposes no equation, but must be defined.
  const mustBeDefined = Object.entries(controlOrder).filter(([, order]) => order === 0);
  const signs = [
    ...(type ? typeDeterminant(field, method, type) : []),
    ...(positiveWeights === undefined ? [] : method.parts.flatMap(({ b }) => b)),
  ];
  return [
    ...signs.map(({ numerator }) => numerator),
    ...mustBeDefined.flatMap(([placement]) =>
      equationBoundaries(method, { controlOrder: { [placement]: 1 } }),
    ),
    ...DENIABLE.flatMap((claim) =>
      claims[claim] === false ? equationBoundaries(method, { [claim]: true }) : [],
    ),
    ...((aStable ?? lStable) === undefined ? [] : stabilityBoundaries(method, aStable === undefined)),
  ];
}

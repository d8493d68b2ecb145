// Figures that describe a method and decide nothing: angles, intervals, the SSP coefficient and the error norm.
import { toNumber } from '../number/algebraic/decimal.js';
import { reals, sign, type Real } from '../number/algebraic/real.js';
import { negate } from '../number/field.js';
import { floats } from '../number/floats.js';
import { isSemidefinite } from '../number/polynomial/positivity.js';
import { mapMatrix } from '../number/vector.js';
import { withinWork } from '../number/work.js';
import { isPair, mapMethod, partName, type Method, type Tableau } from '../scheme/method.js';
import { symmetryOf } from '../trees/target.js';
import type { Tree } from '../trees/tree.js';
import { classOf } from './classes/all.js';
import { symplecticityMatrix } from './control/adjoint.js';
import type { Findings } from './findings.js';
import { treeResiduals } from './order/conditions.js';
import type { Measures, PartMeasures, Verdict } from './result.js';
import { stabilityAngle, stabilityIntervals } from './stability/extent.js';
import { jointStability } from './stability/joint.js';
import { withoutRoundingNoise } from './stability/rounding-noise.js';
import { sspCoefficient } from './stability/ssp.js';
import { reducedStabilityFunction } from './stability/reduced.js';
import { stability } from './stability/stability.js';

/** No verdict rests on these figures, so each gets little work and is left out if it needs more. */
const WORK_PER_FIGURE = 5_000_000;
const MOST_TREES_IN_ERROR_NORM = 5000;

function algebraicStability(tableau: Tableau<Real>, allowance?: Real): Verdict {
  const holds = (shift: Real): boolean =>
    tableau.b.every((weight) => sign(reals.add(weight, shift)) >= 0) &&
    isSemidefinite(
      mapMatrix(symplecticityMatrix(reals, { parts: [tableau] }, 'beta', tableau.A), (entry, i, j) =>
        reals.add(negate(reals, entry), i === j ? shift : reals.zero),
      ),
    );
  return holds(reals.zero) ? 'exact' : allowance && holds(allowance) ? 'approximate' : 'fails';
}

function figure(x: number): number | null {
  return Number.isFinite(x) ? Number(x.toPrecision(8)) : null;
}

function extentOf(tableau: Tableau<Real>, isExplicit: boolean, allowance?: Real): Partial<PartMeasures> {
  if (!isExplicit && stability(tableau, { allowance, work: WORK_PER_FIGURE }).aStable) return { angle: 90 };
  const R = reducedStabilityFunction(tableau);
  if (!isExplicit)
    return {
      angle: Math.floor(100 * stabilityAngle(allowance ? withoutRoundingNoise(R, allowance) : R)) / 100,
    };
  const { real, imaginary } = stabilityIntervals(R, allowance);
  return { realInterval: figure(real), imaginaryInterval: figure(imaginary) };
}

/** The 2-norm of the error coefficients (Φ − 1/γ)/σ at this order. */
function errorNorm(method: Method<number>, order: number): number | undefined {
  const conditions = classOf(method).conditions(floats, method);
  const trees: Tree[] = [];
  for (const tree of conditions.trees.treesOfOrder(order))
    if (trees.push(tree) > MOST_TREES_IN_ERROR_NORM) return undefined;
  const residualOf = treeResiduals(floats, conditions);
  return figure(Math.hypot(...trees.map((tree) => residualOf(tree) / Number(symmetryOf(tree))))) ?? undefined;
}

/** `tolerance` is one flat bound, since these figures carry no rounding radii. */
export function measuresOf(method: Method<Real>, findings: Findings, tolerance: Real): Measures {
  const allowance = findings.allowance() && tolerance;
  const numeric = mapMethod(method, toNumber);
  const { order, orderAtLeast } = findings.order();
  const parts = (classOf(method).hasTableaux ? method.parts : []).map((tableau, colour): PartMeasures => {
    const isExplicit = findings.structure().parts[colour].kind === 'explicit';
    return {
      part: partName(method, colour),
      algebraicallyStable: withinWork(WORK_PER_FIGURE, () => algebraicStability(tableau, allowance)),
      ...withinWork(WORK_PER_FIGURE, () => extentOf(tableau, isExplicit, allowance)),
      sspCoefficient: figure(sspCoefficient(numeric.parts[colour])),
    };
  });
  return {
    parts,
    errorNorm: orderAtLeast ? undefined : errorNorm(numeric, order + 1),
    joint: isPair(method) ? withinWork(WORK_PER_FIGURE, () => jointStability(method, allowance)) : undefined,
  };
}

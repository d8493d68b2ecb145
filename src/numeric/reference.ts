import { InputError } from '../expression/input-error.js';
import { maxNorm } from './arrays.js';
import { COLLOCATION_STAGES } from './collocation.js';
import { uniformMesh } from './discretisation.js';
import { fineSolutions } from './fine-solution.js';
import type { Curve, Curves, Model } from './model.js';
import type { ControlMode, ReferenceSummary } from './result.js';
import type { Path } from './solve.js';

/** What the runs are measured against. */
export interface Reference {
  readonly summary: Omit<ReferenceSummary, 'error'>;
  readonly path: Path;
  /** The same from a mesh half as fine. The difference estimates the error. */
  readonly rougher: Path;
}

const CHECKED_TIMES = 16;
const CLOSED_FORM_TOLERANCE = 1e-7;

/** The controls that are not optimised: none for a plain ODE, and undefined where the optimum is sought. */
export function prescribedCurves(model: Model, mode: ControlMode): Curve[] | undefined {
  if (mode !== 'prescribed' && model.controls.length > 0) return undefined;
  return model.controls.map((name, control) => {
    const curve = model.prescribed[control] ?? model.solution.controls[control];
    if (curve) return curve;
    throw new InputError(
      `the problem prescribes no value for the control "${name}"`,
      `Add one, as in "prescribed: { ${name}: sin(t) }".`,
    );
  });
}

/** One entry for each column of a path. The closed form is that of the optimum, and says nothing of other controls. */
function closedForms({ solution, objective, prescribed }: Model, mode: ControlMode): Curves {
  const curves = [...solution.states, ...(objective ? solution.costates : []), ...solution.controls];
  return mode === 'prescribed' && prescribed.some(Boolean) ? curves.map(() => undefined) : curves;
}

/** A slip in a closed form would otherwise be blamed on the scheme. */
function checkClosedForms(curves: Curves, horizon: number, path: Path, rougher: Path): void {
  for (const time of uniformMesh(horizon, CHECKED_TIMES)) {
    const [row, rough] = [path(time), rougher(time)];
    curves.forEach((curve, k) => {
      const value = curve?.valueAt(time) ?? row[k];
      if (
        Math.abs(value - row[k]) <=
        CLOSED_FORM_TOLERANCE * maxNorm(row) + 100 * Math.abs(row[k] - rough[k])
      )
        return;
      const given = Number.isFinite(value) ? `is ${value.toPrecision(9)}` : 'has no finite value';
      throw new InputError(
        `this closed form does not solve the problem: at t = ${time} it ${given}, and the solution is ${row[k].toPrecision(9)}`,
        'Correct it, or leave it out. The costate is that of H = pᵀ(f + g), with p(T) the gradient of the objective.',
        curve?.at,
      );
    });
  }
}

export function referenceFor(
  model: Model,
  mode: ControlMode,
  progress?: (intervals: number) => void,
): Reference {
  const { coarse, fine } = fineSolutions(model, prescribedCurves(model, mode), progress);
  const curves = closedForms(model, mode);
  checkClosedForms(curves, model.horizon, fine.path, coarse.path);
  const preferringClosedForms =
    (path: Path): Path =>
    (time) => {
      const row = path(time);
      for (let k = 0; k < row.length; k++) {
        const value = curves[k]?.valueAt(Math.max(0, Math.min(model.horizon, time))) ?? NaN;
        if (Number.isFinite(value)) row[k] = value;
      }
      return row;
    };
  return {
    summary: curves.every(Boolean)
      ? { kind: 'closed-form' }
      : { kind: 'collocation', order: 2 * COLLOCATION_STAGES - 1, intervals: fine.grid.times.length - 1 },
    path: preferringClosedForms(fine.path),
    rougher: preferringClosedForms(coarse.path),
  };
}

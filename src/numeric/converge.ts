import { InputError, locatingErrors } from '../expression/input-error.js';
import type { Scheme } from '../scheme/scheme.js';
import { discretise, uniformMesh } from './discretisation.js';
import { attempt, SolverFailure } from './failure.js';
import { coefficientError, floatMethod } from './float-method.js';
import { measure, variablesOf, type Measurement } from './measure.js';
import { modelOf, type Model } from './model.js';
import { exactFindings, failedClaims, placementOf, predict } from './prediction.js';
import type { Problem } from './problem.js';
import { byVariable, observedOrder, runsOf } from './rates.js';
import { prescribedCurves, referenceFor, type Reference } from './reference.js';
import type { ControlMode, ConvergenceResult, ReferenceSummary, RunFailure } from './result.js';
import { solveNear, solvePrescribed } from './solve.js';
import { stageEquations } from './stage-equations.js';
import { MARGIN, reaches, verdictOn } from './verdict.js';

export const MOST_STEPS = 1_000_000;

export interface ConvergeOptions {
  /** The step counts. By default they are chosen for the predicted order and the horizon. */
  readonly steps?: readonly number[];
  /** `stage` by default. */
  readonly controls?: ControlMode;
  /** Values for parameters of the problem. */
  readonly parameters?: Readonly<Record<string, number>>;
  /** For the prediction, such as `'1e-8'`. It takes the place of the scheme's own. */
  readonly tolerance?: string;
  /** Hears what is being computed. */
  readonly onProgress?: (activity: string) => void;
}

function defaultSteps(order: number, horizon: number): number[] {
  const scale = 2 ** Math.max(0, Math.min(4, Math.ceil(Math.log2(horizon))));
  return (order <= 4 ? [8, 16, 32, 64] : order <= 6 ? [4, 8, 16, 32, 64] : [2, 3, 4, 6, 8, 12, 16]).map(
    (steps) => steps * scale,
  );
}

function checkedSteps(steps: readonly number[]): number[] {
  if (
    steps.length > 0 &&
    steps.every((count) => Number.isInteger(count) && count >= 1 && count <= MOST_STEPS)
  )
    return [...new Set(steps)].sort((a, b) => a - b);
  throw new InputError('these step counts are not allowed', `Give whole numbers from 1 to ${MOST_STEPS}.`);
}

function summaryOf(
  model: Model,
  { summary, path }: Reference,
  measurements: readonly Measurement[],
): ReferenceSummary {
  const cost = new Float64Array(1);
  model.objective?.values(path(model.horizon), cost, 0);
  return {
    ...summary,
    error: Math.max(0, ...measurements.map(({ referenceError }) => referenceError)),
    objective: model.objective && cost[0],
  };
}

export function converge(scheme: Scheme, problem: Problem, options: ConvergeOptions = {}): ConvergenceResult {
  const { controls = 'stage', onProgress } = options;
  const model = modelOf(problem, options.parameters);
  const inProblem = <T>(task: () => T): T => locatingErrors({ file: problem.file, at: problem.at }, task);
  const prescribed = inProblem(() => prescribedCurves(model, controls));
  const findings = exactFindings(scheme, options.tolerance);
  const placement = placementOf(model);
  const prediction = predict(scheme, findings, placement, controls);
  const counts = checkedSteps(options.steps ?? defaultSteps(prediction.order ?? 0, model.horizon));
  const variables = variablesOf(model, controls);
  const method = floatMethod(scheme);
  const equations = stageEquations(method);
  const failures: RunFailure[] = [];
  const measurements: Measurement[] = [];
  const tried = <T>(steps: number | undefined, task: () => T): T | undefined => {
    const outcome = attempt(task);
    if (!(outcome instanceof SolverFailure)) return outcome;
    failures.push({ steps, kind: outcome.kind, message: outcome.message, hint: outcome.hint });
    return undefined;
  };
  const reference = tried(undefined, () =>
    inProblem(() => referenceFor(model, controls, (n) => onProgress?.(`reference on ${n} intervals`))),
  );
  if (reference)
    for (const steps of counts)
      tried(steps, () => {
        const grid = discretise(
          model,
          equations,
          uniformMesh(model.horizon, steps),
          controls === 'step' ? 'step' : 'stage',
        );
        const solution = prescribed ? solvePrescribed(grid, prescribed) : solveNear(grid, reference.path);
        measurements.push(
          measure(grid, solution, reference, variables, coefficientError(method, prediction.order ?? 0)),
        );
      });
  const orders = byVariable(variables, (k) => observedOrder(measurements.map(({ samples }) => samples[k])));
  const evidence = {
    observedOrder: observedOrder(measurements.map(({ largest }) => largest)),
    reduced: variables
      .filter(
        ({ name, kind }) =>
          kind !== 'control' && prediction.order && !reaches(orders[name] ?? Infinity, prediction.order),
      )
      .map(({ name }) => name),
    runs: runsOf(measurements, variables),
    failures,
    reference: reference && summaryOf(model, reference, measurements),
  };
  const verdict = verdictOn({ ...evidence, prediction, optimised: !prescribed });
  const claims = failedClaims(scheme, findings);
  const confirmed = verdict.status === 'confirmed';
  return {
    scheme: scheme.name,
    problem: problem.name,
    parameters: model.parameters,
    controls,
    placement,
    predictedOrder: prediction.order,
    prediction: prediction.description,
    margin: MARGIN,
    confirmed,
    ...verdict,
    failedClaims: claims,
    ok: confirmed && claims.length === 0,
    variables,
    orders,
    ...evidence,
    notes: [],
  };
}

import type { FailureKind } from './result.js';

/** A computation that could not be finished: what happened, its likely cause and, where known, the step from 0. */
export class SolverFailure extends Error {
  override readonly name = 'SolverFailure';

  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly hint: string,
    readonly step?: number,
  ) {
    super(message);
  }
}

export const UNSTABLE_HINT =
  'The scheme is unstable at this step size, or the solution itself blows up. Take more steps, or treat the stiff terms with an A-stable implicit part.';

/** A growth by this factor is the likely cause of whatever goes wrong next. */
export const UNSTABLE_GROWTH = 1e8;

/** A failure that names its step, of the mesh with these times. */
export function failureInStep(
  times: Float64Array,
  step: number,
  kind: FailureKind,
  what: string,
  hint: string,
): SolverFailure {
  const place = `step ${step + 1} of ${times.length - 1} (t = ${Number(times[step].toPrecision(6))})`;
  return new SolverFailure(kind, `${place}: ${what}`, hint, step);
}

export function attempt<T>(task: () => T): T | SolverFailure {
  try {
    return task();
  } catch (error) {
    if (error instanceof SolverFailure) return error;
    throw error;
  }
}

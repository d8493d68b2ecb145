import type { ClaimResult } from '../analysis/result.js';

/** One control value for each stage, one for each step, or the control that the problem file gives. */
export const CONTROL_MODES = ['stage', 'step', 'prescribed'] as const;
export type ControlMode = (typeof CONTROL_MODES)[number];

/** The parts that hold the controls. `separate`: each control is in one part, but not all in the same. */
export type ControlPlacement = 'both' | 'explicit' | 'implicit' | 'separate' | 'none';

export type FailureKind = 'newton' | 'singular' | 'overflow' | 'undefined-value' | 'no-limit';

export interface Variable {
  /** The key in `errors`, `rates` and `orders`. The costate of `x` is `p_x`. */
  readonly name: string;
  readonly kind: 'state' | 'costate' | 'control';
}

/** The solution with one number of steps. */
export interface ConvergenceRun {
  readonly steps: number;
  readonly stepSize: number;
  /** By variable, the largest error: over the grid points, or for a control over the times of its values. */
  readonly errors: Readonly<Record<string, number>>;
  /** By variable, against the run before. Null for the first run, and where an error is at rounding level. */
  readonly rates: Readonly<Record<string, number | null>>;
  /** The largest error over the states and costates, and its rate. */
  readonly largestError: number;
  readonly rate: number | null;
  /** The largest error is below a quarter of the size of the solution. */
  readonly accurate: boolean;
  /** The largest error is above rounding, and above the error of the reference. */
  readonly aboveRounding: boolean;
  /** By the name of the state. Without an objective there are no costates. */
  readonly finalState: Readonly<Record<string, number>>;
  readonly initialCostate: Readonly<Record<string, number>>;
  readonly objective?: number;
}

/** A computation that could not be finished. */
export interface RunFailure {
  /** The run's number of steps. Absent where it was the reference solution. */
  readonly steps?: number;
  readonly kind: FailureKind;
  /** Names the step. */
  readonly message: string;
  /** The likely cause. */
  readonly hint: string;
}

export interface ReferenceSummary {
  readonly kind: 'closed-form' | 'collocation';
  /** Of the Radau IIA collocation. */
  readonly order?: number;
  readonly intervals?: number;
  /** An estimate of its own largest error in the states and costates, from a mesh half as fine. */
  readonly error: number;
  readonly objective?: number;
}

/** How far the one-step map on (y, p) is from symplectic, for each way to discretise the costate. */
export interface SymplecticityDefects {
  readonly stepSize: number;
  /** The exact discrete adjoint, which the runs use. Null where the step could not be solved. */
  readonly derived: number | null;
  /** The four matrices under `adjoint` in the scheme file. */
  readonly given?: number | null;
  /** The forward tableaux, used for the costate too. */
  readonly reused: number | null;
}

/**
 * `confirmed`: the observed order reaches the predicted one, less the margin. `below`: it does not.
 * `wrong-limit`: the runs settle, but not on the solution. `no-prediction`: the predicted order is 0 or undefined.
 * `inconclusive`: fewer than two runs have errors above rounding, or the rate has not settled.
 * `failed`: a computation could not be finished.
 */
export type ConvergenceStatus =
  'confirmed' | 'below' | 'wrong-limit' | 'no-prediction' | 'inconclusive' | 'failed';

/** One scheme on one problem, with one value for each parameter. All but the prediction is computed numerically. */
export interface ConvergenceResult {
  readonly scheme: string;
  readonly problem: string;
  readonly parameters: Readonly<Record<string, number>>;
  readonly controls: ControlMode;
  readonly placement: ControlPlacement;
  /** From the exact engine. Null where the control order is undefined. */
  readonly predictedOrder: number | null;
  /** What the prediction is, such as `the control order with the control in both parts`. */
  readonly prediction: string;
  /** The rate of the largest error, from the finest runs above rounding. Null where there are not two. */
  readonly observedOrder: number | null;
  readonly margin: number;
  readonly confirmed: boolean;
  readonly status: ConvergenceStatus;
  /** The status in a sentence. */
  readonly conclusion: string;
  /** The claims of the scheme file that the exact engine does not uphold. */
  readonly failedClaims: readonly ClaimResult[];
  /** The order is confirmed, and every claim holds. */
  readonly ok: boolean;
  readonly variables: readonly Variable[];
  /** The observed order of each variable by itself. */
  readonly orders: Readonly<Record<string, number | null>>;
  /** The states and costates whose own order is below the prediction, less the margin. */
  readonly reduced: readonly string[];
  /** Those that were finished, from the fewest steps up. */
  readonly runs: readonly ConvergenceRun[];
  readonly failures: readonly RunFailure[];
  /** Absent where it could not be computed. */
  readonly reference?: ReferenceSummary;
  /** Absent without costates, in a limit with constraints, and past 200 stages times states. */
  readonly symplecticity?: SymplecticityDefects;
  readonly notes: readonly string[];
}

/** Several values of the parameters. The orders are the lowest of any study. */
export interface ConvergenceSweep extends Pick<
  ConvergenceResult,
  'predictedOrder' | 'observedOrder' | 'confirmed' | 'ok'
> {
  readonly studies: readonly Omit<ConvergenceResult, 'runs'>[];
  /** The runs of all studies. */
  readonly runs: readonly (ConvergenceRun & Pick<ConvergenceResult, 'parameters'>)[];
}

/** The output of `rkproof converge --format json`: a sweep where `--set` gives a list of values. */
export type ConvergeOutput = { readonly formatVersion: 1 } & (ConvergenceResult | ConvergenceSweep);

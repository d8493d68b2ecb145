import { ArithmeticError } from '../../number/arithmetic-error.js';
import { fixedPoint, type FixedPoint } from '../../number/fixed-point.js';
import { abs } from '../../number/integer.js';
import { reals, type Real } from '../../number/real.js';
import { charge } from '../../number/work.js';
import { mapMethod, stagesOf, type Method } from '../../scheme/method.js';
import type { FindingOptions } from '../findings.js';
import { equationsOf, evaluationOf, type Equation, type Evaluation } from './equations.js';

const FAILING_KEPT = 3;
const HOLDING_KEPT = 120;
const SECANT_STEPS = 25;

/** A root is only as good as the rounding of the other entries, so the screen is looser than the engine. */
const LEEWAY = 1000n;

/** The equations behind one claim, or behind the nodes, split by how they stand. */
export interface Goal {
  readonly failing: readonly Equation[];
  readonly holding: readonly Equation[];
}

/** Tries changes in fixed point. It only proposes and discards: the exact engine has the last word. */
export class Screen {
  readonly field: FixedPoint;
  readonly rounded: Method<bigint>;
  readonly goals: readonly Goal[];
  private readonly noise: bigint;
  private readonly tolerance: bigint;

  constructor(method: Method<Real>, { claims, tolerance }: FindingOptions, digits: number) {
    const bits = 256 + 4 * Math.min(digits, 100);
    this.field = fixedPoint(bits);
    this.noise = 1n << 96n;
    this.tolerance = this.noise + (claims.exact ? 0n : this.field.round(tolerance));
    this.rounded = this.round(method);
    const evaluation = this.evaluate(this.rounded);
    this.goals = equationsOf(this.field, this.rounded, claims).map((equations) => {
      const goal = { failing: [] as Equation[], holding: [] as Equation[] };
      for (const [index, equation] of equations.entries()) {
        if (goal.failing.length >= FAILING_KEPT && index >= HOLDING_KEPT) break;
        if (abs(equation(evaluation)) > this.tolerance) goal.failing.push(equation);
        else if (goal.holding.length < HOLDING_KEPT) goal.holding.push(equation);
      }
      return goal;
    });
  }

  round(method: Method<Real>): Method<bigint> {
    return mapMethod(method, (entry) => this.field.round(entry));
  }

  toReal(x: bigint): Real {
    return reals.ratio(x, this.field.one);
  }

  private evaluate(method: Method<bigint>): Evaluation<bigint> {
    charge(200 + 4 * method.parts.length * stagesOf(method) ** 2);
    return evaluationOf(this.field, method);
  }

  /** Whether a method may meet these goals, and keep those that are met. */
  admits(method: Method<bigint>, wanted: readonly Goal[]): boolean {
    const evaluation = this.evaluate(method);
    const holds = (equation: Equation): boolean => abs(equation(evaluation)) <= LEEWAY * this.tolerance;
    return (
      wanted.every(({ failing }) => failing.every(holds)) &&
      this.goals.every(
        (goal) => (goal.failing.length > 0 && !wanted.includes(goal)) || goal.holding.every(holds),
      )
    );
  }

  /** A zero of the equation as one number varies, by the secant method, and how far off the number may be. */
  solve(
    equation: Equation,
    methodAt: (x: bigint) => Method<bigint> | undefined,
    start: bigint,
  ): { root: bigint; width: bigint; isLinear: boolean } | undefined {
    const { field } = this;
    const residualAt = (x: bigint): bigint => {
      const method = methodAt(x);
      if (!method) throw new ArithmeticError('no value here', '');
      return equation(this.evaluate(method));
    };
    try {
      let [previous, x] = [start, start + (field.one >> 10n)];
      let [before, residual] = [residualAt(previous), residualAt(x)];
      for (let step = 0; step < SECANT_STEPS && abs(residual - before) > this.noise; step++) {
        const slope = field.div(residual - before, x - previous);
        [previous, before, x] = [x, residual, x - field.div(residual, slope)];
        if (abs(x) > (abs(start) + field.one) << 40n) break;
        residual = residualAt(x);
        if (abs(residual) <= this.noise >> 16n)
          return { root: x, width: abs(field.div(this.tolerance, slope)), isLinear: step === 0 };
      }
    } catch (error) {
      if (!(error instanceof ArithmeticError)) throw error;
    }
    return undefined;
  }
}

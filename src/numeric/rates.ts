import type { Measurement, Sample } from './measure.js';
import type { ConvergenceRun, Variable } from './result.js';

/** Step counts that are closer than this ratio give a rate that small effects sway. */
const LEAST_RATIO = 1.3;

function isAboveRounding({ error, floor }: Sample): boolean {
  return error > floor;
}

function rateBetween(coarse: Sample | undefined, fine: Sample): number | null {
  if (!coarse || !isAboveRounding(coarse) || !isAboveRounding(fine)) return null;
  return Math.log(coarse.error / fine.error) / Math.log(fine.steps / coarse.steps);
}

/** The rate between the finest sample above rounding and the nearest one that is clearly coarser. */
export function observedOrder(samples: readonly Sample[]): number | null {
  const usable = samples.filter(isAboveRounding);
  const finest = usable.pop();
  if (!finest) return null;
  return rateBetween(
    usable.findLast(({ steps }) => steps * LEAST_RATIO <= finest.steps) ?? usable.at(0),
    finest,
  );
}

export function byVariable<T>(
  variables: readonly Variable[],
  valueOf: (index: number) => T,
): Record<string, T> {
  return Object.fromEntries(variables.map(({ name }, k) => [name, valueOf(k)]));
}

export function runsOf(
  measurements: readonly Measurement[],
  variables: readonly Variable[],
): ConvergenceRun[] {
  return measurements.map(
    ({ steps, stepSize, samples, largest, finalState, initialCostate, objective }, index) => {
      const before = index > 0 ? measurements[index - 1] : undefined;
      return {
        steps,
        stepSize,
        errors: byVariable(variables, (k) => samples[k].error),
        rates: byVariable(variables, (k) => rateBetween(before?.samples[k], samples[k])),
        largestError: largest.error,
        rate: rateBetween(before?.largest, largest),
        aboveRounding: isAboveRounding(largest),
        finalState,
        initialCostate,
        objective,
      };
    },
  );
}

// Checks all that was read, and makes the output of the run.
import type { CheckOptions } from '../analysis/check.js';
import { InputError } from '../expression/input-error.js';
import { START, uncheckedIn } from '../formats/read.js';
import { check } from '../library/check.js';
import { fileErrorOf, type CheckOutput } from '../report/words/intake.js';
import type { SchemeResult } from '../report/words/result.js';
import type { Scheme } from '../scheme/scheme.js';
import type { Intake } from './intake.js';
import { isolated } from './isolated.js';
import { progressLine } from './terminal.js';

export interface Run extends Omit<Intake, 'loaded'>, Pick<CheckOutput, 'baseline'> {
  readonly checked: readonly { readonly scheme: Scheme; readonly result: CheckOutput['schemes'][number] }[];
  readonly errors: readonly InputError[];
}

export function runChecks({ loaded, ...intake }: Intake, options: CheckOptions): Run {
  const checked: { scheme: Scheme; result: SchemeResult }[] = [];
  const errors: InputError[] = [];
  const [unchecked, causes] = [[...intake.unchecked], new Map(intake.causes)];
  const progress = progressLine();
  for (const scheme of loaded) {
    if (scheme instanceof InputError) {
      errors.push(scheme);
      continue;
    }
    progress.show(`checking ${scheme.file ?? ''}: ${scheme.name}`);
    const result = isolated(scheme.file, () => check(scheme, options));
    if (result instanceof InputError) {
      const items = uncheckedIn([{ name: scheme.name, at: scheme.at ?? START, error: result }], scheme.file);
      errors.push(result);
      unchecked.push(...items);
      causes.set(result, items);
    } else checked.push({ scheme, result });
  }
  progress.clear();
  return { ...intake, checked, errors, unchecked, causes };
}

export function outputOf(
  { checked, errors, unchecked, skipped, leftOut, baseline }: Run,
  strict: boolean,
): CheckOutput {
  const schemes = checked.map(({ result }) => result);
  const ok =
    errors.length === 0 &&
    schemes.every((result) => result.ok || result.known) &&
    !(strict && unchecked.some(({ known }) => !known)) &&
    !baseline?.changes.some(({ fails }) => fails);
  return {
    formatVersion: 1,
    ok,
    strict,
    schemes,
    errors: errors.map(fileErrorOf),
    unchecked,
    skipped,
    leftOut,
    baseline,
  };
}

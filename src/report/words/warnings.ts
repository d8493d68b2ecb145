// The sentences of a scheme's warnings and notes.
import type { Note } from '../../analysis/facts.js';
import type { ConditionResult } from '../../analysis/result.js';
import type { Warning } from '../../analysis/warnings.js';
import { listed } from '../plain-text.js';
import { residualText, valueText } from '../value-text.js';
import { claimResult } from './claims.js';
import { controlNoteText } from './control.js';

const WEIGHTS = {
  order: 'the scheme has',
  embeddedOrder: 'the embedded weights have',
  denseOrder: 'the dense output has',
};

/** A near miss would read "is ≈ 1, not 1". */
function missText({ formula, value, target, residual }: ConditionResult): string {
  return valueText(value) === `≈ ${target}`
    ? `${formula} − ${target} is ${residualText(residual)}, not 0`
    : `${formula} is ${valueText(value)}, not ${target}`;
}

export function warningText(warning: Warning): string {
  switch (warning.kind) {
    case 'unused-coefficients': {
      const effect = warning.mayChangeMethod
        ? 'and may make it another method'
        : 'so this is checked in part';
      return `coefficients beside the table were not used, ${effect}: ${listed(warning.names)}`;
    }
    case 'may-be-changed':
      return `the arrays are handed to ${warning.by}, which was not followed and may change them`;
    case 'weights-guessed':
      return 'no weights are given, and the last implicit row fits the explicit part better than its own, which may hold a slip: set defaultWeights in the configuration';
    case 'half-of-pair':
      return 'the text speaks of a pair, but this tableau was checked by itself: no partner was found that fits it';
    case 'single-precision': {
      const which = warning.entries ? listed(warning.entries) : 'the coefficients';
      const left =
        warning.order === undefined ? '' : `, which leaves order ${warning.order} in double precision`;
      return `the program holds ${which} in single precision (float32)${left}`;
    }
    case 'integer-division':
      return `${warning.text} is an integer division, which drops its remainder`;
    case 'order-zero': {
      const { condition } = warning;
      const why = condition ? `: ${missText(condition)}` : '';
      return `${WEIGHTS[warning.property]} order 0${why}`;
    }
    case 'no-estimate':
      return 'the embedded weights are the main ones, so the estimate of the error is always 0';
    case 'dense-jump':
      return "the dense output does not end at the step's result: bᵢ(1) differs from bᵢ";
    case 'statement-missed': {
      const { label, found, status } = claimResult(warning.statement.claim);
      return `the source says "${warning.statement.words}", but ${label} ${status === 'fails' ? 'fails' : 'is undecided'}: ${found}`;
    }
  }
}

export function noteText(note: Note): string {
  if (note.kind === 'barrier')
    return `No method of this size and shape has an order above ${note.order}. The conditions of the next order fail by less than the tolerance.`;
  if (note.kind !== 'free-nodes') return controlNoteText(note);
  const subject = `${listed(note.entries)} ${note.entries.length > 1 ? 'are not the row sums' : 'is not the row sum'}`;
  return note.excuse === 'waived'
    ? `${subject}, which freeNodes allows. The order may be lower where f depends on t.`
    : `${subject}, but the order holds with the given nodes too, also where f depends on t.`;
}

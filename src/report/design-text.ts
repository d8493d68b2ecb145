import type { DesignResult, DesignSolution } from '../design/result.js';
import { printExpression } from '../expression/print.js';
import { mapMethod } from '../scheme/method.js';
import { oneLine, plural, wrapped } from './plain-text.js';
import type { Style } from './style.js';
import { tableauLines } from './tableau-text.js';
import { assignmentText } from './value-text.js';

function solutionLines({ parameters, scheme }: DesignSolution, style: Style): string[] {
  const values = Object.entries(parameters).map(([name, value]) =>
    value.value === name ? `${name} is free` : assignmentText(name, value),
  );
  const constants = scheme.definitions
    .filter(({ name }) => !(name in parameters))
    .map(({ name, value }) => `${name} = ${printExpression(value)}`);
  const method = mapMethod(scheme.method, (entry) => ({ value: printExpression(entry), approx: null }));
  return [...values, ...constants, ...tableauLines(method, style.width - 2)].map((line) =>
    `  ${line}`.trimEnd(),
  );
}

export function designLines(
  { status, solutions, notes }: DesignResult,
  style: Style,
  written?: string,
): string[] {
  const headline = {
    found: style.good(`found: ${plural(solutions.length, 'solution')}`),
    impossible: style.bad('impossible: it is proved that no such scheme exists'),
    'not-found': style.warn('not found: the search ended, which does not show that no such scheme exists'),
  };
  return [
    headline[status],
    ...notes.flatMap((note) => wrapped(oneLine(note), style.width)),
    ...solutions.flatMap((solution, k) => [
      '',
      style.strong(`Solution ${k + 1}`),
      ...solutionLines(solution, style),
    ]),
    ...(written !== undefined && solutions.length > 0
      ? ['', `Solution 1 is written to ${oneLine(written)}.`]
      : []),
  ];
}

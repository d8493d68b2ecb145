import type { Expression } from '../../expression/ast.js';
import { ifValid } from '../../expression/input-error.js';
import { usesIn } from '../constants.js';
import { isZero, type Cell, type Drawn } from '../drawn.js';
import { wordsOf } from './layout.js';

/** Loose enough for three printed digits. */
const NEAR = 0.005;

/** A rough value. It only tells a tableau from a table of results, and never decides a verdict. */
function estimate(expression: Expression): number {
  if (expression.kind === 'number') return Number(expression.text);
  if (expression.kind === 'name') return NaN;
  if (expression.kind === 'negation') return -estimate(expression.operand);
  if (expression.kind === 'call')
    return expression.name === 'sqrt' ? estimate(expression.operands[0]) ** 0.5 : NaN;
  const [x, y] = [estimate(expression.left), estimate(expression.right)];
  return { '+': x + y, '-': x - y, '*': x * y, '/': x / y, '^': x ** y }[expression.operator];
}

function sumOf(cells: readonly Cell[]): number {
  return (
    ifValid(() => cells.reduce((sum, cell) => sum + (cell.text === '' ? 0 : estimate(cell.read())), 0)) ?? NaN
  );
}

/** The weights sum to 1, or the nodes are their row sums. A number in the corner must be a possible order. */
export function addsUp({ stages, weights }: Drawn): boolean {
  const fitting = stages.filter(
    ({ head, cells }) => Math.abs(sumOf(cells) - sumOf([head])) <= NEAR * sumOf([head]),
  );
  const [node, corner] = [stages[0], weights[0]].map(({ head }) => Math.abs(sumOf([head])));
  if (node > 2 || corner > 2 * stages.length) return false;
  return (
    Math.abs(sumOf(weights[0].cells) - 1) < NEAR ||
    (fitting.length > 1 && 2 * fitting.length >= stages.length)
  );
}

export function hasWords({ text }: Cell): boolean {
  return /\p{L}{3}/u.test(
    text.slice(0, 400).replace(/\\(?:mathit|operatorname)\{[^{}]*\}|\\[A-Za-z]+|_\{[^{}]*\}/g, ' '),
  );
}

/** Such as `b`, `\hat b_i` or `\omega^T`. */
export function isWeightsLabel({ text }: Cell): boolean {
  const words = wordsOf(text.slice(0, 100)).replace(
    /(wide|over)?(hat|tilde|bar|line)|bm|boldsymbol|vec/g,
    '',
  );
  return /^ *(b|w|omega|[Ww]eights)( *[_^*'\p{M}].*)?$/u.test(words);
}

/** A number other than 0 stands in it, outside all subscripts and superscripts. */
export function hasNumber({ text }: Cell): boolean {
  return /[1-9½-¾¼]/.test(text.replace(/[_^] ?(?:\{[^{}]{0,80}\}|\w)/g, ''));
}

function isDots({ text }: Cell): boolean {
  return /^(?:\\[cdlvCDLVH]?dots[a-z]*|\.\.\.|[…⋮⋯⋱])/.test(text);
}

/** It has dots for the stages between, or it has symbols alone and most of them have no value. */
export function isGeneralForm({ stages, weights }: Drawn, hasValue: (name: string) => boolean): boolean {
  const cells = [...stages, ...weights].flatMap((row) => row.cells).filter((cell) => !isZero(cell));
  if (cells.some(isDots))
    return cells.some((cell) => !isDots(cell) && !hasNumber(cell)) || !cells.some(hasNumber);
  if (cells.length === 0 || cells.some(hasNumber)) return false;
  const valued = cells.filter((cell) =>
    ifValid(() => usesIn(cell.read()))?.every(({ name }) => hasValue(name)),
  );
  return 2 * valued.length <= cells.length;
}

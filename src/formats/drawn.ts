import { literal, type Expression } from '../expression/ast.js';
import { InputError, type Place } from '../expression/input-error.js';
import type { Tableau } from '../scheme/method.js';
import { MAX_STAGES } from '../scheme/shape.js';
import { pastLimit } from './limits.js';

/** An entry as it is printed. An empty one is a zero. */
export interface Cell {
  readonly text: string;
  readonly at: Place;
  read(): Expression;
}

export interface DrawnRow {
  /** The node, or the label of a row of weights. */
  readonly head: Cell;
  readonly cells: readonly Cell[];
}

/** A tableau as a manuscript or a terminal shows it. */
export interface Drawn {
  readonly at: Place;
  readonly stages: readonly DrawnRow[];
  readonly weights: readonly DrawnRow[];
  /** What a heading calls it. */
  readonly role?: 'explicit' | 'implicit';
}

export function isZero({ text }: Cell): boolean {
  return /^[{\s-]{0,9}(0(\.0*)?[}\s]*)?$/.test(text);
}

function isExplicit({ stages }: Drawn): boolean {
  return stages.every(({ cells }, i) => cells.slice(i).every(isZero));
}

export function valueOf(cell: Cell): Expression {
  return cell.text === '' ? { ...literal(0), at: cell.at } : cell.read();
}

/** The entries up to the last that is written, and zeros up to `length`. */
function entriesOf({ head, cells }: DrawnRow, length: number): Expression[] {
  const written = cells.findLastIndex(({ text }) => text !== '') + 1;
  return Array.from({ length: Math.max(written, length) }, (_, j) =>
    valueOf(cells.at(j) ?? { ...head, text: '' }),
  );
}

/** The rows of weights with the embedded one last, which a hat or a star on one label alone tells. */
function weightRows({ weights }: Drawn): readonly DrawnRow[] {
  const isMarked = ({ head }: DrawnRow): boolean => /hat|\*|star|ast|emb|\u0302/.test(head.text);
  if (weights.length <= 2)
    return weights.length === 2 && isMarked(weights[0]) && !isMarked(weights[1])
      ? weights.toReversed()
      : weights;
  const hint = 'Keep the weights, and at most one row of embedded weights below them.';
  throw new InputError(`this tableau has ${weights.length} rows of weights`, hint, weights[2].head.at);
}

export function tableauOf(drawn: Drawn): Tableau<Expression> {
  const { stages, weights, at } = drawn;
  if (
    stages.length > MAX_STAGES ||
    [...stages, ...weights].some(({ cells }) => cells.slice(MAX_STAGES).some(({ text }) => text !== ''))
  )
    throw pastLimit('the tableau', MAX_STAGES, 'stages', at);
  const A = stages.map((row) => entriesOf(row, 0));
  const [b, ...embedded] = weightRows(drawn).map((row) => entriesOf(row, stages.length));
  const c = stages.some(({ head }) => head.text !== '') ? stages.map(({ head }) => valueOf(head)) : undefined;
  return { A, b, c, bEmbedded: embedded.at(0) };
}

/** The explicit part and the implicit one, if these two can be a pair. */
function asPair<T extends Drawn>(first: T, second: T): T[] | undefined {
  if (first.role && second.role && first.role !== second.role)
    return first.role === 'explicit' ? [first, second] : [second, first];
  if (first.stages.length !== second.stages.length || isExplicit(first) === isExplicit(second))
    return undefined;
  return isExplicit(first) ? [first, second] : [second, first];
}

const NOT_PAIRED =
  'It was read by itself: the tableaux that stand with it do not fall into pairs of one explicit and one implicit tableau of equal size.';

/** Tableaux that stand together, as pairs if they all fall into pairs, and else one by one. */
export function paired<T extends Drawn>(group: readonly T[]): { parts: T[]; notes: string[] }[] {
  const pairs = group.flatMap((first, k) => {
    const second = group.at(k + 1);
    return k % 2 === 0 ? [second && asPair(first, second)] : [];
  });
  if (pairs.every((parts) => parts !== undefined)) return pairs.map((parts) => ({ parts, notes: [] }));
  const isMixed = group.some(isExplicit) && !group.every(isExplicit);
  return group.map((one) => ({ parts: [one], notes: isMixed ? [NOT_PAIRED] : [] }));
}

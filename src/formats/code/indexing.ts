import { InputError } from '../../expression/input-error.js';
import { tabulate } from '../../number/vector.js';
import { checkedLength } from './arrays.js';
import { splitAt, type Token } from './lexer.js';
import {
  asScalar,
  asWhole,
  countOf,
  mapped,
  notUnderstood,
  valueIn,
  wholeScalar,
  widthOf,
  type Context,
  type Slot,
  type Table,
  type Value,
} from './values.js';

/** The positions, from 0, that one subscript picks. */
interface Picked {
  readonly positions: readonly number[];
  /** It is a number and no range, so the result loses this index. */
  readonly isSingle: boolean;
}

function range(from: number, to: number, step: number): number[] {
  if (step === 0) throw notUnderstood('a range with step 0');
  return tabulate(checkedLength(Math.ceil((to - from) / step)), (k) => from + k * step);
}

function pythonPick(bounds: readonly (number | undefined)[], length: number): Picked {
  const [from, to, step = 1] = bounds;
  const wrapped = (index: number): number => (index < 0 ? index + length : index);
  if (bounds.length === 1) return { positions: [wrapped(from ?? NaN)], isSingle: true };
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const clamped = (index: number | undefined, otherwise: number): number =>
    index === undefined ? otherwise : Math.max(low, Math.min(high, wrapped(index)));
  return {
    positions: range(clamped(from, step > 0 ? low : high), clamped(to, step > 0 ? high : low), step),
    isSingle: false,
  };
}

function pick(tokens: readonly Token[], length: number, context: Context): Picked {
  const lookUp = (name: string): Value | undefined =>
    name === 'end' ? wholeScalar(length) : context.lookUp(name);
  const bounds = splitAt(tokens, ':').map((bound) =>
    bound.length === 0 ? undefined : asWhole(context.evaluate(bound, { ...context, lookUp })),
  );
  if (bounds.length > 3 || tokens.length === 0) throw notUnderstood('this subscript');
  if (context.language === 'python') return pythonPick(bounds, length);
  const [from = 1, to = length, step = 1] =
    bounds.length === 3 ? [bounds[0], bounds[2], bounds[1]] : [bounds[0], bounds.at(-1)];
  return { positions: range(from - 1, to - 1 + Math.sign(step), step), isSingle: bounds.length === 1 };
}

function itemAt<T>(items: readonly T[], position: number): T {
  if (position >= 0 && position < items.length) return items[position];
  throw new InputError('this index lies outside the array', 'Check it against the size of the array.');
}

/** A part of an array that shares its slots. `isEntry` marks a single number. */
export interface Part {
  readonly part: Table;
  readonly isEntry: boolean;
}

function byOneSubscript(source: Table, tokens: readonly Token[], context: Context): Part {
  const byRows = !source.isFlat && (context.language === 'python' || source.isList === true);
  if (byRows) {
    const { positions, isSingle } = pick(tokens, source.rows.length, context);
    return {
      part: { ...source, rows: positions.map((i) => itemAt(source.rows, i)), isFlat: isSingle },
      isEntry: false,
    };
  }
  context.spend(countOf(source));
  const slots = tabulate(widthOf(source), (j) => source.rows.map((row) => row[j])).flat();
  const { positions, isSingle } = pick(tokens, slots.length, context);
  const picked = positions.map((k) => itemAt(slots, k));
  const isWhole = tokens.length === 1 && tokens[0].text === ':';
  const isColumn = context.language === 'matlab' && (isWhole || widthOf(source) === 1);
  const rows = isColumn ? picked.map((slot) => [slot]) : [picked];
  return { part: { ...source, rows, isFlat: context.language !== 'matlab' }, isEntry: isSingle };
}

export function partOf(source: Table, group: Token, context: Context): Part {
  const subscripts = splitAt(group.items, ',');
  if (subscripts.length === 1) return byOneSubscript(source, subscripts[0], context);
  if (subscripts.length > 2 || source.isFlat) throw notUnderstood('so many subscripts');
  const down = pick(subscripts[0], source.rows.length, context);
  const across = pick(subscripts[1], widthOf(source), context);
  context.spend(down.positions.length * across.positions.length);
  const rows = down.positions.map((i) => across.positions.map((j) => itemAt(itemAt(source.rows, i), j)));
  const isFlat = context.language !== 'matlab' && (down.isSingle || across.isSingle);
  return {
    part: { ...source, rows: isFlat ? [rows.flat()] : rows, isFlat },
    isEntry: down.isSingle && across.isSingle,
  };
}

/** NumPy gives a view, and so does a row of a list. All else is a copy. */
export function indexed(source: Table, group: Token, context: Context): Value {
  const { part, isEntry } = partOf(source, group, context);
  if (isEntry) return asScalar(part);
  return (source.isList ? !source.isFlat : context.language === 'python') ? part : mapped(part, context);
}

/** MATLAB enlarges an array, with zeros, to take whatever is assigned to it. */
export function enlarge(target: Table, group: Token, context: Context): void {
  const { rows } = target;
  const subscripts = splitAt(group.items, ',');
  const reach = (k: number, length: number): number =>
    checkedLength(
      Math.max(length, ...pick(subscripts[k], length, context).positions.map((position) => position + 1)),
    );
  let [height, width] = [rows.length, widthOf(target)];
  if (subscripts.length === 2) [height, width] = [reach(0, height), reach(1, width)];
  else if (height <= 1) [height, width] = [1, reach(0, width)];
  else if (width === 1) height = reach(0, height);
  if (height === rows.length && width === widthOf(target)) return;
  context.spend(height * width);
  while (rows.length < height) rows.push([]);
  for (const row of rows) while (row.length < width) row.push({ value: wholeScalar(0) });
}

function fits(target: Table, source: Table): boolean {
  const isVector = ({ rows }: Table): boolean =>
    rows.length === 1 || rows.every(({ length }) => length === 1);
  if (isVector(target) && isVector(source)) return target.rows.flat().length === source.rows.flat().length;
  return target.rows.length === source.rows.length && widthOf(target) === widthOf(source);
}

/** Puts a number or an array of the same shape into the slots of a part. */
export function store({ part, isEntry }: Part, value: Value, context: Context): void {
  const slots: Slot[] = part.rows.flat();
  const isArray = value.kind === 'table' && countOf(value) !== 2;
  if (isArray ? !fits(part, value) : part.isList && !isEntry && value.kind !== 'table')
    throw new InputError('the sizes on the two sides of this assignment differ', 'Count the entries.');
  const values = isArray ? value.rows.flat().map(valueIn) : slots.map(() => asScalar(value));
  if (part.isInteger && values.some(({ whole }) => whole === undefined)) {
    const hint = 'Make the array with dtype=float, or write one of its entries as 0.0.';
    throw new InputError('NumPy cuts off this value, since the array holds integers', hint);
  }
  for (const [k, slot] of slots.entries()) {
    context.spend(1 + values[k].size);
    slot.value = values[k];
  }
}

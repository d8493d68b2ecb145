// A member is a number, a vector or a matrix that may be part of a method.
import { literal, type Expression } from '../../../expression/ast.js';
import { expressions } from '../../../expression/field.js';
import type { InputError, Place } from '../../../expression/input-error.js';
import type { Matrix, Ring, Vector } from '../../../number/field.js';
import { tabulate } from '../../../number/vector.js';
import type { List, Scalar, Struct, Value } from '../seen.js';
import type { Mark, Role } from './names.js';

export interface Entry extends Pick<Scalar, 'expression' | 'approximation' | 'isSingle' | 'truncation'> {
  /** Why its value is not known. */
  readonly error?: InputError;
  /** The source gives it no value, so it is taken as 0. */
  readonly isUnset?: boolean;
}

export interface Member extends Role {
  readonly name: string;
  /** How the notes call it, where that is not its name: `rk.A`. */
  readonly label?: string;
  readonly at: Place;
  /** The number of its indices. A number or a vector is held as one row. */
  readonly depth: 0 | 1 | 2;
  readonly rows: Matrix<Entry>;
  /** Its length is not known: zeros may follow. */
  readonly isOpen?: boolean;
  /** It was put together from numbers such as `a21`. */
  readonly isIndexed?: boolean;
  /** Nothing is known of its value. It then has no rows. */
  readonly unknown?: Extract<Value, { kind: 'unknown' }>;
  readonly changedBy?: List['changedBy'];
}

function operation(name: 'add' | 'sub' | 'mul', f: (x: number, y: number) => number) {
  return (a: Entry, b: Entry): Entry => ({
    expression: expressions[name](a.expression, b.expression),
    approximation: f(a.approximation, b.approximation),
    error: a.error ?? b.error,
  });
}

export const isNil = ({ approximation }: Entry): boolean => approximation === 0;

export const entries: Ring<Entry> = {
  zero: { expression: literal(0), approximation: 0, isUnset: true },
  one: { expression: literal(1), approximation: 1 },
  ratio: (n, d) => ({ expression: expressions.ratio(n, d), approximation: Number(n) / Number(d) }),
  isZero: isNil,
  add: operation('add', (x, y) => x + y),
  sub: operation('sub', (x, y) => x - y),
  mul: operation('mul', (x, y) => x * y),
};

function entryOf(value: Value): Entry {
  if (value.kind === 'unknown')
    return {
      expression: literal(0),
      approximation: NaN,
      get error() {
        return value.error;
      },
    };
  return value.kind === 'scalar' ? value : entries.zero;
}

/** Without the spare room at the end of an array, which was never set. */
function setItems({ items }: List): readonly Value[] {
  const isUnset = (item: Value): boolean =>
    item.kind === 'nothing' || (item.kind === 'list' && item.items.length > 0 && item.items.every(isUnset));
  return items.slice(0, items.findLastIndex((item) => !isUnset(item)) + 1);
}

function rowOf(value: Value): Entry[] | undefined {
  if (value.kind !== 'list') return value.kind === 'nothing' ? [] : undefined;
  if (value.items.some((item) => !['scalar', 'nothing', 'unknown'].includes(item.kind))) return undefined;
  return setItems(value).map(entryOf);
}

type Content = Omit<Member, keyof Role | 'name' | 'at'>;

function contentOfList(list: List): Content | undefined {
  const [items, { changedBy }] = [setItems(list), list];
  const isOpen = list.isOpen === true || items.length < list.items.length;
  const flat = rowOf(list);
  if (flat) return { depth: 1, rows: [flat], isOpen, changedBy };
  const rows = items.map((item) => (item.kind === 'unknown' ? [entryOf(item)] : rowOf(item)));
  return rows.every((row) => row !== undefined) ? { depth: 2, rows, isOpen, changedBy } : undefined;
}

/** A dictionary whose keys count its rows. */
function contentOfNumbered({ fields }: Struct): Content | undefined {
  const isNumbered = fields.length > 1 && fields.every(({ name }, k) => name === String(k));
  const rows = isNumbered ? fields.map(({ value }) => rowOf(value)) : [undefined];
  return rows.every((row) => row !== undefined) ? { depth: 2, rows } : undefined;
}

const contents = new WeakMap<List, Content | undefined>();

/** What a value holds, if it is a number, a list of numbers or a list of such lists. */
export function contentOf(value: Value): Content | undefined {
  if (value.kind === 'scalar') return { depth: 0, rows: [[value]] };
  if (value.kind === 'unknown') return { depth: 1, rows: [], unknown: value };
  if (value.kind === 'struct') return contentOfNumbered(value);
  if (value.kind !== 'list') return undefined;
  if (!contents.has(value)) contents.set(value, contentOfList(value));
  return contents.get(value);
}

/** The entries of a vector, which may be stored as a number, a row or a column. */
export function vectorOf({ rows }: Member): Vector<Entry> | undefined {
  return rows.length === 1 || (rows.length > 0 && rows.every(({ length }) => length === 1))
    ? rows.flat()
    : undefined;
}

export function has(role: Role, ...marks: Mark[]): boolean {
  return marks.some((mark) => role.marks.includes(mark));
}

export function isZero({ rows }: Pick<Member, 'rows'>): boolean {
  return rows.every((row) => row.every(isNil));
}

/** The length of its longest row. */
export function widthOf({ rows }: Pick<Member, 'rows'>): number {
  return rows.reduce((most, { length }) => Math.max(most, length), 0);
}

export function padded(vector: Vector<Entry>, length: number): Entry[] {
  return tabulate(Math.max(length, vector.length), (i) => vector.at(i) ?? entries.zero);
}

export function squared(rows: Matrix<Entry>, size = rows.length): Entry[][] {
  return tabulate(size, (i) => padded(rows.at(i) ?? [], size));
}

/** Whether all entries from this diagonal upwards are zeros. */
export function isLower(rows: Matrix<Entry>, diagonal: number): boolean {
  return rows.every((row, i) =>
    row.slice(i + diagonal).every((entry) => entry.error ?? entries.isZero(entry)),
  );
}

/** The places of the numerals that entries were computed from. They tell one table under many names. */
export type Numerals = (rows: Matrix<Entry>) => Set<string>;

export function numeralsWith(lookUp: (name: string) => Expression | undefined): Numerals {
  return (rows) => {
    const places = new Set<string>();
    const seen = new Set<Expression>();
    const pending = rows.flatMap((row) => row.map(({ expression }) => expression));
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (seen.has(node)) continue;
      seen.add(node);
      if (node.kind === 'number') {
        if (node.at && Number(node.text) !== 0)
          places.add(`${node.at.line}:${node.at.column}:${node.at.file ?? ''}`);
      } else if (node.kind === 'name') pending.push(...[lookUp(node.name) ?? []].flat());
      else if (node.kind === 'negation') pending.push(node.operand);
      else pending.push(...(node.kind === 'binary' ? [node.left, node.right] : node.operands));
    }
    return places;
  };
}

export function shareWithin(part: ReadonlySet<string>, whole: ReadonlySet<string>): number {
  let count = 0;
  for (const place of part) if (whole.has(place)) count++;
  return part.size === 0 ? 1 : count / part.size;
}

/** U and V of a general linear method, which carry the values of earlier steps. */
export function carriesSteps({ name }: Member): boolean {
  return name === 'U' || name === 'V';
}

// The values that a program holds while it is followed. All that can change is in cells, which arrays, their
// views and variables share just as they do when the code runs.
import type { Expression } from '../../../expression/ast.js';
import type { InputError, Place } from '../../../expression/input-error.js';
import type * as Seen from '../seen.js';
import { NotKnown } from '../seen.js';
import { NOT_RUN_HINT, notUnderstood } from '../syntax/language.js';
import type { NodeOf, NumberType, Type } from '../syntax/tree.js';

export interface Scalar extends Seen.Scalar {
  /** The operations in its expression. */
  readonly size: number;
  /** Its value, where that is known to be a whole number, of whatever type. */
  readonly whole?: number;
  /** It was put into a variable whose declaration is not in sight, so it may no longer be an integer. */
  readonly isUntyped?: boolean;
  /** Its type has 24 bits. */
  readonly hasSingleType?: boolean;
  /** What the constant stands for, where the expression is the name of one. */
  readonly definition?: Scalar;
}

export interface Cell {
  /** Undefined for a variable that is not bound. */
  value?: Value;
  /** Tells what was there before a call or a loop from what that has made. */
  readonly born: number;
  /** What is put into it is converted to this. */
  type?: NumberType;
  isConstant?: boolean;
  isPointer?: boolean;
  /** The step at which it was last read. */
  readAt?: number;
}

export interface Table {
  readonly kind: 'table';
  cells: readonly Cell[];
  /** The items of a dense table are its numbers or its rows. Those of a list or a tuple are anything. */
  readonly style: 'dense' | 'list' | 'tuple';
  readonly at: Place;
  readonly id: number;
  /** Its length is not known, so it grows with what is put into it. */
  readonly isOpen?: boolean;
  /** Its first index, where it was declared with one. */
  readonly firstIndex?: number;
  /** An array of C, which is never copied. */
  readonly isPointer?: boolean;
  /** The matrix whose entries this pointer runs through. */
  readonly pointee?: Table;
  /** Why not even its length is known any more. */
  doubt?: Unknown;
}

/** Names and their cells, with those around them. */
export interface Environment {
  readonly variables: Map<string, Cell>;
  readonly outer?: Environment;
  readonly isBlock?: boolean;
  /** The names that a function assigns outside itself. */
  globals?: readonly string[];
  isClosed?: boolean;
}

export interface Struct {
  readonly kind: 'struct';
  readonly fields: Map<string, Cell>;
  readonly type?: string;
  readonly of?: Class;
  /** It is a namespace, which is never changed as a whole. */
  readonly isModule?: boolean;
  /** What stood here before fields were set. It has all the others. */
  readonly rest?: Unknown;
  /** Where each field was set. */
  readonly places: Map<string, Place>;
  readonly at: Place;
  readonly id: number;
}

export interface Closure {
  readonly node: NodeOf<'function'>;
  readonly environment: Environment;
  readonly owner?: Class;
}

export interface Class {
  readonly kind: 'class';
  readonly node: NodeOf<'class'>;
  readonly environment: Environment;
  readonly bases: readonly Value[];
  /** Julia's functions of its name. */
  readonly constructors: readonly Closure[];
}

export interface Unknown {
  readonly kind: 'unknown';
  readonly obstacle: Seen.Obstacle;
  readonly at: Place;
  readonly name?: string;
  readonly hadNumbers?: boolean;
  readonly isFromBranches?: boolean;
  /** It may be memory that the code is about to fill: an argument, a field or a fresh allocation. */
  readonly isBlank?: boolean;
  /** The values whose cells it may share, as `A[i]` does. */
  readonly viewOf?: readonly Value[];
}

export type Value =
  | Scalar
  | Table
  | Struct
  | Class
  | Unknown
  | { readonly kind: 'functions'; readonly name: string; readonly overloads: readonly Closure[] }
  | {
      readonly kind: 'type';
      readonly name: string;
      readonly number?: NumberType;
      readonly dimensions?: Type['dimensions'];
    }
  | Extract<Seen.Value, { kind: 'text' | 'flag' | 'nothing' }>;

export const NOTHING: Value = { kind: 'nothing' };

let clock = 0;

/** A number greater than any before it. */
export function tick(): number {
  return ++clock;
}

export function cellOf(value?: Value, type?: NumberType): Cell {
  return { value, born: tick(), type };
}

export function tableOver(cells: readonly Cell[], at: Place, style: Table['style'] = 'dense'): Table {
  return { kind: 'table', cells, style, at, id: tick() };
}

export function tableOf(items: readonly Value[], at: Place, style: Table['style'] = 'dense'): Table {
  return tableOver(
    items.map((item) => cellOf(item)),
    at,
    style,
  );
}

export function structOf(at: Place, own: Partial<Struct> = {}): Struct {
  return { kind: 'struct', fields: new Map(), places: new Map(), at, id: tick(), ...own };
}

export function flag(isTrue: boolean): Value {
  return { kind: 'flag', isTrue };
}

export function unknown(what: string, at: Place, hadNumbers?: boolean): Unknown {
  return {
    kind: 'unknown',
    obstacle: { message: `cannot follow ${what}`, hint: NOT_RUN_HINT },
    at,
    hadNumbers,
  };
}

export function unknownFor(error: InputError, place: Place, hadNumbers?: boolean): Unknown {
  const obstacle = error instanceof NotKnown ? error.obstacle : { message: error.message, hint: error.hint };
  return { kind: 'unknown', obstacle, at: error.at ?? place, hadNumbers };
}

/** What is computed from an unknown value has its reason, and is nothing else that it was. */
export function derived({ obstacle, at, isFromBranches }: Unknown, hadNumbers?: boolean): Unknown {
  return { kind: 'unknown', obstacle, at, isFromBranches, hadNumbers };
}

export function errorOf({ obstacle, at }: Unknown): NotKnown {
  return new NotKnown(obstacle, at);
}

export function valueIn({ value = NOTHING }: Cell): Value {
  return value.kind === 'table' ? (value.doubt ?? value) : value;
}

export function itemsOf({ cells }: Table): Value[] {
  return cells.map(valueIn);
}

/** The cells of the numbers and other plain values in an array or a struct, each once. */
export function leavesOf(value: Value): Cell[] {
  const leaves: Cell[] = [];
  const met = new Set<Value>();
  const visit = (cell: Cell): void => {
    const inner = cell.value;
    if (inner?.kind !== 'table' && inner?.kind !== 'struct') leaves.push(cell);
    else if (!met.has(inner)) {
      met.add(inner);
      (inner.kind === 'table' ? inner.cells : inner.fields).forEach(visit);
    }
  };
  if (value.kind === 'table' || value.kind === 'struct') visit({ value, born: 0 });
  return leaves;
}

/** It is, or was, an array with a number other than 0 in it, or holds one. */
export function hasNumbers(value?: Value): boolean {
  if (value?.kind === 'unknown') return value.hadNumbers === true;
  if (value?.kind !== 'table' && value?.kind !== 'struct') return false;
  const isNumber = ({ value: leaf }: Cell): boolean =>
    leaf?.kind === 'scalar' ? leaf.approximation !== 0 : leaf?.kind === 'unknown' && leaf.hadNumbers === true;
  return (value.kind === 'table' && value.doubt?.hadNumbers === true) || leavesOf(value).some(isNumber);
}

export function mismatch(value: Value, needed: string): InputError {
  if (value.kind === 'unknown') return errorOf(value);
  return notUnderstood(
    value.kind === 'nothing' ? 'a value that was never set' : `this, where ${needed} is needed`,
  );
}

/** In MATLAB a number is a matrix of size 1 × 1. */
export function asScalar(value: Value): Scalar {
  if (value.kind === 'table' && value.cells.length === 1) return asScalar(valueIn(value.cells[0]));
  if (value.kind === 'scalar') return value;
  throw mismatch(value, 'a number');
}

export function asWhole(value: Value): number {
  const { whole } = asScalar(value);
  if (whole !== undefined) return whole;
  throw notUnderstood('a size or an index that is no known integer');
}

export function asTable(value: Value): Table {
  if (value.kind === 'table') return value;
  throw mismatch(value, 'an array');
}

/** A constant or a parameter of the scheme, or the variable of a polynomial. */
export function symbol(expression: Expression, approximation: number): Scalar {
  return { kind: 'scalar', expression, approximation, isInteger: false, size: 0 };
}

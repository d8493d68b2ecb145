// Assignments: to variables, members, items and slices, and to several of these at once.
import { caught, InputError, type Place } from '../../../expression/input-error.js';
import { LimitError } from '../../limits.js';
import { notUnderstood } from '../syntax/language.js';
import { spellingOf, type Node, type NodeOf } from '../syntax/tree.js';
import { entriesOf, keyIn, memberOf } from './access.js';
import { forget } from './effects.js';
import type { Machine } from './machine.js';
import { converted } from './numbers.js';
import { binaryValue } from './operators.js';
import { subscripted } from './subscripts.js';
import { broadcast, copied, mapped, rowsOf, shapeOf } from './tables.js';
import {
  cellOf,
  derived,
  hasNumbers,
  itemsOf,
  leavesOf,
  NOTHING,
  structOf,
  tableOf,
  tableOver,
  unknown,
  unknownFor,
  valueIn,
  type Cell,
  type Struct,
  type Table,
  type Value,
} from './values.js';
import { asHeld, assignedVariable, bind, noteChange, variableNamed } from './variables.js';

/** The result of a task, or else the reason as a value. */
export function orUnknown<T>(at: Place, task: () => T): T | Extract<Value, { kind: 'unknown' }> {
  const result = caught(task);
  if (result instanceof LimitError) throw result;
  return result instanceof InputError ? unknownFor(result, at) : result;
}

/** The variable that a target is, or is a part of. */
export function rootOf(node: Node): string | undefined {
  return spellingOf(node)?.split('.')[0];
}

function subscriptsOf(node: NodeOf<'index' | 'call'>): [Node, readonly Node[]] {
  if ('object' in node) return [node.object, node.subscripts];
  return [node.callee, node.operands.map(({ value }) => value)];
}

/** An array whose allocation was not seen comes into being where the code first writes to it. */
export function containerIn(m: Machine, cell: Cell, at: Place): Value {
  const value = valueIn(cell);
  const isMatlab = m.language.name === 'matlab';
  if (value.kind === 'nothing' || (value.kind === 'unknown' && value.isBlank))
    m.write(cell, { ...tableOver([], at), isOpen: !isMatlab || value.kind === 'unknown' ? true : undefined });
  else if (value.kind === 'scalar' && isMatlab) m.write(cell, tableOf([tableOf([value], at)], at));
  return entriesOf(valueIn(cell));
}

function fieldOf(m: Machine, struct: Struct, name: string, at: Place): Cell {
  const cell = struct.fields.get(name) ?? cellOf();
  if (cell.value) return cell;
  m.write(cell, (struct.of ?? struct.rest) ? memberOf(m, struct, name, at) : NOTHING);
  struct.fields.set(name, cell);
  struct.places.set(name, at);
  return cell;
}

/** Where a write cannot be followed, all that it may reach is lost. The cell given back leads nowhere. */
function lost(m: Machine, container: Value, reason: Value, at: Place): Cell {
  const doubt =
    reason.kind === 'unknown'
      ? derived(reason, hasNumbers(container))
      : unknown('this assignment', at, hasNumbers(container));
  forget(m, container, doubt);
  return cellOf(doubt);
}

/** The cell that a target names, made if need be. */
export function cellFor(m: Machine, node: Node): Cell {
  const { at } = node;
  if (node.kind === 'name') {
    const isMatlab = m.language.name === 'matlab';
    const { cell } = (isMatlab ? undefined : variableNamed(m, node.name)) ?? assignedVariable(m, node.name);
    if (!cell.value) m.write(cell, isMatlab ? NOTHING : m.evaluate(node));
    return cell;
  }
  if (node.kind === 'unary' && node.operator === '*') {
    const cell = cellFor(m, node.operand);
    return cell.value?.kind === 'table' && cell.value.isPointer ? (cell.value.cells.at(0) ?? cell) : cell;
  }
  if (node.kind === 'member') {
    const cell = cellFor(m, node.object);
    const owner = valueIn(cell);
    if (owner.kind === 'unknown' && owner.viewOf) return lost(m, owner, NOTHING, at);
    if (owner.kind === 'unknown' || owner.kind === 'nothing')
      m.write(cell, structOf(at, { rest: owner.kind === 'unknown' ? owner : undefined }));
    const struct = valueIn(cell);
    if (struct.kind === 'class')
      return fieldOf(m, structOf(at, { fields: struct.environment.variables }), node.name, at);
    if (struct.kind === 'struct') return fieldOf(m, struct, node.name, at);
    return struct.kind === 'table' && node.name === 'T'
      ? cellOf(m.evaluate(node))
      : lost(m, struct, NOTHING, at);
  }
  if (
    node.kind !== 'index' &&
    (node.kind !== 'call' || !/^(?:matlab|fortran|cpp?|c)$/.test(m.language.name))
  ) {
    const value = m.evaluate(node);
    return cellOf(value.kind === 'unknown' ? { ...value, isBlank: false } : value);
  }
  const [object, subscripts] = subscriptsOf(node);
  const [first] = subscripts as (Node | undefined)[];
  if (first?.kind === 'text' && subscripts.length === 1)
    return cellFor(m, { kind: 'member', object, name: first.text, at });
  const holder = cellFor(m, object);
  const container = containerIn(m, holder, at);
  const key = container.kind === 'struct' ? keyIn(m, subscripts) : undefined;
  if (container.kind === 'struct' && key !== undefined) return fieldOf(m, container, key, at);
  const cell =
    container.kind === 'table' ? orUnknown(at, () => subscripted(m, container, subscripts, true)) : container;
  if (!('kind' in cell)) return cell;
  return lost(
    m,
    container,
    cell.kind === 'unknown' && cell.obstacle.kind === 'unknown-name' && container.kind === 'table'
      ? unknown('an assignment at an index that is not known', at)
      : cell,
    at,
  );
}

function store(m: Machine, cell: Cell, value: Value, at: Place): void {
  const { type } = cell;
  const held = type && value.kind === 'scalar' ? orUnknown(at, () => converted(value, type)) : value;
  m.write(
    cell,
    held.kind === 'unknown'
      ? { ...derived(held, held.hadNumbers === true || value.kind === 'scalar'), viewOf: held.viewOf }
      : held,
  );
}

/** Writes into the cells that an array has. The values are all read first, since they may share those cells. */
export function fill(m: Machine, target: Table, value: Value, at: Place): void {
  const cells = leavesOf(target);
  const result = orUnknown(at, () => {
    if (value.kind === 'unknown') return value;
    const isLine = (table: Value): boolean => shapeOf(table).filter((length) => length !== 1).length <= 1;
    const isAlike =
      value.kind === 'table' &&
      isLine(value) &&
      isLine(target) &&
      rowsOf(value).flat().length === cells.length;
    const values = leavesOf(isAlike ? value : broadcast(m, target, value, (_, entry) => entry)).map(valueIn);
    if (values.length !== cells.length) throw notUnderstood('an assignment whose sides differ in size');
    cells.forEach((cell, k) => {
      store(m, cell, values[k], at);
    });
    return NOTHING;
  });
  if (result.kind === 'unknown') forget(m, target, derived(result, hasNumbers(value)));
}

/** What a variable or a field holds of a value: in some languages, a copy. */
export function owned(m: Machine, value: Value, isPointer?: boolean): Value {
  if (!m.language.copiesArrays || isPointer) return value;
  const isShared =
    value.kind === 'table'
      ? value.isPointer
      : value.kind !== 'struct' || (!value.of && m.language.firstIndex === 0);
  if (value.kind === 'unknown' && value.viewOf && m.language.firstIndex === 1)
    return { ...value, viewOf: undefined };
  return isShared ? value : copied(m, value);
}

function unpack(m: Machine, targets: readonly Node[], value: Value, at: Place): void {
  const isKnown = value.kind === 'table' && !value.isOpen && !targets.some(({ kind }) => kind === 'unary');
  const items = isKnown
    ? itemsOf(value)
    : value.kind === 'struct' && m.language.name === 'cpp'
      ? [...value.fields.values()].map(valueIn)
      : [];
  const doubt =
    value.kind === 'unknown'
      ? { ...derived(value, value.hadNumbers), viewOf: value.viewOf }
      : unknown('this assignment to several variables', at, hasNumbers(value));
  const fits =
    items.length === targets.length || (items.length > targets.length && m.language.firstIndex === 1);
  targets.forEach((target, k) => {
    assignTo(m, target.kind === 'unary' ? target.operand : target, fits ? items[k] : doubt);
  });
}

/** In Fortran an array keeps its shape, whatever it is given. */
function keepsShape(m: Machine, held: Value): held is Table {
  return held.kind === 'table' && m.language.name === 'fortran' && !held.isOpen;
}

/** An integer is about to be stored, and stays one only if its new place is declared so. */
function untyped(m: Machine, value: Value): Value {
  const mark = (entry: Value): Value =>
    entry.kind === 'scalar' && entry.isInteger ? { ...entry, isUntyped: true } : entry;
  return m.language.name === 'fortran' ? mapped(m, value, mark, 'same') : mark(value);
}

/** `A(:,:) = 0` and `b(:) = [...]` say all of an array whose size is not known. False for any other assignment. */
function filledOpen(m: Machine, target: Node, value: Value): boolean {
  if (m.language.name !== 'fortran' || (target.kind !== 'index' && target.kind !== 'call')) return false;
  const [holder, subscripts] = subscriptsOf(target);
  const isAll = (node: Node): boolean => node.kind === 'range' && !node.from && !node.to && !node.step;
  if (subscripts.length === 0 || !subscripts.every(isAll)) return false;
  const isZero = value.kind === 'scalar' && value.expression.kind === 'number' && value.approximation === 0;
  const isList =
    value.kind === 'table' && !value.isOpen && subscripts.length === 1 && shapeOf(value).length === 1;
  if (!isZero && !isList) return false;
  const table = containerIn(m, cellFor(m, holder), target.at);
  if (table.kind !== 'table' || !table.isOpen) return false;
  m.alter(table, { cells: isList ? itemsOf(value).map((item) => cellOf(item)) : [] });
  noteChange(m, rootOf(target), target.at);
  return true;
}

/** `readSince` is the step at which the value began to be computed. */
export function assignTo(
  m: Machine,
  target: Node,
  given: Value,
  isInPlace = false,
  readSince = Infinity,
): void {
  const { at } = target;
  const value = m.language.dividesIntegers && m.language.name !== 'rust' ? untyped(m, given) : given;
  if (target.kind === 'list') {
    unpack(m, target.items, value, at);
    return;
  }
  if (target.kind === 'record') {
    for (const { key, value: name } of target.fields)
      assignTo(m, name, memberOf(m, value, (key && spellingOf(key)) ?? '', at));
    return;
  }
  if (target.kind === 'name' && !isInPlace) {
    const variable = assignedVariable(m, target.name);
    const { cell } = variable;
    if (!keepsShape(m, valueIn(cell))) {
      const isChange = (cell.readAt ?? -1) >= readSince;
      const held = orUnknown(at, () =>
        asHeld(m, target.name, owned(m, value, cell.isPointer), at, cell.type),
      );
      const isLost = held.kind === 'unknown' && isChange && hasNumbers(cell.value);
      bind(m, variable, isLost ? { ...held, hadNumbers: true, isBlank: false } : held, at, isChange);
      return;
    }
  }
  if (filledOpen(m, target, value)) return;
  const cell = cellFor(m, target);
  const held = valueIn(cell);
  const isItem = target.kind === 'index' || target.kind === 'call';
  const container =
    isItem && held.kind === 'table' ? entriesOf(m.evaluate(subscriptsOf(target)[0])) : undefined;
  // A list takes another array as its item, and a matrix takes the entries of one into its row.
  const isReplaced =
    container?.kind === 'struct' ||
    (container?.kind === 'table' &&
      (container.style !== 'dense' || container.isOpen === true || m.language.hasImplicitThis === true) &&
      container.cells.includes(cell));
  if (held.kind === 'table' && (isInPlace || keepsShape(m, held) || (isItem && !isReplaced)))
    fill(m, held, value, at);
  else if (isInPlace && held.kind === 'unknown') forget(m, held, unknown('this assignment', at));
  else if (target.kind === 'member')
    m.write(
      cell,
      orUnknown(at, () => asHeld(m, target.name, owned(m, value, cell.isPointer), at, cell.type)),
    );
  else if (value.kind === 'table' && m.language.name === 'matlab' && isItem)
    m.write(cell, unknown('an array in place of an entry', at, true));
  else store(m, cell, owned(m, value), at);
  noteChange(m, rootOf(target), at);
}

export function assignment(
  m: Machine,
  { target, value: source, operator, isInPlace, givesOld, at }: NodeOf<'assign'>,
): Value {
  const start = m.steps + 1;
  const old = operator === undefined ? NOTHING : m.evaluate(target);
  const given = m.evaluate(source);
  if (m.signal) return NOTHING;
  const isMatrix = m.language.firstIndex === 1 && m.language.name !== 'fortran' && !isInPlace;
  const value =
    operator === undefined ? given : orUnknown(at, () => binaryValue(m, operator, old, given, at, isMatrix));
  const isUpdate =
    operator !== undefined &&
    m.language.name === 'python' &&
    (old.kind === 'table' || (old.kind === 'unknown' && old.viewOf !== undefined));
  if (isUpdate && old.kind === 'table' && old.style === 'list' && value.kind === 'table') {
    m.alter(old, { cells: value.cells });
    noteChange(m, rootOf(target), at);
  } else
    assignTo(
      m,
      target,
      value,
      isInPlace === true || (isUpdate && (old.kind !== 'table' || old.style === 'dense')),
      start,
    );
  return givesOld ? old : value;
}

// What in Fortran rests on the order in which an array is stored: array constructors, DATA, and arguments that
// are declared with another shape than they have.
import { notUnderstood } from '../syntax/language.js';
import type { Node, NodeOf } from '../syntax/tree.js';
import { assignTo, cellFor, fill, orUnknown, rootOf } from './assign.js';
import { membersOf } from './loops.js';
import type { Machine } from './machine.js';
import { filled, storedCells } from './tables.js';
import {
  derived,
  errorOf,
  NOTHING,
  tableOf,
  tableOver,
  valueIn,
  type Cell,
  type Table,
  type Value,
} from './values.js';
import { assignedVariable, noteChange } from './variables.js';

export interface Axis {
  readonly length?: number;
  readonly firstIndex?: number;
  /** It has a length, which is not known. */
  readonly isOpen?: boolean;
}

/** The entries of values one after another. An implied loop gives a list of its turns. */
export function entriesIn(m: Machine, values: readonly Value[]): Value[] {
  return values.flatMap((value) => {
    if (value.kind === 'unknown' && value.hadNumbers) throw errorOf(value);
    if (value.kind !== 'table') return value;
    return value.style === 'dense'
      ? storedCells(m, value).map(valueIn)
      : entriesIn(m, value.cells.map(valueIn));
  });
}

/** The same cells under other bounds. The last axis may take what is left. */
export function viewedAs(m: Machine, table: Table, axes: readonly Axis[]): Table {
  const cells = storedCells(m, table);
  const lengths = axes.map(({ length }) => length ?? NaN);
  const stride = (axis: number): number =>
    lengths.slice(0, axis).reduce((count, length) => count * length, 1);
  const last = axes.length - 1;
  lengths[last] = Math.min(axes[last].length ?? Infinity, Math.floor(cells.length / stride(last)));
  if (lengths.some(Number.isNaN)) throw notUnderstood('an array whose size is not known');
  return filled(
    m,
    lengths,
    (indices) => cells[indices.reduce((offset, k, axis) => offset + k * stride(axis), 0)],
    table.at,
  );
}

/** `a(2, 1)`, passed for an array, stands for the entries from there on. */
export function entriesFrom(m: Machine, node: Node): Value | undefined {
  const [owner, first] = node.kind === 'index' ? [m.evaluate(node.object), cellFor(m, node)] : [];
  if (owner?.kind !== 'table' || !first || first.value?.kind === 'table') return undefined;
  return orUnknown(node.at, () => {
    const cells: readonly Cell[] = storedCells(m, owner);
    return tableOver(cells.slice(Math.max(0, cells.indexOf(first))), node.at);
  });
}

export function data(m: Machine, { targets, value, at }: NodeOf<'data'>): Value {
  const given = m.evaluate(value);
  const values = given.kind === 'table' ? given.cells.map(valueIn) : [];
  let [taken, doubt] = [0, given.kind === 'unknown' ? given : undefined];
  const visit = (target: Node): void => {
    if (target.kind === 'list') target.items.forEach(visit);
    else if (target.kind === 'comprehension') {
      const [{ target: counter, source }] = target.clauses;
      const members = membersOf(m, m.evaluate(source));
      if (!Array.isArray(members)) doubt ??= members;
      for (const member of Array.isArray(members) && !doubt
        ? members
        : [derived(doubt ?? (members as never))]) {
        m.write(assignedVariable(m, rootOf(counter) ?? '').cell, member);
        visit(target.body);
      }
    } else {
      const held = m.evaluate(target);
      if (held.kind !== 'table') assignTo(m, target, doubt ?? values.at(taken++) ?? NOTHING);
      else {
        const cells = orUnknown(at, () => storedCells(m, held));
        if ('kind' in cells) doubt ??= cells;
        const count = 'kind' in cells ? 0 : cells.length;
        fill(
          m,
          'kind' in cells ? held : tableOver(cells, at),
          doubt ? derived(doubt, true) : tableOf(values.slice(taken, (taken += count)), at),
          at,
        );
        noteChange(m, rootOf(target), at);
      }
    }
  };
  targets.forEach(visit);
  if (doubt || taken === values.length) return NOTHING;
  const message = `${values.length} values are given to ${taken} entries`;
  doubt = {
    kind: 'unknown',
    obstacle: { message, hint: 'Look for a missing or extra entry.' },
    at,
    hadNumbers: true,
  };
  targets.forEach(visit);
  return NOTHING;
}

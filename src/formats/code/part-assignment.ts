import { InputError, type Place } from '../../expression/input-error.js';
import { withOwners } from './effects.js';
import { enlarge, partOf, store, type Part } from './indexing.js';
import type { Token } from './lexer.js';
import { caught, type Machine } from './machine.js';
import { operated } from './operators.js';
import { asTable, asWhole, notUnderstood, table, type Value } from './values.js';

/** The part that subscripts pick, if the array is this scope's own. MATLAB makes one where there is none. */
function targetOf(
  name: string,
  subscripts: readonly Token[],
  at: Place,
  { scope, context, borrowed }: Machine,
): Part {
  const isMatlab = context.language === 'matlab';
  const held = scope.lookUp(name) ?? (isMatlab ? table([]) : undefined);
  if (!held || (scope.ownerOf(name) ?? scope) !== scope || scope.isInLoop || borrowed.has(held))
    throw notUnderstood(`a change to ${name} ${scope.isInLoop ? 'in a loop' : 'from another block'}`);
  if (!isMatlab && held.kind === 'scalar') throw notUnderstood(`a subscript on ${name}`);
  const whole = asTable(held);
  if (subscripts.some(({ text }) => text !== (isMatlab ? '(' : '[')))
    throw notUnderstood(`this change to ${name}`);
  if (isMatlab && subscripts.length === 1) enlarge(whole, subscripts[0], context);
  scope.update(name, whole, at);
  return subscripts.reduce<Part>(({ part }, group) => partOf(part, group, context), {
    part: whole,
    isEntry: false,
  });
}

/** `A[i] = […]` puts another list in the place of a row, and leaves the old one as it is. */
function replaceRow(
  name: string,
  subscripts: readonly Token[],
  sign: string,
  value: Value,
  { scope, context }: Machine,
): Value {
  const list = scope.lookUp(name);
  if (
    list?.kind !== 'table' ||
    list.isFlat ||
    subscripts.length !== 1 ||
    sign !== '=' ||
    value.kind !== 'table' ||
    !value.isFlat
  )
    throw notUnderstood(`this change to the list ${name}`);
  list.rows.splice(asWhole(context.evaluate(subscripts[0].items, context)), 1, value.rows[0]);
  return list;
}

/** `A(i, j) = value` or `A[i] *= value`. What it cannot follow spoils the whole array. */
export function assignPart(
  name: string,
  subscripts: readonly Token[],
  sign: string,
  value: Value,
  at: Place,
  machine: Machine,
): void {
  const { scope, context } = machine;
  const outcome = caught(() => {
    const target = targetOf(name, subscripts, at, machine);
    if (target.part.isList && !target.isEntry) return replaceRow(name, subscripts, sign, value, machine);
    const operator = sign.slice(0, -1);
    const old = target.isEntry ? asTable(target.part).rows[0][0].value : target.part;
    if (old instanceof InputError) throw old;
    store(target, /^\.?$/.test(operator) ? value : operated(operator, old, value, context), context);
    return target.part;
  }, at);
  if (outcome.kind !== 'unknown') return;
  if (scope.ownerOf(name)?.unit !== scope.unit || scope.unit.block.parameters?.includes(name))
    machine.noteWrite(name);
  for (const owner of withOwners(name))
    if (owner === name || scope.lookUp(owner)?.kind === 'table') scope.spoil(owner, outcome.error, at);
}

import { named } from '../../expression/ast.js';
import type { Place } from '../../expression/input-error.js';
import { canonicalName } from '../../expression/names.js';
import { constantKey } from '../constants.js';
import { isAssignment, variableAt, variablesIn, withOwners } from './effects.js';
import { evaluate } from './expression.js';
import { allTokens, isSymbol, splitAt, type Token } from './lexer.js';
import { caught, unknown, type Machine } from './machine.js';
import { operated } from './operators.js';
import { assignPart } from './part-assignment.js';
import { mapped, notUnderstood, scalar, type Value } from './values.js';

const VIEWS = /^(?:reshape|ravel|@?view|flat|diagonal|squeeze|eachrow|eachcol)$/;

/** Numbers in square brackets that are no subscript. */
function hasLiteral(tokens: readonly Token[]): boolean {
  return [tokens, ...Array.from(allTokens(tokens), ({ items }) => items)].some((list) =>
    list.some(
      ({ text, kind, items }, k) =>
        kind === 'group' &&
        text === '[' &&
        (k === 0 || list[k - 1].kind === 'symbol' || list[k].isSpaced) &&
        items.some((item) => item.kind === 'number' || item.text === '['),
    ),
  );
}

/** A number becomes a named constant, so that the output can say where it came from. */
function bound(name: string, value: Value, at: Place, { given, declare, context }: Machine): Value {
  const short = canonicalName(name.slice(name.lastIndexOf('.') + 1));
  if (value.kind !== 'table' && given.has(constantKey(short))) return scalar(named(short));
  if (value.kind === 'scalar') return scalar(named(declare(short, value, at)), [], value.whole);
  return value.kind === 'table' && context.language === 'matlab'
    ? caught(() => mapped(value, context), at)
    : value;
}

function assignWhole(
  name: string,
  computed: Value,
  source: readonly Token[],
  at: Place,
  machine: Machine,
): void {
  const { scope, context, borrowed } = machine;
  const used = variablesIn(source);
  const isChange = used.includes(name);
  const isFreeName =
    computed.kind === 'scalar' &&
    computed.expression.kind === 'name' &&
    !computed.expression.name.includes('#');
  if (isFreeName && scope.ownerOf(name) === scope && scope.lookUp(name)?.kind === 'table') {
    scope.spoil(name, notUnderstood(`this assignment to ${name}`, at), at);
    return;
  }
  let value = bound(
    name,
    scope.isInLoop ? unknown(`a change to ${name} in a loop`, at) : computed,
    at,
    machine,
  );
  if (
    value.kind === 'unknown' &&
    context.language !== 'matlab' &&
    [...allTokens(source)].some(({ text }) => VIEWS.test(text))
  )
    value = { ...value, viewOf: used.filter((other) => other !== name) };
  if (value.kind === 'unknown')
    value = {
      ...value,
      wasWritten:
        hasLiteral(source) ||
        (isChange && scope.wasWritten(name)) ||
        (computed.kind === 'unknown' && computed.wasWritten),
    };
  const isOuterArray = (other: string): boolean => {
    const array = scope.lookUp(other);
    return array?.kind === 'table' && (scope.ownerOf(other) !== scope || borrowed.has(array));
  };
  if (context.language !== 'matlab' && value.kind === 'table' && used.some(isOuterArray)) {
    value = { ...value };
    borrowed.add(value);
  }
  if (isChange) scope.update(name, value, at);
  else scope.replace(name, value, at);
}

function assignTo(
  target: readonly Token[],
  sign: string,
  value: Value,
  source: readonly Token[],
  machine: Machine,
): void {
  const { scope, context } = machine;
  const at = context.placeAt(target[0].offset);
  const variable = variableAt(target, 0);
  const rest = target.slice(variable?.next);
  const isMember =
    variable &&
    withOwners(variable.name)
      .slice(0, -1)
      .some((owner) => scope.lookUp(owner)?.kind === 'table');
  if (!variable || isMember || rest.some(({ kind }) => kind !== 'group')) {
    const plain = isSymbol(target[0], '@') ? target.slice(2) : target;
    const names = plain.flatMap((token, k) =>
      k === 0 && token.kind === 'group'
        ? variablesIn(token.items)
        : withOwners(variableAt(plain, k)?.name ?? ''),
    );
    for (const name of names.filter(Boolean))
      scope.spoil(name, notUnderstood(`this assignment to ${name}`, at), at);
    return;
  }
  const { name } = variable;
  const held = scope.lookUp(name);
  const isInPlace =
    held?.kind === 'table' && (context.language === 'python' ? sign !== '=' : sign.startsWith('.'));
  if (rest.length > 0 || isInPlace) assignPart(name, rest, sign, value, at, machine);
  else if (sign === '=') assignWhole(name, value, source, at, machine);
  else
    assignWhole(
      name,
      caught(() => operated(sign.slice(0, -1), evaluate(target, context), value, context), at),
      [...target, ...source],
      at,
      machine,
    );
}

/** Without `const` before the target or a type after it. */
function bare(target: readonly Token[]): readonly Token[] {
  const start = target.findIndex(
    ({ text }, k) => !/^(const|global|local|@\w+)$/.test(text) || k === target.length - 1,
  );
  const end = target.findIndex((token) => isSymbol(token, ':', '::'));
  return target.slice(start, end < 0 ? undefined : end);
}

/** Carries out `a = b = value` or `a, b = 1, 2`. Returns false if the statement is no assignment. */
export function assign(tokens: readonly Token[], machine: Machine): boolean {
  const { context } = machine;
  const lambda = tokens.findIndex(({ text }) => text === 'lambda');
  const signs = tokens.flatMap((token, k) =>
    isAssignment(token) && (lambda < 0 || k < lambda || lambda === 0) ? [k] : [],
  );
  if (signs.length === 0) return false;
  const source = tokens.slice(signs[signs.length - 1] + 1);
  const sources = splitAt(source, ',');
  const valueOf = (part: readonly Token[]): Value =>
    caught(() => evaluate(part, context), context.placeAt(tokens[0].offset));
  const values = sources.map(valueOf);
  const whole =
    sources.length === 1 ? values[0] : valueOf([{ ...tokens[0], kind: 'group', text: '(', items: source }]);
  signs.forEach((end, k) => {
    context.spend(source.length);
    const targets = splitAt(tokens.slice(k === 0 ? 0 : signs[k - 1] + 1, end), ',')
      .map(bare)
      .filter(({ length }) => length > 0);
    targets.forEach((target, j) => {
      const isMatched = targets.length > 1 && targets.length === sources.length;
      const value = isMatched
        ? values[j]
        : targets.length === 1
          ? whole
          : unknown('this assignment to several variables', context.placeAt(target[0].offset));
      assignTo(
        target,
        tokens[end].text,
        value,
        isMatched ? sources[j] : targets.length === 1 ? source : [],
        machine,
      );
    });
  });
  return true;
}

import { literal, named } from '../../expression/ast.js';
import { InputError } from '../../expression/input-error.js';
import { canonicalName } from '../../expression/names.js';
import { decimalComma } from '../../expression/parse.js';
import { canonicalNumber } from '../../expression/tokens.js';
import { checkedLength, listOf, transposed } from './arrays.js';
import { arrayIn, commaItems } from './brackets.js';
import { applyBuiltin, isBuiltin, isType, shapeOf, withoutModule } from './builtins.js';
import { indexed } from './indexing.js';
import { isSymbol, splitAt, type Token } from './lexer.js';
import {
  asScalar,
  asTable,
  combined,
  notUnderstood,
  scalar,
  table,
  wholeScalar,
  type Context,
  type Scalar,
  type Value,
} from './values.js';

const SYMPY_CONSTANTS = new Map([
  ['S.Zero', wholeScalar(0)],
  ['S.One', wholeScalar(1)],
  ['S.Half', combined('/', wholeScalar(1), wholeScalar(2))],
]);

export function numberOf({ text, offset }: Token, { placeAt }: Context): Scalar {
  const at = placeAt(offset);
  return scalar(
    { ...literal(canonicalNumber(text, at)), at },
    [],
    /^\d+$/.test(text) ? Number(text) : undefined,
  );
}

/** A name that the code never sets stays a name, for which the user may give a value. */
export function valueOfName(written: string, offset: number, context: Context): Value {
  const at = context.placeAt(offset);
  const value = context.lookUp(written);
  if (value?.kind === 'scalar') return { ...value, expression: { ...value.expression, at } };
  if (value) return value;
  const name = withoutModule(written);
  if (isBuiltin(name)) return { kind: 'builtin', name };
  return SYMPY_CONSTANTS.get(name) ?? scalar({ ...named(canonicalName(name)), at });
}

export function valueOfGroup(group: Token, context: Context): Value {
  if (group.text === '[') return arrayIn(group, context);
  if (group.text === '{') throw notUnderstood('braces', context.placeAt(group.offset));
  const items = commaItems(group);
  if (!group.items.some((token) => isSymbol(token, ','))) return context.evaluate(items.flat(), context);
  if (context.language === 'matlab') throw decimalComma(context.placeAt(group.offset));
  checkedLength(items.length);
  return listOf(
    items.map((item) => context.evaluate(item, context)),
    context,
  );
}

export function called(name: string, given: readonly Value[], group: Token, context: Context): Value {
  const values = [...given];
  const options = new Map<string, Value>();
  for (const item of splitAt(group.items, ',', ';').filter(({ length }) => length > 0)) {
    const isOption = isSymbol(item[1], '=');
    const tokens = isOption ? item.slice(2) : item;
    const isTypeName =
      tokens.length === 1 &&
      tokens[0].kind !== 'number' &&
      isType(tokens[0].text) &&
      context.lookUp(tokens[0].text)?.kind !== 'table';
    const value: Value = isTypeName
      ? { kind: 'builtin', name: tokens[0].text }
      : context.evaluate(tokens, context);
    if (isOption && value.kind !== 'builtin') options.set(item[0].text, value);
    else values.push(value);
  }
  const types = values.flatMap((value) => (value.kind === 'builtin' ? [value.name] : []));
  const strange = types.find((type) => !isType(type) && !/^(Rational|Fraction|big)$/.test(type));
  if (strange !== undefined) throw notUnderstood(`${strange} as an argument`);
  if (options.has('dtype')) throw notUnderstood('this dtype');
  const operands = values.filter(({ kind }) => kind !== 'builtin');
  return applyBuiltin(name, { operands, options, types, at: context.placeAt(group.offset), context });
}

/** A call, a subscript, or the type before a Julia array. */
export function applied(value: Value, group: Token, context: Context): Value {
  const { language } = context;
  if (value.kind === 'builtin') {
    if (group.text === '{') return value;
    return group.text === '[' ? arrayIn(group, context) : called(value.name, [], group, context);
  }
  if (value.kind === 'table' && group.text === (language === 'matlab' ? '(' : '['))
    return indexed(value, group, context);
  const { expression } = asScalar(value);
  const what = expression.kind === 'name' ? `${expression.name.split('#')[0]}${group.text}…` : 'this bracket';
  throw notUnderstood(what.replace('(…', '(…)').replace('[…', '[…]'), expression.at);
}

/** `A.T`, `A.shape` or a method such as `A.copy()`. */
export function member(value: Value, name: string, group: Token | undefined, context: Context): Value {
  if (group && isBuiltin(name) && name !== 'fill') return called(name, [value], group, context);
  if (!group && name === 'T') return transposed(value, context);
  if (!group && name === 'shape') return table([shapeOf(asTable(value))], true);
  throw value.kind === 'unknown' ? value.error : notUnderstood(`.${name}`);
}

/** `lambda x: …`, `@(x) …` or `x -> …`. One such as `@(x) sym(x)` is only another name for a conversion. */
export function lambdaOf(tokens: readonly Token[], context: Context): Value | undefined {
  const [first, second, third] = [0, 1, 2].map((k) => tokens.at(k));
  const [variable, start] =
    first?.text === 'lambda' && isSymbol(third, ':')
      ? [second, 3]
      : [
          isSymbol(second, '->')
            ? first
            : isSymbol(first, '@') && second?.items.length === 1
              ? second.items[0]
              : undefined,
          2,
        ];
  if (variable?.kind !== 'name') return undefined;
  if (context.lookUp('->'))
    throw new InputError('cannot follow a function inside a function', 'Write one polynomial.');
  const lookUp = (name: string): Value | undefined =>
    name === variable.text || name === '->' ? scalar(named('x')) : context.lookUp(name);
  const body = asScalar(context.evaluate(tokens.slice(start), { ...context, lookUp }));
  const onlyConverts = body.expression.kind === 'name' && body.expression.name === 'x';
  return onlyConverts ? { kind: 'builtin', name: 'convert' } : { kind: 'lambda', body };
}

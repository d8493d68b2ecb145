import type { Operator } from '../../expression/ast.js';
import { InputError } from '../../expression/input-error.js';
import { entrywise, product } from './arrays.js';
import { asTable, countOf, notUnderstood, type Context, type Value } from './values.js';

function isArray(value: Value): boolean {
  return value.kind === 'table' && countOf(value) > 2;
}

/** `left symbol right`, for an operator as the language writes it. */
export function operated(symbol: string, left: Value, right: Value, context: Context): Value {
  const { language } = context;
  if (language === 'python' ? symbol === '^' || symbol === '//' : language === 'matlab' && symbol === '//')
    throw new InputError(
      `${symbol} is no ${symbol === '^' ? 'power' : 'fraction'} in this language`,
      `Write ${symbol === '^' ? '**' : '/'}.`,
    );
  const isEntrywise = language === 'python' ? symbol !== '@' : /^[-+.]/.test(symbol);
  if (!isEntrywise && /[*@]$/.test(symbol) && symbol !== '**' && isArray(left) && isArray(right))
    return product(asTable(left), asTable(right), context);
  const operator = symbol.replace('.', '').replace('**', '^').replace('//', '/');
  if (
    !isEntrywise &&
    operator !== '*' &&
    (operator !== '/' ? isArray(left) || isArray(right) : isArray(right))
  )
    throw notUnderstood(`${symbol} with a matrix`);
  if (!/^[-+*/^]$/.test(operator)) throw notUnderstood(symbol);
  return entrywise(operator as Operator, left, right, context);
}

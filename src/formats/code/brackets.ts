import { decimalComma } from '../../expression/parse.js';
import { checkedLength, concatenated, listOf } from './arrays.js';
import { allTokens, endsValue, isSymbol, splitAt, type Token } from './lexer.js';
import { asTable, notUnderstood, valueIn, type Context, type Table, type Value } from './values.js';

/** The items between commas. One comma may trail. */
export function commaItems({ items }: Token): Token[][] {
  const pieces = splitAt(items, ',');
  return pieces[pieces.length - 1].length === 0 ? pieces.slice(0, -1) : pieces;
}

/** `1 -2` is two entries, and `1 - 2` is one. */
function startsEntry(tokens: readonly Token[], k: number): boolean {
  if (!tokens[k].isSpaced || !endsValue(tokens[k - 1])) return false;
  if (isSymbol(tokens[k], '+', '-')) return tokens.at(k + 1)?.isSpaced === false;
  return tokens[k].kind !== 'symbol' || /[√∛¼-¾⅐-⅞]/.test(tokens[k].text);
}

/** The rows of a matrix, each a list of entries. In Julia a line goes on after a comma or an operator. */
function matrixRows(items: readonly Token[], { language }: Context): Token[][][] {
  const rows: Token[][][] = [[[]]];
  items.forEach((token, k) => {
    const row = rows[rows.length - 1];
    const goesOn =
      language === 'julia' && k > 0 && items[k - 1].kind === 'symbol' && !endsValue(items[k - 1]);
    if (isSymbol(token, ';') || (token.kind === 'break' && !goesOn)) rows.push([[]]);
    else if (isSymbol(token, ',')) row.push([]);
    else if (k > 0 && startsEntry(items, k)) row.push([token]);
    else if (token.kind !== 'break') row[row.length - 1].push(token);
  });
  return rows.map((row) => row.filter(({ length }) => length > 0)).filter(({ length }) => length > 0);
}

/** In `[0,5 0,25]` or `[0,5, 0,25]` some commas are tight between digits, and other entries are spaced. */
function refuseDecimalComma(items: readonly Token[], { placeAt }: Context): void {
  const isDigits = (token?: Token): boolean => token?.kind === 'number' && /^\d+$/.test(token.text);
  const isFree = (token?: Token): boolean => !isSymbol(token, '/', '//', '*');
  const tight = items.find(
    (token, k) =>
      isSymbol(token, ',') &&
      !token.isSpaced &&
      isDigits(items[k - 1]) &&
      isFree(items[k - 2]) &&
      isDigits(items[k + 1]) &&
      !items[k + 1].isSpaced &&
      !/^[01]$/.test(items[k + 1].text) &&
      isFree(items[k + 2]),
  );
  const isSpaced = (token: Token, k: number): boolean =>
    k > 0 &&
    token.isSpaced &&
    token.kind === 'number' &&
    (isSymbol(items[k - 1], ',') || endsValue(items[k - 1]));
  if (tight && items.some(isSpaced)) throw decimalComma(placeAt(tight.offset));
}

function isFor({ kind, text }: Token): boolean {
  return kind === 'name' && text === 'for';
}

/** `[f(x) for x in list]`, with one variable and no condition. */
function comprehension(group: Token, context: Context): Table {
  const tokens = group.items.filter(({ kind }) => kind !== 'break');
  const start = tokens.findIndex(isFor);
  if (context.language !== 'python' || tokens.at(start + 2)?.text !== 'in')
    throw notUnderstood('this comprehension', context.placeAt(group.offset));
  const source = asTable(context.evaluate(tokens.slice(start + 3), context));
  const members: Value[] = source.isFlat
    ? source.rows[0].map(valueIn)
    : source.rows.map((row) => ({ ...source, rows: [row], isFlat: true }));
  context.spend(members.length * [...allTokens(tokens)].length);
  const entryFor = (member: Value): Value =>
    context.evaluate(tokens.slice(0, start), {
      ...context,
      lookUp: (name) => (name === tokens[start + 1].text ? member : context.lookUp(name)),
    });
  return listOf(members.map(entryFor), context);
}

/** What square brackets make of their content. */
export function arrayIn(group: Token, context: Context): Table {
  const { language, evaluate } = context;
  const { items } = group;
  refuseDecimalComma(items, context);
  if (items.some(isFor)) return comprehension(group, context);
  const valuesOf = (entries: readonly Token[][]): Value[] => {
    checkedLength(entries.length);
    return entries.map((entry) => evaluate(entry, context));
  };
  if (language === 'python' || (language === 'julia' && items.some((token) => isSymbol(token, ','))))
    return listOf(valuesOf(commaItems(group)), context);
  const isDoubled = items.some((token, k) => isSymbol(token, ';') && isSymbol(items[k + 1], ';'));
  const rows = matrixRows(items, context);
  checkedLength(rows.length);
  const blocks = rows.map(valuesOf);
  if (language === 'julia' && isDoubled && blocks.length > 1)
    throw notUnderstood('";;" in a matrix', context.placeAt(group.offset));
  const matrix = concatenated(blocks, context);
  const isVector =
    !isDoubled &&
    blocks.every(([first, ...rest]) => rest.length === 0 && (first.kind !== 'table' || first.isFlat));
  return language === 'julia' && isVector ? { ...matrix, rows: [matrix.rows.flat()], isFlat: true } : matrix;
}

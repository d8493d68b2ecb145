import { READING_LIMITS } from '../limits.js';
import type { PlaceAt } from '../text.js';
import { endsValue, isSymbol, Lexer, type Language, type Token } from './lexer.js';

/** A `unit` is a function or a class. What a `branch` or a `loop` does may happen never, or often. */
export type BlockKind = 'unit' | 'branch' | 'loop';

export type Statement =
  { readonly kind: BlockKind | 'plain'; readonly tokens: readonly Token[] } | { readonly kind: 'close' };

function keywords(
  kinds: Readonly<Partial<Record<BlockKind | 'other', string>>>,
): Map<string, BlockKind | 'other'> {
  return new Map(
    Object.entries(kinds).flatMap(([kind, words]) =>
      words.split(' ').map((word) => [word, kind as BlockKind | 'other']),
    ),
  );
}

/** The words that open a block. `other` ends one branch and opens the next. */
const KEYWORDS = {
  matlab: keywords({
    unit: 'function classdef',
    branch: 'if switch try',
    loop: 'for parfor while',
    other: 'elseif else case otherwise catch',
  }),
  julia: keywords({
    unit: 'function macro module baremodule struct quote do',
    branch: 'if try begin let',
    loop: 'for while',
    other: 'elseif else catch finally',
  }),
  python: keywords({
    unit: 'def class',
    branch: 'if elif else try except finally with match case',
    loop: 'for while',
  }),
};
const END = /^end(?:if|for|while|function|switch|_try_catch)?$/;
const WITHOUT_HEADER = /^(?:else|otherwise|try|begin|finally|quote)$/;

/** The tokens of each statement. In Julia a line goes on after an operator. */
function* linesOf(lexer: Lexer, language: Language): Generator<{ tokens: Token[]; startsLine: boolean }> {
  let [tokens, startsLine]: [Token[], boolean] = [[], true];
  for (let token = lexer.next(); token; token = lexer.next()) {
    const isBreak = token.kind === 'break';
    if (isBreak && language === 'julia' && tokens.length > 0 && !endsValue(tokens.at(-1))) continue;
    if (!isBreak && !isSymbol(token, ';', language === 'matlab' ? ',' : ';')) tokens.push(token);
    else {
      if (tokens.length > 0) yield { tokens, startsLine };
      [tokens, startsLine] = [[], isBreak];
    }
  }
  if (tokens.length > 0) yield { tokens, startsLine };
}

function* indentedStatements(lexer: Lexer, placeAt: PlaceAt): Generator<Statement> {
  const columns: number[] = [];
  for (const { tokens: all, startsLine } of linesOf(lexer, 'python')) {
    const { column } = placeAt(all[0].offset);
    for (; startsLine && column <= (columns.at(-1) ?? 0); columns.pop()) yield { kind: 'close' };
    const tokens = all[0].text === 'async' && all.length > 1 ? all.slice(1) : all;
    const colon = tokens.findIndex((token) => isSymbol(token, ':'));
    const kind =
      tokens[0].kind === 'name' && colon > 0 && !isSymbol(tokens[1], '=')
        ? KEYWORDS.python.get(tokens[0].text)
        : undefined;
    if (kind === undefined || kind === 'other') yield { kind: 'plain', tokens };
    else {
      columns.push(column);
      yield { kind, tokens: tokens.slice(0, colon) };
      if (colon + 1 < tokens.length) yield { kind: 'plain', tokens: tokens.slice(colon + 1) };
    }
  }
}

function keywordAt(
  tokens: readonly Token[],
  k: number,
  language: Language,
): BlockKind | 'other' | 'end' | undefined {
  const { kind, text } = tokens[k];
  if (kind !== 'name' || (k > 0 && isSymbol(tokens[k - 1], '.', ':'))) return undefined;
  if (END.test(text)) return 'end';
  const isSection =
    /^(properties|methods|arguments|events)$/.test(text) &&
    k === 0 &&
    tokens.slice(1).every((token) => token.kind === 'group');
  const isType = text === 'type' && k > 0 && /^(abstract|primitive)$/.test(tokens[k - 1].text);
  return (language === 'matlab' ? isSection : isType) ? 'branch' : KEYWORDS[language].get(text);
}

function* endedStatements(lexer: Lexer, language: Language): Generator<Statement> {
  for (const { tokens } of linesOf(lexer, language)) {
    let [kind, start]: [BlockKind | 'plain', number] = ['plain', 0];
    for (let k = 0; k <= tokens.length; k++) {
      const keyword = k < tokens.length ? keywordAt(tokens, k, language) : 'last';
      const isAfterHeader = k === start + 1 && kind !== 'plain' && WITHOUT_HEADER.test(tokens[start].text);
      if (keyword === undefined && !isAfterHeader) continue;
      if (k > start) yield { kind, tokens: tokens.slice(start, k) };
      if (keyword === 'end' || keyword === 'other') yield { kind: 'close' };
      start = keyword === 'end' ? k + 1 : k;
      kind =
        keyword === 'other'
          ? 'branch'
          : keyword === 'end' || keyword === 'last'
            ? 'plain'
            : (keyword ?? 'plain');
    }
  }
}

/** The statements of a program, where a block is its header, its statements and a `close`. */
export function statementsOf(text: string, language: Language, placeAt: PlaceAt): Generator<Statement> {
  // A first pass is quick, and so refuses a file with too many tokens or values before any of it is worked out.
  if (text.length > 2 * READING_LIMITS.values)
    for (const counter = new Lexer(text, language, placeAt); counter.next(););
  const lexer = new Lexer(text, language, placeAt);
  return language === 'python' ? indentedStatements(lexer, placeAt) : endedStatements(lexer, language);
}

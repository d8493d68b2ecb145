import { InputError } from '../../expression/input-error.js';
import { nestedTooDeeply, pastLimit, READING_LIMITS } from '../limits.js';
import { matchAt, type PlaceAt } from '../text.js';

export type Language = 'matlab' | 'julia' | 'python';

export interface Token {
  /** The text of a `group` is its opening bracket, and a `break` is the end of a line. */
  readonly kind: 'number' | 'name' | 'text' | 'symbol' | 'group' | 'break';
  readonly text: string;
  readonly offset: number;
  /** White space precedes it, which parts the entries of a matrix in MATLAB and Julia. */
  readonly isSpaced: boolean;
  readonly items: readonly Token[];
}

const NO_ITEMS: readonly Token[] = [];
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const LOOK_ALIKES = new Map(Object.entries({ '–': '-', '×': '*', '·': '*', '⋅': '*', '’': "'", '⁄': '/' }));

const SKIPPED: Readonly<Record<Language, RegExp>> = {
  matlab: /[^\S\n]+|(?:\.\.\.|…).*\n?|[%#].*/y,
  julia: /[^\S\n]+|#.*/y,
  python: /[^\S\n]+|\\[ \t]*\n|#.*/y,
};
/** What opens and what closes a comment of several lines. Both may nest. */
const BLOCK_COMMENTS = { matlab: /(?<=^[ \t]{0,80})[%#](?:(\{)|\})[ \t]*$/gm, julia: /(#=)|=#/g };
const NUMBER = /(?:\d[\d_]*(?:\.(?![*/^'.]\s*[[(A-Za-z]|\.\.)[\d_]*)?|\.\d[\d_]*)(?:[eEdD][-+]?\d+)?/y;
const NAME = /@?[\p{L}_][\p{L}\p{M}\d_₀-₉]*(?:!(?!=))?/uy;
const SYMBOL =
  /[=!~<>]=|->|=>|::|:=|&&|\|\||\.?(?:\*\*|\/\/|[-+*/^\\@%|&])=(?!=)|\.=|\.?(?:\*\*|\/\/|[-+*/^'])|[⁺⁻]?[⁰¹²³⁴-⁹]+|[^]/uy;

export function endsValue(token?: Token): boolean {
  return (
    token !== undefined &&
    token.kind !== 'break' &&
    (token.kind !== 'symbol' || /'$|[⁰¹²³⁴-⁹¼-¾⅐-⅞]/.test(token.text))
  );
}

export function isSymbol(token: Token | undefined, ...texts: string[]): boolean {
  return token?.kind === 'symbol' && texts.includes(token.text);
}

/** The tokens between the separators. */
export function splitAt(tokens: readonly Token[], ...separators: string[]): Token[][] {
  const pieces: Token[][] = [[]];
  for (const token of tokens) {
    if (isSymbol(token, ...separators)) pieces.push([]);
    else if (token.kind !== 'break') pieces[pieces.length - 1].push(token);
  }
  return pieces;
}

/** The tokens and all those in their brackets. */
export function* allTokens(tokens: readonly Token[]): Generator<Token> {
  const pending = tokens.toReversed();
  for (let token = pending.pop(); token; token = pending.pop()) {
    yield token;
    for (let k = token.items.length - 1; k >= 0; k--) pending.push(token.items[k]);
  }
}

/** Gives the tokens one at a time, with all that a pair of brackets holds as one. */
export class Lexer {
  private offset = 0;
  private previous?: Token;
  private count = 0;
  private values = 0;

  constructor(
    private readonly text: string,
    private readonly language: Language,
    private readonly placeAt: PlaceAt,
  ) {}

  next(depth = 0): Token | undefined {
    const isSpaced = this.skipSpace();
    const { offset } = this;
    if (offset >= this.text.length) return undefined;
    if (++this.count > READING_LIMITS.tokens)
      throw pastLimit('the file', READING_LIMITS.tokens, 'tokens', this.placeAt(offset));
    const [kind, text] = this.scan(isSpaced);
    const isValue = kind !== 'symbol' && kind !== 'break';
    if (isValue && ++this.values > READING_LIMITS.values)
      throw pastLimit('the file', READING_LIMITS.values, 'values', this.placeAt(offset));
    const items = kind === 'group' ? this.itemsOf(text, offset, depth + 1) : NO_ITEMS;
    return (this.previous = { kind, text, offset, isSpaced, items });
  }

  private itemsOf(opener: string, start: number, depth: number): Token[] {
    if (depth > READING_LIMITS.nesting) throw nestedTooDeeply(this.placeAt(start));
    const items: Token[] = [];
    this.previous = undefined;
    for (let token = this.next(depth); token && !isSymbol(token, ')', ']', '}'); token = this.next(depth))
      items.push(token);
    const closer = this.previous as Token | undefined;
    if (isSymbol(closer, CLOSERS.get(opener) ?? '')) return items;
    throw new InputError(`this "${opener}" is never closed`, 'Check the brackets.', this.placeAt(start));
  }

  private skipSpace(): boolean {
    const start = this.offset;
    for (;;) {
      const length =
        this.blockCommentLength() ?? matchAt(SKIPPED[this.language], this.text, this.offset)?.length;
      if (length === undefined) return this.offset > start;
      this.offset += length;
    }
  }

  private blockCommentLength(): number | undefined {
    const { text, offset, language } = this;
    if (language === 'python' || !/^[%#]\{|^#=/.test(text.slice(offset, offset + 2))) return undefined;
    const marks = BLOCK_COMMENTS[language];
    if (matchAt(new RegExp(marks, 'my'), text, offset) === undefined) return undefined;
    marks.lastIndex = offset;
    let depth = 0;
    for (let mark = marks.exec(text); mark; mark = marks.exec(text))
      if ((depth += mark[1] ? 1 : -1) === 0) return marks.lastIndex - offset;
    return text.length - offset;
  }

  private scan(isSpaced: boolean): [Token['kind'], string] {
    const { text, offset } = this;
    const first = text[offset];
    const isTranspose = this.language !== 'python' && endsValue(this.previous) && !isSpaced;
    if (first === '"' || (first === "'" && !isTranspose)) return ['text', this.quoted(first)];
    const number = matchAt(NUMBER, text, offset);
    const name =
      number === undefined && (first !== '@' || this.language === 'julia')
        ? matchAt(NAME, text, offset)
        : undefined;
    const written = number ?? name ?? matchAt(SYMBOL, text, offset) ?? first;
    this.offset += written.length;
    if (number !== undefined) return ['number', number.replaceAll('_', '')];
    if (name !== undefined) return ['name', name];
    if (first === '\n') return ['break', first];
    return [CLOSERS.has(first) ? 'group' : 'symbol', LOOK_ALIKES.get(written) ?? written];
  }

  /** A string that is not closed ends with its line, as the words of a MATLAB command do. */
  private quoted(quote: string): string {
    const { text, language } = this;
    const isTriple = language !== 'matlab' && text.startsWith(quote.repeat(3), this.offset);
    const closer = isTriple ? quote.repeat(3) : quote;
    const spansLines = isTriple || (language === 'julia' && quote === '"');
    const start = this.offset + closer.length;
    let end = start;
    for (; end < text.length && (spansLines || text[end] !== '\n'); end++) {
      if (language === 'matlab' ? text.startsWith(quote + quote, end) : text[end] === '\\') end++;
      else if (text.startsWith(closer, end)) break;
    }
    this.offset = text.startsWith(closer, end) ? end + closer.length : end;
    return text.slice(start, end);
  }
}

import { InputError } from '../../expression/input-error.js';
import { parseExpression } from '../../expression/parse.js';
import { LimitError, nestedTooDeeply, READING_LIMITS } from '../limits.js';
import { entrywise, transposed } from './arrays.js';
import { isSymbol, type Token } from './lexer.js';
import { operated } from './operators.js';
import { applied, called, lambdaOf, member, numberOf, valueOfGroup, valueOfName } from './primary.js';
import { asScalar, mapped, negated, notUnderstood, scalar, type Context, type Value } from './values.js';

const ARRAY_MACROS = /^@(?:big|S(?:Matrix|Vector|Array)|M(?:Matrix|Vector)|views?)$/;
const MOST_MEMBERS = 8;

/** Works out the value of an expression as it reads it. */
class Evaluator {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly context: Context,
  ) {}

  whole(): Value {
    const value = this.chain(['+', '-', '.+', '.-'], () => this.product());
    if (this.next) throw this.unexpected();
    return value;
  }

  private get next(): Token | undefined {
    return this.tokens.at(this.position);
  }

  private take(): Token {
    const token = this.next;
    if (!token) throw this.unexpected();
    this.position++;
    return token;
  }

  private unexpected(token = this.next): InputError {
    const offset = (token ?? this.tokens.at(-1))?.offset;
    const at = offset === undefined ? undefined : this.context.placeAt(offset);
    return notUnderstood(
      token ? `"${token.text.slice(0, 40)}" here` : 'an expression that ends too soon',
      at,
    );
  }

  private located<T>({ offset }: Token, task: () => T): T {
    try {
      return task();
    } catch (error) {
      if (!(error instanceof InputError) || error.at || error instanceof LimitError) throw error;
      throw new InputError(error.message, error.hint, this.context.placeAt(offset));
    }
  }

  private chain(symbols: readonly string[], operand: (after?: string) => Value, first = operand()): Value {
    let left = first;
    while (isSymbol(this.next, ...symbols)) {
      const sign = this.take();
      const [x, y] = [left, operand(sign.text)];
      left = this.located(sign, () => operated(sign.text, x, y, this.context));
    }
    return left;
  }

  /** In Julia `//` binds more tightly than `*` and `/`. */
  private product(): Value {
    return this.chain(['*', '/', '.*', './', '@'], (after) =>
      this.chain(['//', './/'], () => this.signed(after)),
    );
  }

  private nested(task: () => Value): Value {
    if (++this.depth > READING_LIMITS.nesting) throw nestedTooDeeply(this.unexpected().at);
    const value = task();
    this.depth--;
    return value;
  }

  private withSign(operand: () => Value): Value {
    if (!isSymbol(this.next, '+', '-')) return operand();
    const sign = this.take();
    const value = this.nested(() => this.withSign(operand));
    if (sign.text === '+') return value;
    const at = this.context.placeAt(sign.offset);
    return value.kind === 'table'
      ? mapped(value, this.context, (entry) => negated(entry, at))
      : negated(asScalar(value), at);
  }

  /** Julia defines `1/2γ` as `1/(2γ)`. The other languages have no such product, and so no rule for it. */
  private signed(after?: string): Value {
    return this.withSign(() => {
      const isRoot = isSymbol(this.next, '√', '∛');
      const left = this.power();
      const { next, context } = this;
      if (!next || next.isSpaced || !(next.kind === 'name' || next.text === '(' || isSymbol(next, '√', '∛')))
        return left;
      if (isRoot || /^(i|j|im|f\d+)$/.test(next.text)) throw this.unexpected();
      if (context.language !== 'julia' && after !== undefined && /[/^]|\*\*/.test(after)) {
        const hint = 'For 1/2γ write 1/(2*γ) or (1/2)*γ.';
        throw new InputError(
          'a product without a sign after a division is ambiguous',
          hint,
          context.placeAt(next.offset),
        );
      }
      return operated(
        '*',
        left,
        this.nested(() => this.signed()),
        context,
      );
    });
  }

  /** MATLAB takes powers from the left, and the others from the right. */
  private power(): Value {
    const exponent = (after?: string): Value =>
      this.context.language === 'matlab'
        ? this.withSign(() => this.postfixed())
        : this.nested(() => this.signed(after));
    return this.chain(['^', '.^', '**'], exponent, this.postfixed());
  }

  private postfixed(): Value {
    const { context } = this;
    const isLiteral = this.next?.kind === 'number';
    let value = this.primary();
    for (let token = this.next; token; token = this.next) {
      const [current, mark] = [value, token];
      const isSuffix =
        token.kind === 'group'
          ? !isLiteral
          : token.kind === 'symbol' && /^\.?'$|^\.$|[⁰¹²³⁴-⁹]/.test(token.text);
      if (!isSuffix) break;
      this.position++;
      value = this.located(mark, () => this.suffixed(current, mark, context));
    }
    return value;
  }

  private suffixed(value: Value, mark: Token, context: Context): Value {
    if (mark.kind === 'group') return applied(value, mark, context);
    if (mark.text.endsWith("'")) return transposed(value, context);
    if (mark.text !== '.')
      return entrywise('^', asScalar(value), scalar(parseExpression(mark.text.normalize('NFKC'))), context);
    const name = this.take();
    if (name.kind === 'group') return applied(value, name, context);
    return member(value, name.text, this.next?.text === '(' ? this.take() : undefined, context);
  }

  private primary(): Value {
    const { context } = this;
    const token = this.take();
    const at = context.placeAt(token.offset);
    if (token.kind === 'number') return numberOf(token, context);
    if (token.kind === 'text') return { kind: 'text', text: token.text };
    if (token.kind === 'group') return this.located(token, () => valueOfGroup(token, context));
    if (token.kind === 'name') return this.name(token);
    if (/^[¼-¾⅐-⅞]$/.test(token.text)) return scalar(parseExpression(token.text, () => at));
    if (!isSymbol(token, '√', '∛')) throw this.unexpected(token);
    return called(
      token.text === '√' ? 'sqrt' : 'cbrt',
      [this.nested(() => this.postfixed())],
      token,
      context,
    );
  }

  /** The longest run such as `self.A` that is a variable, or else the whole run. */
  private name(first: Token): Value {
    const { context, tokens } = this;
    if (ARRAY_MACROS.test(first.text)) return this.nested(() => this.postfixed());
    if (first.text === 'big' && this.next?.kind === 'text')
      return called('big', [this.primary()], first, context);
    const runs = [first.text];
    for (
      let k = this.position;
      isSymbol(tokens[k], '.') && tokens.at(k + 1)?.kind === 'name' && runs.length < MOST_MEMBERS;
      k += 2
    )
      runs.push(`${runs[runs.length - 1]}.${tokens[k + 1].text}`);
    const known = runs.findLastIndex((run) => context.lookUp(run)?.kind.match(/table|scalar|unknown/));
    const count = known < 0 ? runs.length - 1 : known;
    this.position += 2 * count;
    return valueOfName(runs[count], first.offset, context);
  }
}

/** Throws an InputError for all that it cannot follow. */
export function evaluate(tokens: readonly Token[], context: Context): Value {
  return lambdaOf(tokens, context) ?? new Evaluator(tokens, context).whole();
}
